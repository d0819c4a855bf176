import { CodedError } from '../../foundation/coded-error.js';
import { messageOf } from '../../foundation/guard.js';

export type StorageErrorCode =
  | 'NotFound'
  | 'AlreadyExists'
  | 'InvalidName'
  | 'AccessDenied'
  | 'QuotaExceeded'
  | 'Conflict'
  | 'InvalidData'
  | 'NewerFormat'
  | 'Network'
  | 'Unsupported'
  | 'Unavailable';

/** Why a storage operation failed. */
export class StorageError extends CodedError<StorageErrorCode> {
  override readonly name = 'StorageError';
}

const BLOCKED = 'the browser or the user does not allow it';
const BROWSER_FAULTS: Readonly<Record<string, readonly [StorageErrorCode, string]>> = {
  QuotaExceededError: [
    'QuotaExceeded',
    'the storage quota is full. What was stored before is unchanged. Delete something and try again',
  ],
  VersionError: ['NewerFormat', 'a newer release of the app has upgraded the data. Reload the app'],
  NotFoundError: ['NotFound', 'it has been moved or deleted'],
  NotReadableError: ['Conflict', 'another program has changed it, or it cannot be read'],
  NoModificationAllowedError: ['AccessDenied', 'it is read-only, or open in another program'],
  NotAllowedError: ['AccessDenied', BLOCKED],
  SecurityError: ['AccessDenied', BLOCKED],
};

/** A browser's error, in words that say what became of `action`. Any other error is given back as it is. */
export function explain(error: unknown, action: string): unknown {
  if (!(error instanceof DOMException)) return error;
  const [code, reason] = BROWSER_FAULTS[error.name] ?? ['Unavailable', messageOf(error).replace(/\.$/, '')];
  return new StorageError(code, `Could not ${action}: ${reason}.`, { cause: error });
}
