/** Checks that the compiler makes for TypeScript users, made again for JavaScript and for what types cannot say. */
import { describe } from '../../base/describe.js';
import { isAbsoluteIri } from '../../base/iri.js';
import { didYouMean } from '../../vocabulary/suggest.js';
import type { ClassAnnotation, FieldAnnotation } from '../annotations.js';
import type { Report } from '../definition-error.js';
import type { Field } from '../model.js';

/** What `typeof` must say of each option. Null is for those that are checked as they are resolved. */
type OptionTypes<Options> = Record<keyof Options, 'string' | 'boolean' | 'function' | 'object' | null>;

const CLASS_OPTIONS: OptionTypes<ClassAnnotation> = {
  type: null,
  open: 'object',
  id: 'function',
  name: 'string',
  vocabulary: 'string',
  nested: 'object',
  unknownKeys: 'string',
  strict: 'boolean',
};

const FIELD_OPTIONS: OptionTypes<FieldAnnotation> = {
  name: 'string',
  role: 'string',
  property: null,
  type: null,
  discriminator: null,
  fallback: null,
  many: 'boolean',
  required: 'boolean',
  from: 'string',
  prefix: 'string',
  map: 'object',
  dateOnly: 'boolean',
  parse: 'function',
  format: 'function',
  reference: 'boolean',
  reverse: 'boolean',
  strict: 'boolean',
};

export function checkClassOptions(annotation: ClassAnnotation, report: Report): void {
  checkOptionTypes(annotation, CLASS_OPTIONS, report);
  const { vocabulary, unknownKeys = 'ignore' } = annotation;
  if (vocabulary !== undefined && !isAbsoluteIri(vocabulary)) {
    report('invalid-option', `The vocabulary must be an absolute IRI, not ${describe(vocabulary)}.`);
  }
  if (!['ignore', 'copy', 'error'].includes(unknownKeys)) {
    report(
      'invalid-option',
      `unknownKeys must be "ignore", "copy" or "error", not ${describe(unknownKeys)}.`,
    );
  }
}

export function checkFieldOptions(annotation: FieldAnnotation, report: Report): void {
  checkOptionTypes(annotation, FIELD_OPTIONS, report);
  if (annotation.name === '__proto__') report('invalid-option', 'A field cannot be named __proto__.');
}

export function checkResolvedField(field: Field, report: Report): void {
  if (field.prefix !== undefined && (field.prefix === '' || field.classes.length === 0)) {
    report(
      'invalid-option',
      "`prefix` needs text and a class to build, as in { prefix: 'author_', type: () => Author }.",
    );
  }
  if (field.discriminator && field.classes.length === 0) {
    report('invalid-option', 'A discriminator needs classes to choose from. List them in `type`.');
  }
  if (field.reverse && field.path.length > 1) {
    report(
      'invalid-option',
      'A dotted property cannot be `reverse`. Give the nested node a class of its own.',
    );
  }
}

function checkOptionTypes(options: object, types: Record<string, string | null>, report: Report): void {
  for (const [name, value] of Object.entries(options)) {
    if (!Object.hasOwn(types, name)) {
      report('invalid-option', `There is no option "${name}".${didYouMean(name, Object.keys(types))}`);
    } else if (value !== undefined && types[name] !== null && typeof value !== types[name]) {
      report(
        'invalid-option',
        `The option "${name}" takes a value of type ${types[name]}, not ${describe(value)}.`,
      );
    }
  }
}
