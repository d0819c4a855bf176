export interface LoggedEvent {
  readonly name: string;
  /** Of the variation that the user saw, if the event was logged for one. */
  readonly projectId?: string;
  readonly variationId?: string;
}

export interface Variation {
  readonly id: string;
  readonly variables: Readonly<Record<string, string | number | boolean>>;
}

/** Where events and feedback go, and experiments come from. What it leaves out is not done. */
export interface EngagementProvider {
  log?(event: LoggedEvent): void | Promise<void>;
  /** Shows the user a way to give feedback, and tells whether that worked. */
  launchFeedback?(details: Readonly<Record<string, string>>): boolean | Promise<boolean>;
  /** The variation of the project's experiment that this user is to see. */
  getVariation?(projectId: string): Promise<Variation>;
}

export let engagementProvider: EngagementProvider | null = null;

/** Until this is called, nothing is sent or asked for. */
export function setEngagementProvider(provider: EngagementProvider | null): void {
  engagementProvider = provider;
}
