import { RecordTable } from '../../storage/records/record-table.js';
import { DAY } from '../store-provider.js';
import { engagementProvider, type Variation } from './engagement-provider.js';

export interface StoreServicesExperimentVariationResult {
  readonly errorCode: 'None' | 'NoProvider' | 'NetworkError';
  /** After an error it is the last one that was fetched, or else one that gives every default. */
  readonly experimentVariation: StoreServicesExperimentVariation;
}

/** Its `id` is the project's. */
interface Assignment {
  readonly id: string;
  readonly variation: Variation;
  readonly fetched: number;
}

const assignments = /* @__PURE__ */ new RecordTable<Assignment>('experiment');

/** The values that an experiment has for this user. A variable that is absent, or of another type, gives the default. */
export class StoreServicesExperimentVariation {
  readonly projectId: string;
  /** Empty if none has been fetched. */
  readonly id: string;
  /** It was fetched more than a day ago, or never. */
  readonly isStale: boolean;
  readonly #variables: ReadonlyMap<string, unknown>;

  private constructor(projectId: string) {
    const { variation, fetched = 0 } = assignments.get(projectId) ?? {};
    this.projectId = projectId;
    this.id = variation?.id ?? '';
    this.isStale = Date.now() - fetched > DAY;
    this.#variables = new Map(Object.entries(variation?.variables ?? {}));
  }

  /** Asks the provider only if no variation has been fetched before. */
  static getCachedVariationAsync(projectId: string): Promise<StoreServicesExperimentVariationResult> {
    if (!assignments.get(projectId))
      return StoreServicesExperimentVariation.getRefreshedVariationAsync(projectId);
    const experimentVariation = new StoreServicesExperimentVariation(projectId);
    return Promise.resolve({ errorCode: 'None', experimentVariation });
  }

  static async getRefreshedVariationAsync(
    projectId: string,
  ): Promise<StoreServicesExperimentVariationResult> {
    const errorCode = await fetchVariation(projectId).catch(() => 'NetworkError' as const);
    return { errorCode, experimentVariation: new StoreServicesExperimentVariation(projectId) };
  }

  getString(name: string, defaultValue: string): string {
    const value = this.#variables.get(name);
    return typeof value === 'string' ? value : defaultValue;
  }

  getBoolean(name: string, defaultValue: boolean): boolean {
    const value = this.#variables.get(name);
    return typeof value === 'boolean' ? value : defaultValue;
  }

  getDouble(name: string, defaultValue: number): number {
    const value = this.#variables.get(name);
    return typeof value === 'number' ? value : defaultValue;
  }

  getInt32(name: string, defaultValue: number): number {
    const value = this.getDouble(name, NaN);
    return value === (value | 0) ? value : defaultValue;
  }
}

async function fetchVariation(projectId: string): Promise<'None' | 'NoProvider'> {
  if (!engagementProvider?.getVariation) return 'NoProvider';
  const { id, variables } = await engagementProvider.getVariation(projectId);
  assignments.put({ id: projectId, variation: { id, variables }, fetched: Date.now() });
  return 'None';
}
