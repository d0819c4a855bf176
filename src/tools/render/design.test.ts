import { beforeAll, describe, expect, it } from 'vitest';
import { codesOf, folderWith, named, nodesOf, renderJson, resw, xaml } from '../../../test/support/cli.js';

const DESIGN = 'xmlns:d="http://schemas.microsoft.com/expression/blend/2008"';
const page = (name, content, attributes = '') =>
  xaml('Page', `x:Class="Demo.${name}" ${DESIGN} ${attributes}`, `<StackPanel>${content}</StackPanel>`);
const BOUND = `<TextBlock x:Name="Plain" Text="{Binding Customer.LastName}"/>
  <TextBlock x:Name="Compiled" Text="{x:Bind Model.Total}"/>
  <TextBlock x:Name="Fallback" Text="{Binding Absent, FallbackValue=mine}"/>`;

const folder = folderWith({
  'App.xaml': xaml('Application', 'x:Class="Demo.App"'),
  'Controls.cs': `class Key : BaseKey {} class BaseKey : Button {} class Flow : Panel {}
    class Egg : Hen {} class Hen : Egg {}
    [ContentProperty(Name = "Body")] partial class Card : UserControl {
      P = DependencyProperty.Register("Caption", typeof(string), typeof(Card), new PropertyMetadata("Untitled")); }`,
  'Themes/Generic.xaml': xaml(
    'ResourceDictionary',
    '',
    `<Style TargetType="local:Badge"><Setter Property="Mark" Value="!"/><Setter Property="Template"><Setter.Value>
      <ControlTemplate TargetType="local:Badge"><StackPanel><TextBlock Text="{TemplateBinding Mark}"/>
        <TextBlock Text="{TemplateBinding Note}"/><ContentPresenter/></StackPanel></ControlTemplate>
    </Setter.Value></Setter></Style>`,
  ),
  'Card.xaml': xaml(
    'UserControl',
    'x:Class="Demo.Card"',
    '<StackPanel><TextBlock Text="{x:Bind Caption}"/><ContentPresenter Content="{x:Bind Body}"/></StackPanel>',
  ),
  'Own.xaml': page(
    'Own',
    `<local:Badge x:Name="Badge" Note="note">inside</local:Badge><local:Key x:Name="Key" Code="7" Content="seven"/>
    <local:Card x:Name="Card"><TextBlock Text="body"/></local:Card>
    <local:Flow x:Name="Flow"/><local:Egg x:Name="Egg"/>`,
  ),
  'Strings/en-US/Resources.resw': resw({
    'Hi.Text': 'Hello',
    'Bye.Text': 'Bye',
    'Bye.Txt': 'typo',
    Word: 'word',
  }),
  'Strings/de/Resources.resw': Buffer.from(`\ufeff${resw({ 'Hi.Text': 'Grüß dich' })}`, 'utf16le'),
  'Strings/de/Broken.resw': '<root>\n<data>',
  'Words.xaml': page(
    'Words',
    '<TextBlock x:Uid="Hi" Text="old"/><TextBlock x:Uid="Bye"/><TextBlock Text="{local:Text Name=Word}"/>',
  ),
  'people.json': '{ "people": [{ "name": "first" }, { "name": "second" }] }',
  'Design.xaml': page(
    'Design',
    `<TextBlock Text="real" d:Text="designed"/><d:TextBlock Text="added"/><TextBlock Text="{Binding People[1].Name}"/>
    <ItemsControl d:ItemsSource="{d:SampleData ItemCount=2}"/>`,
    'd:DesignWidth="300" d:DesignHeight="200" d:DataContext="{d:DesignData Source=people.json}"',
  ),
  'Packaged.xaml': page(
    'Packaged',
    '<TextBlock Text="{x:Bind model:Package.Current.DisplayName, FallbackValue=none}"/>',
    'xmlns:model="using:Windows.ApplicationModel"',
  ),
  'Bound.xaml': page('Bound', BOUND),
  'Classless.xaml': xaml('StackPanel', '', BOUND),
  'data.json': '{ "customer": { "lastName": "<b>&" }, "model": { "total": null } }',
  'Lists.xaml': page(
    'Lists',
    `<StackPanel.Resources><local:Flip x:Key="InverseVisibility"/></StackPanel.Resources>
    <ItemsControl x:Name="List" ItemsSource="{x:Bind Rows}"><ItemsControl.ItemTemplate><DataTemplate>
      <TextBlock Text="{x:Bind Title}"/></DataTemplate></ItemsControl.ItemTemplate></ItemsControl>
    <Border x:Name="Spinner" Visibility="{x:Bind IsLoading}"/>
    <Border x:Name="Rest" Visibility="{x:Bind IsLoading, Converter={StaticResource InverseVisibility}}"/>
    <Border x:Name="Holder"/><Button x:Name="Go"/><Image x:Name="Photo" Stretch="None"/>`,
  ),
  'Lists.xaml.cs': 'm_card = new Demo.Card(); Holder.Child = m_card; Go.Content = "Go on";',
  'Nested.xaml': page('Nested', '<local:Nested x:Name="Inner" x:Load="{x:Bind HasChild}"/>'),
  'Main.xaml': xaml('Window', 'x:Class="Demo.Main"', '<TextBlock Text="{x:Bind Greeting}"/>'),
});

