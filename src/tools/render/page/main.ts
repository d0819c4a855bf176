/** The browser's half of `xamlet render`. It shows one file after another, each in place of the last. */
import { ContentDialog } from '../../../controls/content-dialog/content-dialog.js';
import { loadAllGlyphs } from '../../../controls/icons/glyphs.js';
import { renderFailed } from '../../../foundation/diagnostics/catalogue.js';
import type { Diagnostic } from '../../../foundation/diagnostics/diagnostic.js';
import { redirectReports, report } from '../../../foundation/diagnostics/report.js';
import { messageOf } from '../../../foundation/guard.js';
import { buildDocument } from '../../../markup/build/document.js';
import { mount } from '../../../ui/hosting/mount.js';
import { Canvas } from '../../../ui/panels/canvas.js';
import { UIElement } from '../../../ui/tree/ui-element.js';
import type { PageResult, RenderJob, TreeNode } from '../job.js';
import { applyApplication } from './application.js';
import { describeTree } from './describe-tree.js';
import { instantiateAll } from './instantiate.js';
import { Linker } from './linker.js';
import { settle } from './settle.js';

declare global {
  interface Window {
    /** Takes a RenderJob and gives a PageResult, both as JSON. What it shows stays until the next job. */
    renderJob(job: string): Promise<string>;
  }
}

const base = document.head.appendChild(document.createElement('base'));
const host = document.body.appendChild(document.createElement('main'));
host.style.cssText = 'position:fixed;inset:0';
let unmount: (() => void) | undefined;
let diagnostics: Diagnostic[] = [];

redirectReports((diagnostic) => diagnostics.push(diagnostic));
addEventListener('error', ({ error }) => fail(error));

function fail(error: unknown): null {
  report(renderFailed({ cause: messageOf(error) }));
  return null;
}

/** What the browser animates without end, such as a progress ring, is stopped part way, so that pictures repeat. */
function freezeMotion(): void {
  for (const animation of host.firstElementChild?.shadowRoot?.getAnimations() ?? []) {
    const { duration, iterations } = animation.effect?.getComputedTiming() ?? {};
    if (iterations !== Infinity) continue;
    animation.pause();
    animation.currentTime = Number(duration) / 2;
  }
}

async function show(job: RenderJob): Promise<TreeNode | null> {
  await loadAllGlyphs();
  const linker = new Linker(job);
  base.href = job.base;
  const app = job.appFile === undefined ? undefined : linker.loaderOf(job.appFile)();
  const resources = applyApplication(app, job.theme);

  const root = job.file === job.appFile ? resources : buildDocument(linker.loaderOf(job.file)());
  if (root instanceof UIElement) {
    unmount = mount(root, host);
    // A dialog draws nothing until it is shown.
    if (root instanceof ContentDialog) root.showAsync().catch(fail);
    await settle();
    freezeMotion();
    return describeTree(root, job.props);
  }
  const stage = new Canvas();
  unmount = mount(stage, host);
  instantiateAll(root, stage);
  await settle();
  return null;
}

window.renderJob = async (job) => {
  unmount?.();
  diagnostics = [];
  const tree = await show(JSON.parse(job) as RenderJob).catch(fail);
  return JSON.stringify({ diagnostics, tree } satisfies PageResult);
};
