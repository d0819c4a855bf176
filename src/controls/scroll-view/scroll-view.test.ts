import { expect, it } from 'vitest';
import { page } from '../../../test/support/markup.js';

const viewOf = (attributes) =>
  page(`<ScrollView x:Name="View" ${attributes}>
    <Viewbox><Border Width="1000" Height="2000"/></Viewbox></ScrollView>`);

it.each([
  ['Vertical', 400, 800],
  ['Horizontal', 400, 300],
  ['None', 400, 300],
  ['Both', 1000, 2000],
])('lets content that is %s take %d by %d', (orientation, width, height) => {
  const { View } = viewOf(`ContentOrientation="${orientation}"`).ui;
  expect([View.extentWidth, View.extentHeight]).toEqual([width, height]);
});

it('scrolls within its extent, zooms about a point, and tells of it', () => {
  const { ui, update } = viewOf('ContentOrientation="Both"');
  const { View } = ui;
  const seen = [];
  View.viewChanged.add(() => seen.push([View.horizontalOffset, View.verticalOffset]));
  View.scrollTo(5000, 100, { animationMode: 'Disabled' });
  View.scrollBy(-500, 0, { animationMode: 'Disabled' });
  View.zoomBy(1, { x: 0, y: 0 });
  update();
  expect([seen[0], seen.at(-1), View.zoomFactor]).toEqual([[600, 100], [200, 200], 2]);
});
