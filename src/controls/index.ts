export { AdControl, type AdErrorEventArgs } from './ad-control/ad-control.js';
export { Button } from './button/button.js';
export { ButtonBase, ClickMode } from './button/button-base.js';
export { CheckBox } from './check-box/check-box.js';
export { ContentControl } from './content-control/content-control.js';
export { ContentPresenter } from './content-presenter/content-presenter.js';
export { ExpandDirection, Expander } from './expander/expander.js';
export { Frame } from './frame/frame.js';
export {
  type NavigatingCancelEventArgs,
  NavigationCacheMode,
  type NavigationEventArgs,
  type NavigationFailedEventArgs,
  NavigationMode,
  PageStackEntry,
} from './frame/navigation.js';
export { type LazyPage, lazyPage, registerPages } from './frame/page-names.js';
export { Hyperlink, UnderlineStyle } from './hyperlink/hyperlink.js';
export { HyperlinkButton } from './hyperlink-button/hyperlink-button.js';
export { FontIcon } from './icons/font-icon.js';
export { IconElement, SymbolIcon } from './icons/icon-element.js';
export {
  BitmapIconSource,
  FontIconSource,
  IconSource,
  IconSourceElement,
  ImageIconSource,
  PathIconSource,
  SymbolIconSource,
} from './icons/icon-sources.js';
export { BitmapIcon, ImageIcon, PathIcon } from './icons/picture-icons.js';
export { SymbolName as Symbol } from './icons/symbol.js';
export {
  InfoBar,
  type InfoBarClosedEventArgs,
  type InfoBarClosingEventArgs,
  InfoBarSeverity,
} from './info-bar/info-bar.js';
export { InfoBarPanel } from './info-bar/info-bar-panel.js';
export { ItemsControl } from './items-control/items-control.js';
export { ItemsPresenter } from './items-control/items-presenter.js';
export { Page } from './page/page.js';
export { ProgressBar } from './progress/progress-bar.js';
export { ProgressRing } from './progress/progress-ring.js';
export { RadioButton } from './radio-button/radio-button.js';
export { RangeBase, type RangeBaseValueChangedEventArgs } from './range-base/range-base.js';
export {
  ScrollBar,
  type ScrollEventArgs,
  ScrollEventType,
  ScrollingIndicatorMode,
} from './scroll-bar/scroll-bar.js';
export {
  ScrollingContentOrientation,
  ScrollingScrollBarVisibility,
  type ScrollingScrollOptions,
  ScrollView,
} from './scroll-view/scroll-view.js';
export { ScrollContentPresenter } from './scroll-viewer/scroll-content-presenter.js';
export { ScrollBarVisibility, ScrollMode, ZoomMode } from './scroll-viewer/scroll-properties.js';
export { ScrollViewer, type ScrollViewerViewChangedEventArgs } from './scroll-viewer/scroll-viewer.js';
export { SnapPointsAlignment, SnapPointsType } from './scroll-viewer/snap-points.js';
export { Slider, SliderSnapsTo, TickPlacement } from './slider/slider.js';
export { TickBar } from './slider/tick-bar.js';
export {
  SplitView,
  SplitViewDisplayMode,
  type SplitViewPaneClosingEventArgs,
  SplitViewPanePlacement,
} from './split-view/split-view.js';
export { SwipeControl } from './swipe-control/swipe-control.js';
export {
  SwipeBehaviorOnInvoked,
  SwipeItem,
  type SwipeItemInvokedEventArgs,
  SwipeItems,
  SwipeMode,
} from './swipe-control/swipe-item.js';
export {
  BackdropMaterial,
  DesktopAcrylicBackdrop,
  MicaBackdrop,
  MicaKind,
  SystemBackdrop,
  SystemBackdropElement,
} from './system-backdrop/system-backdrop.js';
export { CharacterCasing, TextBox, type TextBoxBeforeTextChangingEventArgs } from './text-box/text-box.js';
export {
  type DragCompletedEventArgs,
  type DragDeltaEventArgs,
  type DragStartedEventArgs,
  Thumb,
} from './thumb/thumb.js';
export { TitleBar } from './title-bar/title-bar.js';
export { ToggleButton } from './toggle-button/toggle-button.js';
export { ToggleSwitch } from './toggle-switch/toggle-switch.js';
export { UserControl } from './user-control/user-control.js';
export * from './ink-toolbar/index.js';
export * from './collections.js';
export * from './map/index.js';
export * from './navigation.js';
export * from './overlays.js';
export * from './inputs.js';
