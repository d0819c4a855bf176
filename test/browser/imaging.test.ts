import { encode } from 'modern-gif';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';

const tab = useTab();

describe('WriteableBitmap', () => {
  it('shows its pixels at first, and again after invalidate', async () => {
    await tab.show('<Grid Background="White"><Image x:Name="Picture" Stretch="Fill"/></Grid>');
    await tab.run(() => {
      ui.Picture.source = window.bitmap = new x.WriteableBitmap(1, 1);
      bitmap.pixelBuffer.set([255, 0, 0, 255]);
    });
    expect(await tab.colorsAt([200, 150])).toEqual(['#0000ff']);
    await tab.run(() => bitmap.pixelBuffer.set([0, 0, 128, 128]));
    expect(await tab.colorsAt([200, 150])).toEqual(['#0000ff']);
    await tab.run(() => bitmap.invalidate());
    expect(await tab.colorsAt([200, 150])).toEqual(['#ff7f7f']);
  });
});

it('holds an animated picture at its first frame while it is not played', async () => {
  const frame = (color, delay) => ({ data: new Uint8ClampedArray(color), delay });
  const frames = [frame([255, 0, 0, 255], 20), frame([0, 0, 255, 255], 600_000)];
  const body = Buffer.from(await encode({ width: 1, height: 1, frames }));
  await tab.page.route('**/blink.gif', (route) => route.fulfill({ body, contentType: 'image/gif' }));
  await tab.show(`<Image x:Name="Picture" Stretch="Fill">
    <Image.Source><BitmapImage AutoPlay="False"/></Image.Source></Image>`);
  await tab.run(() => [listen('Picture', 'imageOpened'), (ui.Picture.source.uriSource = '/blink.gif')]);
  const shows = (color) => expect.poll(() => tab.colorsAt([200, 150]), { timeout: 10_000 }).toEqual([color]);
  await shows('#ff0000');
  await tab.run(() => ui.Picture.source.play());
  await shows('#0000ff');
  await tab.run(() => ui.Picture.source.stop());
  await shows('#ff0000');
  expect(await tab.heard()).toEqual(['Picture.imageOpened']);
});

/** The share of the element's pixels in which the bitmap plainly differs from the screen. */
async function differenceOf(content, attributes = '') {
  await tab.show(`<Grid x:Name="Shot" Background="White" ${attributes}>${content}</Grid>`);
  if (content.includes('Icon')) await tab.page.locator('path[d^=m i]').waitFor();
  const drawn = await tab.run(async () => {
    if (ui.Picture) {
      ui.Picture.source = new x.WriteableBitmap(1, 1);
      ui.Picture.source.pixelBuffer.set([0, 128, 0, 255]);
    }
    const bitmap = new x.RenderTargetBitmap();
    await bitmap.renderAsync(ui.Shot);
    return (await bitmap.getPixelsAsync()).reduce((text, byte) => text + String.fromCharCode(byte), '');
  });
  const { data, width } = PNG.sync.read(await tab.page.screenshot({ caret: 'initial' }));
  let [inked, wrong] = [0, 0];
  for (let at = 0; at < data.length; at += 4) {
    const gapTo = (other) =>
      Math.max(
        ...[0, 1, 2].map((channel) => Math.abs(data[at + channel] - drawn.charCodeAt(other + 2 - channel))),
      );
    if (Math.min(data[at], data[at + 1], data[at + 2]) < 250) inked++;
    // A baseline may be rounded to the next row.
    if (![at, at - 4 * width, at + 4 * width].some((other) => gapTo(other) <= 96)) wrong++;
  }
  expect(inked).toBeGreaterThan(300);
  return wrong / inked;
}

const STOPS = '<GradientStop Color="Red"/><GradientStop Color="Blue" Offset="1"/>';
const PROSE = 'Words that <Bold>wrap</Bold> over <Underline>several long</Underline> lines of the page';

describe('RenderTargetBitmap', () => {
  it.each([
    [
      'borders',
      '<Border Margin="20" Background="Red" BorderBrush="Blue" BorderThickness="9,4,9,4" CornerRadius="30"/>',
    ],
    [
      'gradients',
      `<Border><Border.Background><LinearGradientBrush EndPoint="0.2,0.1" SpreadMethod="Reflect">${STOPS}</LinearGradientBrush></Border.Background></Border>`,
    ],
    [
      'shapes',
      `<Ellipse Margin="30" Stroke="Black" StrokeThickness="8" StrokeDashArray="2,1"><Ellipse.Fill><RadialGradientBrush>${STOPS}</RadialGradientBrush></Ellipse.Fill></Ellipse>`,
    ],
    ['pictures', '<Image x:Name="Picture" Width="90" Height="50" Stretch="Fill"/>'],
    [
      'depth, opacity and clips',
      '<Border Background="Black" Canvas.ZIndex="1" Opacity="0.4" Margin="40"><Rectangle Fill="Black"/></Border><Rectangle Fill="Lime"><Rectangle.Clip><RectangleGeometry Rect="0,0,99,99"/></Rectangle.Clip></Rectangle>',
    ],
    ['text', `<TextBlock FontSize="48" TextWrapping="Wrap">${PROSE}</TextBlock>`],
    [
      'turned text',
      '<TextBlock FontSize="60" Text="Turned"><TextBlock.RenderTransform><CompositeTransform Rotation="30" TranslateX="60"/></TextBlock.RenderTransform></TextBlock>',
    ],
    [
      'fields and icons',
      '<StackPanel><TextBox FontSize="48" Text="Typed"/><FontIcon Glyph="&#xE734;" FontSize="90"/></StackPanel>',
    ],
    [
      'right to left',
      '<TextBlock FontSize="60" Text="Mirror"/><Path Data="M0,99 H90 V200" Fill="Red"/>',
      'FlowDirection="RightToLeft"',
    ],
  ])('draws %s as the screen does', async (_, content, attributes) => {
    expect(await differenceOf(content, attributes)).toBeLessThan(0.02);
  });

  it('scales, shows in an Image, and has no picture of what is collapsed', async () => {
    await tab.show(
      '<Canvas><Border x:Name="Red" Width="40" Height="20" Background="Red" Canvas.Top="200"/><Image x:Name="Copy"/></Canvas>',
    );
    const render = () =>
      tab.run(async () => {
        const bitmap = (ui.Copy.source ??= new x.RenderTargetBitmap());
        await bitmap.renderAsync(ui.Red, 80, 0);
        ui.Red.visibility = 'Collapsed';
        return [bitmap.pixelWidth, bitmap.pixelHeight];
      });
    expect(await render()).toEqual([80, 40]);
    expect(await tab.colorsAt([78, 38], [82, 42])).toEqual(['#ff0000', '#f3f3f3']);
    expect(await render()).toEqual([0, 0]);
    await expect(tab.run(() => new x.RenderTargetBitmap().renderAsync(new x.Grid()))).rejects.toThrow(
      'in no window',
    );
  });
});

