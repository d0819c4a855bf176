import { afterEach, describe, expect, it } from 'vitest';
import { collectReports, show } from '../../../test/support/elements.js';
import { colorOf, load, page, view } from '../../../test/support/markup.js';
import { Application, Border, ResourceDictionary } from '../../index.js';
import { ambient } from './lookup.js';

const [RED, BLUE, GREEN] = ['#FFFF0000', '#FF0000FF', '#FF008000'];
const brush = (key, color) => `<SolidColorBrush x:Key="${key}" Color="${color}"/>`;
const themed = (light, dark, rest = '') =>
  `<ResourceDictionary><ResourceDictionary.ThemeDictionaries>
     <ResourceDictionary x:Key="Light">${light}</ResourceDictionary>
     <ResourceDictionary x:Key="Default">${dark}</ResourceDictionary>
   </ResourceDictionary.ThemeDictionaries>${rest}</ResourceDictionary>`;
const INK = `<Page.Resources>${themed(brush('Ink', 'Red'), brush('Ink', 'Blue'))}</Page.Resources>`;
const startApp = (resources) =>
  Application.start(
    view(
      `<Application x:Class="Test.App"><Application.Resources>${resources}</Application.Resources></Application>`,
    ),
  );

afterEach(() => Object.assign(ambient, { resources: undefined, requestedTheme: undefined }));

describe('a theme resource', () => {
  it('follows RequestedTheme on any element above, where a static one stays', () => {
    const { ui } = page(
      `${INK}<Border x:Name="outer" BorderBrush="{StaticResource Ink}"><Border x:Name="a" Background="{ThemeResource Ink}"/></Border>`,
    );
    ui.outer.requestedTheme = 'Dark';
    expect([ui.a.actualTheme, colorOf(ui.a.background), colorOf(ui.outer.borderBrush)]).toEqual([
      'Dark',
      BLUE,
      RED,
    ]);
    ui.outer.requestedTheme = 'Default';
    expect(colorOf(ui.a.background)).toBe(RED);
  });

  it('is looked up again when its element moves', () => {
    const { ui } = page(
      `${INK}<Grid><Border x:Name="from"><Border x:Name="a" Background="{ThemeResource Ink}"/></Border>
       <Border x:Name="to"><Border.Resources>${brush('Ink', 'Green')}</Border.Resources></Border></Grid>`,
    );
    ui.from.child = null;
    ui.to.child = ui.a;
    expect(colorOf(ui.a.background)).toBe(GREEN);
  });

  it('in a brush follows the theme of the element that has the dictionary', () => {
    const resources = themed(
      '<Color x:Key="Tone">Red</Color>',
      '<Color x:Key="Tone">Blue</Color>',
      brush('Ink', '{ThemeResource Tone}'),
    );
    const { page: made, ui } = page(
      `<Page.Resources>${resources}</Page.Resources><Border x:Name="a" Background="{StaticResource Ink}"/>`,
    );
    made.requestedTheme = 'Dark';
    expect(colorOf(ui.a.background)).toBe(BLUE);
  });

  it('lets an element override the brushes of a control’s style', () => {
    const { ui } = page(
      `<Grid><Button x:Name="a"><Button.Resources>${brush('ButtonBackground', 'Red')}</Button.Resources></Button><Button x:Name="b"/></Grid>`,
    );
    expect([colorOf(ui.a.background), colorOf(ui.b.background)]).toEqual([RED, '#B3FFFFFF']);
  });

  it('gives text the colour of the nearest theme, not one from above it', () => {
    const { ui } = page(
      '<Border RequestedTheme="Dark"><TextBlock x:Name="a"/></Border>',
      {},
      {},
      'Foreground="Red"',
    );
    expect(colorOf(ui.a.foreground)).toBe('#FFFFFFFF');
  });

  it('is reported when nothing has its key', () => {
    const reports = collectReports();
    page('<Border Background="{ThemeResource Absent}"/>');
    expect(reports).toMatchObject([{ code: 'missing-resource', line: 1 }]);
  });
});

describe('the application’s resources', () => {
  it('are found by pages and by code', () => {
    const app = startApp(brush('Ink', 'Green'));
    expect(page('<Border x:Name="a" Background="{StaticResource Ink}"/>').ui.a.background).toBe(
      app.resources.lookup('Ink'),
    );
    expect(() => app.resources.lookup('Absent')).toThrow('No resource has the key "Absent".');
  });

  it('recolour Xamlet’s own brushes through the accent colour', () => {
    startApp('<Color x:Key="SystemAccentColorDark1">Green</Color>');
    expect(
      colorOf(page('<Button x:Name="a" Style="{StaticResource AccentButtonStyle}"/>').ui.a.background),
    ).toBe(GREEN);
  });
});

describe('a dictionary', () => {
  it('makes an entry once, at its first use, also when that is by name', () => {
    let made = 0;
    class Costly {
      number = ++made;
    }
    const { page: shown, ui } = page(
      '<Page.Resources><local:Costly x:Name="Named"/><local:Costly x:Key="Unused"/></Page.Resources>',
      {},
      { Costly },
    );
    expect(made).toBe(0);
    expect(ui.Named).toBe(shown.resources.lookup('Named'));
    expect(made).toBe(1);
  });

  it('lets an entry build on the outer one that it hides', () => {
    const style = (more, setter) => `<Style x:Key="S" TargetType="Border" ${more}>${setter}</Style>`;
    const { ui } = page(
      `<Page.Resources>${style('', '<Setter Property="Width" Value="5"/>')}</Page.Resources>
       <Border x:Name="a" Style="{StaticResource S}">
         <Border.Resources>${style('BasedOn="{StaticResource S}"', '<Setter Property="Height" Value="6"/>')}</Border.Resources>
       </Border>`,
    );
    expect([ui.a.width, ui.a.height]).toEqual([5, 6]);
  });

  it('names a cycle among its entries', () => {
    const style = (key, base) =>
      `<Style x:Key="${key}" TargetType="Border" BasedOn="{StaticResource ${base}}"/>`;
    const xaml = `<Border Style="{StaticResource A}"><Border.Resources>${style('A', 'B')}${style('B', 'A')}</Border.Resources></Border>`;
    expect(() => load(xaml)).toThrow('A -> B -> A');
  });

  it('that merges itself is still searched to the end', () => {
    const border = new Border();
    const other = new ResourceDictionary();
    other.insert('Key', 1);
    border.resources.mergedDictionaries.push(other, border.resources);
    show(border);
    expect([border.resources.get('Key'), border.resources.hasKey('Absent')]).toEqual([1, false]);
  });
});
