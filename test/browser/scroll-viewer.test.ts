import { expect, it, onTestFinished } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

async function showViewer(attributes = '', height = 1000) {
  await tab.show(`<Grid x:Name="Root">
    <ScrollViewer x:Name="Viewer" Width="200" Height="200" HorizontalAlignment="Left" VerticalAlignment="Top"
      HorizontalScrollBarVisibility="Auto" ${attributes}>
      <Border x:Name="Content" Width="1000" Height="${height}" Background="Red"/>
    </ScrollViewer></Grid>`);
  await tab.run(() => listen('Viewer', 'viewChanged', (args) => args.isIntermediate));
  await tab.page.mouse.move(100, 100);
}

const offsets = () => [ui.Viewer.horizontalOffset, ui.Viewer.verticalOffset];
const origin = () => drawn(ui.Content).slice(0, 2);

async function drag(from, to) {
  await tab.page.mouse.move(...from);
  await tab.page.mouse.down();
  await tab.page.mouse.move(...to, { steps: 2 });
  await tab.page.mouse.up();
}

it('scrolls by the wheel, and ends with a ViewChanged that is not intermediate', async () => {
  await showViewer();
  await tab.page.mouse.wheel(0, 120);
  await tab.until(offsets).toEqual([0, 120]);
  await tab.until(() => log.at(-1)).toBe('Viewer.viewChanged false');
});

it('scrolls by the keys after a click', async () => {
  await showViewer();
  await tab.click('Viewer');
  await tab.press('End');
  await tab.until(offsets).toEqual([0, 800]);
});

it('scrolls by dragging the thumb, and turns a page for a press beside it', async () => {
  await showViewer();
  await tab.page.mouse.click(195, 150);
  expect(await tab.run(offsets)).toEqual([0, 200]);
  await drag([195, 60], [300, 280]);
  expect(await tab.run(origin)).toEqual([0, -800]);
});

it('changes the view at once or smoothly, within the content', async () => {
  await showViewer();
  expect(await tab.run(() => (ui.Viewer.changeView(30, 5000, null, true), ui.Viewer.verticalOffset))).toBe(
    800,
  );
  await tab.run(() => nextFrame());
  expect(await tab.run(origin)).toEqual([-30, -800]);
  expect(await tab.heard()).toEqual(['Viewer.viewChanged false']);
  await tab.run(() => ui.Viewer.changeView(null, 700));
  await tab.until(() => [log.at(-1), ui.Viewer.verticalOffset]).toEqual(['Viewer.viewChanged false', 700]);
});

it('reaches exactly its scrollable height at a fractional scale', async () => {
  onTestFinished(() => tab.setScale(1));
  await tab.setScale(1.5);
  await showViewer('', 1000.7);
  await tab.page.mouse.wheel(0, 5000);
  await tab.until(() => ui.Viewer.scrollableHeight - ui.Viewer.verticalOffset).toBe(0);
});

it('comes back within content that has shrunk', async () => {
  await showViewer();
  await tab.run(() => ui.Viewer.scrollToVerticalOffset(800));
  await tab.run(() => void (ui.Content.height = 300));
  expect(await tab.run(offsets)).toEqual([0, 100]);
  expect(await tab.run(origin)).toEqual([0, -100]);
});

it('keeps its offset when it leaves the tree, and takes one while its host is hidden', async () => {
  await showViewer();
  await tab.run(() => ui.Viewer.scrollToVerticalOffset(300));
  await tab.run(() => ui.Root.children.clear());
  await tab.run(() => ui.Root.children.add(ui.Viewer));
  expect(await tab.run(origin)).toEqual([0, -300]);
  await tab.run(async () => {
    document.querySelector('main').hidden = true;
    await nextFrame();
    ui.Viewer.changeView(null, 500);
  });
  await tab.run(() => void (document.querySelector('main').hidden = false));
  await tab.until(origin).toEqual([0, -500]);
});

it('moves sideways by the wheel when it cannot move down', async () => {
  await showViewer('VerticalScrollMode="Disabled"');
  await tab.page.mouse.wheel(0, 100);
  await tab.until(offsets).toEqual([120, 0]);
});

it('starts at the right in right-to-left, and moves the way that the wheel, the keys and the thumb do', async () => {
  await showViewer('FlowDirection="RightToLeft"');
  expect(await tab.run(origin)).toEqual([-800, 0]);
  await tab.page.mouse.wheel(-100, 0);
  await tab.until(offsets).toEqual([100, 0]);
  expect(await tab.run(origin)).toEqual([-700, 0]);
  await tab.click('Viewer');
  await tab.press('ArrowLeft');
  await tab.until(() => [ui.Viewer.horizontalOffset, log.at(-1)]).toEqual([140, 'Viewer.viewChanged false']);
  await drag([150, 195], [1, 195]);
  expect(await tab.run(origin)).toEqual([0, 0]);
  await tab.swipe([150, 100], [-80, 0]);
  await tab.until(() => ui.Viewer.horizontalOffset).toBeLessThan(800);
});
