import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

const NESTED = `<Grid x:Name="Outer" Background="White">
  <Border x:Name="Inner" Background="Red" Width="100" Height="100" HorizontalAlignment="Left" VerticalAlignment="Top"/>
</Grid>`;

async function showNested(names, events) {
  await tab.show(NESTED);
  await tab.run(([names, events]) => listen(names, events), [names, events]);
}

describe('hit testing', () => {
  it.each([
    ['a panel with no background', 'Under', '<Grid x:Name="Over"/>'],
    ['a transparent panel', 'Over', '<Grid x:Name="Over" Background="Transparent"/>'],
    ['an element of opacity 0', 'Over', '<Grid x:Name="Over" Background="Red" Opacity="0"/>'],
    ['a collapsed element', 'Under', '<Grid Background="Red" Visibility="Collapsed"/>'],
    [
      'what is inside IsHitTestVisible False',
      'Under',
      '<Grid IsHitTestVisible="False"><Grid Background="Red"/></Grid>',
    ],
    ['a disabled control', 'Under', '<UserControl IsEnabled="False"><Grid Background="Red"/></UserControl>'],
    [
      'a clipped part',
      'Under',
      '<Grid Background="Red"><Grid.Clip><RectangleGeometry Rect="0,0,9,9"/></Grid.Clip></Grid>',
    ],
    ['a later child with a lower ZIndex', 'Under', '<Grid Background="Red" Canvas.ZIndex="-1"/>'],
  ])('a press on %s goes to %s', async (_, expected, over) => {
    await tab.show(`<Grid x:Name="Root"><Grid x:Name="Under" Background="Blue"/>${over}</Grid>`);
    await tab.run(() => listen('Root', 'pointerPressed', (args) => args.originalSource.name));
    await tab.click('Root');
    expect(await tab.heard()).toEqual([`Root.pointerPressed ${expected}`]);
  });

  it('draws by ZIndex, opacity and clip', async () => {
    await tab.show(`<Canvas Background="White">
      <Border Width="20" Height="20" Background="Blue" Canvas.ZIndex="1"/>
      <Border Width="40" Height="20" Background="Red"/>
      <Border Width="90" Height="20" Canvas.Left="40" Background="Black" Opacity="0.2">
        <Border.Clip><RectangleGeometry Rect="0,0,20,20"/></Border.Clip>
      </Border></Canvas>`);
    const colors = await tab.colorsAt([10, 10], [30, 10], [50, 10], [70, 10]);
    expect(colors).toEqual(['#0000ff', '#ff0000', '#cccccc', '#ffffff']);
  });

  it('lists what is at a point, topmost first', async () => {
    await tab.show(`<Grid x:Name="Root"><Border x:Name="High" Background="Red" Canvas.ZIndex="1"/>
      <Border x:Name="Low" Background="Blue"/><Border x:Name="Empty"/></Grid>`);
    const found = await tab.run(() =>
      [false, true].map((all) =>
        x.VisualTreeHelper.findElementsInHostCoordinates(new x.Point(5, 5), ui.Root, all).map(
          ({ name }) => name,
        ),
      ),
    );
    expect(found).toEqual([
      ['High', 'Low', 'Root'],
      ['High', 'Empty', 'Low', 'Root'],
    ]);
  });
});

describe('routing', () => {
  it('bubbles until handled, and then reaches only handlers that insist', async () => {
    await showNested('Inner Outer', 'pointerPressed');
    await tab.click('Inner');
    await tab.run(() => {
      ui.Inner.pointerPressed.add((_, args) => (args.handled = true));
      ui.Outer.addHandler(x.UIElement.pointerPressedEvent, () => log.push('insisted'), true);
    });
    await tab.click('Inner');
    expect(await tab.heard()).toEqual([
      'Inner.pointerPressed',
      'Outer.pointerPressed',
      'Inner.pointerPressed',
      'insisted',
    ]);
  });

  it('tells each element once when the pointer enters and leaves it', async () => {
    await tab.page.mouse.move(500, 50);
    await showNested('Inner Outer', 'pointerEntered pointerExited');
    for (const left of [200, 50, 60, 200, 500]) await tab.page.mouse.move(left, 50);
    expect(await tab.heard()).toEqual([
      'Outer.pointerEntered',
      'Inner.pointerEntered',
      'Inner.pointerExited',
      'Outer.pointerExited',
    ]);
  });

  it('sends a captured pointer to its owner wherever it goes', async () => {
    await showNested('Inner', 'pointerExited pointerReleased pointerCaptureLost');
    await tab.run(
      () => void ui.Inner.pointerPressed.add((sender, args) => sender.capturePointer(args.pointer)),
    );
    await tab.page.mouse.move(50, 50);
    await tab.page.mouse.down();
    await tab.page.mouse.move(500, 50);
    await tab.page.mouse.up();
    expect(await tab.heard()).toEqual([
      'Inner.pointerExited',
      'Inner.pointerReleased',
      'Inner.pointerCaptureLost',
    ]);
  });

  it.each([
    [
      'a transform',
      '<Grid.RenderTransform><ScaleTransform ScaleX="2" ScaleY="4"/></Grid.RenderTransform>',
      '',
      '20,10',
    ],
    ['right-to-left', '', 'FlowDirection="RightToLeft"', '360,40'],
  ])('gives positions in an element’s own coordinates under %s', async (_, inside, attribute, expected) => {
    await tab.show(`<Grid ${attribute}>${inside}<Border x:Name="Box" Background="Red"/></Grid>`);
    await tab.run(() => listen('Box', 'tapped', (args, box) => Object.values(args.getPosition(box))));
    await tab.page.mouse.click(40, 40);
    expect(await tab.heard()).toEqual([`Box.tapped ${expected}`]);
  });

  it('gives positions within scrolled content, in a host that the page has moved and scaled', async () => {
    await tab.run(() => {
      const host = add('div', 'margin:20px;height:100px;scale:2;transform-origin:0 0');
      show(
        '<ScrollViewer><Border x:Name="Box" Height="900" Background="Red"/></ScrollViewer>',
        host,
      ).scrollToVerticalOffset(300);
      listen('Box', 'tapped', (args, box) => Object.values(args.getPosition(box)));
    });
    await tab.page.mouse.click(60, 80);
    expect(await tab.heard()).toEqual(['Box.tapped 20,330']);
  });

  it('keeps a handled wheel from the page', async () => {
    await showNested('Inner', 'pointerPressed');
    await tab.run(() => {
      ui.Inner.pointerWheelChanged.add((_, args) => {
        args.handled = true;
        log.push(args.getCurrentPoint(null).properties.mouseWheelDelta);
      });
      addEventListener('wheel', (event) => log.push(event.defaultPrevented), { once: true });
    });
    await tab.page.mouse.move(50, 50);
    await tab.page.mouse.wheel(0, 100);
    await tab.until(() => log).toEqual([-120, true]);
  });
});

