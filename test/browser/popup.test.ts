import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();
const open = (name = 'Pop') => tab.run((name) => void (ui[name].isOpen = true), name);
const isOpen = (...names) => tab.run((names) => names.map((name) => ui[name].isOpen), names);
const RED = '<Border x:Name="Child" Width="80" Height="40" Background="Red"/>';

it('shows its child at its offsets, above later siblings and free of clips and fades', async () => {
  await tab.show(`<Grid><Border Width="10" Height="10" Opacity="0.2" CornerRadius="4" Margin="20,30,0,0"
      HorizontalAlignment="Left" VerticalAlignment="Top">
    <Popup x:Name="Pop" IsOpen="True" HorizontalOffset="5" VerticalOffset="6">${RED}</Popup></Border>
    <Border Background="Blue"/></Grid>`);
  expect(await tab.run(() => drawn(ui.Child))).toEqual([25, 36, 80, 40]);
  expect(await tab.colorsAt([90, 70])).toEqual(['#ff0000']);
  await tab.run(() => void (ui.Pop.isOpen = false));
  expect(await tab.colorsAt([90, 70])).toEqual(['#0000ff']);
  await open();
  expect(await tab.colorsAt([90, 70])).toEqual(['#ff0000']);
});

it('loads its child on opening, and binds it even while closed', async () => {
  await tab.show(
    '<Grid DataContext="Ada"><Popup x:Name="Pop"><TextBlock x:Name="Child" Text="{Binding}"/></Popup></Grid>',
  );
  expect(await tab.run(() => [ui.Child.text, ui.Child.isLoaded])).toEqual(['Ada', false]);
  await tab.run(() => [listen('Pop', 'opened closed'), listen('Child', 'loaded unloaded')]);
  await open();
  await tab.run(() => void (ui.Pop.isOpen = false));
  expect(await tab.heard()).toEqual(['Pop.opened', 'Child.loaded', 'Pop.closed', 'Child.unloaded']);
});

const NESTED = `<StackPanel><Button x:Name="Opener" Content="Open"/><Button x:Name="Behind" Content="Behind"/>
  <Popup x:Name="Pop" IsLightDismissEnabled="True" HorizontalOffset="100"><StackPanel Background="White">
    <Button x:Name="A" Content="A"/><Button x:Name="B" Content="B"/>
    <Popup x:Name="Inner" IsLightDismissEnabled="True" HorizontalOffset="100"><Button x:Name="C" Content="C"/></Popup>
  </StackPanel></Popup></StackPanel>`;

it.each(['click', 'tap'])('is dismissed by a %s outside, which does nothing else', async (press) => {
  await tab.show(NESTED);
  await tab.run(() => [listen('Behind A', 'click'), ui.Opener.focus()]);
  await open();
  await tab[press]('A');
  await tab[press]('Behind');
  expect([await isOpen('Pop'), await tab.heard()]).toEqual([[false], ['A.click']]);
  expect(await tab.run(() => focused())).toBe('Opener');
});

it('holds the focus, and gives it back one popup at a time on Escape', async () => {
  await tab.show(NESTED);
  await tab.run(() => ui.Opener.focus());
  await open();
  await tab.press('Tab', 'Tab', 'Tab');
  expect(await tab.run(() => focused())).toBe('B');
  await open('Inner');
  expect(await tab.run(() => focused())).toBe('C');
  await tab.press('Escape');
  expect([await isOpen('Pop', 'Inner'), await tab.run(() => focused())]).toEqual([[true, false], 'B']);
  await open('Inner');
  await tab.run(() => void (ui.Pop.isOpen = false));
  expect([await isOpen('Pop', 'Inner'), await tab.run(() => focused())]).toEqual([[false, false], 'Opener']);
});

it.each([
  ['LeftToRight', 20],
  ['RightToLeft', 300],
])('flips beside its target and follows it, %s', async (direction, x) => {
  await tab.show(`<Canvas FlowDirection="${direction}"><Border x:Name="Target" Canvas.Left="20" Canvas.Top="270" Width="50" Height="20"/>
    <Popup x:Name="Pop" IsOpen="True" PlacementTarget="{Binding ElementName=Target}" DesiredPlacement="BottomEdgeAlignedLeft">${RED}</Popup></Canvas>`);
  const place = () => tab.run(() => [ui.Pop.actualPlacement, ...drawn(ui.Child)]);
  expect(await place()).toEqual(['TopEdgeAlignedLeft', x, 230, 80, 40]);
  await tab.run(() => x.Canvas.setTop(ui.Target, 10));
  expect(await place()).toEqual(['BottomEdgeAlignedLeft', x, 30, 80, 40]);
});

it('needs no parent, borrows from its target, reaches out of a small host and closes with it', async () => {
  await tab.run(() => {
    const page =
      load(`<Grid RequestedTheme="Dark" DataContext="Ada"><Grid.Resources><x:Double x:Key="Side">70</x:Double></Grid.Resources>
      <Border x:Name="Target"/></Grid>`);
    show(page, add('main', 'margin:50px;width:100px;height:20px'));
    const popup = (window.popup = new x.Popup());
    popup.child = load('<TextBlock x:Name="Child" Text="{Binding}" Width="70" Height="30"/>');
    Object.assign(popup, { placementTarget: ui.Target, desiredPlacement: 'Bottom', isOpen: true });
  });
  expect(await tab.run(() => [ui.Child.text, ui.Child.actualTheme, ...drawn(ui.Child)])).toEqual([
    'Ada',
    'Dark',
    65,
    70,
    70,
    30,
  ]);
  expect(await tab.run(() => [unmount(), popup.isOpen][1])).toBe(false);
});
