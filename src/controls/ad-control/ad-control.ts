import { unsafeLink } from '../../foundation/diagnostics/catalogue.js';
import { messageOf } from '../../foundation/guard.js';
import { clamp } from '../../foundation/numbers.js';
import { define, event, property, readOnly } from '../../properties/define.js';
import type { DependencyProperty } from '../../properties/dependency-property.js';
import { Int32 } from '../../properties/value-type.js';
import { AutomationProperties } from '../../ui/automation/automation-properties.js';
import { Image } from '../../ui/drawing/image.js';
import { BitmapImage } from '../../ui/drawing/image-source.js';
import type { RoutedEventArgs } from '../../ui/input/input-events.js';
import type { PlatformResource } from '../../ui/resources/platform-resource.js';
import { Control } from '../../ui/templates/control.js';
import { TextBlock } from '../../ui/text/text-block.js';
import { hrefOf } from '../hyperlink/link-target.js';
import { HyperlinkButton } from '../hyperlink-button/hyperlink-button.js';
import defaultStyle from './ad-control.xaml.js';
import { type Ad, adProvider } from './ad-provider.js';

export interface AdErrorEventArgs {
  readonly errorCode: 'NoAdAvailable' | 'NetworkConnectionFailure' | 'InvalidServerResponse';
  readonly errorMessage: string;
}

const LEAST_SECONDS = 30;
/** A timer that is set for longer fires at once. */
const MOST_SECONDS = 2_000_000;

const members = {
  applicationId: property(String, ''),
  adUnitId: property(String, ''),
  keywords: property(String, ''),
  countryOrRegion: property(String, ''),
  postalCode: property(String, ''),
  latitude: property(Number, NaN),
  longitude: property(Number, NaN),
  isAutoRefreshEnabled: property(Boolean, true),
  /** Fewer than 30 count as 30. */
  autoRefreshIntervalInSeconds: property(Int32, 60),
  hasAd: readOnly(Boolean, false),
  isSuspended: readOnly(Boolean, false),
  /** From a click on the ad until the user comes back to the app. */
  isEngaged: readOnly(Boolean, false),
  adRefreshed: event<RoutedEventArgs>(),
  /** The ad that was showing stays. */
  errorOccurred: event<AdErrorEventArgs>(),
  isEngagedChanged: event<RoutedEventArgs>(),
};
const TIMING: readonly unknown[] = [
  members.isAutoRefreshEnabled,
  members.autoRefreshIntervalInSeconds,
  members.isSuspended,
];

/** A banner from the provider that `setAdProvider` was given. With no ad it shows nothing, and keeps its size. */
export class AdControl extends define('AdControl', Control, members) {
  #ad: Ad | undefined;
  #requests = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor() {
    super();
    this.loaded.add(() => (this.hasAd ? this.#schedule() : this.refresh()));
    this.unloaded.add(() => this.#schedule());
  }

  /** Asks for a new ad, unless the control is suspended. */
  refresh(): void {
    if (!this.isSuspended) void this.#fetch();
    this.#schedule();
  }

  suspend(): void {
    this.$setCurrent(members.isSuspended, true);
  }

  resume(): void {
    this.$setCurrent(members.isSuspended, false);
  }

  protected override get $builtInStyle(): PlatformResource {
    return defaultStyle;
  }

  protected override onApplyTemplate(): void {
    this.$part('AdLink', HyperlinkButton)?.click.add(() => this.#engage());
    this.$part('AdImage', Image)?.imageFailed.add(() => this.$showPart('AdText', true));
  }

  protected override $updateStates(): void {
    const { text = '', imageUri, linkUri = null } = this.#ad ?? {};
    const link = this.$part('AdLink', HyperlinkButton);
    this.$showPart('AdRoot', this.hasAd);
    link?.setValue(HyperlinkButton.navigateUriProperty, linkUri);
    link?.setValue(AutomationProperties.nameProperty, text);
    this.$showPart('AdText', !imageUri)?.setValue(TextBlock.textProperty, text);
    this.$part('AdImage', Image)?.setValue(Image.sourceProperty, imageUri ? new BitmapImage(imageUri) : null);
  }

  protected override $onChanged(property: DependencyProperty, oldValue: unknown, newValue: unknown): void {
    super.$onChanged(property, oldValue, newValue);
    if (TIMING.includes(property)) this.#schedule();
    if (property === members.isEngaged) this.$raise(members.isEngagedChanged, { originalSource: this });
  }

  async #fetch(): Promise<void> {
    const request = ++this.#requests;
    const answer = await this.#ask();
    if (request !== this.#requests) return;
    if ('errorCode' in answer) return this.$raise(members.errorOccurred, answer);
    this.#ad = answer;
    this.$setCurrent(members.hasAd, true);
    this.$updateStates();
    this.$raise(members.adRefreshed, { originalSource: this });
  }

  async #ask(): Promise<Ad | AdErrorEventArgs> {
    if (!adProvider)
      return { errorCode: 'NoAdAvailable', errorMessage: 'There is no provider. Call setAdProvider.' };
    const { applicationId, adUnitId, keywords, countryOrRegion, postalCode, latitude, longitude } = this;
    const audience = { keywords, countryOrRegion, postalCode, latitude, longitude };
    try {
      const ad = await adProvider.getAd({ applicationId, adUnitId, size: this.renderSize, ...audience });
      if (!ad) return { errorCode: 'NoAdAvailable', errorMessage: 'The provider has no ad.' };
      if (hrefOf(ad.linkUri)) return { text: ad.text, imageUri: ad.imageUri, linkUri: ad.linkUri };
      return { errorCode: 'InvalidServerResponse', errorMessage: unsafeLink({ uri: ad.linkUri }).message };
    } catch (error) {
      return { errorCode: 'NetworkConnectionFailure', errorMessage: messageOf(error) };
    }
  }

  #schedule(): void {
    clearTimeout(this.#timer);
    if (!adProvider || !this.isLoaded || !this.isAutoRefreshEnabled || this.isSuspended) return;
    const seconds = clamp(this.autoRefreshIntervalInSeconds, LEAST_SECONDS, MOST_SECONDS);
    const next = () => (globalThis.document?.hidden ? this.#schedule() : this.refresh());
    this.#timer = setTimeout(next, seconds * 1000);
  }

  #engage(): void {
    this.$setCurrent(members.isEngaged, true);
    globalThis.addEventListener?.('focus', () => this.$setCurrent(members.isEngaged, false), { once: true });
  }
}
