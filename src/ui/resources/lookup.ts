/** Where resources are found: up the tree, in the application, in the markup around, and among Xamlet's own. */
import type { UIElement } from '../tree/ui-element.js';
import { contrastPalette, readPalette } from './contrast.js';
import type { ColorScheme, PlatformResource, Theme } from './platform-resource.js';
import type { ResourceDictionary } from './resource-dictionary.js';

/** Something that depends on where an element is: it is told of new ancestors, a new theme, and leaving. */
export interface Dependent {
  refresh(): void;
}

/** What gives a theme resource or a binding its surroundings: an element, or else the application. */
export interface Anchor {
  readonly $theme: Theme;
  $dependents: Dependent[] | undefined;
}

export function addDependent(anchor: Anchor, dependent: Dependent): void {
  const dependents = anchor.$dependents ?? [];
  // Most elements have one or two, and `push` would make room for seventeen.
  if (dependents.length < 8) anchor.$dependents = dependents.concat(dependent);
  else dependents.push(dependent);
}

export function removeDependent(anchor: Anchor, dependent: Dependent): void {
  anchor.$dependents = anchor.$dependents?.filter((other) => other !== dependent);
}

/** The dictionaries around a place in markup, innermost first. */
export interface ResourceScope {
  readonly dictionary: ResourceDictionary;
  readonly outer: ResourceScope | undefined;
}

/** What the application sets for every window. */
class Ambient implements Anchor {
  resources: ResourceDictionary | undefined;
  /** Overrules the system's theme. */
  requestedTheme: ColorScheme | undefined;
  $dependents: Dependent[] | undefined;
  #prefersDark: MediaQueryList | undefined;

  get scheme(): ColorScheme {
    if (!this.#prefersDark && typeof matchMedia === 'function') this.#followSystem();
    return this.requestedTheme ?? (this.#prefersDark?.matches ? 'Dark' : 'Light');
  }

  get $theme(): Theme {
    const { scheme } = this;
    return contrastPalette() ? 'HighContrast' : scheme;
  }

  /** Call after changing the theme. */
  refresh(): void {
    for (const dependent of [...(this.$dependents ?? [])]) dependent.refresh();
  }

  #followSystem(): void {
    const forced = matchMedia('(forced-colors)');
    this.#prefersDark = matchMedia('(prefers-color-scheme: dark)');
    forced.onchange = this.#prefersDark.onchange = () => {
      readPalette(forced.matches);
      this.refresh();
    };
    readPalette(forced.matches);
  }
}

export const ambient = /* @__PURE__ */ new Ambient();

const registered = new Map<unknown, PlatformResource>();

/** Lets code find these resources of Xamlet's by key. Markup needs no such step, as it imports those it uses. */
export function registerPlatformResources(resources: Readonly<Record<string, PlatformResource>>): void {
  for (const [key, resource] of Object.entries(resources)) registered.set(key, resource);
}

export function findRegistered(key: unknown, theme: Theme): unknown {
  return registered.get(key)?.get(theme);
}

type Place = UIElement & Anchor & { readonly $resources?: ResourceDictionary | undefined };

/** Searches an element, its ancestors and the application; or no further than `boundary`. Null is a value. */
export function findInTree(start: Place, key: unknown, boundary?: UIElement): unknown {
  for (let element: Place | undefined = start; element; element = element.$parent as Place | undefined) {
    const value = element.$resources?.$find(key, start.$theme);
    if (value !== undefined || element === boundary) return value;
  }
  return ambient.resources?.$find(key, start.$theme);
}

export function findInScope(innermost: ResourceScope | undefined, key: unknown, theme: Theme): unknown {
  for (let scope = innermost; scope; scope = scope.outer) {
    const value = scope.dictionary.$find(key, theme);
    if (value !== undefined) return value;
  }
  return undefined;
}
