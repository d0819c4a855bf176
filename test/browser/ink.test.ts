import { beforeEach, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();

const sheet = (buttons = '', settings = '') => `<Grid Background="White">
  <InkCanvas x:Name="Sheet"/>
  <InkToolbar x:Name="Bar" TargetInkCanvas="{Binding ElementName=Sheet}" ${settings}>${buttons}</InkToolbar></Grid>`;

beforeEach(() => tab.show(sheet()));

const BUTTONS = { left: 1, right: 2 };

/** Drags a pen or a mouse through the points. */
async function drag(pointerType, points, { force = 0.5, button = 'left', ...rest } = {}) {
  const send = (type, [x, y], buttons) =>
    tab.send('Input.dispatchMouseEvent', {
      type,
      x,
      y,
      pointerType,
      button,
      buttons,
      clickCount: 1,
      force,
      ...rest,
    });
  await send('mousePressed', points[0], BUTTONS[button]);
  for (const point of points.slice(1)) await send('mouseMoved', point, BUTTONS[button]);
  await send('mouseReleased', points.at(-1), 0);
}

const level = (y) => [50, 150, 250].map((x) => [x, y]);
const allowAll = () => tab.run(() => void (ui.Sheet.inkPresenter.inputDeviceTypes = 7));
const strokes = () =>
  tab.run(() =>
    ui.Sheet.inkPresenter.strokeContainer.getStrokes().map((stroke) => ({
      points: stroke.getInkPoints().map(({ position: { x, y } }) => [Math.round(x), Math.round(y)]),
      first: stroke.getInkPoints()[0],
      color: String(stroke.drawingAttributes.color),
      width: stroke.drawingAttributes.size.width,
    })),
  );
const choose = (name) => tab.page.getByLabel(name, { exact: true }).click();

it('draws wider under a pen that is pressed harder, and for no other device until asked', async () => {
  await tab.run(() => void (ui.Bar.activeTool.selectedStrokeWidth = 12));
  await drag('pen', level(100), { force: 0.125, tiltX: 30 });
  await drag('pen', level(150), { force: 1 });
  await drag('mouse', level(200));
  expect(await strokes()).toMatchObject([
    { points: level(100), first: { pressure: 0.125, tiltX: 30 } },
    { first: { pressure: 1 } },
  ]);
  const colors = await tab.colorsAt([100, 100], [100, 107], [100, 157], [100, 200]);
  expect(colors).toEqual(['#000000', '#ffffff', '#000000', '#ffffff']);

  await allowAll();
  await drag('mouse', level(200));
  await tab.swipe([50, 250], [200, 0]);
  expect((await strokes()).slice(2).map(({ points }) => points.at(-1))).toEqual([
    [250, 200],
    [250, 250],
  ]);
});

it('drops the stroke of a resting hand when the pen arrives, and one that the browser cancels', async () => {
  await allowAll();
  await tab.touch('touchStart', 300, 250);
  await drag('pen', level(100));
  await tab.touch('touchEnd');
  await tab.touch('touchStart', 300, 200);
  await tab.touch('touchCancel');
  expect((await strokes()).map(({ points }) => points)).toEqual([level(100)]);
});

it('highlights beneath other ink, and erases whole strokes or all of them', async () => {
  await tab.run(() => {
    const { strokesCollected, strokesErased } = ui.Sheet.inkPresenter;
    strokesCollected.add((_, args) => log.push(`drew ${args.strokes.length}`));
    strokesErased.add((_, args) => log.push(`erased ${args.strokes.length}`));
    listen('Bar', 'eraseAllClicked');
  });
  await drag('pen', level(100));
  await choose('Highlighter');
  await drag('pen', level(100));
  await drag('pen', level(200));
  const [ink, highlight] = await tab.colorsAt([100, 100], [100, 106]);
  expect([ink, highlight.slice(0, 5)]).toEqual(['#000000', '#ffff']);
  expect(highlight).not.toBe('#ffffff');

  await choose('Eraser');
  await drag('pen', [
    [100, 60],
    [100, 150],
  ]);
  expect((await strokes()).map(({ points }) => points)).toEqual([level(200)]);
  await choose('Eraser');
  await tab.page.getByRole('button', { name: 'Erase all ink' }).click();
  expect(await strokes()).toEqual([]);
  expect(await tab.heard()).toEqual(['drew 1', 'drew 1', 'drew 1', 'erased 2', 'Bar.eraseAllClicked']);
});

it("erases with a pen's other end, whatever the tool", async () => {
  await drag('pen', level(100));
  // The debugging protocol has no eraser.
  const event = { pointerType: 'pen', buttons: 32, clientX: 100, clientY: 100, bubbles: true };
  await tab.run(
    (event) => void ui.Sheet.$visual.node.dispatchEvent(new PointerEvent('pointerdown', event)),
    event,
  );
  expect(await strokes()).toEqual([]);
});

it('slides and turns the ruler, and draws straight along its edge', async () => {
  await choose('Ruler');
  const angle = () => tab.run(() => ui.Bar.getMenuButton('Stencil').ruler.$angle);
  await tab.page.mouse.move(200, 150);
  await tab.page.mouse.wheel(0, -4500);
  await expect.poll(angle).toBe(0);
  await drag('mouse', [
    [200, 150],
    [200, 200],
  ]);
  await drag('pen', [
    [50, 130],
    [150, 155],
    [250, 110],
  ]);
  expect((await strokes())[0].points).toEqual(level(138));

  const fingers = (type, y) =>
    tab.send('Input.dispatchTouchEvent', {
      type,
      touchPoints: [
        { id: 0, x: 100, y: 200 },
        { id: 1, x: 200, y },
      ],
    });
  await fingers('touchStart', 200);
  await fingers('touchMove', 258);
  await tab.touch('touchEnd');
  expect(await angle()).toBe(30);
});

it('leaves a right drag, and all input under a custom tool, to the app', async () => {
  await tab.run(() => reset());
  await tab.show(sheet('<InkToolbarCustomToolButton ToolTipService.ToolTip="Lasso" Content="L"/>'));
  await tab.run(() => {
    const { unprocessedInput, inputProcessingConfiguration } = ui.Sheet.inkPresenter;
    inputProcessingConfiguration.rightDragAction = 'LeaveUnprocessed';
    for (const name of ['pointerPressed', 'pointerMoved', 'pointerReleased'])
      unprocessedInput[name].add((_, { currentPoint }) => log.push(currentPoint.position.x));
  });
  await drag('pen', level(100), { button: 'right' });
  await choose('Lasso');
  await drag('pen', level(100));
  expect(await tab.heard()).toEqual([50, 150, 250, 250, 50, 150, 250, 250]);
  expect(await strokes()).toEqual([]);
});

it('works by keyboard alone, as one tab stop, with nothing for axe-core to find', async () => {
  await tab.press('Tab', 'ArrowRight');
  expect(await tab.run(() => ui.Bar.activeTool.toolKind)).toBe('BallpointPen');
  await tab.press('Enter', 'ArrowDown');
  expect(await tab.page.getByRole('option', { selected: true }).ariaSnapshot()).toContain('black');
  expect(await violationsIn(tab)).toEqual([]);
  await tab.press('ArrowDown', 'Tab', 'ArrowRight', 'Escape', 'End', 'Space');
  expect(await tab.page.getByRole('toolbar').ariaSnapshot()).toMatch(
    /radio "Ballpoint pen".*radio "Pencil" \[checked\].*radio "Highlighter".*radio "Eraser".*button "Ruler" \[pressed\]/s,
  );
  const pen = await tab.run(() => {
    const { kind, color, size } = ui.Sheet.inkPresenter.copyDefaultDrawingAttributes();
    return [kind, String(color), size.width, ui.Bar.isRulerButtonChecked];
  });
  expect(pen).toEqual(['Pencil', '#FFDC143C', 5, true]);
});

it("puts the app's buttons among the built-in ones, and draws with its own pen and palette", async () => {
  await tab.run(() => reset());
  const buttons = `<InkToolbarCustomToggleButton ToolTipService.ToolTip="Touch"/>
    <InkToolbarEraserButton ToolTipService.ToolTip="Rubber"/>
    <InkToolbarCustomPenButton x:Name="Quill" ToolTipService.ToolTip="Quill" SelectedBrushIndex="1" MinStrokeWidth="6">
      <InkToolbarCustomPenButton.Palette>
        <BrushCollection><SolidColorBrush>Red</SolidColorBrush><SolidColorBrush>Teal</SolidColorBrush></BrushCollection>
      </InkToolbarCustomPenButton.Palette>
    </InkToolbarCustomPenButton>`;
  await tab.show(sheet(buttons, 'InitialControls="AllExceptPens" Orientation="Vertical"'));
  const names = await tab.run(() => {
    ui.Quill.customPen = new (class extends x.InkToolbarCustomPen {
      createInkDrawingAttributesCore(brush, width) {
        return super.createInkDrawingAttributesCore(brush, width * 2);
      }
    })();
    return ui.Quill.$parent.$children.map((button) => [
      x.ToolTipService.getToolTip(button),
      drawn(button)[1],
    ]);
  });
  expect(names.join(' ')).toBe('Quill,1 Rubber,41 Ruler,81 Touch,121');
  await drag('pen', level(100));
  expect(await strokes()).toMatchObject([{ color: '#FF008080', width: 12 }]);
});

it('saves a GIF that the browser shows, and loads its strokes again', async () => {
  await tab.run(() => void (ui.Bar.activeTool.selectedBrushIndex = 7));
  await drag('pen', level(100), { force: 1 });
  const before = await strokes();
  const picture = await tab.run(async () => {
    const { strokeContainer } = ui.Sheet.inkPresenter;
    const stream = new (await codecs()).InMemoryRandomAccessStream();
    await strokeContainer.saveAsync(stream);
    strokeContainer.clear();
    await strokeContainer.loadAsync(stream.getInputStreamAt(0));
    const gif = await (await stream.toBlobAsync()).bytes();
    const { width, height } = await createImageBitmap(new Blob([gif]));
    return [width, height, ...(await readColors(gif, [[100, 5]]))];
  });
  expect(picture).toEqual([211, 11, '#ff0000']);
  expect(await strokes()).toEqual(before);
  expect(await tab.colorsAt([100, 100])).toEqual(['#ff0000']);
});
