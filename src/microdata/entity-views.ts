import type { AttributeMap } from '../client/attributes.js';
import type { HiddenElement } from '../client/hidden.js';
import type { Item } from '../client/item.js';
import type { ItemOptions, ViewOptions } from '../client/view-types.js';
import { Views, type View } from '../client/view.js';
import type { Rendering } from './entity-subject.js';
import { ENTITY_SPELLINGS } from './spellings.js';
import { SUBJECTS } from './subject.js';

/** The views of an entity, whose values may turn out to be unpublishable as they are asked for. */
export class EntityViews extends Views {
  constructor(
    options: ViewOptions,
    private readonly rendering: Rendering,
  ) {
    super(SUBJECTS, options, ENTITY_SPELLINGS);
  }

  protected override prop(item: Item, name: string, tag: unknown): AttributeMap {
    return this.rendering.settle(super.prop(item, name, tag));
  }

  protected override items(path: Item[], name: string, options: ItemOptions | undefined): View[] {
    return this.rendering.settle(super.items(path, name, options));
  }

  protected override hidden(path: Item[], names: string[]): HiddenElement[] {
    return this.rendering.settle(super.hidden(path, names));
  }
}
