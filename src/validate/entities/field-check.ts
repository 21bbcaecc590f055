import { errorIssue, type Issue } from '../../base/issue.js';
import { isPlain } from '../../base/objects.js';
import { modelOfInstance } from '../../model/model-of.js';
import type { Field } from '../../model/model.js';
import { isEmpty, loadedValue, offeredValue } from '../../publish/field-value.js';
import { LiteralWriter } from '../../publish/literals.js';
import { PropertyWriter } from '../../publish/properties.js';
import { Refusal } from '../../publish/publish-error.js';
import { Adoption } from '../../publish/rows.js';

/** Tries out publishing on one field at a time, without entering the entities that it holds. */
export class FieldCheck {
  private readonly adopted = new Map<unknown, object>();
  private readonly writer: PropertyWriter;

  constructor(private readonly options: { maxDepth?: number }) {
    const nodes = { writeNode: () => ({}), writeReference: () => ({}) };
    this.writer = new PropertyWriter(nodes, new LiteralWriter({}, false), (record, field) => {
      if (!this.adopted.has(record))
        this.adopted.set(record, new Adoption(this.options).nested(record, field));
      return this.adopted.get(record)!;
    });
  }

  issueOf(entity: object, field: Field): Issue | undefined {
    try {
      if (field.role !== 'property' && !field.required) return undefined;
      return this.isBlank(entity, field) && field.required
        ? errorIssue('required', 'A value is required, but the field is empty.', [field.name])
        : undefined;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      return errorIssue('unpublishable', error.message, error.path);
    }
  }

  /** The entity that a value is or, for a record in a JSON column, is published as. */
  entityOf(value: object): object | undefined {
    return isPlain(value) ? this.adopted.get(value) : modelOfInstance(value) && value;
  }

  private isBlank(entity: object, field: Field): boolean {
    if (field.role === 'unpublished') return (loadedValue(entity, field) ?? null) === null;
    const value = offeredValue(entity, field);
    return field.role === 'id' ? isEmpty(value) : this.writer.fieldValue(value, field) === undefined;
  }
}
