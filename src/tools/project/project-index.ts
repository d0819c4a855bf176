import { fold, type Disk } from './disk.js';
import { readProjectFile, type ProjectFile } from './msbuild/project-file.js';
import type { Surrounding } from './surroundings.js';

/** In order of preference, where a sample has a project for each language. */
const extensions = ['.csproj', '.vbproj', '.vcxproj'];

/** Finds project files around a place, and reads each once, when first needed. */
export class ProjectIndex {
  readonly #disk: Disk;
  readonly #projects = new Map<string, ProjectFile | undefined>();
  readonly #filesUnder = new Map<string, readonly string[]>();

  constructor(disk: Disk) {
    this.#disk = disk;
  }

  /**
   * The nearest project that passes a test, in one of the folders or under it. Among those as near, an app beats
   * a library, and one that would build beats a stale one.
   */
  find(
    surroundings: readonly Surrounding[],
    accepts: (project: ProjectFile) => boolean,
  ): ProjectFile | undefined {
    for (const surrounding of surroundings) {
      const others: ProjectFile[] = [];
      for (const file of this.#projectFilesIn(surrounding)) {
        const project = this.#read(file);
        if (!project || !accepts(project)) continue;
        if (project.appFile !== undefined && !project.isStale) return project;
        others.push(project);
      }
      if (others.length > 0) return others.find(({ appFile }) => appFile !== undefined) ?? others[0];
    }
    return undefined;
  }

  /** The project, then all that it references, directly or not. */
  withReferences(project: ProjectFile): ProjectFile[] {
    const reached = new Set([project]);
    for (const { references } of reached) {
      for (const file of references) {
        const referenced = this.#read(file);
        if (referenced) reached.add(referenced);
      }
    }
    return [...reached];
  }

  #read(file: string): ProjectFile | undefined {
    if (!this.#projects.has(file)) this.#projects.set(file, readProjectFile(file, this.#disk));
    return this.#projects.get(file);
  }

  #projectFilesIn({ folder, maxFolders }: Surrounding): readonly string[] {
    const key = `${maxFolders} ${folder}`;
    let files = this.#filesUnder.get(key);
    if (!files) {
      const entries = this.#disk.filesUnder(folder, maxFolders).filter(({ name }) => /proj$/i.test(name));
      files = extensions.flatMap((extension) =>
        entries.map(({ path }) => path).filter((path) => fold(path).endsWith(extension)),
      );
      this.#filesUnder.set(key, files);
    }
    return files;
  }
}
