import { isError, type Path } from '../base/issue.js';
import type { Class } from '../base/objects.js';
import { tryHydrate } from './hydrate.js';
import type { HydrateOptions } from './hydration.js';

/** Version 1 of the interface at https://standardschema.dev. */
export interface StandardSchema<T> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
    ) =>
      | { readonly value: T; readonly issues?: undefined }
      | { readonly issues: readonly { readonly message: string; readonly path: Path }[] };
    readonly types?: { readonly input: unknown; readonly output: T };
  };
}

/**
 * Hydration as a Standard Schema, which Hono, tRPC and others take as a validator.
 *
 * @example
 * standardSchema(Book)['~standard'].validate({ title: 'Emma' }); // { value: Book { title: 'Emma' } }
 */
export function standardSchema<T extends object>(
  target: Class<T>,
  options?: HydrateOptions,
): StandardSchema<T> {
  return {
    '~standard': {
      version: 1,
      vendor: 'entity-ld',
      validate(input) {
        const { value, issues } = tryHydrate(target, input, options);
        return issues.some(isError) ? { issues: issues.filter(isError) } : { value: value! };
      },
    },
  };
}
