/** What compiled XAML imports. It is no API: it changes in step with the compiler that ships beside it. */
export * from './index.js';
export * from './theme/resources.xaml.js';
export { hotView, rebuildViews } from './app/hot-reload.js';
export { fetchStrings, installStrings } from './app/languages/app-strings.js';
export { installPackage } from './app/package/package.js';
export { deviceFamily } from './app/view/device.js';
export { installPictures } from './app/view/picture-variants.js';
export { registerGlyphs } from './controls/icons/glyphs.js';
export { WindowPage } from './controls/page/window-page.js';
export { Placeholder } from './controls/placeholder/placeholder.js';
export { defineView, type View } from './markup/build/view.js';
export { registerPlatformResources } from './ui/resources/lookup.js';
