import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { collectReports, isCollected } from '../../../test/support/elements.js';
import { colorOf, page, textsIn } from '../../../test/support/markup.js';
import {
  Binding,
  Color,
  DependencyProperty,
  Grid,
  observable,
  ObservableCollection,
  PropertyChangedEventArgs,
  TextBlock,
  TextBox,
  TypedEvent,
} from '../../index.js';
import { parsePath } from './path.js';

const bound = (content, dataContext, types) => page(content, { dataContext }, types);
const text = (binding) => `<TextBlock x:Name="a" Text="{Binding ${binding}}"/>`;

class Shout {
  convert(value, type, parameter) {
    return value === 'skip' ? DependencyProperty.unsetValue : `${value}${parameter} ${type}`;
  }
  convertBack(value) {
    return value.toLowerCase();
  }
}
const SHOUT = '<Page.Resources><local:Shout x:Key="Shout"/></Page.Resources>';

describe('a path', () => {
  it('parses into the steps that it was written from', () => {
    const name = fc.stringMatching(/^[A-Za-z]\w{0,5}$/);
    const step = fc.oneof(fc.record({ name }), fc.record({ name, owner: name }), fc.record({ key: name }));
    const write = ({ name, owner, key }) => (key ? `[${key}]` : owner ? `.(${owner}.${name})` : `.${name}`);
    fc.assert(
      fc.property(fc.array(step), (steps) => {
        expect(parsePath(steps.map(write).join('').replace(/^\./, ''))).toEqual(
          steps.map((one) => ({ ...one })),
        );
      }),
    );
  });

  it('is followed at every step', () => {
    const model = observable({ owner: observable({ name: 'one' }) });
    const { ui } = bound(text('Owner.Name'), model);
    const old = model.owner;
    model.owner = observable({ name: 'two' });
    old.name = 'stale';
    expect(ui.a.text).toBe('two');
    model.owner.name = 'three';
    expect(ui.a.text).toBe('three');
  });

  it.each([
    ['List[1]', 'b'],
    ['Live[0].Length', '3'],
    ['Live.Count', '1'],
    ['List.Count', '2'],
    ['Map[some key]', 'found'],
    ['Map[7]', 'seven'],
    ['Bag[x]', '1'],
    ['List[9], FallbackValue=none', 'none'],
  ])('reads %s', (path, shown) => {
    const map = new Map([
      ['some key', 'found'],
      [7, 'seven'],
    ]);
    const model = { list: ['a', 'b'], live: new ObservableCollection(['abc']), map, bag: { x: 1 } };
    expect(bound(text(path), model).ui.a.text).toBe(shown);
  });

  it.each(['constructor', 'Constructor', '__proto__', '[constructor]', 'Element.$store', 'Element[$store]'])(
    'cannot reach %s',
    (path) => {
      const reports = collectReports();
      const { ui } = bound(text(`${path}, FallbackValue=none`), { element: new Grid() });
      expect([ui.a.text, reports.length]).toEqual(['none', 1]);
    },
  );

  it('reads any key that plain data has', () => expect(bound(text('$id'), { $id: 7 }).ui.a.text).toBe('7'));

  it('follows an attached property, written in markup or in code', () => {
    const { ui } = bound(
      '<Grid><TextBlock x:Name="a" Text="{Binding (Grid.Row), RelativeSource={RelativeSource Self}}"/></Grid>',
    );
    const other = new TextBlock();
    other.setBinding(TextBlock.textProperty, new Binding({ path: '(Grid.Row)', source: ui.a }));
    Grid.setRow(ui.a, 3);
    expect([ui.a.text, other.text]).toEqual(['3', '3']);
  });

  it('follows INotifyPropertyChanged, by one name or by none', () => {
    const model = { name: 'one', propertyChanged: new TypedEvent() };
    const { ui } = bound(text('Name'), model);
    for (const [value, name] of [
      ['two', 'Name'],
      ['three', 'name'],
      ['four', ''],
    ]) {
      model.name = value;
      model.propertyChanged.invoke(model, new PropertyChangedEventArgs(name));
      expect(ui.a.text).toBe(value);
    }
  });
});

