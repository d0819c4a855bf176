import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { show } from '../../../test/support/elements.js';
import { load, textsIn } from '../../../test/support/markup.js';
import { XamlReader } from '../../app/xaml-reader.js';
import { setAdProvider } from './ad-provider.js';

const ad = (text, linkUri = 'https://ads.example/') => ({ text, linkUri });

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
afterEach(() => {
  setAdProvider(null);
  vi.useRealTimers();
});

async function shown(getAd, attributes = '') {
  setAdProvider(getAd && { getAd });
  const border = load(`<Border xmlns:ads="using:Microsoft.Advertising.WinRT.UI">
    <ads:AdControl AdUnitId="7" Width="300" Height="50" ${attributes}/></Border>`);
  const [control, heard] = [border.child, []];
  control.adRefreshed.add(() => heard.push('refreshed'));
  control.errorOccurred.add((_, { errorCode }) => heard.push(errorCode));
  const root = show(border);
  await vi.advanceTimersByTimeAsync(0);
  return { control, heard, border, root };
}

it('shows the provider’s text as text, and tells it the unit and the size', async () => {
  const getAd = vi.fn(async () => ad('<b>Buy</b>'));
  const { control, heard, root } = await shown(getAd);
  expect(getAd.mock.calls).toMatchObject([[{ adUnitId: '7', size: { width: 300, height: 50 } }]]);
  expect([heard, control.hasAd]).toEqual([['refreshed'], true]);
  root.$runFrame();
  expect(textsIn(control)).toContain('<b>Buy</b>');
});

it.each([
  ['NoAdAvailable', null],
  ['NoAdAvailable', async () => null],
  ['NetworkConnectionFailure', () => Promise.reject(new Error('Down'))],
  ['InvalidServerResponse', async () => ad('Buy', 'javascript:1')],
])('stays empty with the error %s', async (code, getAd) => {
  const { control, heard } = await shown(getAd);
  expect([heard, control.hasAd]).toEqual([[code], false]);
});

it('refreshes no sooner than every 30 seconds, and not while suspended or out of the tree', async () => {
  const getAd = vi.fn(async () => ad('Buy'));
  const { control, border, root } = await shown(getAd, 'AutoRefreshIntervalInSeconds="1"');
  const callsAfter = (seconds) =>
    vi.advanceTimersByTimeAsync(seconds * 1000).then(() => getAd.mock.calls.length);
  expect([await callsAfter(29), await callsAfter(1)]).toEqual([1, 2]);
  control.suspend();
  expect(await callsAfter(90)).toBe(2);
  control.resume();
  expect(await callsAfter(30)).toBe(3);
  border.child = null;
  root.$runFrame();
  expect(await callsAfter(90)).toBe(3);
});

it('drops a slow answer that a later one has overtaken', async () => {
  const answers = [];
  const { control, root } = await shown(() => new Promise((resolve) => answers.push(resolve)));
  control.refresh();
  answers[1](ad('New'));
  answers[0](ad('Old'));
  await vi.advanceTimersByTimeAsync(0);
  root.$runFrame();
  expect(textsIn(control)).toContain('New');
});

it('warns of a member that only the package’s control has', () => {
  const onWarning = vi.fn();
  XamlReader.load('<AdControl xmlns="using:Microsoft.Advertising.WinRT.UI" UseStaticAnchor="True"/>', {
    onWarning,
  });
  expect(onWarning.mock.calls).toMatchObject([[{ code: 'unsupported' }]]);
});
