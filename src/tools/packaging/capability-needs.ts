/**
 * Finds the capabilities that a script needs, from its modules as they are after tree shaking and before minifying.
 * A module of Xamlet's that still calls `requireCapability` needs one of the capabilities that it names. So an
 * area is covered as soon as it makes that call, and a test keeps the list of names whole.
 */
import type { CapabilityNeed } from './package-record.js';

/** Those that some part of Xamlet asks for. */
export const WEB_CAPABILITIES = [
  'internetClient',
  'internetClientServer',
  'privateNetworkClientServer',
  'documentsLibrary',
  'musicLibrary',
  'picturesLibrary',
  'videosLibrary',
  'location',
  'webcam',
  'microphone',
  'bluetooth',
];

export interface BundledModule {
  readonly script: string;
  readonly code: string;
  readonly isXamlets: boolean;
}

const CALL = /(?<!function )\brequireCapability(\$\d+)?\(/;

export function capabilityNeeds(modules: readonly BundledModule[]): CapabilityNeed[] {
  // One class has all the libraries, and the app's code tells which of them it opens.
  const isOpened = (name: string) => {
    const mention = new RegExp(`\\b${name}\\b`, 'i');
    return (
      name.endsWith('Library') && modules.some(({ code, isXamlets }) => !isXamlets && mention.test(code))
    );
  };
  const needs = modules
    .filter(({ code, isXamlets }) => isXamlets && CALL.test(code))
    .flatMap(({ code, script }) => {
      const named = WEB_CAPABILITIES.filter((name) => new RegExp(`(['"\`])${name}\\1`).test(code));
      const opened = named.filter(isOpened).map((name) => [name]);
      return (opened.length > 0 ? opened : [named]).map((anyOf) => ({ anyOf, script }));
    })
    .filter(({ anyOf }) => anyOf.length > 0);
  return needs.filter(
    ({ anyOf }, index) => needs.findIndex((other) => String(other.anyOf) === String(anyOf)) === index,
  );
}
