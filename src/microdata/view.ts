import { toList } from '../base/objects.js';
import { attributeMap, type AttributeValues } from '../client/attributes.js';
import { modelOf } from '../model/model-of.js';
import type { Model } from '../model/model.js';
import { dottedItem } from '../publish/items.js';
import { isReverse, planOf, type SlotPlan } from '../publish/plan.js';
import type { Publication } from '../publish/publication.js';
import type { Item, OrderedList, Published, Values } from '../publish/published.js';
import { slotValues } from '../publish/values.js';
import { carried, carrierOf } from './carriers.js';
import { markupDocument, propertyElements } from './elements.js';
import { propertyAttributes, scopeAttributes } from './item-attributes.js';
import { toHtml, toReact } from './render.js';
import { misuse, planOfFields, slotsNamed, type Subject } from './subject.js';
import type { ItemOptions, MicrodataOptions } from './view-types.js';

/** `MicrodataView` without its compile-time checks. All members are own keys, as Handlebars demands. */
export interface View {
  readonly value: unknown;
  readonly scope: object;
  prop(field: string, tag?: string): object;
  item(field: string, options?: ItemOptions): View;
  items(field: string, options?: ItemOptions): View[];
  hidden(...fields: string[]): unknown;
}

/** Makes the view of an entity or a class, and of everything nested in it. */
export class Views {
  private documents = 0;

  constructor(
    private readonly options: MicrodataOptions,
    private readonly run: Publication,
  ) {}

  ofSubject(subject: Subject, property: AttributeValues, { itemref }: ItemOptions): View {
    const scope = { ...property, ...scopeAttributes(subject.plan.types, subject.item?.id) };
    return {
      value: subject.item?.source,
      scope: this.map({ ...scope, itemref: toList(itemref ?? []).join(' ') || undefined }),
      prop: (name, tag) => this.map(this.prop(subject, name, tag)),
      item: (name, options = {}) => this.only(this.items(subject, name, itemOptions(options)), subject, name),
      items: (name, options = {}) => this.items(subject, name, itemOptions(options)),
      hidden: (...names) =>
        this.hidden(
          subject,
          names.filter((name) => !isHelperOptions(name)),
        ),
    };
  }

  /** Text and empty fields have no properties, yet take the same template as an entity does. */
  ofScalar(value: unknown, scope: AttributeValues): View {
    return {
      value,
      scope: this.map(scope),
      prop: () => this.map({}),
      item: () => this.ofScalar(undefined, {}),
      items: () => [],
      hidden: () => (this.options.dialect === 'react' ? [] : ''),
    };
  }

  private prop(subject: Subject, name: string, tag: string | undefined): AttributeValues {
    const [[term, slot] = []] = slotsNamed(subject, name);
    if (!slot) return {};
    if (slot.kind === 'node') throw misuse(subject, name, `is a node. Use view.item('${name}').`);
    const property = propertyAttributes(term!, isReverse(slot), subject.plan.types);
    if (!subject.item) return property;

    const [first, ...others] = this.valuesOf(subject, slot);
    if (!first || typeof tag !== 'string') return first ? property : {};
    if (others.length > 0)
      throw misuse(subject, name, `has several values. Use view.items('${name}', { tag: '${tag}' }).`);
    const scalar = carried(first);
    if (!scalar) throw misuse(subject, name, `holds an entity without an id. Use view.item('${name}').`);
    return { ...property, ...carrierOf(scalar, term!, tag) };
  }

  private items(parent: Subject, name: string, options: ItemOptions): View[] {
    return slotsNamed(parent, name).flatMap(([term, slot]) => {
      const property = propertyAttributes(term, isReverse(slot), parent.plan.types);
      if (!parent.item) return this.ofSubject(classSubject(parent, slot), property, options);
      return this.valuesOf(parent, slot).map((value) => {
        if ('plan' in value) return this.ofSubject(nestedSubject(parent, value), property, options);
        return this.ofScalar(value.raw, { ...property, ...scalarScope(value, term, options.tag) });
      });
    });
  }

  private valuesOf({ item, model }: Subject, slot: SlotPlan): Unlisted[] {
    return withoutLists(this.run.settle(nameOf(model), slotValues(slot, item!.source, this.run)));
  }

  private only(views: readonly View[], subject: Subject, name: string): View {
    if (views.length > 1) throw misuse(subject, name, `has several values. Use view.items('${name}').`);
    return views[0] ?? this.ofScalar(undefined, {});
  }

  /** The items around the subject are on the page already, and are only referred to. */
  private hidden(subject: Subject, names: readonly string[]): unknown {
    const plan = planOfFields(subject, names);
    if (!subject.item)
      throw new TypeError('view.hidden needs values. Call microdata with an entity, not its class.');
    const document = markupDocument(this.run, this.documents++);
    for (let outer: Subject | undefined = subject; outer?.item; outer = outer.parent)
      document.assumeWritten(outer.item);
    const node = this.run.settle(
      nameOf(subject.model),
      document.writeRoot(dottedItem(subject.item.source, plan)),
    );
    const elements = propertyElements(node, plan.types);
    return this.options.dialect === 'react'
      ? toReact(elements, this.options.createElement)
      : toHtml(elements);
  }

  private map(values: AttributeValues): object {
    return attributeMap(values, this.options.dialect ?? 'html');
  }
}

/** Handlebars ends each call with an argument of its own, which holds the named ones. */
function isHelperOptions(argument: unknown): argument is { hash: ItemOptions } {
  return typeof argument === 'object' && argument !== null && 'hash' in argument;
}

function itemOptions(options: ItemOptions): ItemOptions {
  return isHelperOptions(options) ? options.hash : options;
}

function nestedSubject(parent: Subject, item: Item): Subject {
  const { model, holder } = item.form === 'dotted' ? parent : { model: item.model, holder: item.field };
  return { plan: item.plan, item, model, holder, parent };
}

function classSubject(parent: Subject, slot: SlotPlan): Subject {
  if (slot.kind === 'node') return { ...parent, plan: slot.node };
  const { name, classes } = slot.field;
  if (classes.length !== 1) {
    const problem = 'does not name exactly one class, so its type depends on its value.';
    throw misuse(parent, name, `${problem} Call microdata with an entity.`);
  }
  const model = modelOf(classes[0]!);
  return { plan: planOf(model), item: undefined, model };
}

function scalarScope(value: Unlisted, term: string, tag: string | undefined): AttributeValues {
  const scalar = tag === undefined ? undefined : carried(value);
  if (scalar) return carrierOf(scalar, term, tag!);
  return value.form === 'reference' ? scopeAttributes([], value.id) : {};
}

type Unlisted = Exclude<Published, OrderedList>;

/** Microdata has no lists of its own: repeated properties keep their order. */
function withoutLists(values: Values | readonly Published[]): Unlisted[] {
  return toList(values ?? []).flatMap((value) =>
    value.form === 'list' ? withoutLists(value.values) : value,
  );
}

function nameOf(model: Model | undefined): string {
  return model?.name ?? 'the node';
}
