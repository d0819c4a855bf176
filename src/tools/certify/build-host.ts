import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { ASSET_TYPES } from '../project/asset-types.js';
import { unescape } from '../project/package-layout.js';
import { type BuiltApp, PAGE } from './built-app.js';

const TYPES: Readonly<Record<string, string>> = {
  ...ASSET_TYPES,
  '.css': 'text/css',
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.json': 'application/json',
  '.mjs': 'text/javascript',
  '.txt': 'text/plain',
  '.wasm': 'application/wasm',
  '.webmanifest': 'application/manifest+json',
  '.xml': 'application/xml',
};

/** An empty page of the app's origin. */
export const LOBBY = '/__xamlet-certify';

/**
 * Serves a build on loopback, as a static host would. It is also the browser's proxy, and passes nothing on, so
 * neither a page nor a worker can reach any other address.
 */
export class BuildHost {
  isOffline = false;
  readonly #server = createServer((request, response) => this.#answer(request, response));
  readonly #app: BuiltApp;
  readonly #headers: Readonly<Record<string, string>>;

  constructor(app: BuiltApp, headers: Readonly<Record<string, string>>) {
    this.#app = app;
    this.#headers = headers;
  }

  get origin(): string {
    return `http://127.0.0.1:${(this.#server.address() as AddressInfo).port}`;
  }

  get url(): string {
    return this.origin + this.#app.base;
  }

  listen(): Promise<void> {
    return new Promise((resolve, reject) => this.#server.on('error', reject).listen(0, '127.0.0.1', resolve));
  }

  close(): void {
    this.#server.close().closeAllConnections();
  }

  /** Node itself hangs up on a CONNECT, which is how a browser asks a proxy for HTTPS and WebSockets. */
  #answer({ url = '', headers, socket }: IncomingMessage, response: ServerResponse): void {
    const base = `http://${headers.host}`;
    const { origin, pathname = '' } = URL.canParse(url, base) ? new URL(url, base) : {};
    if (this.isOffline || origin !== this.origin) return void socket.destroy();
    if (pathname === LOBBY) return void response.writeHead(200, { 'content-type': 'text/html' }).end('Ready');
    const isInApp = pathname.startsWith(this.#app.base);
    const path = unescape(pathname.slice(this.#app.base.length)).replace(/(^|\/)$/, `$1${PAGE}`);
    if (!isInApp || !this.#app.paths.has(path)) return void response.writeHead(404).end();
    const type = TYPES[extname(path).toLowerCase()] ?? 'application/octet-stream';
    // The browser's own cache must not stand in for a service worker.
    response.writeHead(200, { ...this.#headers, 'content-type': type, 'cache-control': 'no-store' });
    response.end(this.#app.bytesOf(path));
  }
}
