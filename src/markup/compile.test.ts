import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { enumeration } from '../foundation/enumeration.js';
import * as runtime from '../runtime.js';
import { compile } from './compile.js';
import { isLink, link } from './link.js';

/** A fixed part of the library, so that what these tests call unsupported stays so as Xamlet grows. */
const NAMES =
  `Application Bold Border Button Color ColumnDefinition ContentControl Control ControlTemplate DataTemplate
  DoubleAnimation FrameworkElement Grid HyperlinkButton Image ItemsControl ItemsPanelTemplate LineBreak Page ResourceDictionary
  RowDefinition Run SolidColorBrush StackPanel Storyboard Style TextBlock Thickness UIElement UserControl Visibility VisualState
  VisualStateGroup VisualStateManager WindowPage`.split(/\s+/);
const types = Object.fromEntries(NAMES.map((name) => [name, runtime[name]]));
const library = { types, resourceKeys: new Set(['AccentFillColorDefaultBrush']) };

const PRESENTATION = 'http://schemas.microsoft.com/winfx/2006/xaml/presentation';
const XMLNS = `xmlns="${PRESENTATION}" xmlns:x="http://schemas.microsoft.com/winfx/2006/xaml" xmlns:local="using:Demo"`;

/** Namespaces go on a line of their own, so that the markup after the root's name starts line 2. */
const run = (xaml, host = {}) =>
  compile(xaml.replace(/^<[\w:.]+/, `$& ${XMLNS}\n`), { file: 'a.xaml', library, ...host });

/** A plan in short: an object is `{ is, Member: value }`, and a link is `kind:name`. */
function brief(part) {
  if (typeof part !== 'object' || part === null) return part;
  if (Array.isArray(part)) return part.map(brief);
  if (isLink(part)) return `${part.kind}:${part.name}`;
  const { members = [], ...rest } = part;
  const own = Object.entries(rest).filter(
    ([key]) => key !== 'at' && !(part.kind === 'object' && /^(kind|type)$/.test(key)),
  );
  const assigned = members.map(({ owner, name, values }) => [
    owner ? `${owner.name}.${name}` : name,
    values.length > 1 ? values : values[0],
  ]);
  const entries = [...(part.kind === 'object' ? [['is', part.type.name]] : []), ...own, ...assigned];
  return Object.fromEntries(entries.map(([key, value]) => [key, brief(value)]));
}

function planOf(xaml, codes = [], host = {}) {
  const { plan, diagnostics } = run(xaml, host);
  expect(
    diagnostics.map(({ code }) => code),
    diagnostics[0]?.message,
  ).toEqual(codes);
  return brief(plan.root);
}

