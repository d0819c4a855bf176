import { engagementProvider } from './engagement-provider.js';

let launcher: StoreServicesFeedbackLauncher | undefined;

export class StoreServicesFeedbackLauncher {
  private constructor() {}

  /** Hide the app's feedback button unless this is true. */
  static isSupported(): boolean {
    return engagementProvider?.launchFeedback !== undefined;
  }

  static getDefault(): StoreServicesFeedbackLauncher {
    return (launcher ??= new StoreServicesFeedbackLauncher());
  }

  /** Gives false if there is no provider. */
  async launchAsync(details: Readonly<Record<string, string>> = {}): Promise<boolean> {
    return (await engagementProvider?.launchFeedback?.(details)) ?? false;
  }
}
