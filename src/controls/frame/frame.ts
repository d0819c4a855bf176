import { guard } from '../../foundation/guard.js';
import { typeNameOf } from '../../foundation/names.js';
import { ObservableCollection } from '../../foundation/observable-collection.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { objectType } from '../../properties/value-type.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { ContentControl } from '../content-control/content-control.js';
import { Page } from '../page/page.js';
import defaultStyle from './frame.xaml.js';
import {
  type NavigatingCancelEventArgs,
  type NavigationEventArgs,
  type NavigationFailedEventArgs,
  type NavigationMode,
  PageStackEntry,
  type PageType,
} from './navigation.js';

const members = {
  /** Setting it navigates. */
  sourcePageType: property(objectType<PageType>('Type'), null),
  currentSourcePageType: readOnly(objectType<PageType>('Type'), null),
  canGoBack: readOnly(Boolean, false),
  canGoForward: readOnly(Boolean, false),
  backStackDepth: readOnly(Number, 0),
  navigating: event<NavigatingCancelEventArgs>(),
  navigated: event<NavigationEventArgs>(),
  navigationFailed: event<NavigationFailedEventArgs>(),
};

/** Shows one page at a time, and remembers the way back. Each visit makes the page anew. */
export class Frame extends define('Frame', ContentControl, members) {
  readonly #back = this.#newStack();
  readonly #forward = this.#newStack();
  #current: PageStackEntry | undefined;

  /** The nearest entry is the last, here and in `forwardStack`. */
  get backStack(): ObservableCollection<PageStackEntry> {
    return this.#back;
  }

  get forwardStack(): ObservableCollection<PageStackEntry> {
    return this.#forward;
  }

  /** False if the navigation was cancelled, or failed and a handler dealt with that. */
  navigate(sourcePageType: PageType, parameter: unknown = null): boolean {
    return this.#go(new PageStackEntry(sourcePageType, parameter), 'New');
  }

  goBack(): void {
    this.#return(this.#back, 'Back');
  }

  goForward(): void {
    this.#return(this.#forward, 'Forward');
  }

  /** For hot reload: carries on with the page and the history of the frame that this one replaces. */
  $succeed(old: Frame): void {
    for (const entry of old.#back) this.#back.add(entry);
    for (const entry of old.#forward) this.#forward.add(entry);
    this.#current = old.#current;
    this.$setCurrent(members.currentSourcePageType, old.currentSourcePageType);
    if (old.content instanceof Page) old.content.$setCurrent(Page.frameProperty, this);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    const type = property === members.sourcePageType && this.sourcePageType;
    if (type && type !== this.#current?.sourcePageType && !this.navigate(type))
      this.$setCurrent(members.sourcePageType, this.currentSourcePageType);
  }

  #return(stack: ObservableCollection<PageStackEntry>, mode: 'Back' | 'Forward'): void {
    const entry = stack.at(-1);
    if (!entry)
      throw new RangeError(`The frame has no page to go ${mode.toLowerCase()} to. Check canGo${mode} first.`);
    this.#go(entry, mode);
  }

  #go(entry: PageStackEntry, navigationMode: NavigationMode): boolean {
    const previous = this.content instanceof Page ? this.content : undefined;
    const { sourcePageType, parameter } = entry;
    const question = { sourcePageType, parameter, navigationMode, cancel: false };
    this.$raise(members.navigating, question);
    if (!question.cancel) guard(() => previous?.$navigatingFrom(question));
    const page = question.cancel ? undefined : this.#make(sourcePageType);
    if (!page) return false;

    this.#record(entry, navigationMode);
    this.content = page;
    const args = { sourcePageType, parameter, navigationMode, content: page };
    this.$raise(members.navigated, args);
    guard(() => previous?.$navigatedFrom(args));
    guard(() => page.$navigatedTo(args));
    return true;
  }

  #make(sourcePageType: PageType): Page | undefined {
    try {
      if (typeof sourcePageType !== 'function')
        throw new TypeError(`A frame navigates to a Page's class, not to ${typeNameOf(sourcePageType)}.`);
      const page: Page & { initializeComponent?(): void } = new sourcePageType();
      if (!(page instanceof Page))
        throw new TypeError(`A frame navigates to a Page, not ${typeNameOf(page)}.`);
      page.$setCurrent(Page.frameProperty, this);
      page.initializeComponent?.();
      return page;
    } catch (exception) {
      const failure = { sourcePageType, exception, handled: false };
      this.$raise(members.navigationFailed, failure);
      if (failure.handled) return undefined;
      throw exception;
    }
  }

  #record(entry: PageStackEntry, mode: NavigationMode): void {
    const [from, to] = mode === 'Back' ? [this.#back, this.#forward] : [this.#forward, this.#back];
    if (mode === 'New') from.clear();
    else from.removeAt(from.count - 1);
    if (this.#current) to.add(this.#current);
    this.#current = entry;
    this.$setCurrent(members.sourcePageType, entry.sourcePageType);
    this.$setCurrent(members.currentSourcePageType, entry.sourcePageType);
  }

  #newStack(): ObservableCollection<PageStackEntry> {
    const stack = new ObservableCollection<PageStackEntry>();
    stack.collectionChanged.add(() => {
      this.$setCurrent(members.backStackDepth, this.#back.count);
      this.$setCurrent(members.canGoBack, this.#back.count > 0);
      this.$setCurrent(members.canGoForward, this.#forward.count > 0);
    });
    return stack;
  }
}
