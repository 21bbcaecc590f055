/** An entity as a view reads it: each value is published when it is asked for. */
import type { Path } from '../base/issue.js';
import { LimitError } from '../base/limits.js';
import { memoize } from '../base/objects.js';
import type { Value } from '../client/item.js';
import type { Field, Model } from '../model/model.js';
import { inputItem, nameOfInput } from '../publish/items.js';
import type { NodePlan } from '../publish/plan.js';
import { Publication, type PublishOptions } from '../publish/publication.js';
import { pathTo, type Item, type Published } from '../publish/published.js';
import { slotValues } from '../publish/values.js';
import { SCHEMA_NAMESPACE } from '../vocabulary/terms.js';
import { shapeOf, type Shape, type PlannedSlot } from './shapes.js';
import { Subject } from './subject.js';
import { addressOf, ownId, safeTagsFor, Scalar } from './values.js';

export type EntityValue = EntitySubject | Scalar;

/** What the subjects of one view share. */
export class Rendering {
  readonly run: Publication;
  /** The entities that have been described since the last result. */
  nodes = 0;

  constructor(
    private readonly input: unknown,
    options: PublishOptions,
  ) {
    this.run = new Publication(options);
  }

  /** Undefined where the input was left out and reported. */
  root(): EntitySubject | undefined {
    const item = inputItem(
      this.input,
      this.run,
      'Hydrate a plain row first, or name its class in the `as` option.',
    );
    return this.settle(item && new EntitySubject(item, this, undefined));
  }

  /** Hands a result over, and reports the issues on the way to it. */
  settle<Result>(result: Result): Result {
    const { run } = this;
    this.nodes = 0;
    return run.issues.length > 0 ? run.settle(nameOfInput(this.input, run.options), result) : result;
  }

  countNode(): void {
    if (++this.nodes > this.run.maxNodes) throw new LimitError('maxNodes', this.run.maxNodes);
  }
}

export class EntitySubject extends Subject {
  readonly shape: Shape;
  readonly id: string | undefined;
  readonly value: object;
  readonly identity: object;
  readonly isDottedNode: boolean;
  readonly model: Model | undefined;
  readonly holder: Field | undefined;
  /** How many entities there are from the view's own down to this one. */
  readonly depth: number;

  constructor(
    readonly item: Item,
    private readonly rendering: Rendering,
    readonly parent: EntitySubject | undefined,
  ) {
    super();
    const isDotted = item.form === 'dotted';
    this.shape = shapeOf(item.plan);
    this.id = ownId(item.id);
    this.value = item.source;
    this.identity = !isDotted ? item.source : item.id ? dottedIdentities(item.source)(item.plan) : item;
    this.isDottedNode = isDotted;
    this.model = isDotted ? parent!.model : item.model;
    this.holder = isDotted ? parent!.holder : item.field;
    this.depth = (parent?.depth ?? 0) + (isDotted ? 0 : 1);
  }

  /** Short property names mean something else under another vocabulary's type, so such twins keep their own scopes. */
  get key(): string | undefined {
    const { vocabulary } = this.shape;
    return !this.id || vocabulary === SCHEMA_NAMESPACE ? this.id : `${vocabulary} ${this.id}`;
  }

  get text(): string | undefined {
    return addressOf(this.id);
  }

  get linksOn(): Value['linksOn'] {
    return safeTagsFor(this.text);
  }

  get isLink(): boolean {
    return this.linksOn === 'any';
  }

  valuesOf({ plan, term }: PlannedSlot): EntityValue[] {
    const { run } = this.rendering;
    const first = run.issues.length;
    const values = slotValues(plan, this.value, run);
    if (run.issues.length > first) run.locate(first, this.path());
    if (!values) return [];
    if (Array.isArray(values)) return this.unlisted(values, term, []);
    return values.form === 'list' ? this.unlisted(values.values, term, []) : [this.nested(values, term)];
  }

  enter(): void {
    const { maxDepth } = this.rendering.run;
    if (this.depth > maxDepth) throw new LimitError('maxDepth', maxDepth);
    if (!this.isDottedNode) this.rendering.countNode();
  }

  /** Microdata has no lists of its own: repeated properties keep their order. */
  private unlisted(values: readonly Published[], term: string, into: EntityValue[]): EntityValue[] {
    for (const value of values) {
      if (value.form === 'list') this.unlisted(value.values, term, into);
      else into.push(this.nested(value, term));
    }
    return into;
  }

  private nested(value: Exclude<Published, { form: 'list' }>, term: string): EntityValue {
    return 'plan' in value ? new EntitySubject(value, this.rendering, this) : new Scalar(value, term);
  }

  path(): Path {
    return this.parent ? [...this.parent.path(), ...pathTo(this.item)] : [];
  }
}

/** A dotted-path node has its entity for a source, and is told apart by its plan. */
const dottedIdentities = memoize<object, (plan: NodePlan) => object>(() => memoize(() => ({})));
