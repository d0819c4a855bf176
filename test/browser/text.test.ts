import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

const PROSE = `a I of To the office waffle AVATAR well-known 3.14 (see) "so," it's Yes! why? naïve e.g.`;
const OTHER = 'and/or — 日本語 テキスト مرحبا 🙂 https://example.org/a/b?c=d';
const LONG = 'These words are many more than one line of this width can hold, or even two or three of them';

const showText = (xaml) =>
  tab.show(`<StackPanel Width="120" HorizontalAlignment="Left">${xaml}</StackPanel>`);
const height = () => tab.run(() => ui.Text.actualHeight);

describe('measured text is what the browser draws', () => {
  const textOf = (words, gaps) =>
    fc
      .array(fc.tuple(fc.constantFrom(...words), fc.constantFrom(...gaps)), { maxLength: 14, size: 'max' })
      .map((pairs) => pairs.flat().join(''));
  const prose = textOf([...PROSE.split(' '), 'incomprehensibilities'], ' ').map((text) => text.trim());
  const mixed = textOf(`${PROSE} ${OTHER}`.split(' '), [
    ...' '.repeat(12),
    '  ',
    '\n',
    '\r\n',
    '\t',
    '\u00a0',
  ]);
  const sample = fc.record({
    text: fc.oneof(prose, mixed),
    maxWidth: fc.integer({ min: 40, max: 300 }),
    fontSize: fc.constantFrom(12, 14, 20.5),
    characterSpacing: fc.constantFrom(0, 0, 0, 60),
    textWrapping: fc.constantFrom('Wrap', 'Wrap', 'Wrap', 'WrapWholeWords', 'NoWrap'),
  });

  /** The samples whose lines in the DOM are more or fewer than were measured. */
  function disagreements(samples) {
    const panel = new x.Canvas();
    for (const values of samples) panel.children.add(Object.assign(new x.TextBlock(), values));
    show(panel);
    const wrong = samples.filter((values, index) => {
      const { actualHeight, $visual } = panel.children.at(index);
      $visual.node.style.cssText += 'height:auto;content-visibility:visible';
      const line = values.fontSize * 1.33;
      const lines = Math.round($visual.node.offsetHeight / line) + (/(^|\n)$/.test(values.text) ? 1 : 0);
      return lines !== Math.round(actualHeight / line);
    });
    return wrong.map((values) => JSON.stringify(values));
  }

  it('by words and the probe, and by the line breaker once that has loaded', async () => {
    expect(await tab.run(disagreements, fc.sample(sample, 600))).toEqual([]);
    const probesFor = () => {
      const original = Element.prototype.getBoundingClientRect;
      let count = 0;
      Element.prototype.getBoundingClientRect = function () {
        count++;
        return original.call(this);
      };
      load('<TextBlock TextWrapping="Wrap" Text="日本語 and テキスト"/>').measure(new x.Size(50, 500));
      Element.prototype.getBoundingClientRect = original;
      return count;
    };
    await tab.until(probesFor).toBe(0);
    expect(await tab.run(disagreements, fc.sample(sample, 600))).toEqual([]);
  });

  it.each([
    ['an empty text', '<TextBlock x:Name="Text"/>', 19],
    ['a final line break', '<TextBlock x:Name="Text">a<LineBreak/></TextBlock>', 38],
    [
      'a final line break after a format',
      '<TextBlock x:Name="Text"><Bold>a</Bold><LineBreak/></TextBlock>',
      38,
    ],
    ['a large run', '<TextBlock x:Name="Text">a<Run FontSize="30">b</Run></TextBlock>', 40],
    ['a LineHeight', '<TextBlock x:Name="Text" LineHeight="30" Text="a&#10;b"/>', 60],
    ['a small LineHeight', '<TextBlock x:Name="Text" LineHeight="5" Text="a&#10;b"/>', 38],
    [
      'BlockLineHeight',
      '<TextBlock x:Name="Text" LineHeight="10" LineStackingStrategy="BlockLineHeight">a<LineBreak/><Bold>b</Bold></TextBlock>',
      20,
    ],
    ['MaxLines', `<TextBlock x:Name="Text" TextWrapping="Wrap" MaxLines="2" Text="${LONG}"/>`, 38],
    [
      'MaxLines of large runs',
      `<TextBlock x:Name="Text" TextWrapping="Wrap" MaxLines="2"><Run FontSize="30">${LONG}</Run></TextBlock>`,
      80,
    ],
    [
      'paragraphs',
      '<RichTextBlock x:Name="Text"><Paragraph Margin="0,0,0,10">a</Paragraph><Paragraph/></RichTextBlock>',
      48,
    ],
    [
      'MaxLines over paragraphs',
      `<RichTextBlock x:Name="Text" MaxLines="2"><Paragraph Margin="0,0,0,10">a</Paragraph><Paragraph>${LONG}</Paragraph></RichTextBlock>`,
      48,
    ],
  ])('for %s', async (_, xaml, expected) => {
    await showText(xaml);
    expect(await height()).toBe(expected);
  });

  it('after a font has arrived', async () => {
    await tab.show(
      '<Canvas><TextBlock x:Name="Text" FontFamily="/font.woff2#Late" Text="Millimetres in width"/></Canvas>',
    );
    await tab.until(() => document.fonts.check('14px Late')).toBe(true);
    await tab
      .until(() => {
        const range = new Range();
        range.selectNodeContents(ui.Text.$visual.node);
        return ui.Text.actualWidth - Math.ceil(range.getBoundingClientRect().width);
      })
      .toBe(0);
  });
});