describe('{Binding}', () => {
  it('reads once for each data context when it is OneTime', () => {
    const model = observable({ name: 'one' });
    const { page, ui } = bound(text('Name, Mode=OneTime'), model);
    model.name = 'two';
    expect(ui.a.text).toBe('one');
    page.dataContext = { name: 'other' };
    expect(ui.a.text).toBe('other');
  });

  it('is replaced by an assignment unless it is TwoWay', () => {
    const model = observable({ name: 'one', count: 1 });
    const { ui } = bound(
      `<Grid>${text('Name')}<TextBlock x:Name="b" Text="{Binding Count, Mode=TwoWay}"/></Grid>`,
      model,
    );
    ui.a.text = 'mine';
    ui.b.text = '2.50';
    model.name = 'two';
    expect([ui.a.text, ui.b.text, model.count]).toEqual(['mine', '2.50', 2.5]);
  });

  it('shows what a source has made of the value that it was given', () => {
    const inner = observable({ value: 0 });
    const model = {
      get level() {
        return inner.value;
      },
      set level(value) {
        inner.value = Math.min(value, 10);
      },
    };
    const { ui } = bound(text('Level, Mode=TwoWay'), model);
    ui.a.text = '99';
    expect(ui.a.text).toBe('10');
  });

  it('updates from a TextBox at the loss of focus, at once, or when asked', () => {
    const model = observable({ a: '', b: '', c: '' });
    const box = (name, trigger) =>
      `<TextBox x:Name="${name}" Text="{Binding ${name}, Mode=TwoWay, UpdateSourceTrigger=${trigger}}"/>`;
    const { ui } = bound(
      `<Grid>${box('a', 'Default')}${box('b', 'PropertyChanged')}${box('c', 'Explicit')}</Grid>`,
      model,
    );
    ui.a.focus();
    for (const name of 'abc') ui[name].text = 'typed';
    expect({ ...model }).toEqual({ a: '', b: 'typed', c: '' });
    ui.c.focus();
    ui.b.focus();
    expect({ ...model }).toEqual({ a: 'typed', b: 'typed', c: '' });
    ui.c.getBindingExpression(TextBox.textProperty).updateSource();
    expect(model.c).toBe('typed');
  });

  it('converts both ways, and falls back when the converter gives no value', () => {
    const model = observable({ name: 'hi' });
    const binding =
      'Name, Mode=TwoWay, Converter={StaticResource Shout}, ConverterParameter=!, FallbackValue=none';
    const { ui } = bound(SHOUT + text(binding), model, { Shout });
    expect(ui.a.text).toBe('hi! String');
    ui.a.text = 'LOUD';
    expect(model.name).toBe('loud');
    model.name = 'skip';
    expect(ui.a.text).toBe('none');
  });

  it('tells a null on the way from a null at the end', () => {
    const model = observable({ owner: null });
    const { ui } = bound(text('Owner.Name, FallbackValue=nobody, TargetNullValue=unnamed'), model);
    expect(ui.a.text).toBe('nobody');
    model.owner = { name: null };
    expect(ui.a.text).toBe('unnamed');
  });

  it('on DataContext reads the parent’s', () => {
    const model = observable({ inner: { name: 'one' } });
    const { ui } = bound(`<Border DataContext="{Binding Inner}">${text('Name')}</Border>`, model);
    model.inner = { name: 'two' };
    expect(ui.a.text).toBe('two');
  });

  it('finds an element by name: further on, and from inside a template', () => {
    const { page, ui, update } = bound(
      `<StackPanel>
         <ContentControl Content="x">
           <ContentControl.ContentTemplate><DataTemplate>${text('Tag, ElementName=late')}</DataTemplate></ContentControl.ContentTemplate>
         </ContentControl>
         ${text('Tag, ElementName=late')}
         <Border x:Name="late" Tag="one"/>
       </StackPanel>`,
    );
    ui.late.tag = 'two';
    update();
    expect(textsIn(page)).toEqual(['two', 'two']);
  });

  it('follows the size that layout gives an element', () => {
    const { ui, update } = bound(
      `<Grid><Border x:Name="b" Width="30"/>${text('ActualWidth, ElementName=b')}</Grid>`,
    );
    ui.b.width = 50;
    update();
    expect(ui.a.text).toBe('50');
  });

  it('gives a brush and a run the data context of the element that they are written in', () => {
    const model = observable({ ink: Color.parse('Red'), name: 'one' });
    const { ui } = bound(
      `<TextBlock x:Name="a">
         <TextBlock.Foreground><SolidColorBrush Color="{Binding Ink}"/></TextBlock.Foreground>Hello <Run Text="{Binding Name}"/></TextBlock>`,
      model,
    );
    Object.assign(model, { ink: Color.parse('Blue'), name: 'two' });
    expect([colorOf(ui.a.foreground), ui.a.text]).toEqual(['#FF0000FF', 'Hello two']);
  });

  it('reports a failure once, with its line', () => {
    const reports = collectReports();
    const { page } = bound(`\n\n${text('Nmae')}`, new (class Person {})());
    page.dataContext = new page.dataContext.constructor();
    expect(reports).toMatchObject([{ file: 'Test.xaml', line: 3, code: 'binding-failed' }]);
    expect(reports[0].message).toBe(
      'The binding of TextBlock.Text to "Nmae" failed. Person has no member "Nmae".',
    );
  });

  it('keeps the source’s value when the target’s cannot become one', () => {
    const reports = collectReports();
    const model = observable({ count: 1 });
    bound(text('Count, Mode=TwoWay'), model).ui.a.text = 'many';
    expect(model.count).toBe(1);
    expect(reports[0].message).toContain('Write a number');
  });
});

