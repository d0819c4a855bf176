/** What runs in the app's page. Each function is sent by its own source text, so it may use nothing from outside itself. */

export interface Probe {
  /** The time from the navigation until the first window has been drawn, in milliseconds. */
  readonly shown: Promise<number>;
  /** The capabilities that the app was refused, whether or not it caught the error. */
  readonly refused: string[];
  registration?: Promise<ServiceWorkerRegistration>;
}

declare const xamletProbe: Probe;

/** Runs before any of the app's code. */
export function installProbe(): void {
  const spyOn = <Owner extends object>(owner: Owner, name: keyof Owner, hear: (result: never) => void) => {
    const heard = <Result>(result: Result) => (hear(result as never), result);
    owner[name] = new Proxy(owner[name] as Owner[keyof Owner] & (() => object) & (new () => object), {
      apply: (original, self, args) => heard<unknown>(Reflect.apply(original, self, args)),
      construct: (original, args, target) => heard(Reflect.construct(original, args, target) as object),
    });
  };
  // A window is an open shadow root, which is laid out and painted before `mount` returns.
  const shown = new Promise<number>((resolve) =>
    spyOn(Element.prototype, 'attachShadow', ({ mode }: ShadowRoot) => {
      if (mode === 'open') requestAnimationFrame(() => setTimeout(() => resolve(performance.now())));
    }),
  );
  const probe: Probe = { shown, refused: [] };
  Object.assign(globalThis, { xamletProbe: probe });
  spyOn(globalThis, 'DOMException', ({ message }: Error) =>
    probe.refused.push(...(/(?<=does not declare the capability )\w+/.exec(message) ?? [])),
  );
  if ('serviceWorker' in navigator)
    spyOn(navigator.serviceWorker, 'register', (registration: Promise<ServiceWorkerRegistration>) => {
      probe.registration ??= registration;
    });
}

export const timeShown = () => xamletProbe.shown;

export const refusedCapabilities = () => xamletProbe.refused;

/** Resolves once the page has loaded, its fonts have come, and it has not changed for a few frames. */
export async function settle(): Promise<void> {
  const QUIET_FRAMES = 6;
  if (document.readyState !== 'complete') await new Promise((resolve) => addEventListener('load', resolve));
  await document.fonts.ready;
  const roots = [...document.querySelectorAll('*')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  const isEnding = ({ effect, playState }: Animation) =>
    playState === 'running' && effect?.getComputedTiming().endTime !== Infinity;
  let quiet = 0;
  const observer = new MutationObserver(() => (quiet = 0));
  for (const root of roots) observer.observe(root, { subtree: true, childList: true, attributes: true });
  while (quiet++ < QUIET_FRAMES) {
    await new Promise(requestAnimationFrame);
    if (roots.some((root) => root.getAnimations().some(isEnding))) quiet = 0;
  }
  observer.disconnect();
}

/** Hides and freezes the page, as a browser does before it discards one. Gives the milliseconds until it has suspended. */
export async function suspend([begun, ended]: readonly [string, string]): Promise<number> {
  const start = performance.now();
  // An app that only calls `mount` has no lifecycle, and so leaves no mark.
  const countOf = (mark: string) => performance.getEntriesByName(mark).length;
  Object.defineProperties(document, { hidden: { value: true }, visibilityState: { value: 'hidden' } });
  // Freezing ends any extended execution, which would put off Suspending.
  for (const name of ['visibilitychange', 'freeze']) {
    document.dispatchEvent(new Event(name));
    while (countOf(begun) > countOf(ended)) await new Promise((resolve) => setTimeout(resolve));
  }
  return performance.now() - start;
}

/** Waits until the app's service worker has its files. Gives what is wrong, or null. */
export async function workerFault(): Promise<string | null> {
  if (!xamletProbe.registration) return 'It registers no service worker. Build it without "offline: false".';
  const registration = await xamletProbe.registration.catch(String);
  if (typeof registration === 'string') return registration;
  const worker = registration.installing ?? registration.waiting ?? registration.active;
  while (worker && worker.state !== 'activated' && worker.state !== 'redundant')
    await new Promise((resolve) => worker.addEventListener('statechange', resolve, { once: true }));
  return worker?.state === 'activated'
    ? null
    : 'Its service worker failed to install, as it does when a file is missing or has changed since the build.';
}
