/**
 * For an app that imports `xamlet/notifications` or `xamlet/background`: starts their services with the page, and
 * makes the script of its workers. That has the tasks which the manifest names, and answers pushes and clicks on toasts.
 */
import { build, normalizePath, type Plugin, type ResolvedConfig, type Rolldown } from 'vite';
import { external } from '../../foundation/diagnostics/catalogue.js';
import { formatDiagnostic, locate } from '../../foundation/diagnostics/diagnostic.js';
import type { AppSources } from '../vite/app-sources.js';
import { APP_MODULES } from '../vite/startup-module.js';
import { BACKGROUND_FILE } from './offline-build.js';
import type { WebPackage } from './web-package.js';

export const WORKER_RUNTIME = 'xamlet/worker';
const START = 'virtual:xamlet-start-';
const SCRIPT = 'virtual:xamlet-background';
const AREAS = /['"]xamlet\/(notifications|background)['"]/g;

export interface BackgroundOptions {
  readonly sources: () => AppSources;
  readonly webPackage: () => WebPackage | undefined;
  readonly isOwnCode: (file: string) => boolean;
  /** Hears of the script, which is no chunk of the app's own bundle. */
  readonly onBundled: (script: Rolldown.OutputChunk) => void;
}

interface Task {
  readonly entryPoint: string;
  readonly file: string;
  readonly exportName: string;
}

/** An entry point is found as a `using:` type is: by its class's name, with the namespace to break ties. */
function findTasks({ sources, webPackage }: BackgroundOptions, warn: (text: string) => void): Task[] {
  return (webPackage()?.appx.taskEntryPoints ?? []).flatMap(({ value: entryPoint, line, column }) => {
    const dot = entryPoint.lastIndexOf('.');
    const name = entryPoint.slice(dot + 1);
    const found = sources().findType(entryPoint.slice(0, Math.max(0, dot)), name);
    if (found?.kind === 'user') return { entryPoint, file: found.file, exportName: found.exportName ?? name };
    const file = sources().nameOf(sources().manifestFile ?? '');
    warn(formatDiagnostic(locate(external({ name: entryPoint }), { file, line, column })));
    return [];
  });
}

function scriptModule(tasks: () => readonly Task[]): Plugin {
  const loaderOf = ({ entryPoint, file, exportName }: Task) =>
    `${JSON.stringify(entryPoint)}: async () => (await import(${JSON.stringify(normalizePath(file))})).${exportName}`;
  return {
    name: 'xamlet:background-script',
    resolveId: { filter: { id: new RegExp(`${SCRIPT}$`) }, handler: () => `\0${SCRIPT}` },
    load: {
      filter: { id: new RegExp(`^\0${SCRIPT}$`) },
      handler() {
        const loaders = tasks().map(loaderOf).join();
        const call = loaders ? `serveTasks({${loaders}})` : 'serveClosedApp()';
        return `import { serveClosedApp, serveTasks } from '${WORKER_RUNTIME}';\n${call};`;
      },
    },
  };
}

/** One classic script, since a service worker cannot import modules as it runs. */
async function bundleScript(config: ResolvedConfig, tasks: readonly Task[]): Promise<Rolldown.OutputChunk> {
  const { root, base, mode, envDir, envPrefix, define, resolve } = config;
  const result = await build({
    root,
    base,
    mode,
    envDir,
    envPrefix,
    configFile: false,
    publicDir: false,
    logLevel: 'silent',
    // Leaves out all that only a page does.
    define: { ...define, 'typeof document': '"undefined"' },
    resolve: { alias: resolve.alias, tsconfigPaths: resolve.tsconfigPaths },
    plugins: [scriptModule(() => tasks)],
    build: {
      write: false,
      minify: config.build.minify,
      modulePreload: false,
      rolldownOptions: { input: SCRIPT, output: { format: 'iife', codeSplitting: false } },
    },
  });
  return (result as Rolldown.RolldownOutput).output[0];
}

export function backgroundScript(options: BackgroundOptions): Plugin[] {
  let config: ResolvedConfig;
  const tasks = () => findTasks(options, (text) => config.logger.warnOnce(text));
  const startCode = (area: string) => {
    if (area === 'notifications')
      return "import { ToastNotificationManager } from 'xamlet/notifications';\nToastNotificationManager.$start();";
    const url = config.command === 'build' ? BACKGROUND_FILE : `${config.base}@id/__x00__${SCRIPT}`;
    const script = JSON.stringify({ url, entryPoints: tasks().map(({ entryPoint }) => entryPoint) });
    return `import { BackgroundExecutionManager } from 'xamlet/background';\nBackgroundExecutionManager.$start(${script});`;
  };
  const start: Plugin = {
    name: 'xamlet:background',
    applyToEnvironment: ({ config }) => config.consumer === 'client',
    configResolved: (resolved) => void (config = resolved),
    transform: {
      filter: { id: APP_MODULES, code: new RegExp(AREAS.source) },
      handler(code, file) {
        // An import runs first wherever it stands, and at the end it moves no line.
        const imports = Array.from(code.matchAll(AREAS), ([, area]) => `import '${START}${area}';`);
        return options.isOwnCode(file) ? undefined : { code: `${code}\n${imports.join('')}\n`, map: null };
      },
    },
    resolveId: { filter: { id: new RegExp(`^${START}`) }, handler: (id) => `\0${id}` },
    load: {
      filter: { id: new RegExp(`^\0${START}`) },
      handler: (id) => startCode(id.slice(START.length + 1)),
    },
    hotUpdate({ file, modules }) {
      const { moduleGraph } = this.environment;
      const ids = file.endsWith('.appxmanifest') ? [`\0${START}background`, `\0${SCRIPT}`] : [];
      const outdated = ids.flatMap((id) => moduleGraph.getModuleById(id) ?? []);
      for (const module of outdated) moduleGraph.invalidateModule(module);
      return outdated.length > 0 ? [...modules, ...outdated] : undefined;
    },
    async generateBundle() {
      const isUsed = [...this.getModuleIds()].some((id) => id.startsWith(`\0${START}`));
      if (!isUsed || !options.webPackage()) return;
      const script = await bundleScript(config, tasks());
      options.onBundled(script);
      this.emitFile({ type: 'asset', fileName: BACKGROUND_FILE, source: script.code });
    },
  };
  return [start, scriptModule(tasks)];
}
