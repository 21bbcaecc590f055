/** For Angular, which takes the ES2015 build and warns of any CommonJS module. */
import { defaultMetadataStorage as esm2015 } from 'class-transformer/esm2015/storage.js';

export const storages = (): Iterable<typeof esm2015> => [esm2015];
