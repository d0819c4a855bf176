export { PasswordBox, PasswordRevealMode } from './password-box/password-box.js';
export { InputScope, InputScopeName, InputScopeNameValue } from './text-box/input-scope.js';
export { MediaElement } from './media/media-element.js';
export type { MediaPlayer } from './media/media-player.js';
export { MediaPlayerElement } from './media/media-player-element.js';
export { MediaPlayerPresenter } from './media/media-player-presenter.js';
export { MediaElementState } from './media/playback.js';
export type {
  WebViewNavigationCompletedEventArgs,
  WebViewNavigationStartingEventArgs,
} from './web-view/web-frame.js';
export { WebView, WebView2 } from './web-view/web-view.js';
