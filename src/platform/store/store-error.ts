/** The failures that a `WindowsStoreProxy.xml` can ask for. */
export type SimulatedFailure =
  'E_INVALIDARG' | 'E_CANCELLED' | 'E_FAIL' | 'E_OUTOFMEMORY' | 'ERROR_ALREADY_EXISTS';

export type StoreErrorCode = 'Unavailable' | 'UnknownProduct' | 'BadProxyFile' | SimulatedFailure;

/** Why the store did not answer. Programs test `code`; the message is for people. */
export class StoreError extends Error {
  override readonly name = 'StoreError';
  readonly code: StoreErrorCode;

  constructor(code: StoreErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function unknownProduct(productId: string): StoreError {
  return new StoreError('UnknownProduct', `The store lists no add-on "${productId}".`);
}
