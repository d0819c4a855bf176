import { Rect } from '../foundation/geometry.js';
import { mount } from '../ui/hosting/mount.js';
import type { UIElement } from '../ui/tree/ui-element.js';

let current: Window | undefined;

/** The browser's tab, as an app sees it. */
export class Window {
  #content: UIElement | null = null;
  #host: HTMLElement | undefined;
  #unmount: (() => void) | undefined;

  static get current(): Window {
    return (current ??= new Window());
  }

  get content(): UIElement | null {
    return this.#content;
  }

  set content(content: UIElement | null) {
    if (content === this.#content) return;
    this.#content = content;
    this.#show();
  }

  get bounds(): Rect {
    return new Rect(0, 0, innerWidth, innerHeight);
  }

  /** Shows the content over the whole page. */
  activate(): void {
    if (this.#host) return;
    this.#host = document.body.appendChild(document.createElement('div'));
    this.#host.style.cssText = 'all:initial;position:fixed;inset:0';
    this.#show();
  }

  #show(): void {
    this.#unmount?.();
    this.#unmount = this.#host && this.#content ? mount(this.#content, this.#host) : undefined;
    // So that keys reach the app before the first click.
    const root = this.#content?.$root;
    if (!root?.$focus.focused) root?.$top.$visual?.node.focus();
  }
}
