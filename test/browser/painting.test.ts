import fc from 'fast-check';
import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

const ROWS = `<ScrollViewer x:Name="Viewer"><ItemsControl x:Name="List"><ItemsControl.ItemTemplate><DataTemplate>
  <Grid Height="20"><TextBlock Text="{Binding}"/></Grid>
</DataTemplate></ItemsControl.ItemTemplate></ItemsControl></ScrollViewer>`;

const showRows = (count) =>
  tab.run(
    ([xaml, count]) => {
      window.items = new x.ObservableCollection(Array.from({ length: count }, (_, index) => `<${index}>`));
      window.inDom = () => ui.List.$visual.node.textContent.match(/<[^>]*>/g) ?? [];
      const viewer = load(xaml);
      ui.List.itemsSource = items;
      show(viewer);
      return inDom();
    },
    [ROWS, count],
  );

it('draws the rows in view at once, and the rest in order soon after', async () => {
  const first = await showRows(3000);
  const all = await tab.run(() => [...items]);
  expect(first.slice(0, 15)).toEqual(all.slice(0, 15));
  expect(first.length).toBeLessThan(3000);
  expect(await tab.run(() => inDom())).toEqual(all);
});

it('gives the focus to a control whose row has not been drawn yet', async () => {
  await tab.run(() => {
    show(
      `<ScrollViewer><StackPanel>${'<Button Content="Other"/>'.repeat(300)}<Button x:Name="Last"/></StackPanel></ScrollViewer>`,
    );
    ui.Last.focus();
  });
  expect(await tab.run(() => focused())).toBe('Last');
});

it('shows what is in view in the next frame, and ends as the items are, after any edits and scrolls', async () => {
  await showRows(600);
  const step = fc.tuple(fc.constantFrom('insert', 'remove', 'replace', 'move'), fc.nat(500), fc.nat(500));
  const batches = fc.sample(fc.array(step, { minLength: 1, maxLength: 4 }), 25);
  const wrong = await tab.run(async (batches) => {
    const wrong = [];
    for (const [round, batch] of batches.entries()) {
      for (const [action, at, other] of batch) {
        if (action === 'insert') items.insert(at, `<new ${round}>`);
        if (action === 'remove') items.removeAt(at);
        if (action === 'replace') items.setAt(at, `<other ${round}>`);
        if (action === 'move') items.move(at, other);
      }
      if (round % 5 === 0) ui.Viewer.changeView(null, batch[0][2] * 20, null, true);
      await new Promise(requestAnimationFrame);
      const index = ui.Viewer.verticalOffset / 20 + 3;
      const row = ui.List.containerFromIndex(index);
      if (row.$visual.node.textContent !== items.at(index) || drawn(row)[1] !== 60) wrong.push(round);
    }
    return wrong;
  }, batches);
  expect(wrong).toEqual([]);
  expect(await tab.run(() => inDom())).toEqual(await tab.run(() => [...items]));
});

it('stops clipping a row to its bounds when something inside it moves out', async () => {
  const rows = '<Border Height="20"/>'.repeat(50);
  await tab.show(
    `<StackPanel><Grid x:Name="Row"><Border x:Name="Part" Height="20"/></Grid>${rows}</StackPanel>`,
  );
  const skipping = () => getComputedStyle(ui.Row.$visual.node).contentVisibility;
  expect(await tab.run(skipping)).toBe('auto');
  await tab.run(() => void (ui.Part.translation = new x.Vector3(0, 30, 0)));
  expect(await tab.run(skipping)).toBe('visible');
});

it('changes the look of one element among many that share it', async () => {
  const squares = Array.from(
    { length: 6 },
    (_, at) => `<Border x:Name="B${at}" Height="9" Background="Red"/>`,
  );
  await tab.show(`<StackPanel>${squares.join('')}</StackPanel>`);
  const fills = () =>
    [0, 1, 4, 5].map((at) =>
      getComputedStyle(ui[`B${at}`].$visual.node).backgroundColor.match(/\d+/g).join(),
    );
  await tab.run(() => void (ui.B0.background = ui.B5.background = 'Blue'));
  expect(await tab.run(fills)).toEqual(['0,0,255', '255,0,0', '255,0,0', '0,0,255']);
  await tab.run(() => void (ui.B5.background.color = x.Colors.red));
  expect((await tab.run(fills))[3]).toBe('255,0,0');
});

