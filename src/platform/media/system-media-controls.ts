/** The system's media keys and overlay, by way of the browser's Media Session. */
import { unsupported } from '../../foundation/diagnostics/catalogue.js';
import { report } from '../../foundation/diagnostics/report.js';
import { enumeration } from '../../foundation/enumeration.js';
import type { TypedEvent } from '../../foundation/event.js';
import { clamp } from '../../foundation/numbers.js';
import { webUri, withLoadableUrl } from '../../foundation/uri.js';
import { define, event, property } from '../../properties/define.js';
import { DependencyObject } from '../../properties/dependency-object.js';
import { DemandingEvent, hasHandlers } from '../devices/demand.js';

export const MediaPlaybackStatus = enumeration(
  'MediaPlaybackStatus',
  ...(['Closed', 'Changing', 'Stopped', 'Playing', 'Paused'] as const),
);
export type MediaPlaybackStatus = keyof typeof MediaPlaybackStatus;

export const MediaPlaybackType = enumeration('MediaPlaybackType', 'Unknown', 'Music', 'Video');
export type MediaPlaybackType = keyof typeof MediaPlaybackType;

export const SystemMediaTransportControlsButton = enumeration(
  'SystemMediaTransportControlsButton',
  ...(['Play', 'Pause', 'Stop', 'FastForward', 'Rewind', 'Next', 'Previous'] as const),
);
export type SystemMediaTransportControlsButton = keyof typeof SystemMediaTransportControlsButton;

const ACTIONS: Readonly<Record<SystemMediaTransportControlsButton, MediaSessionAction>> = {
  Play: 'play',
  Pause: 'pause',
  Stop: 'stop',
  FastForward: 'seekforward',
  Rewind: 'seekbackward',
  Next: 'nexttrack',
  Previous: 'previoustrack',
};

const STATES: Readonly<Record<MediaPlaybackStatus, MediaSessionPlaybackState>> = {
  Closed: 'none',
  Changing: 'paused',
  Stopped: 'paused',
  Playing: 'playing',
  Paused: 'paused',
};

/** In milliseconds. */
export class SystemMediaTransportControlsTimelineProperties {
  startTime = 0;
  endTime = 0;
  position = 0;
}

/** What the system says is playing. Nothing shows until `update` is called. */
export class SystemMediaTransportControlsDisplayUpdater {
  /** `Video` shows `videoProperties`, and the others `musicProperties`. */
  type: MediaPlaybackType = 'Unknown';
  readonly musicProperties = { title: '', artist: '', albumTitle: '' };
  readonly videoProperties = { title: '', subtitle: '' };
  /** The URI of a picture. */
  thumbnail: string | URL | null = null;
  readonly #show: (metadata: MediaMetadataInit) => void;
  /** The latest update, for as long as which a stored thumbnail has an address. */
  #latest = {};

  constructor(show: (metadata: MediaMetadataInit) => void) {
    this.#show = show;
  }

  update(): void {
    const { musicProperties: music, videoProperties: video, thumbnail } = this;
    const words =
      this.type === 'Video'
        ? { title: video.title, artist: video.subtitle }
        : { title: music.title, artist: music.artist, album: music.albumTitle };
    const update = (this.#latest = {});
    const showWith = (src: string) => update === this.#latest && this.#show({ ...words, artwork: [{ src }] });
    this.#show(words);
    if (thumbnail) withLoadableUrl(webUri(String(thumbnail)), update, showWith);
  }

  clearAll(): void {
    Object.assign(this, { type: 'Unknown', thumbnail: null });
    Object.assign(this.musicProperties, { title: '', artist: '', albumTitle: '' });
    Object.assign(this.videoProperties, { title: '', subtitle: '' });
  }
}

const members = {
  isEnabled: property(Boolean, true),
  isPlayEnabled: property(Boolean, false),
  isPauseEnabled: property(Boolean, false),
  isStopEnabled: property(Boolean, false),
  isFastForwardEnabled: property(Boolean, false),
  isRewindEnabled: property(Boolean, false),
  isNextEnabled: property(Boolean, false),
  isPreviousEnabled: property(Boolean, false),
  playbackStatus: property(MediaPlaybackStatus, 'Closed'),
  /** It counts from the next `updateTimelineProperties`. */
  playbackRate: property(Number, 1),
  buttonPressed: event<{ readonly button: SystemMediaTransportControlsButton }>(),
};

let current: SystemMediaTransportControls | undefined;

/** A browser shows them only while the page plays sound. */
export class SystemMediaTransportControls extends define(
  'SystemMediaTransportControls',
  DependencyObject,
  members,
) {
  readonly displayUpdater = new SystemMediaTransportControlsDisplayUpdater((metadata) => {
    this.#metadata = metadata;
    this.#publish();
  });
  /** The system offers seeking while this has a handler. */
  readonly playbackPositionChangeRequested: TypedEvent<this, { readonly requestedPlaybackPosition: number }> =
    new DemandingEvent(() => this.#publish());
  readonly #session = globalThis.navigator?.mediaSession as MediaSession | undefined;
  #metadata: MediaMetadataInit | undefined;
  #startTime = 0;

  private constructor() {
    super();
    if (!this.#session) report(unsupported({ feature: 'system media controls, which this browser lacks' }));
  }

  static getForCurrentView(): SystemMediaTransportControls {
    return (current ??= new SystemMediaTransportControls());
  }

  updateTimelineProperties({
    startTime,
    endTime,
    position,
  }: SystemMediaTransportControlsTimelineProperties): void {
    if (!(endTime >= startTime))
      throw new RangeError(`A timeline cannot run from ${startTime} to ${endTime}.`);
    this.#startTime = startTime;
    this.#session?.setPositionState({
      duration: (endTime - startTime) / 1000,
      position: (clamp(position, startTime, endTime) - startTime) / 1000,
      // A browser refuses 0, and learns of a pause from the status.
      playbackRate: this.playbackRate || 1,
    });
  }

  protected override $onChanged(): void {
    this.#publish();
  }

  #publish(): void {
    const session = this.#session;
    if (!session) return;
    const { isEnabled, playbackPositionChangeRequested: seeking } = this;
    const offer = (action: MediaSessionAction, isOffered: boolean, handler: MediaSessionActionHandler) =>
      session.setActionHandler(action, isEnabled && isOffered ? handler : null);
    session.playbackState = isEnabled ? STATES[this.playbackStatus] : 'none';
    session.metadata = isEnabled && this.#metadata ? new MediaMetadata(this.#metadata) : null;
    for (const button of Object.values(SystemMediaTransportControlsButton))
      offer(ACTIONS[button], this[`is${button}Enabled`], () =>
        this.$raise(members.buttonPressed, { button }),
      );
    offer('seekto', hasHandlers(seeking), ({ seekTime = 0 }) =>
      seeking.invoke(this, { requestedPlaybackPosition: this.#startTime + seekTime * 1000 }),
    );
  }
}
