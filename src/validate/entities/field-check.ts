import { errorIssue, type Issue } from '../../base/issue.js';
import { isEmpty, isNullish, isPlain, toList } from '../../base/objects.js';
import { modelOfInstance } from '../../model/model-of.js';
import type { Field } from '../../model/model.js';
import { formattedValue, loadedValue } from '../../orm/field-value.js';
import { fieldSlot } from '../../publish/field-slot.js';
import { Publication } from '../../publish/publication.js';
import { fieldValues, slotValues } from '../../publish/values.js';

/** Tries out publishing on one field at a time, without entering the entities that it holds. */
export class FieldCheck {
  constructor(private readonly options: { maxDepth?: number }) {}

  issueOf(entity: object, field: Field): Issue | undefined {
    if (field.role !== 'property' && !field.required) return undefined;
    const run = new Publication(this.options);
    const isMissing = isBlank(entity, field, run) && field.required;
    const refusal = run.issues.find(({ severity }) => severity === 'error');
    if (refusal || !isMissing) return refusal;
    return errorIssue('required', 'A value is required, but the field is empty.', [field.name]);
  }

  /** The entity that a value is or, for a record in a JSON column, is published as. */
  entityOf(value: object, field: Field): object | undefined {
    if (!isPlain(value)) return modelOfInstance(value) && value;
    if (field.role !== 'property') return undefined;
    const run = new Publication(this.options);
    const [item] = toList(fieldValues(fieldSlot(field), value, run));
    return item?.form === 'entity' && item.model && !run.issues.some(({ severity }) => severity === 'error')
      ? item.source
      : undefined;
  }
}

function isBlank(entity: object, field: Field, run: Publication): boolean {
  if (field.role === 'unpublished') return isNullish(loadedValue(entity, field));
  if (field.role !== 'property') return isEmpty(formattedValue(entity, field));
  return slotValues(fieldSlot(field), entity, run) === undefined;
}