describe('objects and values', () => {
  it('converts plain values, and leaves as text what JSON cannot hold', () => {
    const xaml =
      '<Border Width="12px" Height="Auto" Visibility="collapsed" IsHitTestVisible="FALSE" Margin="1 2" Grid.Row="3"/>';
    expect(planOf(xaml)).toEqual({
      is: 'Border',
      Width: 12,
      Height: 'Auto',
      Visibility: 'Collapsed',
      IsHitTestVisible: false,
      Margin: '1 2',
      'Grid.Row': 3,
    });
  });

  it('applies Resources first, then the rest as written', () => {
    const { plan } = run(
      '<Grid Width="1"><Border/><Grid.Tag>a</Grid.Tag><Grid.Resources><x:Double x:Key="k">1</x:Double></Grid.Resources></Grid>',
    );
    expect(plan.root.members.map(({ name }) => name)).toEqual(['Resources', 'Width', 'Children', 'Tag']);
  });

  it('expands the shorthand for tracks', () => {
    expect(planOf('<Grid ColumnDefinitions="2*, Auto"/>').ColumnDefinitions).toEqual([
      { is: 'ColumnDefinition', Width: '2*' },
      { is: 'ColumnDefinition', Width: 'Auto' },
    ]);
  });

  it.each([
    ['<x:String> a\n  b </x:String>', 'a b'],
    ['<x:String xml:space="preserve"> a  b </x:String>', ' a  b '],
    ['<x:String>日本\n  語</x:String>', '日本語'],
    ['<x:String/>', ''],
    ['<x:Int32> 4 </x:Int32>', 4],
    ['<x:Boolean>true</x:Boolean>', true],
    ['<x:Null/>', null],
    ['<Visibility>collapsed</Visibility>', 'Collapsed'],
    ['<Thickness>4,8</Thickness>', { kind: 'parsed', type: 'type:Thickness', text: '4,8' }],
  ])('reads %s', (value, expected) => {
    expect(planOf(`<Border><Border.Tag>${value}</Border.Tag></Border>`).Tag).toEqual(expected);
  });

  it('keeps one space between inlines, and none beside a LineBreak or at the ends', () => {
    const { Inlines } = planOf('<TextBlock>\n a <Bold> b </Bold>\n <Run/> <LineBreak/> c\n</TextBlock>');
    expect(Inlines).toEqual([
      'a ',
      { is: 'Bold', Inlines: 'b' },
      ' ',
      { is: 'Run' },
      { is: 'LineBreak' },
      'c',
    ]);
  });

  it('drops ignorable markup and markup whose condition fails', () => {
    const contract = 'IsApiContractPresent(Windows.Foundation.UniversalApiContract,5)';
    const xaml = `<Grid xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" xmlns:i="urn:other" mc:Ignorable="i"
      xmlns:new="${PRESENTATION}?${contract}" xmlns:old="${PRESENTATION}?${contract.replace('Present', 'NotPresent')}"
      i:Any="{" new:Width="1" old:Width="2"><i:Thing><Nonsense/></i:Thing><old:Image/><new:Border/></Grid>`;
    expect(planOf(xaml)).toEqual({ is: 'Grid', Width: 1, Children: { is: 'Border' } });
  });

  it('links images that are found, leaves web addresses, and warns of the rest', () => {
    const xaml =
      '<Grid><Image Source="a.png"/><Image Source="https://example.com/b.png"/><Image Source="c.png"/></Grid>';
    const { Children } = planOf(xaml, ['missing-asset'], {
      findAsset: (uri) => (uri === 'a.png' ? '/a.png' : undefined),
    });
    expect(Children.map(({ Source }) => Source)).toEqual([
      { kind: 'linked', value: 'asset:a.png' },
      'https://example.com/b.png',
      undefined,
    ]);
  });

  it('lists the class, the handlers, and the names outside templates', () => {
    const { className, plan, names } = run(`<Grid x:Class="Demo.Main"><Border Name="A" x:Load="False"/>
      <Button x:Name="B" Click="Go"><Button.ContentTemplate><DataTemplate><Border x:Name="A"/></DataTemplate></Button.ContentTemplate></Button></Grid>`);
    expect([className, plan.handlers]).toEqual(['Demo.Main', ['Go']]);
    expect(brief(names)).toEqual([
      { name: 'A', type: 'type:Border', isDeferred: true },
      { name: 'B', type: 'type:Button', isDeferred: false },
    ]);
  });
});

