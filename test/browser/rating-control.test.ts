import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();

async function showStars(attributes = '') {
  await tab.show(`<StackPanel><RatingControl x:Name="Stars" ${attributes}/>
    <TextBlock Text="Review" AutomationProperties.HeadingLevel="Level1"/></StackPanel>`);
  await tab.run(() => listen('Stars', 'valueChanged', (_, stars) => stars.value));
}

const star = (number) => [number * 24 - 16, 16];
const values = async () => (await tab.heard()).map((line) => Number(line.split(' ')[1]));

it('rates by a click, a tap or a drag, and clears on the same star again', async () => {
  await showStars();
  await tab.page.mouse.click(...star(3));
  await tab.page.mouse.click(...star(3));
  await tab.page.touchscreen.tap(...star(2));
  await tab.swipe(star(1), [200, 0]);
  expect(await values()).toEqual([3, -1, 2, 5]);
});

it('steps by keys from InitialSetValue, the other way round in right-to-left', async () => {
  await showStars('InitialSetValue="3" IsClearEnabled="False" FlowDirection="RightToLeft"');
  await tab.run(() => ui.Stars.focus());
  await tab.press('ArrowUp', 'ArrowLeft', 'End', 'Home', 'ArrowDown');
  expect(await values()).toEqual([3, 4, 5, 1]);
});

it('fills a part of a star for a fraction, and takes no input while read-only', async () => {
  await showStars('PlaceholderValue="1.5" IsReadOnly="True"');
  await tab.page.mouse.click(...star(4));
  await tab.press('End');
  const [full, left, right, empty] = await tab.colorsAt([6, 16], [30, 16], [34, 16], [58, 16]);
  expect([left, right, await values()]).toEqual([full, empty, []]);
  expect(full).not.toBe(empty);
});

it('is a slider that says its rating', async () => {
  await showStars('Value="4" Caption="12 ratings"');
  expect(await tab.page.getByRole('slider').getAttribute('aria-valuetext')).toBe('4 of 5');
  expect(await violationsIn(tab)).toEqual([]);
});
