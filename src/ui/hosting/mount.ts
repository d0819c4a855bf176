import { Size } from '../../foundation/geometry.js';
import { typeNameOf } from '../../foundation/names.js';
import { styledShadow } from '../rendering/style-sheet.js';
import { Visual } from '../rendering/visual.js';
import { addDependent, ambient, removeDependent } from '../resources/lookup.js';
import { applyTheme } from '../resources/theme.js';
import { forgetTextSizes } from '../text/text-metrics.js';
import { UIElement } from '../tree/ui-element.js';
import { XamlRoot } from '../tree/xaml-root.js';
import { listenToKeyboard } from './keyboard-input.js';
import { PointerInput } from './pointer-input.js';

/**
 * Shows `element` in `host`, in place of what is there, and returns a function that puts that back.
 * It fills the host; a host with no height of its own takes the element's. No CSS passes either way.
 */
export function mount(element: UIElement, host: Element): () => void {
  if (!(element instanceof UIElement))
    throw new TypeError(`mount needs an element, not ${typeNameOf(element)}.`);
  if (!host?.replaceChildren)
    throw new TypeError(`mount needs a DOM element as the host, not ${typeNameOf(host)}.`);
  const root = new XamlRoot();
  root.$top.$checkChild(element);
  const stop = new AbortController();
  const { signal } = stop;

  const frame = document.createElement('div');
  const top = (root.$top.$visual = new Visual(root.$top));
  styledShadow(frame).append(top.node);
  const replaced = [...host.childNodes];
  host.replaceChildren(frame);

  followTheme(root, signal);
  followSize(root, frame, top.node, signal);
  listenToKeyboard(root, top.node, signal);
  new PointerInput(root, top.node, signal);
  document.fonts.addEventListener(
    'loadingdone',
    () => {
      forgetTextSizes();
      root.$remeasureAll();
    },
    { signal },
  );

  top.reenter();
  root.$top.$setChild(element);
  root.$update();

  return () => {
    if (signal.aborted) return;
    root.$top.$setChild(null);
    root.$update();
    stop.abort();
    frame.replaceWith(...replaced);
  };
}

function followTheme({ $top }: XamlRoot, signal: AbortSignal): void {
  const dependent = {
    refresh() {
      applyTheme($top.$store, ambient.$theme);
      $top.$invalidatePaint();
    },
  };
  dependent.refresh();
  addDependent(ambient, dependent);
  signal.addEventListener('abort', () => removeDependent(ambient, dependent));
}

function followSize(root: XamlRoot, frame: HTMLElement, top: HTMLElement, signal: AbortSignal): void {
  const resize = () => {
    // With the content out of the flow, a host that is as tall as its content has no height left.
    top.style.position = 'absolute';
    const { width, height } = getComputedStyle(frame);
    const room = new Size(parseFloat(width) || 0, parseFloat(height) || Infinity);
    top.style.position = '';
    // A hidden host has no size to lay out in. The last one is the best guess for when it returns.
    if (frame.getClientRects().length) root.$resize(room, devicePixelRatio);
  };
  const observer = new ResizeObserver(() => {
    resize();
    // In step with the page, unless that would change the height that is being observed.
    if (root.$top.room.height < Infinity) root.$update();
  });
  const watchScale = () => {
    const scale = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    scale.addEventListener('change', watchScale, { signal, once: true });
    resize();
  };
  watchScale();
  observer.observe(frame);
  signal.addEventListener('abort', () => observer.disconnect());
}
