import axe from 'axe-core';
import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

const allControls = (
  theme,
) => `<Page RequestedTheme="${theme}" Background="{ThemeResource ApplicationPageBackgroundThemeBrush}">
  <ScrollViewer><StackPanel>
    <TextBlock Text="Settings" AutomationProperties.HeadingLevel="Level1"/>
    <StackPanel Orientation="Horizontal">
      <Button Content="Save"/><Button Content="Off" IsEnabled="False"/>
      <Button Content="★" AutomationProperties.Name="Favourite"/>
      <ToggleButton Content="Bold" IsChecked="True"/><HyperlinkButton Content="Help" NavigateUri="/help"/>
    </StackPanel>
    <CheckBox Content="All" IsChecked="{x:Null}"/><RadioButton Content="Small" IsChecked="True"/>
    <TextBox Header="Name" PlaceholderText="First and last" Text="Ada" AutomationProperties.IsRequiredForForm="True"/>
    <TextBox PlaceholderText="Search"/>
    <TextBox AcceptsReturn="True" AutomationProperties.LabeledBy="{Binding ElementName=Label}"/>
    <TextBlock x:Name="Label" Text="Notes"/>
    <TextBlock Text="Decoration" AutomationProperties.AccessibilityView="Raw"/>
    <RichTextBlock><Paragraph>Read <Hyperlink NavigateUri="/terms">the terms</Hyperlink></Paragraph></RichTextBlock>
    <ScrollViewer Height="30"><TextBlock Text="Long" Height="90"/></ScrollViewer>
  </StackPanel></ScrollViewer></Page>`;

/** Role, name and states of what the browser offers a screen reader, plain text aside. */
async function announced() {
  const { nodes } = await tab.send('Accessibility.getFullAXTree');
  const STATES = /^(level|checked|pressed|disabled|required|live)$/;
  const byId = new Map(nodes.map((node) => [node.nodeId, node]));
  const inOrder = (node) => [
    node,
    ...(node.childIds ?? []).flatMap((id) => (byId.has(id) ? inOrder(byId.get(id)) : [])),
  ];
  return inOrder(nodes[0])
    .filter(
      ({ ignored, role }) => !ignored && !/Root|Text$|TextBox|generic|main|none|paragraph/.test(role.value),
    )
    .map(({ role, name, properties }) => {
      const states = properties.filter(({ name, value }) => STATES.test(name) && value.value);
      return [role.value, name.value, ...states.map(({ name, value }) => `${name}=${value.value}`)].join(' ');
    });
}

it('tells a screen reader the role, name and state of each control', async () => {
  await tab.show(allControls('Light'));
  expect(await announced()).toEqual([
    'heading Settings level=1',
    'button Save',
    'button Off disabled=true',
    'button Favourite',
    'button Bold pressed=true',
    'link Help',
    'checkbox All checked=mixed',
    'radio Small checked=true',
    'textbox Name required=true',
    'textbox Search',
    'textbox Notes',
    'link the terms',
  ]);
});

it('follows AutomationProperties as they change', async () => {
  await tab.show('<Button x:Name="Go" Content="Go" AutomationProperties.Name="Start"/>');
  await tab.run(() => x.AutomationProperties.setName(ui.Go, '"Stop" <now>'));
  expect(await announced()).toEqual(['button "Stop" <now>']);
  await tab.run(() => ui.Go.clearValue(x.AutomationProperties.nameProperty));
  expect(await announced()).toEqual(['button Go']);
});

it('gives landmarks, live regions, descriptions and labels named further on', async () => {
  await tab.show(`<StackPanel AutomationProperties.LandmarkType="Search" AutomationProperties.Name="Find">
    <TextBox x:Name="Box" AutomationProperties.LabeledBy="Label" AutomationProperties.HelpText="Any word."
      AutomationProperties.FullDescription="Case is ignored."/>
    <TextBlock x:Name="Label" Text="Word" AutomationProperties.LiveSetting="Polite"/></StackPanel>`);
  expect(await announced()).toEqual(['search Find', 'textbox Word']);
  const texts = await tab.run(() => [ui.Box.$visual.control.ariaDescription, ui.Label.$visual.node.ariaLive]);
  expect(texts).toEqual(['Any word. Case is ignored.', 'polite']);
});

it('names a button by its content when its template hides the text', async () => {
  await tab.show(`<Button Content="Go"><Button.Template><ControlTemplate TargetType="Button">
    <TextBlock Text="{TemplateBinding Content}" AutomationProperties.AccessibilityView="Raw"/>
  </ControlTemplate></Button.Template></Button>`);
  expect(await announced()).toEqual(['button Go']);
});

it.each(['Light', 'Dark'])('gives axe-core nothing to find in the %s theme', async (theme) => {
  await tab.show(allControls(theme));
  await tab.page.evaluate(axe.source);
  const violations = await tab.run(async () => {
    const { violations } = await window.axe.run({ preload: false });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  });
  expect(violations).toEqual([]);
});

it('gives an element the role of its AutomationControlType', async () => {
  const typed = (type) =>
    `<Border AutomationProperties.AutomationControlType="${type}" AutomationProperties.Name="A"/>`;
  await tab.show(`<StackPanel>${['List', 'Hyperlink', 'Custom'].map(typed).join('')}</StackPanel>`);
  expect(await announced()).toEqual(['list A', 'link A', 'group A']);
});
