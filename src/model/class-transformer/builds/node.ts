/**
 * For servers. Node loads the CommonJS build and cannot load the others, so those are asked for late and by
 * `require`: a bundler follows that, and where it leaves class-transformer to Node, nobody asks.
 */
/* eslint-disable @typescript-eslint/no-require-imports */
import { defaultMetadataStorage as cjs } from 'class-transformer/cjs/storage.js';

type Build = { defaultMetadataStorage: typeof cjs };

export function* storages(): Iterable<typeof cjs> {
  yield cjs;
  try {
    yield (require('class-transformer/esm5/storage.js') as Build).defaultMetadataStorage;
    yield (require('class-transformer/esm2015/storage.js') as Build).defaultMetadataStorage;
  } catch {
    // This bundler leaves `require` alone in an ES module.
  }
}
