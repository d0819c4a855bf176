import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { box, collectReports, isCollected, make, show } from '../../../test/support/elements.js';
import { Size } from '../../foundation/geometry.js';
import { DoubleAnimation, Storyboard } from '../animation/index.js';
import { TransformGroup, TranslateTransform } from '../drawing/index.js';
import { Border, ColumnDefinition, Grid } from '../panels/index.js';
import { ThemeResource } from '../resources/theme-resource.js';
import { Setter } from '../styles/setter.js';
import { NameScope } from '../tree/name-scope.js';
import {
  AdaptiveTrigger,
  StateTrigger,
  StateTriggerBase,
  VisualState,
  VisualStateGroup,
  VisualStateManager,
} from './index.js';

const settersOf = (values) =>
  Object.entries(values).map(([target, value]) => make(Setter, { target, value }));
const state = (name, values = {}, more = {}) =>
  make(VisualState, { name, setters: settersOf(values), ...more });

/** A control whose root, `layout`, has a group for each list of states, and a child named `part`. */
function controlWith(...lists) {
  const part = box(10, 10);
  const layout = make(Grid, { children: [part], $scope: new NameScope() });
  layout.$scope.register('part', part);
  layout.$scope.register('layout', layout);
  const groups = lists.map((states) => make(VisualStateGroup, { states }));
  VisualStateManager.getVisualStateGroups(layout).push(...groups);
  const control = make(Border, { child: layout });
  const goTo = (name) => VisualStateManager.goToState(control, name, true);
  return { control, layout, part, group: groups[0], goTo };
}

function widthsSeenOn(element) {
  const seen = [];
  element.registerPropertyChangedCallback(Border.widthProperty, () => seen.push(element.width));
  return seen;
}

describe('goToState', () => {
  test('setters overrule the local value until the state is left', () => {
    const { part, goTo, group } = controlWith([state('Normal'), state('Wide', { 'part.Width': '50' })]);
    expect(goTo('Wide')).toBe(true);
    part.width = 20;
    expect([part.width, group.currentState.name]).toEqual([50, 'Wide']);
    goTo('Normal');
    expect(part.width).toBe(20);
  });

  test('an unknown state changes nothing', () => {
    const { part, goTo } = controlWith([state('Wide', { 'part.Width': 50 }), state('')]);
    goTo('Wide');
    expect([goTo('Other'), goTo(''), part.width]).toEqual([false, false, 50]);
    expect(VisualStateManager.goToState(box(), 'Wide', true)).toBe(false);
  });

  test('the base value never shows between two states, be they setters or storyboards', () => {
    const animated = (name, to) => {
      const values = {
        to,
        duration: 0,
        'Storyboard.TargetName': 'part',
        'Storyboard.TargetProperty': 'Width',
      };
      return state(name, {}, { storyboard: make(Storyboard, { children: [make(DoubleAnimation, values)] }) });
    };
    const states = [state('A', { 'part.Width': 1 }), state('B', { 'part.Width': 2 })];
    const { part, layout, goTo } = controlWith([
      ...states,
      animated('C', 3),
      animated('D', 4),
      state('None'),
    ]);
    for (const { storyboard } of VisualStateManager.getVisualStateGroups(layout).at(0).states) {
      if (storyboard) storyboard.$scope = layout.$scope;
    }
    const seen = widthsSeenOn(part);
    ['A', 'B', 'C', 'D', 'A', 'None'].forEach(goTo);
    expect(seen).toEqual([1, 2, 3, 4, 1, 10]);
  });

  test('among groups, the state that was entered last wins', () => {
    const names = ['0', '1', '2'].flatMap((group) => [`on${group}`, `off${group}`]);
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...names)), (visits) => {
        const lists = [0, 1, 2].map((n) => [state(`on${n}`, { 'part.Width': n }), state(`off${n}`)]);
        const { part, goTo } = controlWith(...lists);
        const active = new Set();
        for (const name of visits) {
          goTo(name);
          active[name.startsWith('on') ? 'add' : 'delete'](Number(name.at(-1)));
          expect(part.width).toBe([...active].at(-1) ?? 10);
        }
      }),
    );
  });

  test('events come before and after the change, and not for the current state', () => {
    const { control, part, goTo, group } = controlWith([state('Wide', { 'part.Width': 50 })]);
    const heard = [];
    for (const event of [group.currentStateChanging, group.currentStateChanged]) {
      event.add((_, args) =>
        heard.push([args.oldState, args.newState.name, args.control === control, part.width]),
      );
    }
    goTo('Wide');
    goTo('Wide');
    expect(heard).toEqual([
      [null, 'Wide', true, 10],
      [null, 'Wide', true, 50],
    ]);
  });

  test('a change of state from inside a setter leaves nothing of the interrupted state', () => {
    const { part, goTo, group } = controlWith([
      state('First', { 'part.Width': 1, 'part.Height': 1 }),
      state('Second', { 'part.Opacity': 0.5 }),
    ]);
    part.registerPropertyChangedCallback(Border.widthProperty, () => goTo('Second'));
    goTo('First');
    expect([group.currentState.name, part.width, part.height, part.opacity]).toEqual(['Second', 10, 10, 0.5]);
  });

  test('a state is built when it is first used, and once', () => {
    const lazy = state('Wide');
    let builds = 0;
    lazy.$pending = [() => lazy.setters.push(...settersOf({ 'part.Width': 50 + builds++ }))];
    const { part, goTo } = controlWith([state('Normal'), lazy]);
    goTo('Normal');
    expect(builds).toBe(0);
    ['Wide', 'Normal', 'Wide'].forEach(goTo);
    expect([builds, part.width]).toEqual([1, 50]);
  });

  test('removing a group takes its values away', () => {
    const { part, layout, goTo } = controlWith([state('Wide', { 'part.Width': 50 })]);
    goTo('Wide');
    VisualStateManager.getVisualStateGroups(layout).clear();
    expect(part.width).toBe(10);
  });
});

