import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();
const runningAnimations = () => tab.run(() => ui.It.$visual.node.getAnimations({ subtree: true }).length);

describe('Expander', () => {
  it('opens and closes by pointer and keyboard, and says so', async () => {
    await tab.show('<Canvas><Expander x:Name="It" Header="More" Content="Inside"/></Canvas>');
    await tab.run(() => listen('It', 'expanding collapsed'));
    await tab.click('It');
    await tab.page.getByText('Inside').waitFor();
    expect(await tab.page.locator('main').ariaSnapshot()).toContain('button "More" [expanded]');
    await tab.press('Enter');
    await tab.page.getByText('Inside').waitFor({ state: 'hidden' });
    expect(await tab.heard()).toEqual(['It.expanding', 'It.collapsed']);
  });
});

describe('InfoBar', () => {
  it('is an alert that its button closes, unless a handler refuses', async () => {
    await tab.show('<InfoBar x:Name="It" IsOpen="True" Severity="Error" Title="Offline"/>');
    await tab.run(() => {
      const stop = ui.It.closing.add((_, args) => ((args.cancel = true), stop()));
      listen('It', 'closed', ({ reason }) => reason);
    });
    const close = tab.page.getByRole('alert').getByRole('button', { name: 'Close' });
    await close.click();
    expect(await tab.run(() => ui.It.isOpen)).toBe(true);
    await tab.press('Space');
    await tab.page.getByText('Offline').waitFor({ state: 'hidden' });
    expect(await tab.heard()).toEqual(['It.closed CloseButton']);
  });
});

describe('progress', () => {
  it('fills its share of a bar', async () => {
    await tab.show(
      '<Canvas><ProgressBar x:Name="It" Width="200" Height="10" Value="25" Foreground="Red"/></Canvas>',
    );
    expect(await tab.colorsAt([45, 2], [55, 2])).toEqual(['#ff0000', '#f3f3f3']);
  });

  it.each(['ProgressBar', 'ProgressRing'])(
    'in a %s is moved by the browser only while it is unknown',
    async (type) => {
      await tab.show(`<${type} x:Name="It" IsIndeterminate="True"/>`);
      expect(await runningAnimations()).toBe(1);
      expect(await tab.page.getByRole('progressbar').getAttribute('aria-valuenow')).toBeNull();
      await tab.run(() => void (ui.It.isIndeterminate = false));
      expect(await runningAnimations()).toBe(0);
    },
  );
});

describe('an icon', () => {
  const outlines = () =>
    tab.page.locator('path').evaluateAll((paths) => paths.map((path) => path.getAttribute('d')));

  it('is the same for a symbol and for its code point, and takes the colour around it', async () => {
    await tab.show(
      '<ContentControl Foreground="Red"><StackPanel><SymbolIcon Symbol="Stop"/><FontIcon Glyph="&#xE15B;"/></StackPanel></ContentControl>',
    );
    await expect.poll(async () => (await outlines())[0]).toMatch(/^M/);
    const [symbol, glyph] = await outlines();
    expect(glyph).toBe(symbol);
    expect(
      await tab.page
        .locator('path')
        .first()
        .evaluate((path) => getComputedStyle(path).fill),
    ).toBe('rgb(255, 0, 0)');
  });

  it('stands in for a text that is one glyph of Segoe’s, until the text changes', async () => {
    await tab.show('<Button x:Name="It" FontFamily="Segoe MDL2 Assets" Content="&#xE700;"/>');
    await expect.poll(async () => (await outlines())[0]).toMatch(/^M/);
    await tab.run(() => void (ui.It.content = 'Menu'));
    expect([await outlines(), await tab.page.getByRole('button').textContent()]).toEqual([[], 'Menu']);
  });

  it('reports a glyph that nothing stands in for', async () => {
    await tab.show('<FontIcon Glyph="&#xF8FE;"/>');
    await expect.poll(() => tab.problems.join()).toContain('unsupported: Windows has the glyph F8FE');
    tab.problems.length = 0;
  });

  it('follows its source', async () => {
    await tab.show(
      '<IconSourceElement><FontIconSource x:Name="It" FontFamily="Arial" Glyph="A"/></IconSourceElement>',
    );
    await tab.run(() => void (ui.It.glyph = 'B'));
    expect(
      await tab.page.locator('main').evaluate((main) => main.firstElementChild.shadowRoot.textContent),
    ).toBe('B');
  });
});
