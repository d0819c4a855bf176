import { describe, expect, it } from 'vitest';
import { collectReports } from '../../../test/support/elements.js';
import { page, textsIn } from '../../../test/support/markup.js';
import {
  Border,
  DataTemplateSelector,
  observable,
  Setter,
  Style,
  TextBlock,
  VisualStateManager,
} from '../../index.js';

const setter = (property, value) => `<Setter Property="${property}" Value="${value}"/>`;
const resources = (entries) => `<Page.Resources>${entries}</Page.Resources>`;
const templated = (template, attributes = '') =>
  `<Button x:Name="a" ${attributes}><Button.Template><ControlTemplate TargetType="Button">${template}</ControlTemplate></Button.Template></Button>`;

describe('a style', () => {
  it('beats its base, the default style and inheritance, and yields to a local value', () => {
    const { ui } = page(
      resources(
        `<Style x:Key="Base" TargetType="Control">${setter('FontSize', 20)}${setter('Width', 40)}</Style>
         <Style TargetType="Button" BasedOn="{StaticResource Base}">${setter('FontSize', 30)}</Style>`,
      ) + '<Button x:Name="a" FontSize="40"/>',
      {},
      {},
      'FontSize="10"',
    );
    expect([ui.a.fontSize, ui.a.width]).toEqual([40, 40]);
    ui.a.clearValue(TextBlock.fontSizeProperty);
    expect(ui.a.fontSize).toBe(30);
    ui.a.style = null;
    expect([ui.a.fontSize, ui.a.width]).toEqual([14, NaN]);
  });

  it('that is implicit fits its exact type only, and stays out of a control’s template', () => {
    class Fancy extends TextBlock {}
    const { ui } = page(
      resources(`<Style TargetType="TextBlock">${setter('Tag', 'styled')}</Style>`) +
        `<Grid><TextBlock x:Name="b"/><local:Fancy x:Name="c"/>${templated('<TextBlock/>')}</Grid>`,
      {},
      { Fancy },
    );
    expect([ui.b.tag, ui.c.tag, ui.a.$children[0].tag]).toEqual(['styled', null, null]);
  });

  it('works a binding out for each element, and drops it with the style', () => {
    const model = observable({ name: 'one' });
    const { page: made, ui } = page(
      resources(`<Style TargetType="TextBlock">${setter('Text', '{Binding Name}')}</Style>`) +
        '<Grid><TextBlock x:Name="a"/><TextBlock/></Grid>',
      { dataContext: model },
    );
    ui.a.style = null;
    model.name = 'two';
    expect(textsIn(made)).toEqual(['', 'two']);
  });

  it('is sealed by its first use', () => {
    const border = new Border();
    const style = new Style(Border);
    style.setters.add(new Setter(Border.widthProperty, 5));
    border.style = style;
    expect(border.width).toBe(5);
    expect(() => style.setters.clear()).toThrow('cannot change once it is in use');
  });

  it('is reported if it is for another type, or based on itself', () => {
    const reports = collectReports();
    new Border().style = new Style(TextBlock);
    const looped = new Style(Border);
    looped.basedOn = looped;
    new Border().style = looped;
    expect(reports.map(({ code }) => code)).toEqual(['bad-target', 'cycle']);
  });
});

describe('a control template', () => {
  it('follows the control through TemplateBinding, below a local value and a visual state', () => {
    const { ui } = page(
      templated(
        `<Border x:Name="part" Width="{TemplateBinding FontSize}" Tag="{Binding Tag, RelativeSource={RelativeSource TemplatedParent}}">
           <VisualStateManager.VisualStateGroups><VisualStateGroup><VisualState x:Name="Rest"/>
             <VisualState x:Name="Wide"><VisualState.Setters><Setter Target="part.Width" Value="99"/></VisualState.Setters></VisualState>
           </VisualStateGroup></VisualStateManager.VisualStateGroups>
         </Border>`,
        'Tag="mine"',
      ),
    );
    const part = ui.a.getTemplateChild('part');
    const widths = [];
    for (const step of [
      () => (ui.a.fontSize = 20),
      () => (part.width = 30),
      () => VisualStateManager.goToState(ui.a, 'Wide', false),
      () => VisualStateManager.goToState(ui.a, 'Rest', false),
      () => part.clearValue(Border.widthProperty),
    ]) {
      step();
      widths.push(part.width);
    }
    expect([part.tag, ...widths]).toEqual(['mine', 20, 30, 99, 30, 20]);
  });

  it('keeps its names to itself', () => {
    const { page: made, ui } = page(templated('<Border x:Name="part"/>'));
    expect(made.findName('part')).toBeNull();
    expect(ui.a.getTemplateChild('a')).toBeNull();
  });

  it('hands the control’s content on to the template that replaces it', () => {
    const { ui, update } = page(
      resources(
        '<ControlTemplate x:Name="Other" TargetType="Button"><Border><ContentPresenter/></Border></ControlTemplate>',
      ) + '<Button x:Name="a"><TextBlock x:Name="b" Text="kept"/></Button>',
    );
    ui.a.template = ui.Other;
    update();
    expect([textsIn(ui.a), ui.b.parent]).toEqual([['kept'], ui.a]);
  });

  it('may be used as deep as markup can nest', () => {
    const reports = collectReports();
    const { page: made } = page(`${'<Button>'.repeat(250)}deep${'</Button>'.repeat(250)}`);
    expect([textsIn(made), reports]).toEqual([['deep'], []]);
  });

  it('that contains itself is named, and never hangs', () => {
    const reports = collectReports();
    const template = '<ControlTemplate TargetType="Button"><Grid><Button/><Button/></Grid></ControlTemplate>';
    page(
      resources(
        `<Style TargetType="Button"><Setter Property="Template"><Setter.Value>${template}</Setter.Value></Setter></Style>`,
      ) + '<Button/>',
    );
    expect(reports).toMatchObject([{ code: 'cycle' }]);
  });
});

describe('a data template selector', () => {
  it('is asked again when the content changes', () => {
    class BySign extends DataTemplateSelector {
      plus = null;
      minus = null;
      selectTemplateCore(item) {
        return item < 0 ? this.minus : this.plus;
      }
    }
    const template = (key) => `<DataTemplate x:Key="${key}"><TextBlock Text="${key}"/></DataTemplate>`;
    const { ui, update } = page(
      resources(
        `${template('up')}${template('down')}<local:BySign x:Key="S" Plus="{StaticResource up}" Minus="{StaticResource down}"/>`,
      ) + '<ContentControl x:Name="a" Content="1" ContentTemplateSelector="{StaticResource S}"/>',
      {},
      { BySign },
    );
    expect(textsIn(ui.a)).toEqual(['up']);
    ui.a.content = -1;
    update();
    expect(textsIn(ui.a)).toEqual(['down']);
  });
});
