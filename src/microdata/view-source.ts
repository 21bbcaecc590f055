import { toList } from '../base/objects.js';
import type { Field, Group, Model, Slot } from '../model/model.js';
import { PublishedDocument, type PublishOptions } from '../publish/document.js';
import { offeredValue } from '../publish/field-value.js';
import { LiteralWriter } from '../publish/literals.js';
import type { Node } from '../publish/node.js';
import { PropertyWriter } from '../publish/properties.js';
import { publishing } from '../publish/publish-error.js';
import { Adoption } from '../publish/rows.js';
import { sourceId } from '../publish/source.js';
import { withoutLists } from './elements.js';
import type { Subject } from './subject.js';

/** A nested entity that has not been entered, since the template decides what to show of it. */
export class NestedEntity {
  [key: string]: unknown;

  constructor(
    readonly entity: object,
    readonly model: Model | undefined,
  ) {}
}

export interface FieldElement {
  readonly raw: unknown;
  readonly published: unknown;
}

/** Gives the views of one page their published values, as each is asked for. */
export class ViewSource {
  private readonly adoption: Adoption;
  private readonly literals: LiteralWriter;
  private readonly shallow: PropertyWriter;
  private documents = 0;

  constructor(private readonly options: PublishOptions) {
    this.adoption = new Adoption(options);
    this.literals = new LiteralWriter(options, true);
    const nodes = {
      writeNode: (entity: object, model: Model | undefined) => new NestedEntity(entity, model),
      writeReference: (id: string) => ({ '@id': this.literals.resolve(id) }),
    };
    this.shallow = new PropertyWriter(nodes, this.literals, this.adoption.nested);
  }

  idOf(entity: object, model: Model | undefined): string | undefined {
    const id = publishing(nameOf(model), () => sourceId(entity, model));
    return id === undefined ? undefined : this.literals.resolve(id);
  }

  elementsOf(entity: object, model: Model | undefined, field: Field): FieldElement[] {
    return publishing(nameOf(model), () =>
      toList(offeredValue(entity, field)).flatMap((raw) =>
        withoutLists(this.shallow.fieldValue(raw, field)).map((published) => ({ raw, published })),
      ),
    );
  }

  isEmpty(entity: object, model: Model | undefined, group: Group): boolean {
    return publishing(nameOf(model), () => !this.shallow.groupNode(entity, group));
  }

  /** Some of a subject's slots in full. The items around it are on the page already, and are only referred to. */
  partOf(subject: Subject, entity: object, slots: readonly Slot[]): Node {
    return this.write(subject.model, (document) => {
      for (let outer: Subject | undefined = subject; outer?.entity; outer = outer.parent) {
        document.assumeWritten(outer.entity, outer.model);
      }
      const node: Node = {};
      document.properties.writeSlots(node, entity, slots);
      return node;
    });
  }

  whole(entity: object, model: Model | undefined): Node {
    return this.write(model, (document) => document.writeNode(entity, model));
  }

  private write(model: Model | undefined, walk: (document: PublishedDocument) => Node): Node {
    const blankPrefix = `_:m${this.documents++}b`;
    const document = new PublishedDocument(this.options, {
      adopt: this.adoption.nested,
      keepKinds: true,
      blankPrefix,
    });
    return publishing(nameOf(model), () => {
      const node = walk(document);
      document.finish();
      return node;
    });
  }
}

function nameOf(model: Model | undefined): string {
  return model?.name ?? 'the node';
}