describe('a removed subtree', () => {
  it('is collected while its view model, commands and resources live on', async () => {
    const model = observable({
      name: 'one',
      list: new ObservableCollection([observable({ name: 'item' })]),
      old: { name: 'old', propertyChanged: new TypedEvent() },
      save: { execute() {}, canExecute: () => model.name !== '', canExecuteChanged: new TypedEvent() },
    });
    const { page: shown, update } = page(
      `<Page.Resources><SolidColorBrush x:Key="Ink" Color="Red"/></Page.Resources>
       <ContentControl Content="{Binding}"><ContentControl.ContentTemplate><DataTemplate x:DataType="x:Object">
         <StackPanel Background="{ThemeResource Ink}">
           <TextBox Text="{Binding Name, Mode=TwoWay}"/>
           <TextBlock Text="{x:Bind Old.Name, Mode=OneWay}" Tag="{Binding Tag, ElementName=self}"/>
           <Button Command="{Binding Save}"/>
           <ItemsControl ItemsSource="{Binding List}" DisplayMemberPath="Name"/>
         </StackPanel>
       </DataTemplate></ContentControl.ContentTemplate></ContentControl>`,
      { dataContext: model },
      {},
      'x:Name="self"',
    );
    expect(textsIn(shown)).toEqual(['old', 'item']);
    const subtree = new WeakRef(shown.content.contentTemplateRoot);
    shown.content.contentTemplate = null;
    update();
    expect(await isCollected(subtree)).toBe(true);
    model.list.clear();
    expect(shown.dataContext).toBe(model);
  });
});

describe('a bound DataContext with nothing to give', () => {
  const inner = `<Grid x:Name="g" DataContext="{Binding Order.Buyer}">${text('Name')}</Grid>`;

  it('keeps its parent’s context from its children, when that arrives', () => {
    const reports = collectReports();
    const { page, ui } = bound(inner, null);
    page.dataContext = { order: { buyer: { name: 'Ada' } } };
    expect([ui.a.text, reports]).toEqual(['Ada', []]);
  });

  it('is null while its path meets null', () => {
    const model = observable({ name: 'Outer', order: null });
    const { ui } = bound(inner, model);
    expect([ui.g.dataContext, ui.a.text]).toEqual([null, '']);
    model.order = { buyer: { name: 'Ada' } };
    expect(ui.a.text).toBe('Ada');
  });
});
