import { TypedEvent } from '../../foundation/event.js';
import type { AgentServices } from '../agent/agent.js';
import { Screen } from '../device/screen.js';
import { Link, type Remote } from '../link.js';
import { FRAME_NAME, type GuestServices, HELLO, type ShellServices } from '../protocol.js';

export type Agent = Remote<AgentServices>;

/** One running copy of an app, and the line to its agent. */
export class AppFrame {
  readonly screen: Screen;
  /** Raised each time that the page has started, as the dev server may reload it. */
  readonly connected = new TypedEvent<AppFrame, null>();
  readonly #link: Link<AgentServices>;
  readonly #url: string;
  readonly #stop = new AbortController();

  constructor(url: string, title: string, services: ShellServices & Partial<GuestServices>) {
    this.#url = url;
    this.#link = new Link(services);
    this.screen = new Screen(url, title);
    const { iframe } = this.screen;
    iframe.name = FRAME_NAME + location.origin;
    iframe.allow = 'clipboard-read; clipboard-write; fullscreen; autoplay; camera; microphone';
    const greet = ({ data, source, origin, ports: [port] }: MessageEvent) => {
      if (data !== HELLO || source !== iframe.contentWindow || origin !== new URL(url).origin || !port)
        return;
      this.#link.connect(port);
      this.connected.invoke(this, null);
    };
    addEventListener('message', greet, { signal: this.#stop.signal });
  }

  get agent(): Agent {
    return this.#link.far;
  }

  /** Starts the page afresh, at the app's own address. */
  restart(): void {
    this.#link.disconnect();
    // Unlike setting `src`, this adds nothing to the tab's history.
    this.screen.iframe.contentWindow?.location.replace(this.#url);
  }

  close(): void {
    this.#stop.abort();
    this.#link.disconnect();
  }
}
