import { CodedError } from '../../foundation/coded-error.js';

/** The failures that a `WindowsStoreProxy.xml` can ask for. */
export type SimulatedFailure =
  'E_INVALIDARG' | 'E_CANCELLED' | 'E_FAIL' | 'E_OUTOFMEMORY' | 'ERROR_ALREADY_EXISTS';

export type StoreErrorCode = 'Unavailable' | 'UnknownProduct' | 'BadProxyFile' | SimulatedFailure;

/** Why the store did not answer. */
export class StoreError extends CodedError<StoreErrorCode> {
  override readonly name = 'StoreError';
}

export function unknownProduct(productId: string): StoreError {
  return new StoreError('UnknownProduct', `The store lists no add-on "${productId}".`);
}