it('gives no node to an element that only lays out others, and keeps the focus when it needs one', async () => {
  const count = () =>
    tab.run(() => document.querySelector('main>div').shadowRoot.querySelectorAll('div').length);
  const field = '<TextBox x:Name="Field" Text="Kept"/>';
  await tab.show(field);
  const alone = await count();
  await tab.run(() => reset());
  await tab.show(
    `<Grid><StackPanel x:Name="Middle" Margin="10"><Border>${field}</Border></StackPanel></Grid>`,
  );
  expect(await count()).toBe(alone);

  await tab.click('Field');
  const before = await count();
  await tab.run(() => void (ui.Middle.background = new x.SolidColorBrush(x.Colors.red)));
  expect(await count()).toBe(before + 1);
  expect(await tab.run(() => [focused(), drawn(ui.Field).slice(0, 2)])).toEqual(['Field', [10, 10]]);
});

it('keeps a node’s siblings few, however many elements only lay out others', async () => {
  const nest = (inner) => `<StackPanel>${inner.repeat(5)}</StackPanel>`;
  await tab.show(nest(nest(nest(nest('<TextBlock Text="a"/>')))));
  const most = await tab.run(() => {
    const nodes = document.querySelector('main>div').shadowRoot.querySelectorAll('div');
    return Math.max(...[...nodes].map((node) => node.childElementCount));
  });
  expect(most).toBeLessThanOrEqual(25);
});

it('draws every element in its place and order, after any edits to a tree', async () => {
  const edit = fc.tuple(
    fc.constantFrom('move', 'move', 'shift', 'fill', 'collapse', 'remove', 'raise', 'ask', 'frame', 'frame'),
    fc.nat(7),
    fc.nat(7),
  );
  const play = (edits) => {
    reset();
    const panels = Array.from({ length: 8 }, () => new x.Grid());
    const root = new x.Grid();
    panels.forEach((panel, index) => {
      panel.margin = new x.Thickness(index, 2 * index, 0, 0);
      for (const letter of 'abc'.slice(index % 3))
        panel.children.add(Object.assign(new x.TextBlock(), { text: letter + index }));
      (panels[index >> 1] === panel ? root : panels[index >> 1]).children.add(panel);
    });
    show(root);
    const actions = {
      move(panel, other) {
        if (panel.$contains(panels[other])) return;
        panel.parent?.children.remove(panel);
        panels[other].children.insert(other % 2, panel);
      },
      shift: (panel, by) => (panel.margin = new x.Thickness(by, 7 - by, 0, 0)),
      fill: (panel, on) => (panel.background = on % 2 ? new x.SolidColorBrush(x.Colors.red) : null),
      collapse: (panel, on) => (panel.visibility = on % 3 ? 'Visible' : 'Collapsed'),
      remove: (panel) => panel.parent?.children.remove(panel),
      raise: (panel, order) => x.Canvas.setZIndex(panel, order),
      ask: (panel) => panel.$visual?.node,
      frame: () => root.$root.$update(),
    };
    for (const [action, index, other] of [...edits, ['frame']]) actions[action](panels[index], other);

    const textsIn = (element) =>
      element.$isCollapsed ? [] : element.text ? [element] : element.$children.flatMap(textsIn);
    const laidOut = textsIn(root).map((text) => {
      const point = text.transformToVisual(null).transformPoint(new x.Point(0, 0));
      return [text.text, point.x, point.y];
    });
    const inDom = [...root.$root.$top.$visual.node.querySelectorAll('.text')]
      .filter((node) => node.checkVisibility())
      .map((node) => [node.textContent, node.getBoundingClientRect().x, node.getBoundingClientRect().y]);
    return { laidOut, inDom };
  };
  // A parent goes inside its child or its grandchild, with and without nodes of their own.
  const inversions = [2, 4].flatMap((inner) =>
    [[], [['ask', 1]], [['ask', 2]], [['shift', inner, 3]]].map((first) => [
      ...first,
      ['move', 2, 0],
      ['move', 1, inner],
    ]),
  );
  const runs = [...inversions, ...fc.sample(fc.array(edit, { maxLength: 24, size: 'max' }), 400)];
  const results = await tab.page.evaluate(`${JSON.stringify(runs)}.map(${play})`);
  results.forEach(({ laidOut, inDom }, run) => expect(inDom, JSON.stringify(runs[run])).toEqual(laidOut));
});

it('lets the browser skip a row with a turned part, unless that reaches out of the row', async () => {
  const row = `<Grid Height="20"><Border Width="16" Height="4" Background="Red" RenderTransformOrigin="0.5,0.5">
    <Border.RenderTransform><RotateTransform Angle="90"/></Border.RenderTransform></Border></Grid>`;
  await tab.show(`<StackPanel x:Name="Rows">${row.repeat(50)}</StackPanel>`);
  const skipping = () =>
    tab.run(() => getComputedStyle(ui.Rows.children.at(0).$visual.node).contentVisibility);
  expect(await skipping()).toBe('auto');
  await tab.run(() => void (ui.Rows.children.at(0).children.at(0).width = 30));
  expect(await skipping()).toBe('visible');
});
