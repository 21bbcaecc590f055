/** Something that the user can put right. Nothing has been written when this is thrown. */
export class GenerationError extends Error {
  override readonly name = 'GenerationError';
}
