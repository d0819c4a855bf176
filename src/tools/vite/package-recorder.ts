import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin, Rolldown } from 'vite';
import { type BundledModule, capabilityNeeds } from '../packaging/capability-needs.js';
import { BACKGROUND_FILE } from '../packaging/offline-build.js';
import { type PackageRecord, RECORD_FILE, RECORD_VERSION } from '../packaging/package-record.js';
import type { WebPackage } from '../packaging/web-package.js';
import type { AppSources } from './app-sources.js';

export interface RecorderOptions {
  readonly sources: () => AppSources;
  readonly webPackage: () => WebPackage | undefined;
  readonly isOwnCode: (file: string) => boolean;
}

/** Writes the record that `xamlet certify` reads. It stays out of the bundle, so no service worker fetches it. */
export function packageRecorder({ sources, webPackage, isOwnCode }: RecorderOptions) {
  let inBackground: BundledModule[] = [];

  // A generated module is left out: one of them lists what the manifest declares.
  const modulesOf = ({ modules }: Rolldown.OutputChunk, script: string): BundledModule[] =>
    Object.entries(modules)
      .filter(([id]) => !id.startsWith('\0'))
      .map(([id, { code }]) => ({ script, code: code ?? '', isXamlets: isOwnCode(id) }));

  const plugin: Plugin = {
    name: 'xamlet:package-record',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    writeBundle({ dir }, bundle) {
      const { appx } = webPackage() ?? {};
      if (!dir || !appx) return;
      const chunks = Object.values(bundle).filter((output) => output.type === 'chunk');
      const filesOf = (picture: string) =>
        sources()
          .variantsOf(`ms-appx:///${picture}`)
          .map(({ path }) => path)
          .filter((path) => existsSync(join(dir, path)));
      const record: PackageRecord = {
        version: RECORD_VERSION,
        manifest: sources().nameOf(sources().manifestFile ?? ''),
        pictures: appx.pictures.map((picture) => ({ ...picture, files: filesOf(picture.value) })),
        declared: appx.capabilities,
        needs: capabilityNeeds([
          ...chunks.flatMap((chunk) => modulesOf(chunk, chunk.fileName)),
          ...inBackground,
        ]),
      };
      writeFileSync(join(dir, RECORD_FILE), `${JSON.stringify(record, undefined, 2)}\n`);
    },
  };
  const addBackgroundScript = (script: Rolldown.OutputChunk) =>
    void (inBackground = modulesOf(script, BACKGROUND_FILE));
  return { plugin, addBackgroundScript };
}
