import type { AttributeMap } from '../client/attributes.js';
import type { Item } from '../client/item.js';
import type { ItemOptions, ViewOptions } from '../client/view-types.js';
import { slotsNamed } from '../client/slots.js';
import { hasScalar } from '../publish/values.js';
import { fieldMap, Views, type Path, type View } from '../client/view.js';
import type { EntitySubject, Rendering } from './entity-subject.js';
import { partAsText } from './markup-writer.js';
import type { PlannedSlot } from './shapes.js';
import { SUBJECTS } from './subject.js';

/** The views of an entity, whose values may turn out to be unpublishable as they are asked for. */
export class EntityViews extends Views {
  private readonly isText: boolean;

  constructor(
    options: ViewOptions,
    private readonly rendering: Rendering,
  ) {
    super(SUBJECTS, options);
    this.isText = options.dialect !== 'react';
  }

  protected override prop(item: Item, name: string, tag: unknown): AttributeMap {
    // Without a tag, it only matters whether there is a value.
    const slots = typeof tag === 'string' ? [] : (slotsNamed(SUBJECTS, item, name) as PlannedSlot[]);
    const plan = slots[0]?.plan;
    if (plan?.kind === 'field' && hasScalar(plan, item.value as object, this.rendering.run))
      return fieldMap(slots);
    return this.rendering.settle(super.prop(item, name, tag));
  }

  protected override items(path: Path, name: string, options: ItemOptions | undefined): View[] {
    return this.rendering.settle(super.items(path, name, options));
  }

  protected override hidden(path: Path, names: string[]): unknown {
    const { rendering } = this;
    const text =
      this.isText && path[0] ? partAsText(path as EntitySubject[], names, rendering.run) : undefined;
    return rendering.settle(text ?? super.hidden(path, names));
  }
}
