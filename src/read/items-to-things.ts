/** Items to Things: one Thing for each node, whichever blocks and syntaxes describe it. */
import { isBlankId } from '../base/iri.js';
import { warningIssue, type Issue } from '../base/issue.js';
import { oneOrList } from '../base/objects.js';
import { storageKeyOf } from '../model/open.js';
import { createThing, type Thing } from '../schemas/thing.js';
import { createLiteral, isLiteral } from '../schemas/values.js';
import { isLiteralType, rangeOf } from '../vocabulary/lookup.js';
import { toTerm } from '../vocabulary/terms.js';
import { groupItems, isReference, type Group, type Groups } from './group-items.js';
import type { Item, ItemLiteral, ItemProperty, ItemValue } from './item.js';
import { XSD_STRING } from './jsonld/read-literal.js';
import { impliedTypeOf } from './jsonld/schema-context.js';
import { repairProperty, repairType } from './repair-terms.js';
import { positionAt, recordOrigin, type Locate } from './source.js';

export interface PageOptions {
  /** The page's issues so far. More are added to this same list. */
  issues: Issue[];
  locate?: Locate;
}

/** The values of one property of one node. */
interface Column {
  readonly values: unknown[];
  readonly sources: ItemProperty[];
  /** Only for a node that is described more than once: the item that first stated each value. */
  readonly statedBy?: Map<unknown, Item>;
}

/** The top-level Things, and those at every depth in document order. */
export function itemsToThings(
  items: readonly Item[],
  options: PageOptions,
): { topLevel: Thing[]; all: Thing[] } {
  const builder = new ThingBuilder(groupItems(items), options);
  return { all: builder.fillAll(), topLevel: [...new Set(items.map((item) => builder.thingOf(item)))] };
}

/** Every Thing exists before any is filled, so references need no recursion. */
class ThingBuilder {
  private readonly things = new Map<Group, Thing>();

  constructor(
    private readonly groups: Groups,
    private readonly options: PageOptions,
  ) {
    for (const group of groups.all) {
      const types = group.flatMap((item) => item.types.map((type) => this.term(type, repairType, item)));
      const thing = createThing([...new Set(types)]);
      if (group[0]!.id !== undefined) thing['@id'] = group[0]!.id;
      this.things.set(group, thing);
    }
  }

  thingOf(item: Item): Thing {
    return this.things.get(this.groups.of(item))!;
  }

  fillAll(): Thing[] {
    for (const [group, thing] of this.things) this.fill(thing, group);
    return [...this.things.values()];
  }

  private fill(thing: Thing, group: Group): void {
    const [forward, reverse] = [new Map<string, Column>(), new Map<string, Column>()];
    for (const item of group) {
      for (const property of item.properties) {
        const term = this.term(property.name, repairProperty, property);
        const [columns, key] = property.reverse ? [reverse, term] : [forward, storageKeyOf(term)];
        if (!columns.has(key)) columns.set(key, { values: [], sources: [], statedBy: group[1] && new Map() });
        const value = this.valueOf(property.value, term, item);
        addValue(
          columns.get(key)!,
          property.reverse && typeof value === 'string' ? this.reference(value) : value,
          property,
          item,
        );
      }
    }
    const properties = new Map<string, ItemProperty[]>();
    for (const [key, { values, sources }] of forward) {
      Reflect.set(thing, key, oneOrList(values));
      properties.set(key, sources);
    }
    if (reverse.size > 0) {
      const entries = Array.from(reverse, ([term, { values }]) => [term, oneOrList(values)]);
      Reflect.set(thing, '@reverse', Object.fromEntries(entries));
    }
    recordOrigin(thing, { item: group[0]!, properties, locate: this.options.locate });
  }

  private valueOf(value: ItemValue, property: string, holder: Item): unknown {
    switch (value.kind) {
      case 'item':
        return this.thingOf(value);
      case 'literal':
        return literalValue(value, property);
      case 'link':
        return this.linkValue(value.url, property, holder);
      case 'list':
        return { '@list': value.values.map((element) => this.valueOf(element, property, holder)) };
    }
  }

  private linkValue(url: string, property: string, holder: Item): unknown {
    const target = this.groups.byId.get(url);
    if (target && (isBlankId(url) || (!isReference(target[0]!) && namesNode(url, property)))) {
      return this.things.get(target);
    }
    // A string would be written back as text, where this document's own context made it a reference.
    return holder.syntax === 'jsonld' && impliedTypeOf(property) !== '@id' ? this.reference(url) : url;
  }

  private reference(id: string): Thing {
    const target = this.groups.byId.get(id);
    return target ? this.things.get(target)! : Object.assign(createThing([]), { '@id': id });
  }

  private term(name: string, repair: (term: string) => string, place: Item | ItemProperty): string {
    const written = toTerm(name);
    const term = repair(written);
    if (term !== written) {
      const code = term.toLowerCase() === written.toLowerCase() ? 'wrong-case' : 'repaired-term';
      const path = ['kind' in place ? '@type' : term];
      const issue = warningIssue(code, `"${written}" is read as "${term}", schema.org's spelling.`, path);
      this.options.issues.push({ ...issue, ...positionAt(place.offset, this.options.locate) });
    }
    return term;
  }
}

/** Whether a link means the node of that id. A `url` stays an address even where a node has it for its id. */
function namesNode(url: string, property: string): boolean {
  const range = rangeOf(property);
  if (range.length > 0 && range.every(isLiteralType)) return false;
  return !range.includes('URL') || url.includes('#');
}

function literalValue({ value, language, datatype }: ItemLiteral, property: string): unknown {
  if (language) return createLiteral(value, language);
  const implied = impliedTypeOf(property);
  if (datatype === XSD_STRING) return implied ? createLiteral(value) : value;
  return datatype === undefined || datatype === implied ? value : createLiteral(value, undefined, datatype);
}

/** A value that another description of the node has stated is skipped. One that repeats in a list is meant. */
function addValue(column: Column, value: unknown, property: ItemProperty, item: Item): void {
  if (column.statedBy) {
    const identity = typeof value !== 'object' || isLiteral(value) ? JSON.stringify(value) : value;
    if ((column.statedBy.get(identity) ?? item) !== item) return;
    column.statedBy.set(identity, item);
  }
  column.values.push(value);
  column.sources.push(property);
}
