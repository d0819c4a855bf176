import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  assign,
  boundsOf,
  box,
  collectReports,
  desiredOf,
  make,
  show,
  Wrapping,
} from '../../../test/support/elements.js';
import { Size } from '../../foundation/geometry.js';
import {
  Canvas,
  ColumnDefinition,
  Grid,
  RelativePanel,
  RowDefinition,
  StackPanel,
  VariableSizedWrapGrid,
} from '../panels/index.js';

test.each([
  [{ horizontalAlignment: 'Left', margin: '5' }, 5],
  [{ horizontalAlignment: 'Right', margin: '5' }, 65],
  [{ horizontalAlignment: 'Center', margin: '9,0,0,0' }, 40],
  [{ horizontalAlignment: 'Stretch' }, 35],
  [{ horizontalAlignment: 'Stretch', minWidth: 300 }, 0],
  [{ horizontalAlignment: 'Center', minWidth: 300 }, -100],
])('%j puts an element at %i', (values, x) => {
  const element = box(30, 10, values);
  show(element, 100);
  expect(boundsOf(element)[0]).toBe(x);
});

test('an element larger than its slot keeps its size, asks for no more than there is, and is clipped', () => {
  const element = box(300, 10);
  show(element, 100, 10);
  expect(boundsOf(element)).toEqual([0, 0, 300, 10]);
  expect(desiredOf(element)).toEqual([100, 10]);
  expect(element.$box.clip).toEqual({ x: 0, y: 0, width: 100, height: 10 });
});

test('room is rounded down to device pixels, unless rounding is off', () => {
  const [rounded, exact] = [true, false].map((useLayoutRounding) => make(Wrapping, { useLayoutRounding }));
  for (const element of [rounded, exact]) show(element, 50.75, 20, 2);
  expect([rounded.offered, exact.offered]).toEqual([[[50.5, 20]], [[50.75, 20]]]);
});

test('a change measures only what it affects', () => {
  const [changed, other] = [new Wrapping(), new Wrapping()];
  const root = show(make(StackPanel, { children: [changed, other] }));
  changed.height = 50;
  root.$update();
  expect([changed.offered.length, other.offered.length]).toEqual([2, 1]);
  expect(boundsOf(other)[1]).toBe(50);
});

test('layout that never settles is reported by name', () => {
  const reports = collectReports();
  const restless = box(10, 10, { name: 'restless' });
  restless.sizeChanged.add(() => (restless.width = 30 - restless.width));
  show(restless);
  expect(reports).toMatchObject([{ code: 'cycle', message: expect.stringContaining('restless') }]);
});

const tracks = (type, name, ...lengths) => lengths.map((length) => make(type, { [name]: length }));
const PANELS = [
  () => new StackPanel(),
  () => make(StackPanel, { orientation: 'Horizontal', spacing: 3, padding: '1.5' }),
  () => new Grid(),
  () => make(Grid, { columnDefinitions: tracks(ColumnDefinition, 'width', 'Auto', '*', 25, '2*') }),
  () =>
    make(Grid, {
      columnDefinitions: tracks(ColumnDefinition, 'width', '*', 'Auto'),
      rowDefinitions: tracks(RowDefinition, 'height', 'Auto', '*', 'Auto'),
      rowSpacing: 4,
    }),
  () => new Canvas(),
  () => new RelativePanel(),
  () => make(VariableSizedWrapGrid, { orientation: 'Horizontal' }),
  () => new Wrapping(),
];

const small = fc.integer({ min: 0, max: 3 });
const length = fc.oneof(
  fc.constant(NaN),
  fc.integer({ min: 0, max: 600 }).map((quarters) => quarters / 4),
);
const values = fc.record(
  {
    width: length,
    height: length,
    minHeight: fc.nat(80),
    maxWidth: fc.nat(200),
    margin: fc.constantFrom('0', '3', '-2,1.5'),
    visibility: fc.constantFrom('Visible', 'Visible', 'Collapsed'),
    horizontalAlignment: fc.constantFrom('Left', 'Center', 'Right', 'Stretch'),
    useLayoutRounding: fc.boolean(),
    'Grid.Row': small,
    'Grid.Column': small,
    'Grid.ColumnSpan': small.map((extra) => extra + 1),
    'Canvas.Left': small,
    'RelativePanel.AlignRightWithPanel': fc.boolean(),
  },
  { requiredKeys: [] },
);
const oneValue = fc.tuple(values, fc.nat()).map(([all, pick]) => {
  const entries = Object.entries(all);
  return Object.fromEntries(entries.slice(pick % entries.length).slice(0, 1));
});
const edit = fc.oneof(
  fc.record({ at: fc.nat(), set: oneValue }),
  fc.record({ at: fc.nat(), add: fc.nat(PANELS.length - 1), set: values }),
  fc.record({ at: fc.nat(), moveTo: fc.nat() }),
  fc.record({ resize: fc.tuple(fc.nat(400), fc.nat(400)) }),
);

/** Every rectangle that shows after the edits, with layout after each of them or only at the end. */
function outcomeOf(edits, isIncremental) {
  const top = new Grid();
  const elements = [top];
  const root = show(isIncremental ? top : box());
  const pick = (index) => elements[index % elements.length];
  for (const { at = 0, set = {}, add, moveTo, resize } of edits) {
    const element = pick(at);
    if (resize) {
      root.$resize(new Size(...resize));
    } else if (add !== undefined) {
      elements.push(assign(PANELS[add](), set));
      (element.children ?? top.children).add(elements.at(-1));
    } else if (moveTo === undefined) {
      assign(element, set);
    } else if (pick(moveTo).children && !element.$contains(pick(moveTo))) {
      element.$parent.children.remove(element);
      pick(moveTo).children.add(element);
    }
    root.$update();
  }
  root.$top.$setChild(top);
  root.$update();
  const describe = (element) =>
    element.$isCollapsed ? null : [boundsOf(element), desiredOf(element), element.$children.map(describe)];
  return describe(top);
}

test('layout after each of many edits ends the same as one layout after them all', () => {
  fc.assert(
    fc.property(fc.array(edit, { maxLength: 40, size: 'max' }), (edits) => {
      expect(outcomeOf(edits, true)).toEqual(outcomeOf(edits, false));
    }),
    { numRuns: 300 },
  );
});

test('takes a limit of NaN as none', () => {
  const element = box(320, 20, { minWidth: NaN, maxWidth: NaN, minHeight: NaN, maxHeight: NaN });
  show(element);
  expect(desiredOf(element)).toEqual([320, 20]);
});