const textsIn = (node) =>
  nodesOf(node).flatMap(({ type, props }) => (type === 'TextBlock' ? props.Text : []));

describe('a project with no code to run', () => {
  let run;
  beforeAll(async () => {
    run = await renderJson(
      folder,
      '.',
      '--props',
      'Text,Visibility',
      '--language',
      'de-AT',
      '--size',
      'design',
    );
  });

  it('has no error', () => expect(run.code).toBe(0));

  it('gives its controls their templates, bases and content properties', () => {
    const own = run.of('Own.xaml');
    expect(['Badge', 'Key', 'Card'].map((name) => textsIn(named(own, name)))).toEqual([
      ['!', 'note', 'inside'],
      ['seven'],
      ['Untitled', 'body'],
    ]);
    expect(['Key', 'Flow', 'Egg'].map((name) => named(own, name).type)).toEqual([
      'Key',
      'Placeholder',
      'Placeholder',
    ]);
    expect(new Set(codesOf(own))).toEqual(new Set(['external']));
  });

  it('takes each string from the nearest language that has it, and names faulty ones', () => {
    const words = run.of('Words.xaml');
    expect(textsIn(words.tree)).toEqual(['Grüß dich', 'Bye', 'word']);
    expect(codesOf(words)).toEqual(['bad-uid-string', 'external', 'bad-strings']);
  });

  it('honours design values, data and size', () => {
    const { tree, diagnostics } = run.of('Design.xaml');
    expect(textsIn(tree)).toEqual(['designed', 'added', 'second', 'Item 1', 'Item 2']);
    expect([tree.bounds, diagnostics]).toEqual([[0, 0, 300, 200], []]);
  });

  it('gives samples where code would give data, but never over a FallbackValue', () => {
    expect(textsIn(run.of('Bound.xaml').tree)).toEqual(['Last name', '12.50', 'mine']);
    expect(textsIn(run.of('Classless.xaml').tree)).toEqual(['', '', 'mine']);
    expect(textsIn(run.of('Main.xaml').tree)).toEqual(['Greeting']);
  });

  it('fills lists, and shows one of two elements that exclude each other', () => {
    const lists = run.of('Lists.xaml');
    expect(textsIn(named(lists, 'List'))).toEqual(
      [1, 2, 3, 4, 5, 6, 7, 8].map((number) => `Title ${number}`),
    );
    expect(['Spinner', 'Rest'].map((name) => named(lists, name).props.Visibility)).toEqual([
      'Collapsed',
      'Visible',
    ]);
  });

  it('falls back where a path needs a running app', () =>
    expect(textsIn(run.of('Packaged.xaml').tree)).toEqual(['none']));

  it('does not load a view into itself', () => {
    expect(nodesOf(run.of('Nested.xaml').tree)).toHaveLength(2);
  });

  it('fills what the code-behind would', () => {
    const lists = run.of('Lists.xaml');
    expect([textsIn(named(lists, 'Holder')), textsIn(named(lists, 'Go'))]).toEqual([
      ['Untitled', expect.stringContaining('sample')],
      ['Go on'],
    ]);
    expect(named(lists, 'Photo').bounds.slice(2)).toEqual([320, 240]);
  });
});

it('binds to --data, and makes nothing up with --samples off', async () => {
  const args = ['Bound.xaml', 'Main.xaml', '--props', 'Text', '--data', 'data.json', '--samples', 'off'];
  const { results } = await renderJson(folder, ...args);
  expect(results.map(({ tree }) => textsIn(tree))).toEqual([['<b>&', '', 'mine'], ['']]);
});