describe('the codecs', () => {
  it('give back what was written, transformed, in place of all that the stream held', async () => {
    const result = await tab.run(async () => {
      const { BitmapDecoder, BitmapEncoder, InMemoryRandomAccessStream } = await codecs();
      const stream = new InMemoryRandomAccessStream(new Uint8Array(9000));
      const encoder = await BitmapEncoder.createAsync(BitmapEncoder.pngEncoderId, stream);
      encoder.setPixelData(
        'Bgra8',
        'Ignore',
        3,
        1,
        96,
        96,
        Uint8Array.of(1, 2, 3, 0, 4, 5, 6, 0, 7, 8, 9, 0),
      );
      Object.assign(encoder.bitmapTransform, {
        rotation: 'Clockwise270Degrees',
        bounds: { x: 0, y: 0, width: 1, height: 2 },
      });
      await encoder.flushAsync();
      const decoder = await BitmapDecoder.createAsync(stream);
      const bitmap = new x.WriteableBitmap(9, 9);
      await bitmap.setSourceAsync(stream);
      const pixels = (await decoder.getPixelDataAsync('Rgba8', 'Straight')).detachPixelData();
      return [stream.size < 9000, decoder.pixelHeight, [...pixels], [...bitmap.pixelBuffer]];
    });
    expect(result).toEqual([true, 2, [9, 8, 7, 255, 6, 5, 4, 255], [7, 8, 9, 255, 4, 5, 6, 255]]);
  });

  it.each([1, 2, 3, 4, 5, 6, 7, 8])(
    'turn a JPEG of orientation %i as the browser does, unless told not to',
    async (turn) => {
      const { ours, browsers, stored } = await tab.run(async (turn) => {
        const { BitmapDecoder } = await codecs();
        const context = new OffscreenCanvas(16, 8).getContext('2d');
        context.fillStyle = 'white';
        context.fillRect(0, 0, 8, 4);
        const plain = await context.canvas.convertToBlob({ type: 'image/jpeg', quality: 1 });
        const tiff = [77, 77, 0, 42, 0, 0, 0, 8, 0, 1, 1, 0x12, 0, 3, 0, 0, 0, 1, 0, turn, 0, 0, 0, 0, 0, 0];
        const file = new Blob([
          Uint8Array.of(255, 0xd8, 255, 0xe1, 0, 34),
          'Exif\0\0',
          Uint8Array.from(tiff),
          plain.slice(2),
        ]);
        const decoder = await BitmapDecoder.createAsync(file);
        const bitmap = new x.WriteableBitmap(1, 1);
        await bitmap.setSourceAsync(file);
        const raw = await decoder.getPixelDataAsync('Bgra8', 'Ignore', undefined, 'IgnoreExifOrientation');
        return {
          ours: [decoder.orientedPixelWidth, ...(await decoder.getPixelDataAsync()).detachPixelData()],
          browsers: [bitmap.pixelWidth, ...bitmap.pixelBuffer],
          stored: [decoder.pixelWidth, raw.detachPixelData()[0] > 200],
        };
      }, turn);
      expect(ours).toEqual(browsers);
      expect(stored).toEqual([16, true]);
    },
  );

  it('say what is wrong', async () => {
    const messages = await tab.run(async () => {
      const { BitmapDecoder, BitmapEncoder, InMemoryRandomAccessStream } = await codecs();
      const encoder = (id) => BitmapEncoder.createAsync(id, new InMemoryRandomAccessStream());
      const attempts = [
        BitmapDecoder.createAsync(new Blob(['text'])),
        encoder('image/tiff'),
        encoder('image/png').then((it) =>
          it.setPixelData('Bgra8', 'Ignore', 2, 2, 96, 96, new Uint8Array(3)),
        ),
      ];
      return Promise.all(attempts.map((attempt) => attempt.catch(({ message }) => message)));
    });
    expect(messages.join()).toMatch(/no picture.*no encoder for "image\/tiff".*take 16 bytes, not 3/);
  });
});
