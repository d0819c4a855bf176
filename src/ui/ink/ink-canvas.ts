import { define, type EventKey } from '../../properties/define.js';
import type { PointerRoutedEventArgs } from '../input/input-events.js';
import { FrameworkElement } from '../tree/framework-element.js';
import { InkInput } from './ink-input.js';
import { InkLayers } from './ink-layers.js';
import { InkPresenter } from './ink-presenter.js';
import type { InkStroke } from './ink-stroke.js';

/** A clear sheet to draw on. It has no size of its own, and fills its slot. */
export class InkCanvas extends define('InkCanvas', FrameworkElement) {
  readonly #presenter = new InkPresenter();
  readonly #input = new InkInput(this, this.#presenter, (stroke) => {
    this.#wet = stroke;
    this.$invalidatePaint();
  });
  #wet: InkStroke | undefined;
  #layers: InkLayers | undefined;
  #isPenOver = false;

  get inkPresenter(): InkPresenter {
    return this.#presenter;
  }

  override $setUpNode(node: HTMLElement): void {
    const keepFromBrowser = (event: Event) =>
      this.#input.isBusy && event.cancelable && event.preventDefault();
    // A pen that does not hover gives no warning, so `touch-action` comes too late for it.
    node.addEventListener('touchmove', keepFromBrowser, { passive: false });
    node.addEventListener('contextmenu', keepFromBrowser);
    this.#layers = new InkLayers(node);
  }

  /** Writing must read the same in any layout, and in a file. */
  override get $isUnmirrored(): boolean {
    return true;
  }

  override get $overflow(): 'clips' {
    return 'clips';
  }

  override $paint(): string {
    this.#layers?.draw(this.#presenter, this.#wet);
    // CSS cannot tell a pen from a finger, which must still scroll while only the pen draws.
    const holdsStill = this.#input.accepts('Touch') || (this.#isPenOver && this.#input.accepts('Pen'));
    const cursor = this.#input.accepts('Mouse') ? 'cursor:crosshair;' : '';
    return `pointer-events:auto;overflow:clip;${cursor}${holdsStill ? 'touch-action:none;' : ''}`;
  }

  override $onRouted({ name }: EventKey, routed: object): void {
    if (!name.startsWith('pointer')) return;
    const args = routed as PointerRoutedEventArgs;
    if (args.pointer.pointerDeviceType === 'Pen' && (name === 'pointerEntered' || name === 'pointerExited')) {
      this.#isPenOver = name === 'pointerEntered';
      this.$invalidatePaint();
    }
    this.#input.hear(name, args);
  }
}
