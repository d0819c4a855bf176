import { describe, expect, it } from 'vitest';
import { collectReports, show } from '../../../test/support/elements.js';
import { page, textsIn, view } from '../../../test/support/markup.js';
import { Border, observable, ObservableCollection } from '../../index.js';

const text = (binding, name = 'a') => `<TextBlock x:Name="${name}" Text="{x:Bind ${binding}}"/>`;

describe('{x:Bind}', () => {
  it('starts at the first layout, so it sees what was assigned after the markup was built', () => {
    const made = new (view(`<Page x:Class="Test.Main">${text('Title')}</Page>`))();
    made.initializeComponent();
    made.title = 'late';
    show(made);
    expect(made.ui.a.text).toBe('late');
  });

  it('is OneTime until bindings.update(), unless x:DefaultBindMode says otherwise', () => {
    const model = observable({ name: 'one' });
    const content = `<Grid>${text('Model.Name')}<Border x:DefaultBindMode="OneWay">${text('Model.Name', 'b')}</Border></Grid>`;
    const { page: made } = page(content, { model });
    model.name = 'two';
    expect(textsIn(made)).toEqual(['one', 'two']);
    made.bindings.stopTracking();
    model.name = 'three';
    expect(textsIn(made)).toEqual(['one', 'two']);
    made.bindings.update();
    expect(textsIn(made)).toEqual(['three', 'three']);
  });

  it('calls functions and statics, and follows their arguments', () => {
    const model = observable({ count: 1 });
    class Units {
      static plural = 's';
      static of(count, noun) {
        return `${count} ${noun}`;
      }
    }
    const content = `<Grid>${text("local:Units.Of(Model.Count, 'cup'), Mode=OneWay")}${text('Twice(Model.Count)', 'b')}${text('local:Units.Plural', 'c')}</Grid>`;
    const { page: made } = page(content, { model, twice: (count) => count * 2 }, { Units });
    model.count = 3;
    expect(textsIn(made)).toEqual(['3 cup', '2', 's']);
  });

  it('writes back to a member, or through BindBack', () => {
    const model = observable({ count: 1 });
    const sent = [];
    const content = `<Grid>${text('Model.Count, Mode=TwoWay')}${text('Show(Model.Count), BindBack=Take, Mode=TwoWay', 'b')}</Grid>`;
    const { ui } = page(content, { model, show: (count) => `#${count}`, take: (value) => sent.push(value) });
    ui.a.text = '4';
    expect([model.count, ui.b.text]).toEqual([4, '#4']);
    ui.b.text = '#9';
    expect(sent).toEqual(['#9']);
  });

  it('reads named elements, and makes a Boolean a Visibility', () => {
    const { ui } = page(
      `<Grid>
         <Border x:Name="a" Visibility="{x:Bind box.IsChecked, Mode=OneWay}"/>
         <Border x:Name="b" Visibility="{x:Bind (Visibility)box.IsChecked, Mode=OneWay}"/>
         <Border x:Name="c" Visibility="{x:Bind box.IsChecked.Value, Mode=OneWay}"/>
         <CheckBox x:Name="box"/>
       </Grid>`,
    );
    const seen = () => [ui.a, ui.b, ui.c].map(({ visibility }) => visibility).join();
    expect(seen()).toBe('Collapsed,Collapsed,Collapsed');
    ui.box.isChecked = true;
    expect(seen()).toBe('Visible,Visible,Visible');
  });

  it('binds an event to a method, of whatever the path leads to at the time', () => {
    const calls = [];
    const saver = (name) => ({
      name,
      save() {
        calls.push(this.name);
      },
    });
    const { page: made, ui } = page('<Button x:Name="a" Click="{x:Bind Model.Save}"/>', {
      model: saver('one'),
    });
    made.model = saver('two');
    ui.a.$invoke();
    expect(calls).toEqual(['two']);
  });

  it('starts from the item in a DataTemplate, and reads again for a new item', () => {
    const { ui, update } = page(
      `<ContentControl x:Name="host" Content="{x:Bind Item}"><ContentControl.ContentTemplate>
         <DataTemplate x:DataType="x:Object">${text('Name')}</DataTemplate>
       </ContentControl.ContentTemplate></ContentControl>`,
      { item: { name: 'one' } },
    );
    const stamped = ui.host.contentTemplateRoot;
    ui.host.content = { name: 'two' };
    update();
    expect(ui.host.contentTemplateRoot).toBe(stamped);
    expect(stamped.text).toBe('two');
  });

  it('follows a collection’s count and items', () => {
    const list = new ObservableCollection(['a']);
    const { page: made } = page(
      `<Grid>${text('List.Count, Mode=OneWay')}${text('List[0], Mode=OneWay', 'b')}</Grid>`,
      { list },
    );
    list.insert(0, 'z');
    expect(textsIn(made)).toEqual(['2', 'z']);
  });

  it('sets a member that is no dependency property', () => {
    class Chart extends Border {
      caption = '';
    }
    const model = observable({ name: 'one' });
    const { ui } = page(
      '<local:Chart x:Name="a" Caption="{x:Bind Model.Name, Mode=OneWay}"/>',
      { model },
      { Chart },
    );
    model.name = 'two';
    expect(ui.a.caption).toBe('two');
  });

  it('reports a member that is missing, with its line', () => {
    const reports = collectReports();
    page(`\n${text('Absent')}`);
    expect(reports).toMatchObject([{ line: 2, code: 'binding-failed' }]);
  });
});
