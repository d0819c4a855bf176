import { afterEach, describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();
const red = (color) => parseInt(color.slice(1, 3), 16);

it('blurs what is behind acrylic, unless it is to use its fallback', async () => {
  await tab.show(`<Grid Background="White"><Border Width="200" HorizontalAlignment="Left" Background="Black"/>
    <Border><Border.Background>
      <AcrylicBrush x:Name="Glass" TintColor="Gray" TintOpacity="0" TintLuminosityOpacity="0" FallbackColor="Lime"/>
    </Border.Background></Border></Grid>`);
  const shades = (await tab.colorsAt([50, 150], [195, 150], [350, 150])).map(red);
  expect(shades).toEqual([expect.closeTo(0, -1), expect.closeTo(112, -2), expect.closeTo(255, -1)]);
  await tab.run(() => (ui.Glass.alwaysUseFallback = true));
  expect(await tab.colorsAt([195, 150])).toEqual(['#00ff00']);
});

it('moves an element by its translation, and casts its shadow once it is raised', async () => {
  await tab.show(`<Canvas Background="White"><Border x:Name="Card" Width="100" Height="100" Translation="20,30,0">
    <Border.Shadow><ThemeShadow/></Border.Shadow></Border></Canvas>`);
  expect(await tab.run(() => drawn(ui.Card))).toEqual([20, 30, 100, 100]);
  expect(await tab.colorsAt([70, 133])).toEqual(['#ffffff']);
  await tab.run(() => (ui.Card.translation = new x.Vector3(20, 30, 32)));
  expect(red((await tab.colorsAt([70, 133]))[0])).toBeLessThan(240);
});

it('keeps the margins of a nine-grid picture at their size', async () => {
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="30" height="30">
    <path d="M0 0h30v30H0z" fill="red"/><path d="M10 10h10v10H10z" fill="blue"/></svg>`;
  await tab.page.route('**/frame.svg', (route) => route.fulfill({ contentType: 'image/svg+xml', body: svg }));
  await tab.show('<Image x:Name="Picture" Source="/frame.svg" Stretch="Fill" NineGrid="10"/>');
  await expect.poll(() => tab.colorsAt([5, 150], [15, 150])).toEqual(['#ff0000', '#0000ff']);
});

it("gives a Window's title to the tab, and shows each backdrop in its theme's colour", async () => {
  await tab.show(`<Window Title="Notes"><Window.SystemBackdrop><MicaBackdrop Kind="BaseAlt"/></Window.SystemBackdrop>
    <StackPanel RequestedTheme="Dark">
      <SystemBackdropElement Height="20">
        <SystemBackdropElement.SystemBackdrop><DesktopAcrylicBackdrop/></SystemBackdropElement.SystemBackdrop>
      </SystemBackdropElement>
      <Page Height="20" Background="Red" BackdropMaterial.ApplyToRootOrPageBackground="True"/>
    </StackPanel></Window>`);
  expect(await tab.colorsAt([5, 10], [5, 30], [5, 50])).toEqual(['#1c1c1c', '#202020', '#dadada']);
  expect(await tab.page.title()).toBe('Notes');
});

describe('under a contrast theme', () => {
  const contrast = async (forcedColors, colorScheme = 'dark') => {
    await tab.page.emulateMedia({ forcedColors, colorScheme });
    await tab.run(() => nextFrame());
  };
  afterEach(() => contrast(null, null));

  it("takes an app's HighContrast dictionary while it is on, in the user's colours", async () => {
    await tab.show(`<Grid RequestedTheme="Light"><Grid.Resources><ResourceDictionary>
      <ResourceDictionary.ThemeDictionaries>
        <ResourceDictionary x:Key="Light"><SolidColorBrush x:Key="Mine" Color="Teal"/></ResourceDictionary>
        <ResourceDictionary x:Key="HighContrast">
          <SolidColorBrush x:Key="Mine" Color="{ThemeResource SystemColorWindowTextColor}"/>
        </ResourceDictionary>
      </ResourceDictionary.ThemeDictionaries></ResourceDictionary></Grid.Resources>
      <Border Width="100" Background="{ThemeResource Mine}"/></Grid>`);
    const colors = () => tab.colorsAt([200, 150], [10, 10]);
    await contrast('active');
    expect(await colors()).toEqual(['#ffffff', '#000000']);
    await contrast('active', 'light');
    expect(await colors()).toEqual(['#000000', '#ffffff']);
    await contrast(null, null);
    expect(await colors()).toEqual(['#008080', '#f3f3f3']);
  });

  it('marks what is selected, keeps templates, and overrules a written colour of text unless told not to', async () => {
    await tab.show(`<StackPanel><ToggleButton x:Name="On" IsChecked="True" Width="100" Height="40"/>
      <TextBlock Text="Faint" Foreground="#111"/>
      <Border HighContrastAdjustment="None"><TextBlock Text="Kept" Foreground="#111"/></Border></StackPanel>`);
    await tab.run(() => void (window.part = x.VisualTreeHelper.getChild(ui.On, 0)));
    await contrast('active');
    const highlight = await tab.run(
      () => getComputedStyle(add('p', 'forced-color-adjust:none;color:Highlight')).color,
    );
    const [face] = await tab.colorsAt([50, 20]);
    expect(face.match(/\w\w/g).map((hex) => String(parseInt(hex, 16)))).toEqual(
      highlight.match(/\d+/g).slice(0, 3),
    );
    expect(await tab.run(() => part === x.VisualTreeHelper.getChild(ui.On, 0))).toBe(true);
    const inkOf = (text) => tab.page.getByText(text).evaluate((node) => getComputedStyle(node).color);
    expect([await inkOf('Faint'), await inkOf('Kept')]).toEqual(['rgb(255, 255, 255)', 'rgb(17, 17, 17)']);
  });
});
