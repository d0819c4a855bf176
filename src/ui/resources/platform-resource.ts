/** The themes that are ever in effect. */
export type Theme = 'Light' | 'Dark';

/**
 * One of Xamlet's own resources. Each is a separate export that plans import, so an app bundles only those
 * that it uses.
 */
export interface PlatformResource {
  /** The value under a theme, made on first use. */
  get(theme: Theme): unknown;
}
