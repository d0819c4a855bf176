import { define, readOnly } from '../../properties/define.js';
import { objectType } from '../../properties/value-type.js';
import { UserControl } from '../user-control/user-control.js';
import type { Frame } from '../frame/frame.js';
import type { NavigatingCancelEventArgs, NavigationEventArgs } from '../frame/navigation.js';

/** A screen of an app, which a Frame can navigate to. */
export class Page extends define('Page', UserControl, { frame: readOnly(objectType<Frame>('Frame'), null) }) {
  /** Called when the page has become the frame's content, before its first layout. */
  protected onNavigatedTo(_args: NavigationEventArgs): void {}

  /** Called before the frame leaves the page. Set `cancel` to stay. */
  protected onNavigatingFrom(_args: NavigatingCancelEventArgs): void {}

  protected onNavigatedFrom(_args: NavigationEventArgs): void {}

  $navigatedTo(args: NavigationEventArgs): void {
    this.onNavigatedTo(args);
  }

  $navigatingFrom(args: NavigatingCancelEventArgs): void {
    this.onNavigatingFrom(args);
  }

  $navigatedFrom(args: NavigationEventArgs): void {
    this.onNavigatedFrom(args);
  }

  /** Unlike other controls with no template, a page draws its background. */
  override $paint(): string {
    const { width, height } = this.renderSize;
    return this.background
      ? `pointer-events:auto;background:${this.background.$background(width, height)};`
      : '';
  }
}