describe('bindings', () => {
  const host = { findType: (_, name) => (name === 'Text' ? { kind: 'user', file: '/text.ts' } : undefined) };
  const bind = (path, codes = []) => planOf(`<Border x:Name="Box" Tag="{x:Bind ${path}}"/>`, codes, host).Tag;
  const root = { op: 'root' };

  it.each([
    ['Name', { op: 'member', of: root, name: 'Name' }],
    ['Box.(Grid.Row)', { op: 'member', of: { op: 'named', name: 'Box' }, name: 'Row', owner: 'type:Grid' }],
    [
      'Fill.(SolidColorBrush.Color)',
      { op: 'member', of: { op: 'member', of: root, name: 'Fill' }, name: 'Color' },
    ],
    ['Visibility.Collapsed', { op: 'value', value: 'Collapsed' }],
    ['(Visibility)(local:Song)', { op: 'cast', to: 'Visibility', of: root }],
    [
      'local:Text.Join(1\\, 2)',
      {
        op: 'call',
        of: { op: 'value', value: 'user:Text' },
        name: 'Join',
        args: [1, 2].map((value) => ({ op: 'value', value })),
      },
    ],
  ])('resolves {x:Bind %s}', (path, expression) => expect(bind(path).expression).toEqual(expression));

  it('falls back when a type that it needs is external', () => {
    expect(bind('local:Other.Value, FallbackValue=none', ['external'])).toBe('none');
  });

  it('resolves each fallback once, however deep they nest', () => {
    const path = `${'local:Other.Value, FallbackValue={x:Bind '.repeat(50)}local:Other.Value, FallbackValue=last${'}'.repeat(50)}`;
    expect(bind(path, ['external'])).toBe('last');
  });

  it('takes the default mode from the nearest element that gives one', () => {
    const { Children } = planOf(
      '<Grid x:DefaultBindMode="TwoWay"><Border Tag="{x:Bind A}"/><Border Tag="{x:Bind A, Mode=OneTime}"/></Grid>',
    );
    expect(Children.map(({ Tag }) => Tag.mode)).toEqual(['TwoWay', undefined]);
  });

  it('reads a Binding alike in either syntax', () => {
    const attribute = planOf('<Border Tag="{Binding (Grid.Row), RelativeSource={RelativeSource Self}}"/>');
    const element = planOf(
      '<Border><Border.Tag><Binding Path="(Grid.Row)"><Binding.RelativeSource><RelativeSource Mode="Self"/></Binding.RelativeSource></Binding></Border.Tag></Border>',
    );
    expect(element).toEqual(attribute);
    expect(attribute.Tag).toEqual({
      kind: 'binding',
      relativeSource: 'Self',
      path: { kind: 'path', text: '(Grid.Row)', owners: { Grid: 'type:Grid' } },
    });
  });
});

