/**
 * Writes hidden markup straight to text, byte for byte what `HiddenMarkup` and `toHtml` would give. It spells nothing
 * itself: it has them print each kind of element once, and fills the gap in that.
 */
import { escapeHtml } from '../base/escape-html.js';
import { memoize } from '../base/objects.js';
import { flat, Printer, type PrintStep } from '../base/printer.js';
import { memoizeLists } from '../base/recent.js';
import { propertyMap } from '../client/carriers.js';
import { scopeElement, toHtml, valueElement, type HiddenElement } from '../client/hidden.js';
import type { Source } from '../client/item.js';
import { isWanted, slotsToHide } from '../client/slots.js';
import type { FieldSlot } from '../publish/field-slot.js';
import type { NodePlan } from '../publish/plan.js';
import type { Publication } from '../publish/publication.js';
import type { Item, Published, Values } from '../publish/published.js';
import { keyedValues, slotValues } from '../publish/values.js';
import { NEEDS_OBJECTS, TextWalk } from '../publish/writers/text-walk.js';
import type { EntitySubject } from './entity-subject.js';
import { shapeOf, type PlannedSlot } from './shapes.js';
import { mayBeAddress, ownId, Scalar } from './values.js';

/** Undefined where the markup has to be made of elements first. No issue is left behind then. */
export function wholeAsText(item: Item, run: Publication): string | undefined {
  return attempt(run, () => new MarkupWriter(run).whole(item));
}

/** The same for `view.hidden`, whose subject is the first of `path`. */
export function partAsText(
  path: readonly EntitySubject[],
  names: readonly string[],
  run: Publication,
): string | undefined {
  const printer = hasOwnPlan(path[0]!.item) ? undefined : partPrinters(path[0]!.item.plan)(names);
  return printer && attempt(run, () => new MarkupWriter(run).part(path, printer));
}

function attempt(run: Publication, write: () => string | undefined): string | undefined {
  const first = run.issues.length;
  try {
    return write();
  } catch (error) {
    if (error !== NEEDS_OBJECTS) throw error;
    run.issues.length = first;
    return undefined;
  }
}

class MarkupWriter extends TextWalk {
  whole(item: Item): string | undefined {
    this.place(item);
    return hasOwnPlan(item) ? undefined : this.scope(item, ROOT);
  }

  part(path: readonly EntitySubject[], printer: Printer<MarkupWriter>): string {
    const subject = path[0]!;
    const first = this.run.issues.length;
    for (const { item } of path) if (item.id !== undefined) this.place(item);
    this.depth = subject.depth - (subject.isDottedNode ? 0 : 1);
    const text = this.printed(subject.item, printer);
    if (this.run.issues.length > first) this.run.locate(first, subject.parent?.path() ?? []);
    return text;
  }

  values(values: Values | readonly Published[], place: Place): string {
    if (values === undefined) return '';
    if (!Array.isArray(values)) return this.value(values as Published, place);
    let text = '';
    for (let index = 0; index < values.length; index++) text += this.value(values[index] as Published, place);
    return text;
  }

  private value(value: Published, place: Place): string {
    if (value.form === 'list') return this.values(value.values, place);
    if (!('plan' in value)) return place.scalar(value);
    if (hasOwnPlan(value)) throw NEEDS_OBJECTS;
    return this.place(value)
      ? this.scope(value, place)
      : place.scalar({ form: 'reference', id: value.id!, raw: undefined });
  }

  private scope(item: Item, place: Place): string {
    const { withoutId, beforeId, afterId } = place.scopeOf(item.plan);
    if (!item.id) return this.printed(item, withoutId);
    return beforeId + escapeHtml(ownId(item.id)!) + this.printed(item, afterId);
  }
}

/** The plan of an open item is made for it alone, and is not worth a printer. */
function hasOwnPlan({ form, model }: Item): boolean {
  return form === 'entity' && (!model || model.open !== undefined);
}

const GAP = '\0';
const SCOPE_END = '</span>';

/** The element's text before and after its gap. */
function around(element: HiddenElement): [before: string, after: string] {
  const html = toHtml([element]).replace(SCOPE_END, '');
  const gap = html.lastIndexOf(GAP);
  return [flat(html.slice(0, gap)), flat(html.slice(gap + 1))];
}

/** The text of the elements in one slot, or at the top. */
class Place {
  constructor(private readonly slot?: PlannedSlot) {}

  readonly scopeOf = memoize((plan: NodePlan) => {
    const { types } = shapeOf(plan);
    const opening = flat(toHtml([scopeElement(propertyMap(this.slot), { types })]).replace(SCOPE_END, ''));
    const [beforeId, afterId] = around(scopeElement(propertyMap(this.slot), { types, id: GAP }));
    const printerAfter = (start: string): Printer<MarkupWriter> =>
      new Printer(stepsOf(plan), SCOPE_END, start);
    return { withoutId: printerAfter(opening), beforeId, afterId: printerAfter(afterId) };
  });

  scalar(value: ConstructorParameters<typeof Scalar>[0]): string {
    return toHtml([valueElement(propertyMap(this.slot), new Scalar(value, this.slot!.term))]);
  }
}

const ROOT = new Place();

const stepsOf = memoize((plan: NodePlan) => shapeOf(plan).slots.map((slot) => stepFor(slot, plan)));

/** None where a name needs its subject to be understood, or asks for a part of a dotted-path node. */
const partPrinters = memoize((plan: NodePlan) =>
  memoizeLists((names: readonly string[]) => {
    let isPlain = true;
    const source: Source = { valuesOf: () => [], slotsBeyond: () => ((isPlain = false), []) };
    const [whole, others] = slotsToHide(source, shapeOf(plan), names);
    const wanted = others.filter((slot) => isWanted(slot, names));
    if (!isPlain || wanted.some(({ fields }) => fields?.some((field) => !names.includes(field))))
      return undefined;
    return new Printer([...whole, ...wanted].map((slot) => stepFor(slot as PlannedSlot, plan)));
  }),
);

function stepFor(slot: PlannedSlot, { prototype }: NodePlan): PrintStep<MarkupWriter> {
  const { plan } = slot;
  const place = new Place(slot);
  const [before, after] = around(valueElement(propertyMap(slot), { text: GAP }));
  const from = plan.kind === 'field' ? (plan.key ?? (prototype && plan.relationKey)) : undefined;
  if (plan.kind === 'node' || from === undefined) {
    return {
      from,
      before,
      after,
      print: (_, source, writer) => writer.values(slotValues(plan, source, writer.run), place),
    };
  }
  return {
    from,
    unlessIn: plan.key === undefined ? prototype : undefined,
    spell: spellerOf(plan),
    before,
    after,
    print: (held, source, writer) => writer.values(keyedValues(plan, held, source, writer.run), place),
  };
}

/** For the values of a slot's first data type, where those are always the `content` of a `<meta>`. */
function spellerOf({ scalarOf, field }: FieldSlot): PrintStep<MarkupWriter>['spell'] {
  if (!scalarOf || mayBeAddress(field.dataTypes[0]!.kind)) return undefined;
  return (value, { run }, source) => {
    const scalar = scalarOf(value, run, source);
    return typeof scalar === 'string' ? escapeHtml(scalar) : scalar;
  };
}