describe('trimming', () => {
  it('says whether text is trimmed', async () => {
    await showText(`<TextBlock x:Name="Text" TextTrimming="CharacterEllipsis" Text="${LONG}"/>`);
    expect(await tab.run(() => [ui.Text.isTextTrimmed, ui.Text.actualWidth])).toEqual([true, 120]);
    await tab.run(() => void (ui.Text.text = 'Short'));
    expect(await tab.run(() => ui.Text.isTextTrimmed)).toBe(false);
  });

  it.each([14, 24])('shows only the whole lines that fit, at size %i', async (size) => {
    await tab.show(`<Grid Width="120" Height="70"><TextBlock x:Name="Text" TextWrapping="Wrap" TextTrimming="WordEllipsis"
      VerticalAlignment="Top"><Run FontSize="${size}">${LONG}</Run></TextBlock></Grid>`);
    expect(await height()).toBe(size === 14 ? 56 : 64);
  });
});

it.each(['LeftToRight', 'RightToLeft'])(
  'puts an embedded element over the room kept for it, %s',
  async (direction) => {
    await showText(`<RichTextBlock x:Name="Text" Padding="15,4,3,0" FlowDirection="${direction}"><Paragraph Margin="6,2,0,0">
    Some words first <InlineUIContainer><Button x:Name="Go" Content="Go"/></InlineUIContainer> last</Paragraph></RichTextBlock>`);
    const [kept, placed] = await tab.run(() => {
      const { left, top, width, height } = ui.Text.$visual.node.querySelector('.gap').getBoundingClientRect();
      listen('Go', 'click');
      return [[left, top, width, height].map(Math.round), drawn(ui.Go)];
    });
    expect(placed).toEqual(kept);
    await tab.click('Go');
    expect(await tab.heard()).toEqual(['Go.click']);
  },
);

it('paints a run with a gradient', async () => {
  await showText(`<TextBlock FontSize="40"><Run Text="███"><Run.Foreground><LinearGradientBrush EndPoint="1,0">
    <GradientStop Color="Red" Offset="0.5"/><GradientStop Color="Blue" Offset="0.5"/>
  </LinearGradientBrush></Run.Foreground></Run></TextBlock>`);
  expect(await tab.colorsAt([10, 28], [62, 28])).toEqual(['#ff0000', '#0000ff']);
});

it('lets the user select only text that allows it', async () => {
  await showText(
    '<TextBlock x:Name="Fixed" Text="fixedfixedfixed"/><TextBlock x:Name="Text" Text="selectablewords" IsTextSelectionEnabled="True"/>',
  );
  await tab.run(() => listen('Text', 'selectionChanged', (_, text) => text.selectedText));
  await tab.click('Fixed', { clickCount: 2 });
  expect(await tab.run(() => ui.Fixed.selectedText)).toBe('');
  await tab.click('Text', { clickCount: 2 });
  await tab.until(() => log).toEqual(['Text.selectionChanged selectablewords']);
});

it('has line ends in the selection of several lines', async () => {
  await showText(
    '<RichTextBlock x:Name="Text"><Paragraph>a<LineBreak/>b</Paragraph><Paragraph>c</Paragraph></RichTextBlock>',
  );
  expect(await tab.run(() => (ui.Text.selectAll(), ui.Text.selectedText))).toBe('a\nb\nc');
});

it.each(['javascript:alert(1)', ' Java\tScript:alert(1)', 'data:text/html,hello'])(
  'refuses a link to %s',
  async (uri) => {
    await showText(
      '<TextBlock x:Name="Text"><Hyperlink x:Name="Link" NavigateUri="/safe">Link</Hyperlink></TextBlock>',
    );
    const href = () => ui.Text.$visual.node.querySelector('a').getAttribute('href');
    expect(await tab.run(href)).toBe('/safe');
    await tab.run((uri) => void (ui.Link.navigateUri = uri), uri);
    expect(await tab.run(href)).toBe(null);
    expect(tab.problems.splice(0)).toEqual([expect.stringContaining('unsafe-link')]);
  },
);

it('keeps text and font names as text', async () => {
  await showText(
    '<TextBlock x:Name="Text"/><TextBlock x:Name="Rich"><Bold><Run x:Name="Part"/></Bold></TextBlock>',
  );
  const markup = '<img src=x><b>&amp;';
  await tab.run((text) => {
    for (const target of [ui.Text, ui.Part])
      Object.assign(target, { text, fontFamily: 'a";display:none;x:"\\' });
  }, markup);
  expect(await tab.run(() => [ui.Text, ui.Rich].map(({ $visual }) => $visual.node.innerText))).toEqual([
    markup,
    markup,
  ]);
  expect(await tab.run(() => drawn(ui.Text)[3])).toBe(19);
});