describe('what Xamlet lacks', () => {
  it('stands in for an element, keeping its name, layout and the elements inside', () => {
    const xaml = `<Grid><SplitView x:Name="S" Width="5" Grid.Row="1" IsPaneOpen="True"><SplitView.Pane><Border/></SplitView.Pane><Image/></SplitView></Grid>`;
    expect(planOf(xaml, ['unsupported']).Children).toEqual({
      is: 'Placeholder',
      name: 'S',
      Label: 'SplitView',
      Width: 5,
      'Grid.Row': 1,
      Children: [{ is: 'Border' }, { is: 'Image' }],
    });
  });

  it('leaves out members, enum values and data objects, but says nothing of hints', () => {
    const host = {
      library: { ...library, types: { ...types, Visibility: enumeration('Visibility', 'Visible') } },
    };
    const xaml = `<Border x:Uid="u" CacheMode="BitmapCache" local:Dock.Side="Left">
      <Border.DataContext><local:Model/></Border.DataContext><Border.Tag><Visibility>Collapsed</Visibility></Border.Tag></Border>`;
    const codes = ['external', 'external', 'unsupported'];
    expect(planOf(xaml, codes, host)).toEqual({ is: 'Border' });
  });

  it('leaves out setters and animations aimed at what is not there', () => {
    const xaml = `<Grid><VisualStateManager.VisualStateGroups><VisualStateGroup><VisualState><VisualState.Setters>
      <Setter Target="S.IsPaneOpen" Value="True"/><Setter Target="S.Width" Value="9"/><Setter Target="Inside.Width" Value="9"/>
      </VisualState.Setters><Storyboard><DoubleAnimation Storyboard.TargetName="S" Storyboard.TargetProperty="OpenPaneLength"/></Storyboard>
      </VisualState></VisualStateGroup></VisualStateManager.VisualStateGroups>
      <SplitView x:Name="S"><SplitView.Tag><Flyout><Border x:Name="Inside"/></Flyout></SplitView.Tag></SplitView></Grid>`;
    const { States } = planOf(xaml, ['unsupported', 'unsupported'])['VisualStateManager.VisualStateGroups'];
    expect(States.Setters).toEqual({ kind: 'setter', target: { kind: 'path', text: 'S.Width' }, value: 9 });
    expect(States.Storyboard).toEqual({ is: 'Storyboard' });
  });

  it('keeps the key of an entry that cannot be made, and drops such an implicit style', () => {
    const xaml =
      '<ResourceDictionary><local:Converter x:Key="a"/><Style x:Key="b" TargetType="Pivot"/><Style TargetType="Pivot"/></ResourceDictionary>';
    expect(planOf(xaml, ['external', 'unsupported', 'unsupported']).entries).toEqual([
      { key: 'a', value: null },
      { key: 'b', value: null },
    ]);
  });

  it.each([
    ['AccentFillColorDefaultBrush', [], { platform: 'platform:AccentFillColorDefaultBrush' }],
    ['ButtonBackground', ['unsupported'], { optional: true }],
    ['Mine', [], {}],
  ])('knows whose the key %s is', (key, codes, rest) => {
    expect(planOf(`<Border Tag="{ThemeResource ${key}}"/>`, codes).Tag).toEqual({
      kind: 'theme',
      key,
      ...rest,
    });
  });

  it.each([
    ['<Window ExtendsContentIntoTitleBar="True"><Border/></Window>', 'unsupported', 'WindowPage'],
    ['<local:Base><local:Base.Extra>1</local:Base.Extra><Border/></local:Base>', 'external', 'Page'],
    ['<local:Base><Border/><Border/></local:Base>', 'external', 'Grid'],
    ['<local:Base x:Class="Demo.App"/>', 'external', 'Application'],
  ])('stands in for the root of %s', (xaml, code, is) => expect(planOf(xaml, [code]).is).toBe(is));

  it('checks a view against its root, and calls the members of its code external', () => {
    const host = { findType: () => ({ kind: 'view', file: '/Card.xaml', base: 'UserControl' }) };
    expect(planOf('<Grid><local:Card Width="3" Title="t"/></Grid>', ['external'], host).Children).toEqual({
      is: 'Card',
      Width: 3,
    });
  });
});

