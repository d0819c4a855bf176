import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { applyEdit, edit, numbers } from '../../../test/support/edits.js';
import { page, textsIn } from '../../../test/support/markup.js';
import { ObservableCollection } from '../../index.js';
import { MAX_EXTENT, ScrollScale } from './scroll-scale.js';

const heightOf = (item) => 40 + ((item * 7919) % 13) * 9;

/** A list of numbers in a window 300 high. Each number is as high as `heightOf` says. */
function list(items, inside = '', type = 'ListView') {
  const { ui, update } = page(
    `<${type} x:Name="list" ItemsSource="{x:Bind Items}">${inside}
       <${type}.ItemTemplate><DataTemplate>
         <TextBlock Text="{Binding}" Width="90" Height="{Binding Converter={StaticResource height}}"/>
       </DataTemplate></${type}.ItemTemplate>
       <${type}.Resources><local:Height x:Key="height"/></${type}.Resources>
     </${type}>`,
    { items },
    {
      Height: class {
        convert = heightOf;
      },
    },
  );
  const viewer = ui.list.$children[0].child;
  const panel = ui.list.itemsPanelRoot;
  const placeOf = (container) => container.transformToVisual(ui.list).transformPoint({ x: 0, y: 0 });
  const topOf = (index) => placeOf(ui.list.containerFromIndex(index)).y;
  const scrollTo = (offset) => (viewer.scrollToVerticalOffset(offset), update());
  const scrollBy = (distance) => scrollTo(viewer.verticalOffset + distance);
  return { list: ui.list, viewer, panel, update, placeOf, topOf, scrollTo, scrollBy };
}

const withPanel = (panel, type = 'ListView') =>
  `<${type}.ItemsPanel><ItemsPanelTemplate>${panel}</ItemsPanelTemplate></${type}.ItemsPanel>`;

/** The viewport is full of the right items, each where the one before it ends. */
function expectWhole({ list, panel, topOf, viewer }, items) {
  if (!items.length) return expect(panel.$children).toEqual([]);
  const { firstVisibleIndex: first, lastVisibleIndex: last } = panel;
  let bottom = topOf(first);
  expect(bottom).toBeLessThanOrEqual(0);
  for (let index = first; index <= last; index++) {
    expect([textsIn(list.containerFromIndex(index)), topOf(index)]).toEqual([[String(items[index])], bottom]);
    bottom += heightOf(items[index]);
  }
  if (viewer.scrollableHeight) expect(bottom).toBeGreaterThanOrEqual(300);
  else expect([first, last]).toEqual([0, items.length - 1]);
  expect(panel.$children.length).toBeLessThan(25);
}

