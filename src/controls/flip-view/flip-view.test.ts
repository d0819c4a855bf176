import { expect, it } from 'vitest';
import { page } from '../../../test/support/markup.js';

it.each([
  '<VirtualizingStackPanel Orientation="Horizontal"/>',
  '<VirtualizingStackPanel/>',
  '<StackPanel Orientation="Horizontal"/>',
  '<StackPanel/>',
])('opens at the page that markup selects, in %s', (panel) => {
  const { ui } = page(
    `<FlipView x:Name="view" SelectedIndex="1">
       <FlipView.ItemsPanel><ItemsPanelTemplate>${panel}</ItemsPanelTemplate></FlipView.ItemsPanel>
       <Border/><Border x:Name="second"/><Border/>
     </FlipView>`,
  );
  expect(ui.second.transformToVisual(ui.view).transformPoint({ x: 0, y: 0 })).toEqual({ x: 0, y: 0 });
  expect(ui.second.renderSize).toEqual({ width: 400, height: 300 });
});

it('selects the first page where nothing is selected', () => {
  const { ui } = page('<FlipView x:Name="view"><Border/><Border/></FlipView>');
  expect(ui.view.selectedIndex).toBe(0);
});
