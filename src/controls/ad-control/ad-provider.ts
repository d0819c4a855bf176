import type { Size } from '../../foundation/geometry.js';

export interface AdRequest {
  readonly applicationId: string;
  readonly adUnitId: string;
  /** These five are as the control has them: empty, or NaN, unless the app has set them. */
  readonly keywords: string;
  readonly countryOrRegion: string;
  readonly postalCode: string;
  readonly latitude: number;
  readonly longitude: number;
  readonly size: Size;
}

/** It is data and never markup, so an advertiser runs nothing in the app. */
export interface Ad {
  /** Shown if there is no picture, and spoken either way. */
  readonly text: string;
  readonly imageUri?: string;
  /** Opened in a new tab. */
  readonly linkUri: string;
}

export interface AdProvider {
  /** Null if there is nothing to show. */
  getAd(request: AdRequest): Promise<Ad | null>;
}

export let adProvider: AdProvider | null = null;

/** Where every `AdControl` gets its next ad from. Until this is called, none makes a request. */
export function setAdProvider(provider: AdProvider | null): void {
  adProvider = provider;
}
