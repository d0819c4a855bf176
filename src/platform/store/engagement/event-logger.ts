import { TypedEvent } from '../../../foundation/event.js';
import { reportUncaught } from '../../../foundation/guard.js';
import { engagementProvider, type LoggedEvent } from './engagement-provider.js';
import type { StoreServicesExperimentVariation } from './experiment-variation.js';

/** For the simulator, which shows events whether or not they go anywhere. */
export const eventLogged = /* @__PURE__ */ new TypedEvent<null, LoggedEvent>();

let logger: StoreServicesCustomEventLogger | undefined;

/** An event that is logged while there is no provider is dropped. */
export class StoreServicesCustomEventLogger {
  private constructor() {}

  static getDefault(): StoreServicesCustomEventLogger {
    return (logger ??= new StoreServicesCustomEventLogger());
  }

  log(name: string): void {
    send({ name }).catch(reportUncaught);
  }

  logForVariation({ projectId, id }: StoreServicesExperimentVariation, name: string): void {
    send({ name, projectId, variationId: id }).catch(reportUncaught);
  }
}

async function send(event: LoggedEvent): Promise<void> {
  eventLogged.invoke(null, event);
  await engagementProvider?.log?.(event);
}
