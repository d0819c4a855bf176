import { describe, expect, it } from 'vitest';
import { Border, DataTemplate, SolidColorBrush } from '../index.js';
import { XamlParseException, XamlReader } from '../markup.js';

const XMLNS =
  'xmlns="http://schemas.microsoft.com/winfx/2006/xaml/presentation" xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" xmlns:local="using:Demo"';
const load = (xaml, options?) => XamlReader.load(xaml.replace(/^<[\w:]+/, `$& ${XMLNS}\n`), options);

function failureOf(xaml) {
  try {
    return load(xaml);
  } catch (error) {
    expect(error).toBeInstanceOf(XamlParseException);
    return error.diagnostics.map(({ line, column, code }) => `${line}:${column} ${code}`);
  }
}

describe('XamlReader', () => {
  it('makes a tree whose names can be found', () => {
    const grid = load(
      '<Grid><Border x:Name="A" Width="4" Background="{ThemeResource AccentFillColorDefaultBrush}"/></Grid>',
    );
    expect(grid.findName('A')).toBe(grid.children.at(0));
    expect(grid.findName('A').width).toBe(4);
    expect(grid.findName('A').background).toBeInstanceOf(SolidColorBrush);
  });

  it('names a value that is written as text', () => {
    const border = load(
      '<Border><Border.Background><SolidColorBrush x:Name="Ink">Teal</SolidColorBrush></Border.Background></Border>',
    );
    expect(String(border.findName('Ink').color)).toBe('#FF008080');
  });

  it('takes a template or a value as the root', () => {
    const template = load('<DataTemplate><Border/></DataTemplate>');
    expect(template).toBeInstanceOf(DataTemplate);
    expect(template.loadContent()).toBeInstanceOf(Border);
    expect(String(load('<SolidColorBrush>Teal</SolidColorBrush>').color)).toBe('#FF008080');
    expect(load('<x:Double>2</x:Double>')).toBe(2);
  });

  it('makes the classes that it is handed, and no others', () => {
    class Person {
      name = '';
      age = 0;
    }
    const warnings = [];
    const options = { types: { 'Demo.Person': Person }, onWarning: ({ code }) => warnings.push(code) };
    expect(load('<local:Person Name="Ada Lovelace" Age="36"/>', options)).toEqual({
      name: 'Ada Lovelace',
      age: 36,
    });
    expect(load('<Border Tag="{local:constructor}"/>', options).tag).toBe(null);
    expect(warnings).toEqual(['external']);
  });

  it('binds to an item’s member ahead of a template’s element of the same name', () => {
    const template = load('<DataTemplate><TextBlock x:Name="Title" Text="{x:Bind Title}"/></DataTemplate>');
    const presenter = load('<ContentPresenter/>');
    Object.assign(presenter, { content: { title: 'Emma' }, contentTemplate: template });
    presenter.measure({ width: 100, height: 100 });
    expect(presenter.$children[0].text).toBe('Emma');
  });

  it('throws with every error, whether of the markup or of building it', () => {
    expect(failureOf('<Grid Widht="1">\n<Buton/></Grid>')).toEqual([
      '2:2 unknown-member',
      '3:2 unknown-type',
    ]);
    expect(failureOf('<Grid Tag="{StaticResource Nowhere}"/>')).toEqual(['2:2 missing-resource']);
  });
});
