export { InkToolbarInitialControls } from './button-set.js';
export { InkToolbar, InkToolbarButtonFlyoutPlacement } from './ink-toolbar.js';
export {
  BrushCollection,
  InkToolbarBallpointPenButton,
  InkToolbarCustomPen,
  InkToolbarCustomPenButton,
  InkToolbarHighlighterButton,
  InkToolbarPenButton,
  InkToolbarPencilButton,
} from './pen-buttons.js';
export { InkToolbarPenConfigurationControl } from './pen-configuration.js';
export {
  InkToolbarCustomToggleButton,
  InkToolbarRulerButton,
  InkToolbarStencilButton,
  InkToolbarToggle,
  InkToolbarToggleButton,
} from './toggle-buttons.js';
export {
  InkToolbarCustomToolButton,
  InkToolbarEraserButton,
  InkToolbarTool,
  InkToolbarToolButton,
} from './tool-buttons.js';
