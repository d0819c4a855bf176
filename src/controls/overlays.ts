export { LightDismissOverlayMode, Popup, PopupPlacementMode } from './popup/popup.js';
