import { expect, it, onTestFinished } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

const FILLER = '<Grid x:Name="Root" Background="Red"><Border Width="50" Height="40"/></Grid>';

/** Mounts the filler in a host with this style. */
const showIn = (style, around = '') =>
  tab.run(
    ([xaml, style, around]) => void show(xaml, (window.host = add('div', style, add('div', around)))),
    [FILLER, style, around],
  );
const size = () => drawn(ui.Root).slice(2);

it.each([
  ['a fixed size', 'width:200px;height:100px', '', [200, 100]],
  ['padding and a border', 'width:200px;height:100px;padding:9px;border:2px solid', '', [200, 100]],
  ['a flex layout', 'display:flex;align-items:center;width:200px;height:100px', '', [200, 100]],
  ['a centring grid', 'display:grid;place-items:center;width:200px;height:100px', '', [200, 100]],
  ['the rest of a column', 'flex:1', 'display:flex;flex-direction:column;height:150px', [400, 150]],
  ['a minimum height', 'min-height:120px;padding:5px', '', [390, 120]],
  ['no height', '', '', [400, 40]],
  ['no width or height', 'display:inline-block', '', [50, 40]],
])('fills a host with %s', async (_, style, around, expected) => {
  await showIn(style, around);
  expect(await tab.run(size)).toEqual(expected);
});

it('grows and shrinks a host that has no height of its own', async () => {
  await showIn('');
  for (const height of [90, 20]) {
    await tab.run((height) => void (ui.Root.children.at(0).height = height), height);
    await tab.until(() => host.offsetHeight).toBe(height);
  }
});

it('leaves the page scrolled as it was when a tall app changes its size', async () => {
  await showIn('');
  await tab.run(() => void (ui.Root.children.at(0).height = 2000));
  await tab.run(() => scrollTo(0, 900));
  await tab.run(() => void (host.style.width = '300px'));
  await tab.until(size).toEqual([300, 2000]);
  expect(await tab.run(() => scrollY)).toBe(900);
});

it('follows the host as it is resized, and as it gains or loses a height', async () => {
  await showIn('width:200px;height:100px');
  for (const [style, expected] of [
    ['width:120px;height:250px', [120, 250]],
    ['width:120px', [120, 40]],
    ['width:120px;height:70px', [120, 70]],
    ['width:120px;min-height:80px', [120, 80]],
  ]) {
    await tab.run((style) => void (host.style.cssText = style), style);
    await tab.until(size).toEqual(expected);
  }
});

it('lays out text truly in a host that is shown later', async () => {
  await tab.run(() => {
    const xaml = (name) =>
      `<StackPanel><TextBlock x:Name="${name}" TextWrapping="Wrap">Some words <Bold>that need</Bold> more lines</TextBlock></StackPanel>`;
    show(xaml('Seen'), add('div', 'width:90px;height:100px'));
    show(xaml('Late'), (window.host = add('div', 'width:90px;height:100px;display:none')));
  });
  await tab.run(() => void (host.style.display = ''));
  await tab.until(() => drawn(ui.Late).slice(2)).toEqual(await tab.run(() => drawn(ui.Seen).slice(2)));
});

it('rounds to device pixels again when the pixel ratio changes', async () => {
  onTestFinished(() => tab.setScale(1));
  await tab.show('<Canvas><Border x:Name="Box" Width="11" Height="11"/></Canvas>');
  await tab.setScale(1.5);
  await tab.until(() => [ui.Box.xamlRoot.rasterizationScale, ui.Box.actualWidth * 1.5]).toEqual([1.5, 17]);
});

it('puts back what the host held, and can mount the same element again', async () => {
  const steps = await tab.run(() => {
    const host = add('div', 'height:50px');
    host.textContent = 'Loading';
    const button = load('<Button x:Name="Go" Content="Go"/>');
    listen('Go', 'loaded unloaded click');
    show(button, host);
    log.push(host.textContent);
    unmount();
    unmount();
    log.push(host.textContent);
    show(button, host);
    return log.splice(0);
  });
  expect(steps).toEqual(['Go.loaded', '', 'Go.unloaded', 'Loading', 'Go.loaded']);
  await tab.click('Go');
  expect(await tab.heard()).toEqual(['Go.click']);
});

it('unmounts what a host shows when something else is mounted there', async () => {
  await showIn('height:50px');
  const states = await tab.run(() => {
    show('<Border x:Name="Next"/>', host);
    const loaded = [ui.Root.isLoaded, ui.Next.isLoaded];
    unmount();
    return [...loaded, host.childNodes.length];
  });
  expect(states).toEqual([false, true, 0]);
});

