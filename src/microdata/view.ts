import { toList } from '../base/objects.js';
import { modelOf } from '../model/model-of.js';
import type { Field, Group, Model, Slot } from '../model/model.js';
import { sourceTypes } from '../publish/source.js';
import { attributeMap, type AttributeValues } from '../client/attributes.js';
import { carried, carrierOf } from './carriers.js';
import { propertyElements } from './elements.js';
import { propertyAttributes, scopeAttributes } from './item-attributes.js';
import { toHtml, toReact } from './render.js';
import { slotNamed, slotsNamed, type Subject } from './subject.js';
import { NestedEntity, ViewSource, type FieldElement } from './view-source.js';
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
  private readonly source: ViewSource;

  constructor(private readonly options: MicrodataOptions) {
    this.source = new ViewSource(options);
  }

  ofItem(
    item: Pick<Subject, 'entity' | 'model' | 'holder' | 'parent'>,
    property: AttributeValues,
    options: ItemOptions,
  ): View {
    const { entity, model } = item;
    const types = entity ? sourceTypes(entity, model) : model!.types;
    const id = entity && this.source.idOf(entity, model);
    return this.ofSubject(
      { ...item, types, slots: model?.slots ?? [] },
      { ...property, ...scopeAttributes(types, id) },
      options,
    );
  }

  private ofSubject(subject: Subject, scope: AttributeValues, { itemref }: ItemOptions): View {
    return {
      value: subject.entity,
      scope: this.map({ ...scope, itemref: toList(itemref ?? []).join(' ') || undefined }),
      prop: (name, tag) => this.map(this.prop(subject, name, tag)),
      item: (name, options = {}) => this.only(this.items(subject, name, itemOptions(options)), subject, name),
      items: (name, options = {}) => this.items(subject, name, itemOptions(options)),
      hidden: (...names) =>
        this.hidden(
          subject,
          slotsNamed(
            subject,
            names.filter((name) => !isHelperOptions(name)),
          ),
        ),
    };
  }

  /** Text and empty fields have no properties, yet take the same template as an entity does. */
  private ofScalar(value: unknown, scope: AttributeValues): View {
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
    const slot = slotNamed(subject, name);
    if (!slot) return {};
    if (!slot.field) throw misuse(subject, name, `is a node. Use view.item('${name}').`);
    const property = propertyAttributes(slot.term, slot.field.reverse, subject.types);
    if (!subject.entity) return property;

    const [first, ...others] = this.source.elementsOf(subject.entity, subject.model, slot.field);
    if (!first || typeof tag !== 'string') return first ? property : {};
    if (others.length > 0)
      throw misuse(subject, name, `has several values. Use view.items('${name}', { tag: '${tag}' }).`);
    const scalar = carried(this.asReference(first.published));
    if (!scalar) throw misuse(subject, name, `holds an entity without an id. Use view.item('${name}').`);
    return { ...property, ...carrierOf(scalar, slot.term, tag) };
  }

  private items(subject: Subject, name: string, options: ItemOptions): View[] {
    const slot = slotNamed(subject, name);
    if (!slot) return [];
    const { entity, model } = subject;
    const property = propertyAttributes(slot.term, slot.field?.reverse ?? false, subject.types);
    if (slot.group) return this.dottedNode(subject, slot.group, property, options);
    if (!entity) return [this.ofItem({ entity, model: soleModel(subject, slot.field) }, property, options)];
    return this.source
      .elementsOf(entity, model, slot.field)
      .map((element) => this.ofElement(element, subject, slot, property, options));
  }

  private dottedNode(
    subject: Subject,
    group: Group,
    property: AttributeValues,
    options: ItemOptions,
  ): View[] {
    if (subject.entity && this.source.isEmpty(subject.entity, subject.model, group)) return [];
    const scope = { ...property, ...scopeAttributes(group.types, undefined) };
    return [this.ofSubject({ ...subject, ...group, isDottedNode: true }, scope, options)];
  }

  private ofElement(
    { raw, published }: FieldElement,
    parent: Subject,
    slot: Slot,
    property: AttributeValues,
    options: ItemOptions,
  ): View {
    if (published instanceof NestedEntity) {
      return this.ofItem(
        { entity: published.entity, model: published.model, holder: slot.field, parent },
        property,
        options,
      );
    }
    const id = (published as { '@id'?: string })['@id'];
    const scalar = options.tag === undefined ? undefined : carried(published);
    if (scalar) return this.ofScalar(raw, { ...property, ...carrierOf(scalar, slot.term, options.tag!) });
    return this.ofScalar(raw, id === undefined ? property : { ...property, ...scopeAttributes([], id) });
  }

  private only(views: readonly View[], subject: Subject, name: string): View {
    if (views.length > 1) throw misuse(subject, name, `has several values. Use view.items('${name}').`);
    return views[0] ?? this.ofScalar(undefined, {});
  }

  private hidden(subject: Subject, slots: readonly Slot[]): unknown {
    if (!subject.entity)
      throw new TypeError('view.hidden needs values. Call microdata with an entity, not its class.');
    const elements = propertyElements(this.source.partOf(subject, subject.entity, slots), subject.types);
    return this.options.dialect === 'react'
      ? toReact(elements, this.options.createElement)
      : toHtml(elements);
  }

  private asReference(published: unknown): unknown {
    return published instanceof NestedEntity
      ? { '@id': this.source.idOf(published.entity, published.model) }
      : published;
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

function soleModel(subject: Subject, { name, classes }: Field): Model {
  if (classes.length === 1) return modelOf(classes[0]!);
  throw misuse(
    subject,
    name,
    'does not name exactly one class, so its type depends on its value. Call microdata with an entity.',
  );
}

function misuse({ model }: Subject, name: string, problem: string): TypeError {
  return new TypeError(`${model?.name ?? 'node'}.${name} ${problem}`);
}
