/** A page could not be fetched. The message says why, and is fit to show to whoever asked. */
export class FetchError extends Error {
  override readonly name = 'FetchError';

  constructor(
    readonly code: 'invalid-url' | 'private-address' | 'unreachable',
    message: string,
  ) {
    super(message);
  }
}
