/** An application whose output depends on each of class-transformer's decorators. */
import { Exclude, Expose, Transform, Type } from 'class-transformer';
import { hydrate, ItemProp, SchemaType, toJsonLd } from 'entity-ld';

@SchemaType('Organization')
class Employer {
  @ItemProp() name!: string;
}

@SchemaType('Person')
class User {
  @Expose({ name: 'full_name' }) @ItemProp() name!: string;
  @Exclude({ toPlainOnly: true }) @ItemProp() email!: string;
  @Transform(({ value }) => value.toUpperCase()) @ItemProp() jobTitle!: string;
  @Type(() => Employer) @ItemProp() worksFor!: unknown;
}

const original = Object.getOwnPropertyDescriptor(Map.prototype, 'has')!;
let has = original.value;
let patched = false;
Reflect.defineProperty(Map.prototype, 'has', {
  get: () => has,
  set: (value) => ([has, patched] = [value, true]),
});

const row = { full_name: 'Ada', email: 'ada@mail.example', jobTitle: 'cto', worksFor: { name: 'Engines' } };
const document = toJsonLd(hydrate(User, row));
export const outcome = JSON.stringify({ document, patched, restored: has === original.value });
Reflect.defineProperty(Map.prototype, 'has', original);
