import type { Class } from '../../../foundation/names.js';
import { defineView } from '../../../markup/build/view.js';
import { link, type Link } from '../../../markup/link.js';
import type { DocumentPlan } from '../../../markup/plan.js';
import { define } from '../../../properties/define.js';
import * as runtime from '../../../runtime.js';
import type { RenderJob } from '../job.js';

const library: Readonly<Record<string, unknown>> = runtime;
const EMPTY: DocumentPlan = { root: { kind: 'dictionary' } };

/** Makes a job's plans ready for the builder. Each file is linked once, so a view is one class throughout. */
export class Linker {
  readonly #job: RenderJob;
  readonly #loaders = new Map<string, () => DocumentPlan>();
  readonly #views = new Map<string, Class>();

  constructor(job: RenderJob) {
    this.#job = job;
  }

  /** Gives the file's plan on demand, since files may refer to one another. A broken file is empty. */
  loaderOf(file: string): () => DocumentPlan {
    let loader = this.#loaders.get(file);
    if (!loader) {
      const written = this.#job.plans[file];
      let plan: DocumentPlan | undefined;
      loader = () => (plan ??= written ? link(written, (found) => this.#resolve(found)) : EMPTY);
      this.#loaders.set(file, loader);
    }
    return loader;
  }

  #resolve({ kind, name, file }: Link): unknown {
    switch (kind) {
      case 'platform':
        return library[`$${name}`];
      case 'dictionary':
        return this.loaderOf(file);
      case 'asset':
        return this.#job.assets[file];
      case 'view':
        return this.#views.get(file) ?? this.#defineView(name, file);
      default:
        return library[name];
    }
  }

  #defineView(name: string, file: string): Class {
    const root = this.#job.plans[file]?.root;
    const baseName = root?.kind === 'object' ? (root.type as Link).name : 'ResourceDictionary';
    const base = root ? defineView(library[baseName] as Class, this.loaderOf(file)) : runtime.UserControl;
    const view = class extends define(name, base as Class) {};
    this.#views.set(file, view);
    return view;
  }
}
