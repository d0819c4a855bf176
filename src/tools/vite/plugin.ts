import { rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { normalizePath, type Plugin, type ResolvedConfig, type UserConfig } from 'vite';
import { cached } from '../../foundation/cache.js';
import { formatDiagnostic } from '../../foundation/diagnostics/diagnostic.js';
import { libraryOf } from '../../markup/host.js';
import * as runtime from '../../runtime.js';
import { codeFrame } from '../check/code-frame.js';
import { emitModule, RUNTIME } from '../emit/module.js';
import { CONTRACTS_RUNTIME } from '../packaging/appx-contracts.js';
import { backgroundScript, WORKER_RUNTIME } from '../packaging/background-script.js';
import type { WebPackage } from '../packaging/web-package.js';
import { isWithin, isXaml } from '../project/disk.js';
import { AppCompiler } from './app-compiler.js';
import { readPackage } from './app-package.js';
import type { AppSources } from './app-sources.js';
import { compileHint } from './compile-hint.js';
import { languagePacks } from './language-packs.js';
import { packageAssets } from './package-assets.js';
import { packageRecorder } from './package-recorder.js';
import { packaging, urisOf } from './packaging.js';
import { pageNames, registering } from './page-names.js';
import { pictureTable } from './picture-table.js';
import { platformKeys } from './platform-keys.js';
import { simulator, SIMULATOR_AGENT } from './simulator.js';
import { usedGlyphs } from './used-glyphs.js';

export interface XamletOptions {
  /**
   * The module that exports the types of a `using:` namespace: a package, or a path that starts with a dot and
   * is relative to the root. Other namespaces are looked for among the app's own exports.
   */
  readonly namespaces?: Readonly<Record<string, string>>;
  /** The language for readers of none that the app has, and for strings that a translation lacks. By default, English. */
  readonly defaultLanguage?: string;
  /** False leaves the service worker out of an app that has a manifest, and retires one that users already have. */
  readonly offline?: boolean;
}

const OWN_FOLDER = join(fileURLToPath(import.meta.url), '..', '..', '..');

/** Lets an app import `.xaml` files. */
export default function xamlet(options: XamletOptions = {}): Plugin[] {
  const library = libraryOf(runtime);
  let config: ResolvedConfig;
  let compiler: AppCompiler;
  /** For each file, the XAML that its latest change has outdated. */
  const outdatedBy = new Map<string, string[]>();

  const markup: Plugin = {
    name: 'xamlet',
    enforce: 'pre',
    config: bundleEntriesTogether,
    configResolved(resolved) {
      config = resolved;
      const folders = {
        root: resolve(config.root),
        publicDir: config.publicDir,
        outDir: resolve(config.root, config.build.outDir),
      };
      compiler = new AppCompiler(folders, library, options.namespaces ?? {});
    },
    buildStart() {
      for (const file of compiler.xamlFiles) compiler.compile(file);
    },
    resolveId: {
      filter: { id: /^\..*\.xaml$/i },
      // Code names a view by its plain path, even where each family of devices has a file and none is there.
      handler(id, importer) {
        const path = resolve(dirname(importer ?? ''), id);
        const { plain, lead } = compiler.sources.families.setOf(path) ?? {};
        return lead && lead !== plain && path === plain ? normalizePath(lead) : undefined;
      },
    },
    load: {
      filter: { id: /\.xaml$/i },
      handler(id) {
        const compiled = compiler.compile(id);
        const { plan, diagnostics, text } = compiled;
        const errors = diagnostics.filter(({ severity }) => severity === 'error');
        for (const warning of diagnostics.filter(({ severity }) => severity === 'warning')) {
          config.logger.warn(formatDiagnostic(warning));
        }
        const [first] = errors;
        if (first || !plan) {
          const { line, column } = first ?? { line: 1, column: 1 };
          const message = errors.map(formatDiagnostic).join('\n');
          return this.error({
            message,
            id,
            loc: { file: id, line, column },
            frame: codeFrame(text.split(/\r\n?|\n/), { line, column }),
            stack: '',
          });
        }
        // Another family's view is only a plan, and a change to it goes on to the module that has the class.
        const hasClass = compiler.sources.families.leadOf(resolve(id)) === resolve(id);
        const { code, map } = emitModule(plan, {
          file: id,
          text,
          specifierOf: (link) => compiler.specifierOf(link, id),
          others: compiler.viewsReplacing(id),
          development: !config.isProduction,
          hot:
            hasClass &&
            config.command === 'serve' &&
            config.server.hmr !== false &&
            this.environment.config.consumer === 'client',
        });
        const page = hasClass ? compiler.pageNameOf(compiled) : undefined;
        const self = `\nimport $page from ${JSON.stringify(id)};`;
        return {
          code: page ? code + self + registering(new Map([[page, '$page']])) : code,
          map: JSON.stringify(map),
          moduleType: 'js',
        };
      },
    },
    watchChange(file, { event }) {
      if (file.endsWith('.xaml.d.ts')) return;
      const outdated = compiler.refresh();
      outdatedBy.set(file, outdated);
      if (isXaml(file) && event === 'delete') rmSync(`${file}.d.ts`, { force: true });
      for (const changed of compiler.xamlFiles) {
        if (changed === resolve(file) || outdated.includes(changed)) compiler.compile(changed);
      }
    },
    hotUpdate({ type, file, modules }) {
      const { moduleGraph } = this.environment;
      const outdated = outdatedBy.get(file) ?? [];
      const others = outdated.flatMap((xaml) => [
        ...(moduleGraph.getModulesByFile(normalizePath(xaml)) ?? []),
      ]);
      for (const module of others) moduleGraph.invalidateModule(module);
      // A XAML module updates itself, which one that is gone cannot do.
      const own = type === 'delete' && isXaml(file) ? [] : modules;
      return own === modules && others.length === 0 ? undefined : [...new Set([...own, ...others])];
    },
  };
  const isOwnCode = (file: string) => isWithin(OWN_FOLDER, file);
  const sources = () => compiler.sources;
  const packages = new WeakMap<AppSources, WebPackage | undefined>();
  const webPackage = () => cached(packages, sources(), () => readPackage(sources(), options.defaultLanguage));
  const defaultLanguage = () => options.defaultLanguage ?? webPackage()?.appx.defaultLanguage;
  const recorder = packageRecorder({ sources, webPackage, isOwnCode });
  return [
    markup,
    languagePacks({ sources, isOwnCode, defaultLanguage }),
    pictureTable(sources, isOwnCode),
    packageAssets({ sources, isOwnCode, moreUris: () => urisOf(webPackage()) }),
    ...packaging({ webPackage, isOwnCode, isOffline: options.offline ?? true }),
    ...backgroundScript({ sources, webPackage, isOwnCode, onBundled: recorder.addBackgroundScript }),
    recorder.plugin,
    simulator(),
    compileHint(),
    platformKeys(library.resourceKeys, isOwnCode),
    usedGlyphs(isOwnCode),
    pageNames((file) => compiler.pagesIn(file)),
  ];
}

/**
 * Vite's scan for dependencies does not read XAML, and finding the runtime late would reload the page.
 * A linked copy of Xamlet is served as source, and needs no such help.
 */
function bundleEntriesTogether(): UserConfig {
  const isInstalled = normalizePath(OWN_FOLDER).includes('/node_modules/');
  return isInstalled
    ? { optimizeDeps: { include: ['xamlet', RUNTIME, CONTRACTS_RUNTIME, WORKER_RUNTIME, SIMULATOR_AGENT] } }
    : {};
}
