export { LightDismissOverlayMode, Popup, PopupPlacementMode } from './popup/popup.js';
export { ContentDialog } from './content-dialog/content-dialog.js';
export {
  ContentDialogButton,
  type ContentDialogButtonClickEventArgs,
  type ContentDialogClosedEventArgs,
  type ContentDialogClosingEventArgs,
  ContentDialogResult,
} from './content-dialog/dialog-members.js';
export { Flyout, FlyoutPresenter } from './flyout/flyout.js';
export {
  FlyoutBase,
  type FlyoutBaseClosingEventArgs,
  FlyoutPlacementMode,
  FlyoutShowMode,
  type FlyoutShowOptions,
} from './flyout/flyout-base.js';
export {
  KeyboardAccelerator,
  type KeyboardAcceleratorInvokedEventArgs,
} from './keyboard-accelerator/keyboard-accelerator.js';
export { MenuFlyout } from './menu-flyout/menu-flyout.js';
export { MenuFlyoutItem, ToggleMenuFlyoutItem } from './menu-flyout/menu-flyout-item.js';
export { MenuFlyoutItemBase } from './menu-flyout/menu-flyout-item-base.js';
export { MenuFlyoutPresenter } from './menu-flyout/menu-flyout-presenter.js';
export { MenuFlyoutSeparator } from './menu-flyout/menu-flyout-separator.js';
export { MenuFlyoutSubItem } from './menu-flyout/menu-flyout-sub-item.js';
export { RadioMenuFlyoutItem } from './menu-flyout/radio-menu-flyout-item.js';
export { MessageDialog } from './message-dialog/message-dialog.js';
export { Placement, PopupMenu } from './message-dialog/popup-menu.js';
export { UICommand, UICommandSeparator } from './message-dialog/ui-command.js';
export { PlacementMode, ToolTip } from './tool-tip/tool-tip.js';
export { ToolTipService } from './tool-tip/tool-tip-service.js';
