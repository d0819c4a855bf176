/** The camera, against Chromium's fake devices. */
import { afterEach, beforeAll, beforeEach, expect, it } from 'vitest';
import { useTab } from '../support/browser.js';
import { violationsIn } from '../support/violations.js';

const tab = useTab();

beforeAll(() =>
  tab.run(async () => {
    window.d = await devices();
    window.newFile = (name) =>
      d.ApplicationData.current.temporaryFolder.createFileAsync(name, 'ReplaceExisting');
    window.describePhoto = async (file) => {
      const content = await file.toFileAsync();
      const { width, height } = await createImageBitmap(content);
      return [(await content.slice(1, 4).text()) === 'PNG' ? 'png' : 'jpeg', width, height];
    };
    // Every track that the browser gives out, so that a test can tell whether the camera's light is on.
    const tracks = [];
    const { getUserMedia } = MediaDevices.prototype;
    const { clone } = MediaStreamTrack.prototype;
    MediaDevices.prototype.getUserMedia = async function (constraints) {
      const stream = await getUserMedia.call(this, constraints);
      tracks.push(...stream.getTracks());
      return stream;
    };
    MediaStreamTrack.prototype.clone = function () {
      return tracks[tracks.push(clone.call(this)) - 1];
    };
    window.liveTracks = () => tracks.filter(({ readyState }) => readyState === 'live');
  }),
);
beforeEach(async () => {
  await tab.page.context().grantPermissions(['camera', 'microphone']);
  await tab.run(() => void (window.capture = new d.MediaCapture()));
});
afterEach(async () => {
  expect(await tab.run(() => (capture.close(), liveTracks().length))).toBe(0);
  await tab.page.context().clearPermissions();
});

const press = (name) => tab.page.getByRole('button', { name, exact: true }).click();