describe('ItemsStackPanel', () => {
  it('reaches both ends of a million items, in a panel that a browser can hold', () => {
    const items = numbers(1_000_000);
    const shown = list(items);
    expect(shown.list.items.$items).toBe(items);
    expect(shown.viewer.extentHeight).toBeLessThan(MAX_EXTENT * 1.01);
    shown.scrollTo(shown.viewer.scrollableHeight / 2);
    expect(shown.panel.firstVisibleIndex / 1e6).toBeCloseTo(0.5, 1);
    shown.scrollTo(Infinity);
    expect(shown.topOf(999_999) + heightOf(999_999)).toBe(300);
    expectWhole(shown, items);
    shown.scrollTo(0);
    expect(shown.topOf(0)).toBe(0);
  });

  it('moves what is in view by exactly the distance scrolled, all the way back from a jump', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2000, max: 9000 }), fc.integer({ min: 30, max: 140 }), (jump, step) => {
        const shown = list(numbers(500));
        shown.scrollTo(jump);
        while (shown.viewer.verticalOffset > 0) {
          const index = shown.panel.firstVisibleIndex;
          const [before, distance] = [shown.topOf(index), Math.min(step, shown.viewer.verticalOffset)];
          shown.scrollBy(-distance);
          expect(shown.topOf(index)).toBe(before + distance);
        }
        expect(shown.topOf(0)).toBe(0);
      }),
      { numRuns: 10 },
    );
  });

  it('shows the right items after any edits, scrolls and reveals', () => {
    const step = fc.tuple(fc.constantFrom('edit', 'edit', 'by', 'to', 'reveal'), edit, fc.boolean());
    fc.assert(
      fc.property(fc.nat(120), fc.array(step, { maxLength: 25 }), (count, steps) => {
        let next = count;
        const source = new ObservableCollection(numbers(count));
        const shown = list(source);
        for (const [kind, change, isLaidOut] of steps) {
          const [, a] = change;
          if (kind === 'by') shown.scrollBy((a % 800) - 400);
          else if (kind === 'to') shown.scrollTo(a % 12_000);
          else if (kind === 'edit' || !source.count) applyEdit(source, change, () => next++);
          else {
            const index = a % source.count;
            shown.list.scrollIntoView(source.at(index));
            shown.update();
            expect(shown.topOf(index)).toBeGreaterThanOrEqual(0);
            expect(shown.topOf(index) + heightOf(source.at(index))).toBeLessThanOrEqual(300);
          }
          if (!isLaidOut) continue;
          shown.update();
          expectWhole(shown, [...source]);
        }
      }),
    );
  });

  it('uses its containers again', () => {
    const shown = list(numbers(5000));
    const seen = new Set();
    for (let turn = 0; turn < 100; turn++) {
      shown.scrollBy(turn % 10 ? 170 : 9000);
      for (const container of shown.panel.$children) seen.add(container);
    }
    expect(seen.size).toBeLessThan(20);
  });

  it('keeps the focused container however far away it is', () => {
    const shown = list(numbers(5000));
    const focused = shown.list.containerFromIndex(2);
    focused.focus('Pointer');
    shown.scrollTo(100_000);
    expect([shown.list.containerFromIndex(2) === focused, focused.focusState, textsIn(focused)]).toEqual([
      true,
      'Pointer',
      ['2'],
    ]);
    expect(shown.topOf(2)).toBeLessThan(-1000);
  });

  it('keeps the items in view still when others come before them', () => {
    const source = new ObservableCollection(numbers(200));
    const shown = list(source);
    shown.list.scrollIntoView(100, 'Leading');
    shown.update();
    for (const item of [900, 901, 902]) source.insert(0, item);
    shown.update();
    expect(shown.topOf(103)).toBe(0);
  });

  it('follows the last item when asked to, until the user scrolls away', () => {
    const source = new ObservableCollection(numbers(200));
    const shown = list(source, withPanel('<ItemsStackPanel ItemsUpdatingScrollMode="KeepLastItemInView"/>'));
    source.add(200);
    shown.update();
    expect(shown.topOf(200) + heightOf(200)).toBe(300);
    shown.scrollBy(-50);
    source.add(201);
    shown.update();
    expect(shown.topOf(200) + heightOf(200)).toBe(350);
  });

  it('starts a new source at the top, with the header in view', () => {
    const shown = list(numbers(500), '<ListView.Header><Border Height="70"/></ListView.Header>');
    expect(shown.topOf(0)).toBe(70);
    shown.list.scrollIntoView(300, 'Leading');
    shown.update();
    expect(shown.topOf(300)).toBe(0);
    shown.list.itemsSource = numbers(400);
    shown.update();
    expect(shown.topOf(0)).toBe(70);
  });

  it('makes every container where nothing limits its height, or the panel is an ordinary one', () => {
    const { ui } = page('<StackPanel><ListView x:Name="list" ItemsSource="{x:Bind Items}"/></StackPanel>', {
      items: numbers(60),
    });
    expect([textsIn(ui.list).length, ui.list.actualHeight]).toEqual([60, 2400]);
    const plain = list(numbers(60), withPanel('<StackPanel/>'));
    plain.list.scrollIntoView(50);
    plain.update();
    expect([plain.panel.children.count, plain.topOf(50) + heightOf(50)]).toEqual([60, 300]);
  });
});

describe('ItemsWrapGrid', () => {
  it('gives every cell the size of the first item, and reaches the last of a million', () => {
    const shown = list(numbers(1_000_000), '', 'GridView');
    const placeOf = (index) => Object.values(shown.placeOf(shown.list.containerFromIndex(index)));
    expect([0, 3, 4].map(placeOf)).toEqual([
      [0, 0],
      [282, 0],
      [0, 48],
    ]);
    shown.scrollTo(Infinity);
    expect(placeOf(999_999)).toEqual([282, 242]);
    expect(shown.panel.$children.length).toBeLessThan(70);
  });

  it('fills columns and scrolls sideways by default, to the limit that it is given', () => {
    const panel = withPanel(
      '<WrapGrid ItemWidth="100" ItemHeight="50" MaximumRowsOrColumns="2"/>',
      'GridView',
    );
    const shown = list(numbers(1000), panel, 'GridView');
    Object.assign(shown.viewer, {
      horizontalScrollBarVisibility: 'Auto',
      verticalScrollBarVisibility: 'Disabled',
    });
    shown.list.scrollIntoView(501, 'Leading');
    shown.update();
    expect([shown.placeOf(shown.list.containerFromIndex(501)), shown.viewer.extentWidth]).toEqual([
      { x: 0, y: 50 },
      50_000,
    ]);
  });
});

it('maps content to a panel and back, keeping order', () => {
  fc.assert(
    fc.property(
      fc.integer({ min: 1, max: 2 ** 31 - 1 }),
      fc.double({ min: 0, max: 1, noNaN: true }),
      (length, part) => {
        const scale = new ScrollScale(length);
        const mapped = scale.toPanel(length * part);
        expect(mapped).toBeLessThanOrEqual(scale.toPanel(length));
        expect(scale.toPanel(length)).toBe(Math.min(length, MAX_EXTENT));
        expect(scale.toContent(mapped)).toBeCloseTo(length * part, 2);
      },
    ),
  );
});
