import { defaultMetadataStorage } from 'class-transformer/cjs/storage.js';
import type { Field } from './model.js';
import type { Class } from './objects.js';
import type { FieldOptions } from './options.js';

/** What a field's class-transformer decorators say, in this library's terms. */
export interface TransformerHints extends Partial<Pick<Field, 'parse' | 'refine' | 'format'>> {
  readonly options: Pick<FieldOptions, 'type' | 'discriminator' | 'from'>;
  readonly hydrated: boolean;
  readonly published: boolean;
}

export function transformerHints(target: Class, field: string): TransformerHints {
  const type = defaultMetadataStorage.findTypeMetadata(target, field);
  const excluded = defaultMetadataStorage.findExcludeMetadata(target, field)?.options;
  const from = defaultMetadataStorage.findExposeMetadata(target, field)?.options.name;
  return {
    options: { ...(type && { type: type.typeFunction as FieldOptions['type'] }), ...(from && { from }) },
    hydrated: !excluded || excluded.toPlainOnly === true,
    published: !excluded || excluded.toClassOnly === true,
  };
}
