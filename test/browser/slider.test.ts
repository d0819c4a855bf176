import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();
const value = () => tab.run(() => ui.Level.value);

/** The thumb is 18 wide, so it travels 200 pixels, from 9 to 209. */
const showSlider = (attributes = '') =>
  tab.show(`<Canvas><Slider x:Name="Level" Width="218" ${attributes}/></Canvas>`);

it('jumps to a press on the track, and follows a drag beyond its end', async () => {
  await showSlider();
  await tab.page.mouse.move(109, 16);
  await tab.page.mouse.down();
  expect(await value()).toBe(50);
  await tab.page.mouse.move(390, 200);
  await tab.page.mouse.up();
  await tab.page.mouse.move(20, 16);
  expect(await value()).toBe(100);
});

it('does not jump when the thumb is taken by its edge, with the mouse or a finger', async () => {
  await showSlider('Value="50"');
  await tab.page.mouse.click(115, 16);
  expect(await value()).toBe(50);
  await tab.swipe([115, 16], [60, 0]);
  await tab.until(() => ui.Level.value).toBe(80);
});

it('moves by steps, pages and ends from the keyboard, without binary fractions', async () => {
  await showSlider('Maximum="1" StepFrequency="0.1" SmallChange="0.1" LargeChange="0.5"');
  await tab.run(() => listen('Level', 'valueChanged', ({ newValue }) => newValue));
  await tab.press('Tab', 'ArrowRight', 'ArrowUp', 'ArrowRight', 'PageUp', 'End', 'ArrowRight', 'Home');
  expect((await tab.heard()).map((line) => line.split(' ')[1])).toEqual([
    '0.1',
    '0.2',
    '0.3',
    '0.8',
    '1',
    '0',
  ]);
});

it('snaps to ticks', async () => {
  await showSlider('TickFrequency="25" SnapsTo="Ticks"');
  await tab.page.mouse.click(70, 16);
  expect(await value()).toBe(25);
});

it.each([
  ['IsDirectionReversed="True"', 59, 16],
  ['FlowDirection="RightToLeft"', 59, 16],
  ['Orientation="Vertical" Height="218"', 16, 59],
])('with %s has its maximum at the start', async (attributes, left, top) => {
  await showSlider(attributes);
  await tab.page.mouse.click(left, top);
  expect(await value()).toBe(75);
});

it('is a slider with a name and a value for assistive technology', async () => {
  await showSlider('Header="Volume" Value="30"');
  const slider = tab.page.getByRole('slider', { name: 'Volume' });
  expect(await slider.getAttribute('aria-valuenow')).toBe('30');
});

it('has a Thumb that reports each movement and the whole', async () => {
  await tab.show('<Canvas><Thumb x:Name="Grip" Width="20" Height="20"/></Canvas>');
  await tab.run(() =>
    listen('Grip', 'dragDelta dragCompleted', (args) => `${args.horizontalChange},${args.verticalChange}`),
  );
  await tab.page.mouse.move(10, 10);
  await tab.page.mouse.down();
  await tab.page.mouse.move(40, 15);
  await tab.page.mouse.move(50, 15);
  await tab.page.mouse.up();
  expect(await tab.heard()).toEqual([
    'Grip.dragDelta 30,5',
    'Grip.dragDelta 10,0',
    'Grip.dragCompleted 40,5',
  ]);
});
