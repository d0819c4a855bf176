import { beforeAll, beforeEach, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();
const requests = [];

/** A WAV file of 8,000 samples a second. */
function silence(seconds) {
  const wav = Buffer.alloc(44 + 8000 * seconds, 128);
  wav.write('RIFF....WAVEfmt ');
  [16, 0x10001, 8000, 8000, 0x80001].forEach((word, index) => wav.writeUInt32LE(word, 16 + index * 4));
  wav.write('data', 36);
  wav.writeUInt32LE(wav.length - 8, 4);
  wav.writeUInt32LE(wav.length - 44, 40);
  return wav;
}

/** Has the browser film a red canvas of 80 by 40. */
async function film() {
  const canvas = Object.assign(document.createElement('canvas'), { width: 80, height: 40 });
  const pen = Object.assign(canvas.getContext('2d'), { fillStyle: 'red' });
  const recorder = new MediaRecorder(canvas.captureStream(), { mimeType: 'video/webm' });
  const parts = [];
  recorder.ondataavailable = ({ data }) => parts.push(data);
  recorder.start(20);
  while (new Blob(parts).size < 600) {
    pen.fillRect(0, 0, 80, 40);
    await nextFrame();
  }
  await new Promise((resolve) => ((recorder.onstop = resolve), recorder.stop()));
  return [...new Uint8Array(await new Blob(parts).arrayBuffer())];
}

beforeAll(async () => {
  const files = { 'quiet.wav': silence(60), 'red.webm': Buffer.from(await tab.run(film)) };
  await tab.page.route(/\.(wav|webm)$/, async (route) => {
    const name = route.request().url().split('/').at(-1);
    const file = files[name] ?? Buffer.from('no media');
    const start = Number(/\d+/.exec(route.request().headers().range)?.[0] ?? 0);
    const headers = { 'content-range': `bytes ${start}-${file.length - 1}/${file.length}` };
    requests.push(name);
    await route.fulfill({ status: 206, headers, body: file.subarray(start) });
  });
});
beforeEach(() => void (requests.length = 0));

const state = () => tab.until(() => (ui.Media.mediaPlayer ?? ui.Media).currentState);

it('opens, plays, seeks, ends and stops, and tells of each', async () => {
  await tab.show('<Grid><MediaElement x:Name="Media" AutoPlay="False"/></Grid>');
  await tab.run(() => {
    listen('Media', 'mediaOpened mediaEnded');
    ui.Media.source = 'ms-appx:///quiet.wav';
  });
  await state().toBe('Paused');
  expect(await tab.run(() => ui.Media.naturalDuration)).toBe(60_000);
  await tab.run(() => ui.Media.play());
  await state().toBe('Playing');
  await tab.run(() => void (ui.Media.position = 59_900));
  await tab.until(() => log).toEqual(['Media.mediaOpened', 'Media.mediaEnded']);
  await tab.run(() => ui.Media.stop());
  await tab.until(() => [ui.Media.currentState, ui.Media.position]).toEqual(['Stopped', 0]);
});

it.each(['MediaElement', 'MediaPlayerElement'])(
  '%s fetches nothing outside a window, plays while collapsed, and pauses on leaving',
  async (type) => {
    await tab.run(async (type) => {
      load(`<${type} x:Name="Media" Source="quiet.wav" AutoPlay="True" Visibility="Collapsed"/>`);
      await nextFrame();
    }, type);
    expect(requests).toEqual([]);
    await tab.run(() => void show(ui.Media));
    await state().toBe('Playing');
    await tab.run(() => unmount());
    await state().toBe('Paused');
  },
);

it.each(['MediaElement', 'MediaPlayerElement'])('%s takes the shape of its video', async (type) => {
  await tab.show(`<StackPanel><${type} x:Name="Media" Source="red.webm"/></StackPanel>`);
  await tab.until(() => drawn(ui.Media)).toEqual([0, 0, 400, 200]);
  await tab.run(() => void (ui.Media.stretch = 'None'));
  expect(await tab.run(() => ui.Media.actualHeight)).toBe(40);
});

it('follows a seek that is made in answer to its own progress', async () => {
  await tab.show('<MediaElement x:Name="Media" Source="quiet.wav"/>');
  await tab.run(() => {
    ui.Media.registerPropertyChangedCallback(x.MediaElement.positionProperty, (media) => {
      if (media.position < 30_000) media.position = 30_000;
    });
  });
  await tab.until(() => ui.Media.$visual.node.firstChild.currentTime).toBeGreaterThanOrEqual(30);
});

it('names the source that it cannot play', async () => {
  await tab.show('<MediaElement x:Name="Media"/>');
  await tab.run(() => {
    listen('Media', 'mediaFailed', (args) => args.errorMessage);
    ui.Media.source = 'broken.wav';
  });
  await tab.until(() => log[0]).toContain('"broken.wav"');
  await state().toBe('Closed');
});

it('lets the keyboard into its transport controls and out again, and reports what they change', async () => {
  await tab.show(`<StackPanel><TextBlock Text="Song" AutomationProperties.HeadingLevel="Level1"/>
    <Button x:Name="Before" Content="Before"/>
    <MediaPlayerElement x:Name="Media" Source="quiet.wav" AreTransportControlsEnabled="True"/>
    <Button x:Name="After" Content="After"/></StackPanel>`);
  await state().toBe('Paused');
  await tab.run(() => ui.Before.focus());
  await tab.press('Tab', 'Space');
  await state().toBe('Playing');
  await tab.press('ArrowDown');
  await tab.until(() => ui.Media.mediaPlayer.volume).toBeLessThan(1);
  const stops = [];
  while (stops.at(-1) !== 'After' && stops.length < 12) {
    await tab.press('Tab');
    stops.push(await tab.run(() => focused()));
  }
  expect([stops[0], stops.at(-1)]).toEqual(['<video>', 'After']);
  expect(await violationsIn(tab)).toEqual([]);
});