describe('gestures', () => {
  it('raises Tapped for the first click and DoubleTapped for the second', async () => {
    await showNested('Outer', 'tapped doubleTapped rightTapped');
    await tab.run(() => void (ui.Outer.isTapEnabled = false));
    await tab.click('Inner', { clickCount: 2 });
    await tab.click('Inner', { button: 'right' });
    expect(await tab.heard()).toEqual(['Outer.tapped', 'Outer.doubleTapped', 'Outer.rightTapped']);
  });

  it('raises no tap for a drag, or from an element that has taps turned off', async () => {
    await showNested('Outer', 'tapped');
    await tab.page.mouse.move(10, 10);
    await tab.page.mouse.down();
    await tab.page.mouse.move(60, 10);
    await tab.page.mouse.up();
    await tab.run(() => void (ui.Inner.isTapEnabled = false));
    await tab.click('Inner');
    expect(await tab.heard()).toEqual([]);
  });

  it('leaves the browser’s menu to text fields, and to places where nothing listens', async () => {
    await tab.show('<StackPanel x:Name="Root" Background="White"><TextBox x:Name="Box"/></StackPanel>');
    await tab.run(() => {
      document.querySelector('main').oncontextmenu = (event) => log.push(!event.defaultPrevented);
      window.stop = ui.Root.rightTapped.add(() => {});
    });
    await tab.click('Root', { button: 'right' });
    await tab.click('Box', { button: 'right' });
    await tab.run(() => window.stop());
    await tab.click('Root', { button: 'right' });
    expect(await tab.heard()).toEqual([false, true, true]);
  });

  it('gives a finger’s tap the events that Windows does', async () => {
    await showNested('Inner', 'pointerEntered pointerPressed pointerReleased tapped pointerExited');
    await tab.tap('Inner');
    await tab
      .until(() => log.join(' ').replaceAll('Inner.', ''))
      .toBe('pointerEntered pointerPressed pointerReleased tapped pointerExited');
  });

  it('raises Holding for a resting finger, and RightTapped when it lifts', async () => {
    await showNested('Inner', 'tapped rightTapped');
    await tab.run(() => listen('Inner', 'holding', (args) => args.holdingState));
    await tab.touch('touchStart', 50, 50);
    await tab.until(() => log).toEqual(['Inner.holding Started']);
    await tab.touch('touchEnd');
    await tab.until(() => log.slice(1)).toEqual(['Inner.holding Completed', 'Inner.rightTapped']);
  });
});

describe('a finger that drags', () => {
  const showInTallPage = (xaml) =>
    tab.run((xaml) => {
      show(xaml);
      add('div', 'height:2000px');
      listen('Inner', 'pointerReleased pointerCanceled');
    }, xaml);
  const follow = () =>
    void ui.Inner.pointerMoved.add((_, args) => (window.y = args.getCurrentPoint(null).position.y));

  it('is followed by an element that listens for PointerMoved', async () => {
    await showInTallPage(NESTED);
    await tab.run(follow);
    await tab.swipe([50, 90], [0, -80]);
    await tab.until(() => [log, window.y, scrollY]).toEqual([['Inner.pointerReleased'], 10, 0]);
  });

  it('scrolls the page where nothing listens', async () => {
    await showInTallPage(NESTED);
    await tab.swipe([50, 90], [0, -80]);
    await tab.until(() => [log, scrollY > 0]).toEqual([['Inner.pointerCanceled'], true]);
  });

  it('scrolls a ScrollViewer, whatever listens inside', async () => {
    await showInTallPage(
      '<ScrollViewer x:Name="Viewer"><Border x:Name="Inner" Height="900" Background="Red"/></ScrollViewer>',
    );
    await tab.run(follow);
    await tab.swipe([50, 190], [0, -80]);
    await tab.until(() => [log, ui.Viewer.verticalOffset > 0]).toEqual([['Inner.pointerCanceled'], true]);
  });
});
