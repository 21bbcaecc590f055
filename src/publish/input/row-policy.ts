/** How hydration differs for a row that is only going to be published. */
import { isError, type Issue } from '../../base/issue.js';
import { classOfInstance, isEmpty, isPlain, type AnyRecord, type Class } from '../../base/objects.js';
import { FieldConverter } from '../../hydrate/field-converter.js';
import { Hydration } from '../../hydrate/hydration.js';
import { RECORDS, type Policy } from '../../hydrate/policy.js';
import { valueFrom, type Source } from '../../hydrate/records/sources.js';
import { isExcluded } from '../../model/class-transformer/hints.js';
import { modelOfInstance, withGroups } from '../../model/model-of.js';
import type { Field, Model } from '../../model/model.js';
import { guardNames, hasOpaqueGuard, namesRead } from '../../model/names-read.js';
import { isBareKey } from '../../orm/keys.js';
import { Mismatch } from '../../values/data-type.js';
import { checkStandIn, isPublic } from './demand.js';
import type { Reading } from './readers.js';
import { hidesKeys } from './shown-record.js';
import { shownValue } from './shown-values.js';

export const ROWS: Policy = {
  ...RECORDS,
  sourceOf(field, model, shape) {
    const source = RECORDS.sourceOf(field, model, shape);
    if (!source) return undefined;
    if (!isPublic(field)) return source.pick ? unfailing(source) : source;
    const isRow = !shape.some((key) => key.startsWith('@'));
    return isRow && source.by === 'property' && field.path.length === 1 ? standIn(field, source) : source;
  },
  converterOf(field, unionOf, model) {
    const Converter = isPublic(field) || field.isGetter ? undefined : consultedConverter(field, model);
    if (!Converter) return new RowConverter({ ...field, required: false }, unionOf(field));
    // An instance would have the row's value, even where class-transformer excludes it from input.
    return new Converter({ ...field, required: false, hydrated: true }, unionOf(field));
  },
};

/** For a private field that one of the class's functions may read. */
function consultedConverter({ name, classes }: Field, model: Model): typeof FieldConverter | undefined {
  if (guardNames(model).has(name)) return GuardConverter;
  if (namesRead(model).has(name)) return ConsultedConverter;
  return hasOpaqueGuard(model) && classes.length === 0 ? GuardConverter : undefined;
}

function unfailing(source: Source): Source {
  const pick: Source['pick'] = (record, run) => {
    const value = valueFrom(source, record, run);
    return value instanceof Mismatch ? null : value;
  };
  return { ...source, pick };
}

function standIn(field: Field, source: Source): Source {
  const pick: Source['pick'] = (record, run) => {
    const value = valueFrom(source, record, run);
    if (!isEmpty(value)) checkStandIn([field], source.keys[0]!, run);
    return value;
  };
  return { ...source, pick };
}

export class RowHydration extends Hydration {
  constructor(private readonly log: Reading) {
    // A row's other columns are never published, but the class's getters and its id function may read them.
    super({ maxDepth: log.maxDepth, unknownKeys: 'copy' });
  }

  /** A property's path may lead into an entity, which keeps back there what it does anywhere. */
  override nodeValue(node: AnyRecord, key: string, reader: Field): unknown {
    const { groups } = this.log;
    const model = modelOfInstance(node);
    if (model) return shownValue(node, withGroups(model, groups), key, [reader], this.log);
    return hidesKeys(node) && isExcluded(classOfInstance(node) as Class, key, groups ?? [])
      ? undefined
      : node[key];
  }

  /** A getter may query, or fail on what is not loaded, so it runs only if one of the class's functions reads it. */
  override copy(record: AnyRecord, key: string, entity: AnyRecord): void {
    if (Object.hasOwn(record, key)) super.copy(record, key, entity);
    else Object.defineProperty(entity, key, { get: () => record[key], configurable: true });
  }
}

class RowConverter extends FieldConverter {
  /** What is never published cannot fail. What fails must not leave the field's default to be published for it. */
  override convert(raw: unknown, record: AnyRecord, run: Hydration): unknown {
    const first = run.issues.length;
    const value = super.convert(raw, record, run);
    if (run.issues.length === first) return value;
    if (!isPublic(this.field)) {
      const issues = run.issues.splice(first);
      this.excuse?.(issues, run);
    }
    return value ?? null;
  }

  protected excuse?(issues: readonly Issue[], run: Hydration): void;

  /** A foreign key stays, to become a reference. So do translations, of which a bad one must not cost the others. */
  protected override unfamiliar(raw: unknown, run: Hydration): unknown {
    const isKept = isBareKey(raw, this.field) || (this.field.translated && isPlain(raw));
    return isKept ? raw : super.unfamiliar(raw, run);
  }

  /** An entity stays, to be treated as it would be in an instance. */
  protected override entity(record: AnyRecord, run: Hydration): unknown {
    return modelOfInstance(record) || hidesKeys(record) ? record : super.entity(record, run);
  }
}

/** For a private field that the class's functions read. They decide without a value that fails, which is worth a warning. */
class ConsultedConverter extends RowConverter {
  protected override excuse(issues: readonly Issue[], run: Hydration): void {
    // The value itself is private, so the message leaves it out.
    if (issues.some(isError))
      run.warn('invalid-value', "It cannot be converted, so the class's functions see null.");
  }
}

/** For one that a `when` reads. A value that fails stays as it is, or the guard could fail open. */
class GuardConverter extends FieldConverter {
  override convert(raw: unknown, record: AnyRecord, run: Hydration): unknown {
    const first = run.issues.length;
    const value = super.convert(raw, record, run);
    return run.issues.splice(first).some(isError) ? raw : value;
  }
}
