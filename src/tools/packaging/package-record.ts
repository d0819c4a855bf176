/** What a build says of its package, for `xamlet certify`. No browser reads it. */
import type { NamedPicture, Written } from './appx-manifest.js';

export const RECORD_FILE = 'xamlet-package.json';
export const RECORD_VERSION = 1;

/** Code in `script` that works only if the manifest has one of these capabilities. */
export interface CapabilityNeed {
  readonly anyOf: readonly string[];
  readonly script: string;
}

export interface PackageRecord {
  readonly version: typeof RECORD_VERSION;
  /** The file that the lines and columns are in, from Vite's root. */
  readonly manifest: string;
  /** Each with the paths in the build of the files that stand for it. */
  readonly pictures: readonly (NamedPicture & { readonly files: readonly string[] })[];
  readonly declared: readonly Written[];
  readonly needs: readonly CapabilityNeed[];
}
