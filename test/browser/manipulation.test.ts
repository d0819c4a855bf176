import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

async function showPad(mode, content = '') {
  await tab.show(`<ScrollViewer x:Name="Viewer"><Grid Height="900">
    <Border x:Name="Pad" ManipulationMode="${mode}" Height="250" VerticalAlignment="Top" Background="Teal">
      ${content}
    </Border></Grid></ScrollViewer>`);
  await tab.run(() => {
    listen('Pad', 'manipulationStarted manipulationInertiaStarting');
    window.end = undefined;
    ui.Pad.manipulationCompleted.add((_, { cumulative: { translation, ...rest }, isInertial }) => {
      window.end = { x: translation.x, y: translation.y, ...rest, isInertial };
    });
  });
}

async function dragMouse(from, to) {
  await tab.page.mouse.move(...from);
  await tab.page.mouse.down();
  await tab.page.mouse.move(...to, { steps: 4 });
  await tab.page.mouse.up();
}

const fingers = (type, points, timestamp) =>
  tab.send('Input.dispatchTouchEvent', {
    type,
    timestamp,
    touchPoints: points.map(([x, y], id) => ({ x, y, id })),
  });

it('follows a mouse along the axes that the mode names', async () => {
  await showPad('TranslateX');
  await dragMouse([50, 50], [150, 90]);
  await tab.until(() => end).toMatchObject({ x: 100, y: 0, scale: 1, isInertial: false });
  expect(await tab.heard()).toEqual(['Pad.manipulationStarted']);
});

it('keeps to a rail that the movement starts along', async () => {
  await showPad('TranslateX, TranslateY, TranslateRailsX');
  await dragMouse([50, 50], [250, 70]);
  await tab.until(() => end).toMatchObject({ x: 200, y: 0 });
});

it('takes a finger from the scrolling around it, unless the mode leaves that direction to the system', async () => {
  await showPad('TranslateX,TranslateY');
  await tab.swipe([100, 200], [0, -120]);
  await tab.until(() => [end?.y, ui.Viewer.verticalOffset]).toEqual([-120, 0]);
  await tab.run(
    () => (ui.Pad.manipulationMode = x.ManipulationModes.TranslateX | x.ManipulationModes.System),
  );
  await tab.swipe([100, 200], [0, -120]);
  await tab.until(() => ui.Viewer.verticalOffset).toBeGreaterThan(50);
});

it('scales and turns with two fingers', async () => {
  await showPad('Scale,Rotate');
  await fingers('touchStart', [
    [160, 120],
    [240, 120],
  ]);
  await fingers('touchMove', [
    [160, 80],
    [240, 160],
  ]);
  await fingers('touchMove', [
    [200, 40],
    [200, 200],
  ]);
  await fingers('touchEnd', []);
  await tab.until(() => end).toMatchObject({ x: 0, scale: expect.closeTo(2), rotation: expect.closeTo(90) });
});

it('glides on after a flick, as far as the handler asks', async () => {
  await showPad('TranslateX,TranslateInertia');
  await tab.run(() =>
    ui.Pad.manipulationInertiaStarting.add((_, args) => (args.translationBehavior.desiredDisplacement = 60)),
  );
  const start = Date.now() / 1000;
  await fingers('touchStart', [[20, 100]], start);
  for (const step of [1, 2, 3, 4]) await fingers('touchMove', [[20 + step * 40, 100]], start + step / 100);
  await fingers('touchEnd', [], start + 0.05);
  await tab.until(() => end).toMatchObject({ x: expect.closeTo(220), isInertial: true });
});

it('lets a button inside be clicked, and takes over a press on it that moves', async () => {
  await showPad('TranslateX', '<Button x:Name="Inner" Width="200" Height="100"/>');
  await tab.run(() => listen('Inner', 'click'));
  await tab.click('Inner');
  await dragMouse([20, 120], [120, 120]);
  expect(await tab.heard()).toEqual(['Inner.click', 'Pad.manipulationStarted']);
  expect(await tab.run(() => end.x)).toBe(100);
});

describe('SwipeControl', () => {
  const show = async () => {
    await tab.show(`<SwipeControl x:Name="Row" Height="60" VerticalAlignment="Top">
      <SwipeControl.LeftItems><SwipeItems>
        <SwipeItem x:Name="Flag" Text="Flag"/><SwipeItem x:Name="Pin" Text="Pin"/>
      </SwipeItems></SwipeControl.LeftItems>
      <SwipeControl.RightItems>
        <SwipeItems Mode="Execute"><SwipeItem x:Name="Delete" Text="Delete"/></SwipeItems>
      </SwipeControl.RightItems>
      <Button x:Name="Open" HorizontalAlignment="Stretch" VerticalAlignment="Stretch"/></SwipeControl>`);
    await tab.run(() => [listen('Flag Pin Delete', 'invoked'), listen('Open', 'click')]);
  };
  const left = () => tab.run(() => drawn(ui.Open)[0]);

  it('stays open after a long swipe until an item or the content is tapped', async () => {
    await show();
    await tab.swipe([100, 30], [40, 0]);
    expect(await left()).toBe(0);
    for (const x of [100, 300]) {
      await tab.swipe([100, 30], [100, 0]);
      expect(await left()).toBe(136);
      await tab.page.touchscreen.tap(x, 30);
      expect(await left()).toBe(0);
    }
    expect(await tab.heard()).toEqual(['Pin.invoked']);
  });

  it('runs an Execute item at the end of a long swipe, and leaves taps to the content', async () => {
    await show();
    await tab.swipe([300, 30], [-80, 0]);
    await tab.swipe([300, 30], [-120, 0]);
    await tab.tap('Open');
    expect(await tab.heard()).toEqual(['Delete.invoked', 'Open.click']);
  });
});
