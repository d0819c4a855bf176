import { beforeAll, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

const PAGE = `<script>
  const can = (act) => { try { act(); return true; } catch { return false; } };
  parent.postMessage([origin, can(() => parent.document.title), can(() => localStorage.length)], '*');
</script>`;

beforeAll(() =>
  tab.page.route('**/inner*', (route) => route.fulfill({ contentType: 'text/html', body: PAGE })),
);

const frames = () => tab.run(() => ui.Web.$visual.node.querySelectorAll('iframe').length);

it.each(['WebView', 'WebView2'])(
  '%s runs even the app’s own page away from the app’s origin',
  async (type) => {
    await tab.run(() => void (window.onmessage = ({ data }) => log.push(data)));
    await tab.show(`<${type} x:Name="Web" Source="ms-appx-web:///inner.html"/>`);
    await tab.until(() => log).toEqual([['null', false, false]]);
    await tab.run(() => void (window.onmessage = null));
  },
);

it('tells of each navigation, lets one be cancelled, and leaves the browser’s history alone', async () => {
  await tab.show('<WebView x:Name="Web"/>');
  const visits = await tab.run(() => history.length);
  await tab.run(() => {
    listen('Web', 'navigationCompleted', (args) => args.uri);
    ui.Web.navigationStarting.add((_, args) => (args.cancel = args.uri === 'inner-refused'));
    ui.Web.navigate('inner-refused');
  });
  expect(await frames()).toBe(0);
  await tab.run(() => ui.Web.navigate('inner-one'));
  await tab.until(() => log).toEqual(['Web.navigationCompleted inner-one']);
  await tab.run(() => ui.Web.navigateToString('<p>Two</p>'));
  await tab.until(() => log[1]).toBe('Web.navigationCompleted null');
  expect(await tab.page.frameLocator('iframe').locator('p').textContent()).toBe('Two');
  expect(await tab.run(() => history.length)).toBe(visits);
});

it.each([' JavaScript:1', 'data:text/html,x'])('refuses the source %s', async (uri) => {
  await tab.show('<WebView x:Name="Web"/>');
  await tab.run((uri) => void (ui.Web.source = uri), uri);
  expect(await frames()).toBe(0);
  expect(tab.problems.splice(0).join()).toContain('is refused');
});
