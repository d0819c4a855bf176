/** One of the library's dictionaries, as the build compiles it. */
declare module '*.xaml.js' {
  type Resource = import('./ui/resources/platform-resource.js').PlatformResource;

  /** Its keyless Style. */
  const defaultStyle: Resource;
  export default defaultStyle;

  // Each key is an export. These are the ones that code uses.
  export const $AcrylicBackgroundFillColorBaseBrush: Resource;
  export const $HyperlinkForeground: Resource;
  export const $SolidBackgroundFillColorBaseAltBrush: Resource;
  export const $SolidBackgroundFillColorBaseBrush: Resource;
}

/** One of the library's own views, which the build compiles from `*.view.xaml`. */
declare module '*.view.js' {
  const view: new () => import('./controls/user-control/user-control.js').UserControl &
    import('./markup/build/view.js').View;
  export default view;
}

/** Outlines of icons, which the build takes from an open set. */
declare module '*-glyphs.generated.js' {
  const glyphs: import('./controls/icons/glyphs.js').Glyphs;
  export default glyphs;
}

/** The public types and their members, which the build lists. */
declare module '*/api-names.generated.js' {
  const table: string;
  export default table;
}

/** `check-command.ts` and all that it imports, as the build bundles them. */
declare module '*/check.generated.js' {
  export function check(args: string[]): Promise<number>;
}
