import { unreadableFile } from '../../foundation/diagnostics/catalogue.js';
import { locate } from '../../foundation/diagnostics/diagnostic.js';
import { messageOf } from '../../foundation/guard.js';
import { type Compilation, compile } from '../../markup/compile.js';
import type { Library, ProjectType } from '../../markup/host.js';
import { link, type Link } from '../../markup/link.js';
import type { Project } from '../project/project.js';
import type { Sources } from './sources.js';

export interface CompiledFile extends Pick<Compilation, 'plan' | 'diagnostics' | 'hasUnreadDictionary'> {
  readonly links: readonly Link[];
}

/** Compiles a project's XAML with no code-behind, each file once. */
export class ProjectCompiler {
  readonly project: Project;
  readonly #neighbours: readonly string[];
  readonly #sources: Sources;
  readonly #library: Library;
  readonly #compiled = new Map<string, CompiledFile>();
  #keys: ReadonlySet<string> | undefined;
  #hasExternalResources = false;

  /** `neighbours` are the XAML files whose classes and resources the project's own may use. */
  constructor(project: Project, neighbours: readonly string[], sources: Sources, library: Library) {
    this.project = project;
    this.#neighbours = neighbours;
    this.#sources = sources;
    this.#library = library;
    const app =
      project.appFile === undefined ? [] : [...this.compileWithDependencies(project.appFile).values()];
    if (app.some(({ hasUnreadDictionary }) => hasUnreadDictionary)) {
      this.#hasExternalResources = true;
      this.#compiled.clear();
    }
  }

  /** The file, its App.xaml, and every dictionary and view that they refer to, directly or not. */
  compileWithDependencies(file: string): Map<string, CompiledFile> {
    const compiled = new Map<string, CompiledFile>();
    const reached = new Set([file, this.project.appFile ?? file]);
    for (const next of reached) {
      const result = this.#compiled.get(next) ?? this.#compile(next);
      this.#compiled.set(next, result);
      compiled.set(next, result);
      for (const used of result.links)
        if (used.kind === 'view' || used.kind === 'dictionary') reached.add(used.file);
    }
    return compiled;
  }

  #compile(file: string): CompiledFile {
    const name = this.#sources.nameOf(file);
    let text: string;
    try {
      text = this.#sources.textOf(file);
    } catch (error) {
      const problem = unreadableFile({ cause: messageOf(error) });
      const diagnostics = [locate(problem, { file: name, line: 1, column: 1 })];
      return { plan: undefined, diagnostics, hasUnreadDictionary: false, links: [] };
    }
    const findFile = (uri: string) => this.project.resolve(uri, file);
    const { plan, diagnostics, hasUnreadDictionary } = compile(text, {
      file: name,
      library: this.#library,
      withoutCode: true,
      hasExternalResources: this.#hasExternalResources,
      findType: (namespace, type) => this.#findView(namespace, type),
      findDictionary: findFile,
      findAsset: findFile,
      definesResource: (key) => this.#definesResource(key),
    });
    const links: Link[] = [];
    if (plan) link(plan, (found) => links.push(found));
    return { plan, diagnostics, hasUnreadDictionary, links };
  }

  /** By its full name, else by its own name within the same root namespace, as TypeScript and VB apps write it. */
  #findView(namespace: string, name: string): ProjectType | undefined {
    const views = this.#neighbours.flatMap((file) => {
      const { className = '', root = '' } = this.#sources.outlineOf(file) ?? {};
      return `.${className}`.endsWith(`.${name}`) && root !== 'Application' ? { file, className, root } : [];
    });
    const rootOf = (dotted: string) => dotted.split('.')[0];
    const view =
      views.find(({ className }) => className === `${namespace}.${name}`) ??
      views.find(({ className }) => className === name || rootOf(className) === rootOf(namespace));
    return view && { kind: 'view', file: view.file, base: view.root };
  }

  #definesResource(key: string): boolean {
    this.#keys ??= new Set(this.#neighbours.flatMap((file) => this.#sources.outlineOf(file)?.keys ?? []));
    return this.#keys.has(key);
  }
}
