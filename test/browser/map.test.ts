import { beforeAll, beforeEach, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const requests = [];

const TILES = `<MapControl.TileSources><MapTileSource><MapTileSource.DataSource>
  <LocalMapTileDataSource UriFormatString="ms-appx:///tiles/{zoomlevel}/{x}/{y}.svg"/>
</MapTileSource.DataSource></MapTileSource></MapControl.TileSources>`;

beforeAll(async () => {
  tab.page.on('request', (request) => requests.push(new URL(request.url()).pathname));
  // The west of the world is red and the east blue.
  await tab.page.route(/tiles/, (route) => {
    const [level, x] = route.request().url().split('/').slice(-3).map(Number);
    const fill = x < 2 ** (level - 1) ? 'red' : 'blue';
    const body = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 1 1"><path d="M0 0h1v1H0" fill="${fill}"/></svg>`;
    return route.fulfill({ contentType: 'image/svg+xml', body });
  });
  await tab.run(async () => {
    const { Geopoint, Geopath } = await devices();
    window.at = (latitude, longitude) => new Geopoint({ latitude, longitude });
    window.path = (...points) => new Geopath(points.map((point) => at(...point).position));
  });
});
beforeEach(() => void (requests.length = 0));

const loaded = () => tab.until(() => ui.Map.loadingStatus).toBe('Loaded');
const offsetOf = (...place) =>
  tab.run((place) => Object.values(ui.Map.getOffsetFromLocation(at(...place))).map(Math.round), place);

it('asks for no tile, and not for the library, until it has a source', async () => {
  await tab.show('<MapControl x:Name="Map"/>');
  expect(requests.filter((path) => /tiles|map-drawing/.test(path))).toEqual([]);
  expect(await tab.run(() => ui.Map.loadingStatus)).toBe('DataUnavailable');
  expect(await violationsIn(tab)).toEqual([]);
});

it('shows the tiles in view, and turns them with the heading', async () => {
  await tab.show(`<MapControl x:Name="Map">${TILES}</MapControl>`);
  await loaded();
  expect(requests.filter((path) => path.startsWith('/tiles')).sort()).toEqual(
    ['0/0', '0/1', '1/0', '1/1'].map((tile) => `/tiles/1/${tile}.svg`),
  );
  expect(await tab.colorsAt([195, 50], [205, 50])).toEqual(['#ff0000', '#0000ff']);
  await tab.run(() => void Object.assign(ui.Map, { heading: 90, zoomLevel: 2.3 }));
  await loaded();
  expect(await tab.colorsAt([2, 2], [2, 145], [2, 155])).toEqual(['#0000ff', '#0000ff', '#ff0000']);
});

it('pans and zooms by finger, wheel, keys and buttons, as far as its modes allow', async () => {
  await tab.show('<MapControl x:Name="Map" ZoomLevel="4"/>');
  await tab.swipe([100, 100], [60, 40]);
  expect(await offsetOf(0, 0)).toEqual([260, 190]);
  await tab.page.mouse.move(260, 190);
  await tab.page.mouse.wheel(0, -200);
  await tab.until(() => ui.Map.zoomLevel).toBeGreaterThan(4.5);
  expect(await offsetOf(0, 0)).toEqual([260, 190]);
  await tab.run(() => void (ui.Map.trySetViewAsync(at(0, 0), 4), ui.Map.focus()));
  await tab.press('+', 'ArrowRight', 'Control+ArrowRight');
  await tab.page.getByRole('button', { name: 'Zoom in' }).click();
  expect(await tab.run(() => [ui.Map.zoomLevel, ui.Map.heading])).toEqual([6, 15]);
  expect(await tab.run(() => ui.Map.center.position.longitude)).toBeCloseTo((80 / 8192) * 360);
  await tab.run(() => void ((ui.Map.zoomInteractionMode = 'Disabled'), ui.Map.focus()));
  await tab.press('-');
  expect(await tab.run(() => ui.Map.zoomLevel)).toBe(6);
  expect(await tab.page.getByRole('button').count()).toBe(0);
});

it('zooms and turns about two fingers', async () => {
  await tab.show('<MapControl x:Name="Map" ZoomLevel="4"/>');
  const touch = (type, ...spreads) =>
    tab.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: spreads.flatMap(([x, y]) =>
        [1, -1].map((side, id) => ({ id, x: 200 + side * x, y: 150 + side * y })),
      ),
    });
  await touch('touchStart', [40, 0]);
  await touch('touchMove', [48, 64]);
  await tab.until(() => ui.Map.zoomLevel).toBeCloseTo(5);
  expect([await offsetOf(0, 0), await tab.run(() => ui.Map.heading > 300)]).toEqual([[200, 150], true]);
  await touch('touchCancel');
});

it('keeps children and items at their locations', async () => {
  await tab.show(`<MapControl x:Name="Map">
    <Border x:Name="Pin" Width="20" Height="10" MapControl.NormalizedAnchorPoint="0.5,1"/>
    <MapItemsControl x:Name="Items"><MapItemsControl.ItemTemplate><DataTemplate>
      <Border Padding="7"><Border Width="4" Height="4" MapControl.Location="{Binding}"/></Border>
    </DataTemplate></MapItemsControl.ItemTemplate></MapItemsControl>
  </MapControl>`);
  await tab.run(() => {
    x.MapControl.setLocation(ui.Pin, at(0, 45));
    ui.Items.itemsSource = [at(0, -45)];
  });
  const places = () => tab.run(() => [drawn(ui.Pin), drawn(ui.Items.containerFromIndex(0))].flat());
  expect(await places()).toEqual([254, 140, 20, 10, 129, 143, 18, 18]);
  await tab.run(() => void (ui.Map.zoomLevel = 2));
  expect(await places()).toEqual([318, 140, 20, 10, 65, 143, 18, 18]);
});

it('draws icons and shapes, follows their changes, and tells which were clicked', async () => {
  await tab.show(`<MapControl x:Name="Map"><MapControl.MapElements>
    <MapIcon x:Name="Icon" Tag="icon" Title="&lt;b>Here"/>
    <MapPolygon x:Name="Area" Tag="area" FillColor="Lime"/>
  </MapControl.MapElements></MapControl>`);
  await tab.run(() => {
    ui.Icon.location = at(0, 45);
    ui.Area.path = path([30, 0], [30, 90], [-30, 90], [-30, 0]);
    listen('Map', 'mapTapped', ({ location }) => Math.round(location.position.longitude));
    listen('Map', 'mapElementClick', ({ mapElements }) => mapElements.map(({ tag }) => tag));
  });
  expect(await tab.page.getByText('<b>Here').count()).toBe(1);
  expect(await tab.colorsAt([210, 120], [264, 150])).toEqual(['#00ff00', '#0067c0']);
  await tab.page.mouse.click(264, 150);
  await tab.run(() => void (ui.Area.visible = false));
  await tab.page.touchscreen.tap(216, 130);
  expect(await tab.heard()).toEqual([
    'Map.mapTapped 45',
    'Map.mapElementClick icon,area',
    'Map.mapTapped 11',
  ]);
});
