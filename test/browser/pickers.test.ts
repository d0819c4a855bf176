import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const HOUR = 3_600_000;

const showPicker = (picker, language = 'en-US') =>
  tab.show(`<StackPanel x:Name="Root" Language="${language}">${picker.replace(' ', ' x:Name="Picker" ')}
    <TextBlock Text="Booking" AutomationProperties.HeadingLevel="Level1"/></StackPanel>`);

/** What the lists show, from the left. */
const shown = () =>
  tab.run(() =>
    [...ui.Picker.$visual.node.querySelectorAll('[role=combobox]')]
      .filter((list) => list.checkVisibility())
      .sort((a, b) => a.offsetLeft - b.offsetLeft)
      .map((list) => list.innerText.trim()),
  );

async function choose(name, option) {
  await tab.page.getByRole('combobox', { name }).click();
  await tab.page.getByRole('option', { name: option, exact: true }).click();
}

it.each([
  ['en-US', ['January', '31', '2024']],
  ['de', ['31', 'Januar', '2024']],
  ['ja', ['2024', '1月', '31']],
])('orders and names a date’s fields as %s does, for Tab too', async (language, fields) => {
  await showPicker('<DatePicker Date="2024-01-31"/>', language);
  expect(await shown()).toEqual(fields);
  await tab.run(() => ui.Picker.focus());
  await tab.press('Tab');
  expect(await tab.run(() => activeNode().innerText.trim())).toBe(fields[1]);
});

it('keeps the day within the month and the time of day as it is, and updates a binding once', async () => {
  await showPicker('<DatePicker Date="{Binding when, Mode=TwoWay}"/>');
  await tab.run(() => {
    ui.Root.dataContext = window.model = x.observable({ when: new Date(2024, 0, 31, 9) });
    listen('Picker', 'dateChanged', ({ newDate }) => newDate.getDate());
  });
  await choose('month', 'February');
  expect(await shown()).toEqual(['February', '29', '2024']);
  expect(await tab.run(() => +model.when - new Date(2024, 1, 29, 9))).toBe(0);
  expect(await tab.heard()).toEqual(['Picker.dateChanged 29']);
});

it('starts empty, and fills the other fields within the years allowed', async () => {
  await showPicker(
    '<DatePicker Header="Born" MinYear="1990-01-01" MaxYear="1999-01-01" DayVisible="False"/>',
  );
  expect(await shown()).toEqual(['month', 'year']);
  expect(await violationsIn(tab)).toEqual([]);
  await choose('month', 'March');
  expect(await shown()).toEqual(['March', '1999']);
});

it('refuses a day that does not exist', async () => {
  await showPicker('<DatePicker />');
  await expect(tab.run(() => void (ui.Picker.date = '2023-02-30'))).rejects.toThrow('year-month-day');
});

it('chooses a time on either clock, in steps of minutes', async () => {
  await showPicker('<TimePicker Header="Start" Time="0:20:00" MinuteIncrement="15"/>');
  expect(await shown()).toEqual(['12', '15', 'AM']);
  await choose('AM/PM', 'PM');
  await tab.run(() => ui.Picker.focus());
  await tab.press('ArrowDown');
  expect(await tab.run(() => ui.Picker.selectedTime)).toBe(13.25 * HOUR);
  await tab.run(() => void (ui.Picker.clockIdentifier = '24HourClock'));
  expect(await shown()).toEqual(['13', '15']);
  expect(await violationsIn(tab)).toEqual([]);
});

it('reports a template that expects the flyout', async () => {
  await showPicker(`<TimePicker ><TimePicker.Template><ControlTemplate TargetType="TimePicker">
    <Button x:Name="FlyoutButton"/></ControlTemplate></TimePicker.Template></TimePicker>`);
  expect(tab.problems.splice(0).join()).toMatch(/unsupported.*FlyoutButton/);
});
