import { expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

async function showBox(attributes = '', inside = '') {
  await tab.show(
    `<StackPanel x:Name="Root"><TextBox x:Name="Box" ${attributes}>${inside}</TextBox><Button x:Name="Next"/></StackPanel>`,
  );
  await tab.run(() => {
    ui.Root.dataContext = window.model = x.observable({ name: '' });
    ui.Box.focus();
  });
}

const type = (text) => tab.page.keyboard.type(text);
const compose = (text) =>
  tab.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
const commit = (text) => tab.send('Input.insertText', { text });
/** The property, and what the user sees. */
const texts = () => tab.run(() => [ui.Box.text, ui.Box.$visual.control.value]);

it('gives a TwoWay binding the text when the focus leaves, before a button’s Click', async () => {
  await showBox('Text="{Binding name, Mode=TwoWay}"');
  await tab.run(() => void ui.Next.click.add(() => log.push(model.name)));
  await type('Ada');
  expect(await tab.run(() => [ui.Box.text, model.name])).toEqual(['Ada', '']);
  await tab.click('Next');
  expect(await tab.heard()).toEqual(['Ada']);
});

it('keeps a composition whole while a binding’s source rewrites the text', async () => {
  await showBox('Text="{Binding name, Mode=TwoWay, UpdateSourceTrigger=PropertyChanged}"');
  await tab.run(() => {
    const store = x.observable({ value: '' });
    ui.Root.dataContext = {
      get name() {
        return store.value;
      },
      set name(name) {
        store.value = name.toUpperCase();
      },
    };
  });
  await type('a');
  for (const draft of ['n', 'ni']) await compose(draft);
  expect(await texts()).toEqual(['ANI', 'Ani']);
  await commit('你');
  expect(await texts()).toEqual(['A你', 'A你']);
});

it('lets BeforeTextChanging refuse typing and compositions, and keeps the caret', async () => {
  await showBox();
  await tab.run(
    () => void ui.Box.beforeTextChanging.add((_, args) => (args.cancel = /\D/.test(args.newText))),
  );
  await type('14');
  await tab.press('ArrowLeft');
  await type('x2');
  await compose('ni');
  await commit('你');
  await type('3');
  expect(await texts()).toEqual(['1234', '1234']);
});

it('limits and recases what is typed, and not what code sets', async () => {
  await showBox('MaxLength="3" CharacterCasing="Upper"');
  await type('ac');
  await tab.press('ArrowLeft');
  await type('bd');
  expect(await texts()).toEqual(['ABC', 'ABC']);
  await tab.run(() => void (ui.Box.text = 'longer'));
  expect(await texts()).toEqual(['longer', 'longer']);
});

it('takes no typing while read-only, or for a key that is handled', async () => {
  await showBox('IsReadOnly="True"');
  await type('a');
  await tab.run(() => {
    ui.Box.isReadOnly = false;
    ui.Box.keyDown.add((_, args) => (args.handled = args.key === 'B'));
  });
  await type('bc');
  expect(await texts()).toEqual(['c', 'c']);
});

it('tells of and replaces the selection', async () => {
  await showBox('Text="one two"');
  await tab.run(() => listen('Box', 'selectionChanged', (_, box) => box.selectedText));
  await tab.press('Home', 'Shift+ArrowRight', 'Shift+ArrowRight');
  await tab.until(() => log.at(-1)).toBe('Box.selectionChanged on');
  await tab.run(() => {
    ui.Box.select(4, 3);
    ui.Box.selectedText = '<b>';
  });
  expect(await texts()).toEqual(['one <b>', 'one <b>']);
});

it('puts the caret where the user clicks, and takes the focus from a click on its header', async () => {
  await showBox('Header="Name" Text="Some text"');
  await tab.click('Next');
  await tab.page.mouse.click(10, 8);
  expect(await tab.run(() => focused())).toBe('Box');
  await tab.click('Next');
  await tab.page.mouse.click(12, 43);
  expect(await tab.run(() => [focused(), ui.Box.selectionStart])).toEqual(['Box', 0]);
});

it('keeps one line at the top of a tall box, where the placeholder is', async () => {
  await showBox('Height="90"');
  expect(await tab.run(() => activeNode().getBoundingClientRect().bottom)).toBeLessThan(26);
});

it('keeps the focus and the caret when it comes to accept Enter', async () => {
  await showBox();
  await type('ab');
  await tab.press('Enter', 'ArrowLeft');
  await tab.run(() => void (ui.Box.acceptsReturn = true));
  await tab.press('Enter');
  expect(await texts()).toEqual(['a\nb', 'a\nb']);
});

const VIEWER_TEMPLATE = `<TextBox.Template><ControlTemplate TargetType="TextBox">
  <ScrollViewer x:Name="ContentElement" Padding="4" IsTabStop="False"
    HorizontalScrollBarVisibility="{TemplateBinding ScrollViewer.HorizontalScrollBarVisibility}"
    VerticalScrollBarVisibility="{TemplateBinding ScrollViewer.VerticalScrollBarVisibility}"/>
</ControlTemplate></TextBox.Template>`;

it.each([
  ['its own template', ''],
  ['a template around a ScrollViewer', VIEWER_TEMPLATE],
])('grows with its lines up to MaxHeight, then scrolls, in %s', async (_, template) => {
  await showBox(
    'AcceptsReturn="True" TextWrapping="Wrap" Width="120" MaxHeight="130" ScrollViewer.HorizontalScrollBarVisibility="Hidden"',
    template,
  );
  const look = () =>
    tab.run(() => {
      const { clientHeight, scrollHeight } = activeNode();
      return { lines: Math.round(clientHeight / 18.62), scrolls: scrollHeight > clientHeight + 1 };
    });
  await commit('wwwww wwwww wwwww\n');
  expect(await look()).toEqual({ lines: 4, scrolls: false });
  await commit('\n'.repeat(9));
  expect(await look()).toMatchObject({ scrolls: true });
  expect(await tab.run(() => ui.Box.actualHeight)).toBe(130);
});

it('shows a scroll bar when ScrollViewer.VerticalScrollBarVisibility asks for one', async () => {
  await showBox('AcceptsReturn="True"');
  const bar = () => getComputedStyle(activeNode()).scrollbarWidth;
  expect(await tab.run(bar)).toBe('none');
  await tab.run(() => x.ScrollViewer.setVerticalScrollBarVisibility(ui.Box, 'Auto'));
  expect(await tab.run(bar)).toBe('thin');
  expect(await tab.run(() => x.ScrollViewer.getVerticalScrollBarVisibility(ui.Box))).toBe('Auto');
});

const hasClearButton = () =>
  tab.run(() => ui.Box.getTemplateChild('DeleteButton').$visual?.node.offsetWidth > 0);

it.each([
  ['a click', (x, y) => tab.page.mouse.click(x, y)],
  ['a tap', (x, y) => tab.page.touchscreen.tap(x, y)],
])('clears by %s on its button, keeps the focus, and can undo that', async (_, press) => {
  await showBox();
  await type('Ada');
  expect(await hasClearButton()).toBe(true);
  await press(385, 16);
  expect([await texts(), await hasClearButton(), await tab.run(() => focused())]).toEqual([
    ['', ''],
    false,
    'Box',
  ]);
  await tab.press('Control+z');
  expect(await texts()).toEqual(['Ada', 'Ada']);
  await tab.press('Tab');
  expect([await hasClearButton(), await tab.run(() => focused())]).toEqual([false, 'Next']);
});

it('clears in the middle of a composition, and takes typing afterwards', async () => {
  await showBox();
  await compose('ni');
  await hasClearButton();
  await tab.page.mouse.click(385, 16);
  await type('a');
  await tab.run(() => void (ui.Box.text += 'b'));
  expect(await texts()).toEqual(['ab', 'ab']);
});

it.each(['IsReadOnly="True"', 'AcceptsReturn="True"', 'TextWrapping="Wrap"', 'Width="64"'])(
  'has no clear button with %s',
  async (attribute) => {
    await showBox(`Text="a" ${attribute}`);
    expect(await hasClearButton()).toBe(false);
  },
);

it.each([
  ['InputScope="number"', '', 'decimal'],
  [
    '',
    '<TextBox.InputScope><InputScope><InputScope.Names><InputScopeName NameValue="Url"/></InputScope.Names></InputScope></TextBox.InputScope>',
    'url',
  ],
  [
    '',
    '<TextBox.Style><Style TargetType="TextBox"><Setter Property="InputScope" Value="Digits"/></Style></TextBox.Style>',
    'numeric',
  ],
])('asks for the keyboard of its InputScope: %s%s', async (attribute, inside, mode) => {
  await showBox(attribute, inside);
  expect(await tab.run(() => activeNode().inputMode)).toBe(mode);
});

it('draws its text with a gradient', async () => {
  await showBox(
    'Text="IIIIIIIIIIIIIIIIIIIIIIIIIIIIII" FontSize="60" FontWeight="Black" IsReadOnly="True"',
    `<TextBox.Foreground><LinearGradientBrush EndPoint="1,0">
      <GradientStop Offset="0.5" Color="Red"/><GradientStop Offset="0.5" Color="Blue"/>
    </LinearGradientBrush></TextBox.Foreground>`,
  );
  await tab.run(() => ui.Next.focus());
  const along = (left, y) => tab.colorsAt(...Array.from({ length: 30 }, (_, step) => [left + step, y]));
  expect(await along(50, 50)).toContain('#ff0000');
  expect(await along(300, 50)).toContain('#0000ff');
  expect(await along(50, 10)).not.toContain('#ff0000');
});
