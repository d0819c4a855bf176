import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

const showView = (attributes) =>
  tab.show(
    `<SplitView x:Name="View" OpenPaneLength="100" ${attributes}>
       <SplitView.Pane><StackPanel x:Name="Pane"><Button x:Name="First"/><Button x:Name="Last"/></StackPanel></SplitView.Pane>
       <Border x:Name="Content"><Button x:Name="Opener" HorizontalAlignment="Right"/></Border>
     </SplitView>`,
  );

it.each([
  ['Overlay', 'Left', [0, 400], [0, 400]],
  ['Inline', 'Left', [0, 400], [100, 300]],
  ['CompactOverlay', 'Left', [48, 352], [48, 352]],
  ['CompactInline', 'Left', [48, 352], [100, 300]],
  ['CompactInline', 'Right', [0, 352], [0, 300]],
])('as %s on the %s leaves the content %j closed and %j open', async (mode, side, closed, open) => {
  await showView(`DisplayMode="${mode}" PanePlacement="${side}"`);
  const span = () => tab.run(() => drawn(ui.Content).filter((_, index) => index % 2 === 0));
  expect(await span()).toEqual(closed);
  await tab.run(() => void (ui.View.isPaneOpen = true));
  expect(await span()).toEqual(open);
});

it('holds the focus in a pane that lies over the content, and gives it back on Escape', async () => {
  await showView('');
  await tab.press('Tab');
  await tab.run(() => void (ui.View.isPaneOpen = true));
  const stops = [];
  for (const key of ['Tab', 'Tab', 'Escape']) {
    await tab.press(key);
    stops.push(await tab.run(() => focused()));
  }
  expect(stops).toEqual(['Last', 'First', 'Opener']);
});

it('closes on a press outside the pane, unless a handler refuses', async () => {
  await showView('IsPaneOpen="True"');
  await tab.run(() => {
    const stop = ui.View.paneClosing.add((_, args) => ((args.cancel = true), stop()));
    listen('View', 'paneClosing paneClosed');
  });
  await tab.page.mouse.click(200, 20);
  await tab.page.touchscreen.tap(200, 20);
  expect(await tab.heard()).toEqual(['View.paneClosing', 'View.paneClosing', 'View.paneClosed']);
});
