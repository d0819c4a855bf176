import { describe, expect, it } from 'vitest';
import { numbers } from '../../../test/support/edits.js';
import { boundsOf } from '../../../test/support/elements.js';
import { page, textsIn } from '../../../test/support/markup.js';
import { ObservableCollection } from '../../index.js';

function repeat(layout, items) {
  const { ui, update } = page(
    `<ScrollViewer x:Name="viewer"><ItemsRepeater x:Name="repeater" ItemsSource="{x:Bind Items}">
       <ItemsRepeater.Layout>${layout}</ItemsRepeater.Layout>
       <DataTemplate><Border MinHeight="30"><TextBlock Text="{x:Bind Name}"/></Border></DataTemplate>
     </ItemsRepeater></ScrollViewer>`,
    { items },
  );
  return {
    repeater: ui.repeater,
    viewer: ui.viewer,
    update,
    at: (index) => boundsOf(ui.repeater.tryGetElement(index)),
  };
}

const named = (count) => numbers(count).map((index) => ({ name: `#${index}` }));

describe('ItemsRepeater', () => {
  it('stacks the template’s own roots with spacing between them, and follows its source and layout', () => {
    const items = new ObservableCollection(named(3));
    const { repeater, at, update } = repeat('<StackLayout Spacing="10"/>', items);
    expect([at(2), repeater.desiredSize.height]).toEqual([[0, 80, 400, 30], 110]);
    items.removeAt(0);
    items.add({ name: 'new' });
    repeater.layout.spacing = 0;
    update();
    expect([textsIn(repeater), at(2)]).toEqual([
      ['#1', '#2', 'new'],
      [0, 60, 400, 30],
    ]);
  });

  it('uses its elements again as it scrolls, and says so', () => {
    const { repeater, viewer, update } = repeat('<StackLayout/>', named(100_000));
    const shown = new Map(
      [...repeater.children].map((element) => [element, repeater.getElementIndex(element)]),
    );
    repeater.elementClearing.add((_, { element }) => shown.delete(element));
    repeater.elementPrepared.add((_, { element, index }) => shown.set(element, index));
    viewer.scrollToVerticalOffset(Infinity);
    update();
    expect(textsIn(repeater).at(-1)).toBe('#99999');
    expect([...shown.values()].sort().map((index) => `#${index}`)).toEqual(textsIn(repeater));
  });

  it.each([
    ['None', [110, 55, 100, 50]],
    ['Fill', [136, 55, 126, 50]],
    ['Uniform', [136, 68, 126, 63]],
  ])('lays out a uniform grid whose stretch is %s', (stretch, bounds) => {
    const layout = `<UniformGridLayout MinItemWidth="100" MinItemHeight="50" MinColumnSpacing="10" MinRowSpacing="5" ItemsStretch="${stretch}"/>`;
    expect(repeat(layout, named(1000)).at(4)).toEqual(bounds);
  });
});
