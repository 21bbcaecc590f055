/** For browsers and edge runtimes, where everything is bundled and so any build can be imported. */
import { defaultMetadataStorage as cjs } from 'class-transformer/cjs/storage.js';
import { defaultMetadataStorage as esm2015 } from 'class-transformer/esm2015/storage.js';
import { defaultMetadataStorage as esm5 } from 'class-transformer/esm5/storage.js';

export const storages = (): Iterable<typeof cjs> => [esm5, esm2015, cjs];