describe('targets', () => {
  test('a path may have attached, indexed and qualified steps', () => {
    const { part, layout, goTo } = controlWith([
      state('On', {
        'part.(Grid.Column)': '2',
        'layout.ColumnDefinitions[0].Width': 'Auto',
        'part.(UIElement.RenderTransform).(TransformGroup.Children)[0].(TranslateTransform.X)': '7',
      }),
    ]);
    const shift = new TranslateTransform();
    part.renderTransform = make(TransformGroup, { children: [shift] });
    layout.columnDefinitions.add(new ColumnDefinition());
    goTo('On');
    expect([Grid.getColumn(part), layout.columnDefinitions.at(0).width.isAuto, shift.x]).toEqual([
      2,
      true,
      7,
    ]);
  });

  test('a theme resource follows the theme while the state holds', () => {
    const size = new ThemeResource({ key: 'Size', platform: { get: (theme) => (theme === 'Dark' ? 2 : 1) } });
    const { control, part, goTo } = controlWith([state('On', { 'part.Width': size }), state('Off')]);
    show(control);
    const seen = widthsSeenOn(part);
    goTo('On');
    control.requestedTheme = 'Dark';
    goTo('Off');
    control.requestedTheme = 'Light';
    expect(seen).toEqual([1, 2, 10]);
  });

  test.each([
    ['nobody.Width', 1, /named "nobody"/],
    ['part.Wdth', 1, /Border has no dependency property Wdth/],
    ['part.RenderTransform.X', 1, /not set/],
    ['part.ActualWidth', 1, /read-only/],
    ['part.Width', 'wide', /"wide" is not a value/],
    ['part', 1, /end in a property/],
  ])('%s = %s is reported, and the other setters apply', (target, value, cause) => {
    const reports = collectReports();
    const { part, goTo } = controlWith([state('On', { [target]: value, 'part.Height': 5 })]);
    goTo('On');
    expect(reports).toMatchObject([{ code: 'bad-target', message: expect.stringMatching(cause) }]);
    expect([part.width, part.height]).toEqual([10, 5]);
  });

  test('a member that a stand-in lacks, and a setter with no value, are passed over', () => {
    const reports = collectReports();
    const on = state('On', { 'part.IsPaneOpen': true, 'part.Pane.Width': 1 });
    on.setters.add(make(Setter, { target: 'part.Width' }));
    const { part, goTo } = controlWith([on]);
    part.$isPlaceholder = true;
    goTo('On');
    expect([reports, part.width]).toEqual([[], 10]);
  });
});

