import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const DIALOG = `<ContentDialog x:Name="Dialog" Title="Save?" PrimaryButtonText="Save" SecondaryButtonText="Discard"
  CloseButtonText="Cancel" DefaultButton="Secondary"><TextBox x:Name="Box" Header="Name"/></ContentDialog>`;
const page = (dialog = '') => `<StackPanel>${dialog}<Button x:Name="Open" Content="Open"/></StackPanel>`;
const showDialog = () => tab.run(() => void ui.Dialog.showAsync().then((result) => log.push(result)));
const clickOn = (name, role = 'button') => tab.page.getByRole(role, { name }).click();

describe('ContentDialog', () => {
  it.each(['in a page', 'on its own'])('is modal, and gives the button that closed it, %s', async (where) => {
    await tab.show(page(where === 'in a page' ? DIALOG : ''));
    if (where === 'on its own') await tab.run((xaml) => void load(xaml), DIALOG);
    await tab.run(() => [listen('Open', 'click'), ui.Open.focus()]);
    expect(await tab.run(() => drawn(ui.Open)[1])).toBe(0);
    await showDialog();
    await tab.click('Open');
    expect(await tab.page.getByRole('dialog', { name: 'Save?' }).count()).toBe(1);
    await tab.run(() => ui.Box.focus());
    await tab.press('Tab', 'Tab', 'Tab', 'Tab');
    expect(await tab.run(() => focused())).toBe('Box');
    expect(await violationsIn(tab)).toEqual([]);
    await clickOn('Save');
    await showDialog();
    await tab.press('Enter');
    await showDialog();
    await tab.press('Escape');
    expect(await tab.heard()).toEqual(['Primary', 'Secondary', 'None']);
    expect(await tab.run(() => focused())).toBe('Open');
  });

  it('waits for a deferral, which may cancel the click', async () => {
    await tab.show(page(DIALOG));
    await tab.run(() => {
      listen('Dialog', 'primaryButtonClick closing closed');
      ui.Dialog.primaryButtonClick.add((_, args) => (window.held = [args, args.getDeferral()]));
    });
    await showDialog();
    await clickOn('Save');
    await clickOn('Save');
    await tab.run(() => [(held[0].cancel = true), held[1].complete()]);
    expect(await tab.heard()).toEqual(['Dialog.primaryButtonClick']);
    await clickOn('Save');
    await tab.run(() => held[1].complete());
    expect(await tab.heard()).toEqual([
      'Dialog.primaryButtonClick',
      'Dialog.closing',
      'Dialog.closed',
      'Primary',
    ]);
  });

  it('refuses a second dialog, and resolves when its window goes', async () => {
    await tab.show(page());
    await tab.run((xaml) => void load(xaml), DIALOG);
    await showDialog();
    await expect(tab.run(() => new x.ContentDialog().showAsync())).rejects.toThrow('is open already');
    await tab.run(() => unmount());
    expect(await tab.heard()).toEqual(['None']);
    await expect(tab.run(() => ui.Dialog.showAsync())).rejects.toThrow('no window');
  });
});

it('gives the chosen command of a MessageDialog, and takes Escape only as its cancel command', async () => {
  await tab.show(page());
  const ask = (cancelCommandIndex) =>
    tab.run((cancelCommandIndex) => {
      const dialog = Object.assign(new x.MessageDialog('<b>Sure?</b>'), { cancelCommandIndex });
      dialog.commands.push(new x.UICommand('Yes', () => log.push('invoked')), new x.UICommand('No'));
      void dialog.showAsync().then(({ label }) => log.push(label));
    }, cancelCommandIndex);
  await ask(-1);
  await tab.press('Escape');
  expect(await tab.page.getByRole('alertdialog', { name: '<b>Sure?</b>' }).count()).toBe(1);
  await tab.press('Enter');
  await ask(1);
  await tab.press('Escape');
  expect(await tab.heard()).toEqual(['invoked', 'Yes', 'No']);
});

it('gives the chosen command of a PopupMenu, or null', async () => {
  await tab.show(page());
  const ask = () =>
    tab.run(() => {
      const menu = new x.PopupMenu();
      menu.commands.push(
        new x.UICommand('Cut', null, 1),
        new x.UICommandSeparator(),
        new x.UICommand('Copy', null, 2),
      );
      void menu.showAsync({ x: 200, y: 200 }).then((command) => log.push(command && command.id));
    });
  await ask();
  await clickOn('Copy', 'menuitem');
  await ask();
  await tab.press('Escape');
  expect(await tab.heard()).toEqual([2, null]);
});

describe('TeachingTip', () => {
  const tip = (attributes) =>
    `<TeachingTip x:Name="Tip" Title="Saving" Subtitle="It is automatic." ${attributes}/>`;
  const frame = () => tab.run(() => drawn(x.VisualTreeHelper.getChild(ui.Tip, 0).child.child));

  it('opens at its target, leaves the page in use, and says why it closed', async () => {
    await tab.show(
      page(tip('IsOpen="True" Target="{Binding ElementName=Open}" PreferredPlacement="BottomRight"')),
    );
    await tab.run(() => [listen('Open', 'click'), listen('Tip', 'closing closed', ({ reason }) => reason)]);
    expect((await frame()).slice(0, 2)).toEqual([0, (await tab.run(() => ui.Open.actualHeight)) + 8]);
    expect(await violationsIn(tab)).toEqual([]);
    await tab.click('Open');
    await clickOn('Close');
    expect(await tab.heard()).toEqual(['Open.click', 'Tip.closing CloseButton', 'Tip.closed CloseButton']);
  });

  it('keeps its PlacementMargin from the target or the edge', async () => {
    const placed = (target) =>
      page(tip(`IsOpen="True" PreferredPlacement="Bottom" PlacementMargin="0,0,0,20" ${target}`));
    await tab.show(placed('Target="{Binding ElementName=Open}"'));
    expect((await frame())[1]).toBe((await tab.run(() => ui.Open.actualHeight)) + 28);
    await tab.run(() => reset());
    await tab.show(placed(''));
    const [, top, , height] = await frame();
    expect(top + height).toBe(256);
  });

  it('opens at the foot of the screen with no parent or target, and stays if Closing is cancelled', async () => {
    await tab.show(page());
    await tab.run((xaml) => void (load(xaml).isOpen = true), tip('IsLightDismissEnabled="True"'));
    const [left, top, , height] = await frame();
    expect([left, top + height]).toEqual([40, 276]);
    await tab.run(() => void (window.allow = ui.Tip.closing.add((_, args) => (args.cancel = true))));
    await tab.press('Escape');
    expect(await tab.run(() => [ui.Tip.isOpen, allow()][0])).toBe(true);
    await tab.press('Escape');
    expect(await tab.run(() => [ui.Tip.isOpen, ui.Tip.isLoaded])).toEqual([false, false]);
  });
});
