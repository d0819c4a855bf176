import { define } from '../../properties/define.js';
import { WebFrame } from './web-frame.js';

/** Shows a web page in a sandboxed frame. */
export class WebView extends define('WebView', WebFrame) {
  navigate(uri: string | URL): void {
    if (String(uri) === this.source) this.$reload();
    else this.$setCurrent(WebView.sourceProperty, String(uri));
  }

  /** Loads again the page that the app last asked for. */
  refresh(): void {
    this.$reload();
  }
}

/** Shows a web page in a sandboxed frame. There is no CoreWebView2 to wait for. */
export class WebView2 extends define('WebView2', WebFrame) {
  /** Loads again the page that the app last asked for. */
  reload(): void {
    this.$reload();
  }
}
