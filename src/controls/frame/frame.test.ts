import { expect, it } from 'vitest';
import { Page } from '../page/page.js';
import { Frame } from './frame.js';

/** A frame, two pages, and what they are told. */
function setUp() {
  const log = [];
  const page = (name) =>
    class extends Page {
      onNavigatedTo({ navigationMode, parameter }) {
        log.push(`to ${name} ${navigationMode} ${parameter}`);
      }
      onNavigatingFrom(args) {
        args.cancel = this.tag === 'unsaved';
      }
      onNavigatedFrom() {
        log.push(`from ${name}`);
      }
    };
  return { frame: new Frame(), log, First: page('First'), Second: page('Second') };
}

it('goes back and forward with each page’s parameter', () => {
  const { frame, log, First, Second } = setUp();
  frame.navigate(First, 1);
  frame.navigate(Second, 2);
  frame.goBack();
  expect([frame.canGoBack, frame.canGoForward, frame.content.frame]).toEqual([false, true, frame]);
  frame.goForward();
  expect(log.join()).toBe(
    'to First New 1,from First,to Second New 2,from Second,to First Back 1,from First,to Second Forward 2',
  );
});

it('forgets the way forward on a new navigation', () => {
  const { frame, First, Second } = setUp();
  frame.navigate(First);
  frame.navigate(Second);
  frame.goBack();
  frame.navigate(First);
  expect(frame.backStackDepth).toBe(1);
  expect(() => frame.goForward()).toThrow('Check canGoForward first');
});

it('changes nothing when the page cancels', () => {
  const { frame, First, Second } = setUp();
  frame.navigate(First);
  frame.content.tag = 'unsaved';
  expect(frame.navigate(Second)).toBe(false);
  frame.sourcePageType = Second;
  expect([frame.content.constructor, frame.sourcePageType, frame.canGoBack]).toEqual([First, First, false]);
});

it('says what it was given in place of a page’s class, unless a handler deals with that', () => {
  const { frame, First } = setUp();
  expect(() => frame.navigate(new First())).toThrow("A frame navigates to a Page's class");
  expect(() => frame.navigate(Frame)).toThrow('not Frame');
  frame.navigationFailed.add((_, args) => (args.handled = true));
  expect(frame.navigate(Frame)).toBe(false);
});
