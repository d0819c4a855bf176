import { expect, it, onTestFinished } from 'vitest';
import { redirectReports } from '../foundation/diagnostics/report.js';
import { isWindowsResourceKey } from '../markup/windows/catalogue.js';
import * as runtime from '../runtime.js';

const keys = Object.keys(runtime).flatMap((name) => (name.startsWith('$') ? name.slice(1) : []));
const valueOf = (key, theme) => runtime[`$${key}`].get(theme);

it.each(['Light', 'Dark'])('makes every resource in the %s theme with no complaint', (theme) => {
  const reports = [];
  onTestFinished(redirectReports(({ message }) => reports.push(message)));
  expect(keys.filter((key) => valueOf(key, theme) === undefined)).toEqual([]);
  expect(reports).toEqual([]);
});

it('has a brush under each of the keys that Windows names as one', () => {
  const brushKeys = keys.filter((key) => key.endsWith('Brush') && isWindowsResourceKey(key));
  expect(brushKeys.length).toBeGreaterThan(500);
  expect(brushKeys.filter((key) => !(valueOf(key, 'Dark') instanceof runtime.Brush))).toEqual([]);
});

it.each([
  ['TextFillColorPrimaryBrush', '#E4000000', '#FFFFFFFF'],
  ['ApplicationPageBackgroundThemeBrush', '#FFF3F3F3', '#FF202020'],
  ['AccentFillColorDefaultBrush', '#FF0067C0', '#FF4CC2FF'],
  ['SystemControlForegroundBaseMediumBrush', '#99000000', '#99FFFFFF'],
  ['PhoneForegroundBrush', '#FF000000', '#FFFFFFFF'],
])('gives %s the colour of each theme', (key, light, dark) => {
  expect(['Light', 'Dark'].map((theme) => String(valueOf(key, theme).color))).toEqual([light, dark]);
});

it.each([
  ['TopCornerRadiusFilterConverter', new runtime.CornerRadius(1, 2, 0, 0)],
  ['LeftCornerRadiusFilterConverter', new runtime.CornerRadius(1, 0, 0, 4)],
  ['BottomRightCornerRadiusDoubleValueConverter', 3],
])('keeps only the corners that %s names', (key, kept) => {
  expect(valueOf(key, 'Light').convert(new runtime.CornerRadius(1, 2, 3, 4))).toEqual(kept);
});

it('gives each Reveal style the look of its control', () => {
  const styles = keys.filter((key) => key.endsWith('RevealStyle'));
  expect(styles).toContain('ButtonRevealStyle');
  for (const key of styles)
    expect(valueOf(key, 'Light').basedOn).toBe(valueOf(`Default${key.replace('Reveal', '')}`, 'Light'));
});