it('names what is wrong with its arguments', async () => {
  await expect(tab.run(() => x.mount(x.Grid, document.body))).rejects.toThrow('mount needs an element');
  await expect(tab.run(() => x.mount(new x.Grid(), null))).rejects.toThrow('a DOM element as the host');
});

it('keeps two windows in a page apart', async () => {
  await tab.run(() => {
    for (const name of ['A', 'B']) show(`<Button x:Name="${name}" Content="Go"/>`, add('div', 'height:50px'));
    listen('A B', 'click gotFocus lostFocus');
  });
  await tab.click('A');
  await tab.click('B');
  expect(await tab.heard()).toEqual(['A.gotFocus', 'A.click', 'B.gotFocus', 'A.lostFocus', 'B.click']);
});

it('looks the same in a page with hostile styles, and styles nothing outside', async () => {
  const picture = async () => {
    await tab.run(() => {
      const host = add('main', 'position:fixed;inset:0');
      show(
        `<StackPanel><TextBlock TextWrapping="Wrap" Width="90">Wrapped <Bold>words</Bold> here!</TextBlock>
          <Button Content="Go on!"/><TextBox Text="Typed!"/></StackPanel>`,
        host,
      );
    });
    return tab.page.screenshot({ caret: 'initial' });
  };
  const plain = await picture();
  await tab.run(() => {
    reset();
    addCss(`html{direction:rtl;font:italic 30px/3 serif;color:red;letter-spacing:3px;word-spacing:9px;
        text-transform:uppercase;text-indent:20px;text-align:center;text-shadow:1px 1px blue;white-space:nowrap}
      div,span,input{margin:7px!important;padding:7px!important;border:2px solid!important;display:inline!important;
        opacity:.5!important;font-size:40px!important}
      div::before{content:"!";display:block}`);
  });
  expect((await picture()).equals(plain)).toBe(true);
  await tab.run(() => reset());
  await tab.show(FILLER);
  expect(await tab.run(() => getComputedStyle(add('div')).position)).toBe('static');
});

it('is hidden with its host', async () => {
  await showIn('height:50px;visibility:hidden');
  expect(await tab.colorsAt([5, 5])).toEqual(['#ffffff']);
});

it('follows the theme of the system', async () => {
  onTestFinished(() => tab.page.emulateMedia({ colorScheme: 'light' }));
  await tab.show('<Grid x:Name="Root"/>');
  expect(await tab.colorsAt([5, 5])).toEqual(['#f3f3f3']);
  await tab.page.emulateMedia({ colorScheme: 'dark' });
  await tab.until(() => ui.Root.actualTheme).toBe('Dark');
  expect(await tab.colorsAt([5, 5])).toEqual(['#202020']);
});

it('asks for no frames while nothing changes', async () => {
  await tab.show(
    '<ScrollViewer><StackPanel><TextBox x:Name="Box"/><CheckBox Content="A"/></StackPanel></ScrollViewer>',
  );
  await tab.click('Box');
  const requests = await tab.run(async () => {
    await nextFrame();
    const original = requestAnimationFrame;
    let count = 0;
    window.requestAnimationFrame = (callback) => (count++, original(callback));
    for (let frame = 0; frame < 3; frame++) await nextFrame();
    window.requestAnimationFrame = original;
    return count;
  });
  expect(requests).toBe(0);
});

it('starts an application over the whole page, with keys reaching whatever it shows', async () => {
  await tab.run(() => {
    history.replaceState(null, '', '?id=7');
    x.Application.start(
      class extends x.Application {
        onLaunched(args) {
          log.push(args.arguments);
          this.requestedTheme = 'Dark';
          x.Window.current.content = load('<Grid x:Name="First"/>');
          x.Window.current.activate();
        }
      },
    );
    listen('First', 'keyDown');
  });
  expect(await tab.run(() => [ui.First.actualTheme, ...drawn(ui.First)])).toEqual(['Dark', 0, 0, 400, 300]);
  await tab.press('a');
  await tab.run(() => {
    x.Window.current.content = load('<Grid x:Name="Second"/>');
    listen('Second', 'keyDown');
  });
  await tab.press('b');
  expect(await tab.heard()).toEqual(['id=7', 'First.keyDown', 'Second.keyDown']);
  await tab.page.reload();
});