it('opens the chosen camera, previews, and takes photos of the format and size asked for', async () => {
  await tab.show('<StackPanel Width="320"><CaptureElement x:Name="Preview"/></StackPanel>');
  const [cameras, isChosen] = await tab.run(async () => {
    const cameras = await d.DeviceInformation.findAllAsync('VideoCapture');
    await capture.initializeAsync({ streamingCaptureMode: 'Video', videoDeviceId: cameras[1].id });
    const isChosen = capture.mediaCaptureSettings.videoDeviceId === cameras[1].id;
    capture.close();
    await capture.initializeAsync({ streamingCaptureMode: 'Video' });
    ui.Preview.source = capture;
    await capture.startPreviewAsync();
    return [cameras.map((it) => it.isDefault), isChosen];
  });
  expect([cameras, isChosen]).toEqual([[true, false], true]);
  await tab.until(() => drawn(ui.Preview)).toEqual([40, 0, 320, 180]);
  // The fake camera films green.
  expect((await tab.colorsAt([300, 170]))[0]).toMatch(/^#0.[6-9a-f].0.$/);
  const photos = await tab.run(async () => {
    const [whole, small] = [await newFile('a.jpg'), await newFile('b.png')];
    await capture.capturePhotoToStorageFileAsync(d.ImageEncodingProperties.createJpeg(), whole);
    const png = Object.assign(d.ImageEncodingProperties.createPng(), { width: 160 });
    await capture.capturePhotoToStorageFileAsync(png, small);
    await capture.stopPreviewAsync();
    return Promise.all([whole, small].map(describePhoto));
  });
  expect(photos).toEqual([
    ['jpeg', 1920, 1080],
    ['png', 160, 90],
  ]);
  await tab.until(() => ui.Preview.actualHeight).toBe(0);
});

it('saves a recording and lets the devices go when the app is suspended, and can start again', async () => {
  const outcome = await tab.run(async () => {
    const file = await newFile('film.mp4');
    await capture.initializeAsync();
    await capture.startRecordToStorageFileAsync(d.MediaEncodingProfile.createMp4('Qvga'), file);
    d.lifecycle.hide();
    await new Promise((resolve) => d.lifecycle.suspended.add(resolve));
    const state = [capture.cameraStreamState, liveTracks().length];
    d.lifecycle.show();
    await capture.stopRecordAsync();
    const refusal = await capture.startPreviewAsync().catch(String);
    await capture.initializeAsync({ streamingCaptureMode: 'Audio' });
    const bytes = [...new Uint8Array(await (await file.toFileAsync()).arrayBuffer())];
    return { state, refusal, bytes, kinds: liveTracks().map(({ kind }) => kind) };
  });
  expect(outcome).toMatchObject({
    state: ['Shutdown', 0],
    refusal: expect.stringContaining('Call initializeAsync'),
    kinds: ['audio'],
  });
  await tab.page.route('**/film.mp4', (route) => route.fulfill({ body: Buffer.from(outcome.bytes) }));
  await tab.show('<Grid><MediaElement x:Name="Film" Source="film.mp4" AutoPlay="False"/></Grid>');
  await tab.until(() => [ui.Film.naturalVideoWidth, ui.Film.naturalVideoHeight]).toEqual([320, 240]);
});

it('names the cause when it is refused, finds no such camera, or is closed as it starts', async () => {
  const start = (settings) =>
    tab.run((settings) => capture.initializeAsync(settings).catch(String), settings);
  expect(await start({ videoDeviceId: 'none' })).toMatch(
    /^NotFoundError: No camera or microphone has the id/,
  );
  const closed = await tab.run(() => {
    const starting = capture.initializeAsync({ streamingCaptureMode: 'Audio' });
    capture.close();
    return starting.catch(String);
  });
  expect(closed).toMatch(/^AbortError/);
  await tab.page.context().clearPermissions();
  await tab.page.context().grantPermissions([]);
  expect(await start({ streamingCaptureMode: 'Video' })).toMatch(
    /^NotAllowedError: The app may not use the camera\./,
  );

  await tab.show('<Grid/>');
  await tab.run(() => void (window.asked = new d.CameraCaptureUI().captureFileAsync('Photo')));
  await tab.page.getByText('The app may not use the camera').waitFor();
  await press('Cancel');
  expect(await tab.run(() => asked)).toBeNull();
});

it('lets the user take a photo and crop it, with the camera off meanwhile', async () => {
  await tab.page.setViewportSize({ width: 400, height: 600 });
  await tab.show('<Grid/>');
  await tab.run(() => {
    const dialog = new d.CameraCaptureUI();
    Object.assign(dialog.photoSettings, { format: 'Png', croppedAspectRatio: { width: 1, height: 1 } });
    window.asked = dialog.captureFileAsync('Photo');
  });
  await press('Take photo');
  const frame = tab.page.getByLabel('Crop');
  const { x, y, width, height } = await frame.boundingBox();
  expect([await violationsIn(tab), await tab.run(() => liveTracks().length)]).toEqual([[], 0]);
  await tab.swipe([x + width, y + height], [-width / 2, -height / 2]);
  await frame.press('ArrowDown');
  await expect.poll(async () => (await frame.boundingBox()).y).toBeCloseTo(y + 8, -0.5);
  await press('Done');
  const [type, across, down] = await tab.run(() => asked.then(describePhoto));
  expect([type, across, down]).toEqual(['png', expect.closeTo(540, -1.3), across]);
});

it('stops recording for the user at the longest duration, and gives the film', async () => {
  await tab.show('<Grid/>');
  await tab.run(() => {
    const dialog = new d.CameraCaptureUI();
    Object.assign(dialog.videoSettings, { maxResolution: 'LowDefinition', maxDurationInSeconds: 0.1 });
    window.asked = dialog.captureFileAsync('Video');
  });
  await press('Record');
  await press('Done');
  const described = (file) => file.toFileAsync().then((it) => Promise.all([it.type, it.slice(4, 8).text()]));
  expect(await tab.page.evaluate(`asked.then(${described})`)).toEqual(['video/mp4', 'ftyp']);
  // The tab's content policy forbids playing it back.
  expect(tab.problems.splice(0).filter((problem) => !problem.includes('media-src'))).toEqual([]);
});

it("tells the browser's Media Session what plays, and hears its buttons", async () => {
  const told = await tab.run(() => {
    const actions = {};
    const session = navigator.mediaSession;
    session.setActionHandler = (name, handler) => {
      MediaSession.prototype.setActionHandler.call(session, name, (actions[name] = handler));
    };
    const controls = d.SystemMediaTransportControls.getForCurrentView();
    Object.assign(controls, { isPauseEnabled: true, isNextEnabled: true, playbackStatus: 'Playing' });
    Object.assign(controls.displayUpdater.musicProperties, { title: 'Song', albumTitle: 'Album' });
    controls.displayUpdater.update();
    controls.updateTimelineProperties({ startTime: 1000, endTime: 9000, position: 20_000 });
    controls.buttonPressed.add((_, { button }) => log.push(button));
    controls.playbackPositionChangeRequested.add((_, args) => log.push(args.requestedPlaybackPosition));
    actions.nexttrack();
    actions.seekto({ seekTime: 2 });
    const look = () => [
      session.playbackState,
      session.metadata?.album,
      Object.keys(actions).filter((it) => actions[it]),
    ];
    const enabled = look();
    controls.isEnabled = false;
    return [enabled, look(), log];
  });
  expect(told).toEqual([
    ['playing', 'Album', ['pause', 'nexttrack', 'seekto']],
    ['none', undefined, []],
    ['Next', 3000],
  ]);
});
