/** What passes between Node and the page. All of it is JSON. */
import type { Diagnostic } from '../../foundation/diagnostics/diagnostic.js';
import type { Link } from '../../markup/link.js';
import type { DocumentPlan } from '../../markup/plan.js';

export interface RenderJob {
  /** The key in `plans` of the file to show. */
  readonly file: string;
  readonly appFile: string | undefined;
  /** The plans of the file, its App.xaml and all that they refer to, by path. A broken file has none. */
  readonly plans: Readonly<Record<string, DocumentPlan<Link> | undefined>>;
  /** The address of each file that an `asset` link names. */
  readonly assets: Readonly<Record<string, string>>;
  /** The address that `ms-appx:///` stands for. */
  readonly base: string;
  readonly theme: 'Light' | 'Dark' | undefined;
  readonly props: readonly string[];
}

type Box = readonly [x: number, y: number, width: number, height: number];

export interface TreeNode {
  readonly type: string;
  readonly name?: string;
  readonly bounds: Box;
  readonly slot: Box;
  readonly desired: readonly [width: number, height: number];
  readonly props?: Readonly<Record<string, string | number | boolean | null>>;
  readonly children: readonly TreeNode[];
}

export interface PageResult {
  /** What was reported while it ran. A report with no place has an empty `file`. */
  readonly diagnostics: readonly Diagnostic[];
  readonly tree: TreeNode | null;
}