describe('triggers', () => {
  const when = (name, ...stateTriggers) => state(name, {}, { stateTriggers });
  const atLeast = (minWindowWidth, minWindowHeight = -1) =>
    make(AdaptiveTrigger, { minWindowWidth, minWindowHeight });

  test.each([
    [99, 99, undefined],
    [99, 700, 'Tall'],
    [100, 700, 'Narrow'],
    [600, 99, 'Wide'],
    [600, 500, 'Large'],
  ])('a window of %i by %i is in state %s', (width, height, name) => {
    const { control, group } = controlWith([
      when('Unset', new AdaptiveTrigger()),
      when('Wide', atLeast(600)),
      when('Tall', atLeast(-1, 700)),
      when('Large', atLeast(600, 500)),
      when('Narrow', atLeast(100)),
      when('NarrowAgain', atLeast(100)),
    ]);
    show(control, 1000, 1000).$resize(new Size(width, height));
    expect(group.currentState?.name).toBe(name);
  });

  test('any other trigger beats an adaptive one, and the first of those wins', () => {
    class Switch extends StateTriggerBase {
      flip = (isOn) => this.setActive(isOn);
    }
    const [first, second] = [new Switch(), new StateTrigger()];
    const { control, group } = controlWith([when('Wide', atLeast(0)), when('A', first), when('B', second)]);
    const names = [];
    group.currentStateChanged.add((_, { newState }) => names.push(newState.name));
    show(control);
    second.isActive = true;
    first.flip(true);
    second.isActive = false;
    first.flip(false);
    expect(names).toEqual(['Wide', 'B', 'A', 'Wide']);
  });

  test('a state chosen in code stays until another trigger wins', () => {
    const { control, group, goTo } = controlWith([
      when('Narrow', atLeast(0)),
      when('Wide', atLeast(600)),
      state('Own'),
    ]);
    const root = show(control, 300);
    goTo('Own');
    root.$resize(new Size(400, 300));
    expect(group.currentState.name).toBe('Own');
    root.$resize(new Size(700, 300));
    expect(group.currentState.name).toBe('Wide');
  });

  test('a trigger that is added or edited in a window acts at once', () => {
    const late = state('Late');
    const { control, group } = controlWith([late]);
    show(control, 300);
    late.stateTriggers.add(atLeast(200));
    expect(group.currentState).toBe(late);
    late.stateTriggers.at(0).minWindowWidth = 500;
    expect(group.currentState).toBeNull();
  });

  test('an element that returns to a window catches up with its size', () => {
    const { control, group } = controlWith([when('Narrow', atLeast(0)), when('Wide', atLeast(600))]);
    const root = show(control, 300);
    root.$top.$setChild(null);
    root.$resize(new Size(700, 300));
    expect(group.currentState.name).toBe('Narrow');
    root.$top.$setChild(control);
    expect(group.currentState.name).toBe('Wide');
  });

  test('the window does not keep a removed element alive', async () => {
    const reference = new WeakRef(controlWith([when('Narrow', atLeast(0))]).control);
    const root = show(reference.deref());
    root.$top.$setChild(null);
    root.$update();
    expect(await isCollected(reference)).toBe(true);
    expect(root.changed.$handlers).toEqual([]);
  });
});
