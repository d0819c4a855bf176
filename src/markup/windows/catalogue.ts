// The names that Windows' XAML knows, whether or not Xamlet has them: the union of UWP, WinUI 2 and WinUI 3,
// by short name. It tells a typo from a name that is merely unsupported.
export { isWindowsResourceKey, windowsResourceKeys } from './resource-keys.js';
export {
  windowsAttached,
  windowsMember,
  windowsMemberNames,
  windowsType,
  windowsTypeIs,
  windowsTypeNames,
  type WindowsMember,
  type WindowsType,
} from './types.js';
