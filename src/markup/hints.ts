/** Members that rightly have no effect in a browser, and why. They are dropped without a warning. */
export const HINTS: ReadonlyMap<string, string> = new Map([
  ['UIElement.CacheMode', 'The browser decides which content to keep as a bitmap.'],
  [
    'EnableDependentAnimation',
    'Windows holds back animations that need layout unless they ask to run. Here all of them run.',
  ],
  ['IsTextScaleFactorEnabled', 'A page is not told the system’s text scale. Users zoom the whole page.'],
  ['ShowsScrollingPlaceholders', 'A list fills its viewport within the frame, so no item is ever half made.'],
  ['IsHorizontalRailEnabled', 'The browser decides when a finger’s scrolling keeps to one direction.'],
  ['IsVerticalRailEnabled', 'As IsHorizontalRailEnabled.'],
  ['IsSwipeEnabled', 'Windows itself has had no swipe to select since version 10.'],
  ['MapControl.MapServiceToken', 'It is the key to Bing’s maps. Here the app gives the tiles.'],
  [
    'IsFocusEngagementEnabled',
    'Windows applies it only to a game pad or a remote control, and a browser moves no focus by those.',
  ],
  ['Control.RequiresPointer', 'As IsFocusEngagementEnabled, and only on an Xbox.'],
  ['XamlControlsResources.ControlsResourcesVersion', 'There is one version of the styles: the current one.'],
  ['x:FieldModifier', 'Named elements are in `ui`, which is always public.'],
  ['x:ClassModifier', 'A module decides what it exports.'],
  ['x:SuppressXamlTrimWarnings', 'It concerns the .NET trimmer.'],
]);

export function isHint(owner: string, member: string): boolean {
  return HINTS.has(member) || HINTS.has(`${owner}.${member}`);
}