describe('errors', () => {
  it('reports each with its place, its cause and a suggestion', () => {
    const { diagnostics } = run(
      '<Grid>\n  <Buton/>\n  <Border Widht="1" Visibility="Colapsed"/>\n  <Border Background="Tael"/>\n</Grid>',
    );
    expect(diagnostics.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual([
      '3:4 There is no type "Buton". Did you mean "Button"?',
      '4:11 Border has no member "Widht". Did you mean "Width"?',
      '4:21 "Colapsed" is not a value for Border.Visibility. Did you mean "Collapsed"?',
      '5:11 "Tael" is not a value for Border.Background. Did you mean "Teal"?',
    ]);
  });

  it.each([
    ['<Grid>', 'bad-xml'],
    ['<Grid><p:Thing/></Grid>', 'undeclared-prefix'],
    ['<Grid xmlns:p="Demo"><p:Thing/></Grid>', 'unknown-namespace'],
    ['<Grid width="1"/>', 'unknown-member'],
    ['<Grid x:Nmae="a"/>', 'unknown-member'],
    ['<Grid Grid.Rwo="1"/>', 'unknown-member'],
    ['<Grid Tag="{Binding A, Mdoe=OneWay}"/>', 'unknown-member'],
    ['<Grid Tag="{DynamicResource A}"/>', 'unknown-type'],
    ['<Grid Tag="{Binding"/>', 'bad-extension'],
    ['<Grid Tag="{Binding A..B}"/>', 'bad-path'],
    ['<Grid Tag="{x:Bind A+B}"/>', 'bad-path'],
    ['<Grid Tag="a"><Grid.Tag>b</Grid.Tag></Grid>', 'duplicate-member'],
    ['<Grid x:Name="a"><Border Name="a"/></Grid>', 'duplicate-name'],
    ['<Grid x:Name="a b"/>', 'bad-value'],
    ['<Grid><SolidColorBrush/></Grid>', 'bad-value'],
    ['<Grid>text</Grid>', 'bad-content'],
    ['<Grid ActualWidth="1"/>', 'bad-content'],
    ['<Border><Image/><Image/></Border>', 'bad-content'],
    ['<Image><Border/></Image>', 'bad-content'],
    ['<HyperlinkButton NavigateUri="javascript:go()"/>', 'unsafe-link'],
    ['<ResourceDictionary><SolidColorBrush/></ResourceDictionary>', 'missing-key'],
    [
      '<ResourceDictionary><Style TargetType="Grid"/><Style TargetType="Grid"/></ResourceDictionary>',
      'duplicate-key',
    ],
    ['<ResourceDictionary Source="none.xaml"/>', 'missing-dictionary'],
  ])('finds the fault in %s', (xaml, code) => {
    expect(run(xaml).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
  });

  it('bears the deepest nesting that is allowed', () => {
    const xaml = `${'<Pivot>'.repeat(128)}${'<Border>'.repeat(128)}${'</Border>'.repeat(128)}${'</Pivot>'.repeat(128)}`;
    expect(new Set(run(xaml).diagnostics.map(({ code }) => code))).toEqual(new Set(['unsupported']));
  });

  it('never throws, and always gives a plan that survives JSON', () => {
    const type = fc.constantFrom(
      ...NAMES,
      'Setter',
      'Binding',
      'StaticResource',
      'Pivot',
      'Window',
      'local:A',
      'x:Double',
      'x:Bind',
      'Grid.Resources',
      'Setter.Value',
      'constructor',
    );
    const member = fc.constantFrom(
      'x:Key',
      'x:Name',
      'x:Load',
      'Name',
      'Width',
      'TargetType',
      'Target',
      'Property',
      'Value',
      'Source',
      'Click',
      'Grid.Row',
      '__proto__',
      'Storyboard.TargetProperty',
    );
    const value = fc.constantFrom(
      '',
      'a',
      'a.Width',
      'NaN',
      '-0',
      'Grid',
      '{x:Null}',
      '{Binding}',
      '{x:Bind a.b()}',
      '{TemplateBinding Tag}',
      '{StaticResource a}',
      '{local:A}',
      '{Grid}',
    );
    const { element } = fc.letrec((tie) => ({
      child: fc.oneof({ maxDepth: 4 }, fc.constantFrom(' ', '1', 'text'), tie('element'), tie('element')),
      element: fc
        .tuple(
          type,
          fc.uniqueArray(fc.tuple(member, value), { maxLength: 3, selector: ([name]) => name }),
          fc.array(tie('child'), { maxLength: 3 }),
        )
        .map(
          ([name, attributes, children]) =>
            `<${name}${attributes.map(([key, text]) => ` ${key}="${text}"`).join('')}>${children.join('')}</${name}>`,
        ),
    }));
    fc.assert(
      fc.property(element, (xaml) => {
        const { plan, diagnostics } = run(xaml);
        if (!plan) return void expect(diagnostics.some(({ severity }) => severity === 'error')).toBe(true);
        expect(JSON.parse(JSON.stringify(plan))).toEqual(plan);
        link(plan, ({ name }) =>
          expect([...NAMES, 'Placeholder', 'Setter', 'Binding', 'StaticResource']).toContain(name),
        );
      }),
      { numRuns: 500 },
    );
  });
});
