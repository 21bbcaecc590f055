import * as v from 'class-validator';
import { ItemId, ItemProp, LimitError, SchemaType, Unpublished } from 'entity-ld';
import { Book } from 'entity-ld/schemas';
import { validate } from 'entity-ld/validate';
import { describe, expect, it } from 'vitest';

const make = (Class, values) => Object.assign(new Class(), values);
const faults = async (entity, options?) =>
  (await validate(entity, options)).map(({ code, path }) => `${path.join('.')}: ${code}`);

@SchemaType('Person')
class Person {
  @ItemProp({ required: true }) name = 'Ada';
  @v.IsOptional() @v.IsEmail() @ItemProp() email?: string;
  @v.IsOptional()
  @v.ArrayUnique()
  @v.IsInstance(Person, { each: true })
  @v.ValidateNested({ each: true })
  @ItemProp({ type: () => Person })
  knows?: Person[];
}

@SchemaType('Article')
class Article {
  @ItemProp({ type: () => [Person, 'Text'] }) author?: (Person | string)[];
  @ItemProp({ type: () => Person, reference: true }) editor?: unknown;
  @ItemProp({ type: 'Integer' }) wordCount?: unknown;
}

describe('validate', () => {
  it('finds nothing in a sound entity, with or without constraints', async () => {
    expect(await validate(make(Article, { author: [new Person(), 'A Lady'] }))).toEqual([]);
  });

  it("gives class-validator's code and message, with the path through lists", async () => {
    expect(await validate(make(Article, { author: ['A Lady', make(Person, { email: 'ada' })] }))).toEqual([
      { code: 'isEmail', path: ['author', 1, 'email'], message: 'email must be an email', severity: 'error' },
    ]);
  });

  it('reports each entity of a cycle once, by its shortest path', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((email) => make(Person, { email }));
    [a.knows, b.knows, c.knows] = [
      [b, c],
      [c, a],
      [a, a],
    ];
    await expect(async () => v.validate(a)).rejects.toThrow(RangeError);
    expect(await faults(Object.freeze(a))).toEqual([
      'email: isEmail',
      'knows.0.email: isEmail',
      'knows.1.email: isEmail',
      'knows.1.knows: arrayUnique',
    ]);
  });

  it('finds what class-validator finds behind @ValidateNested, in classes that are no entities too', async () => {
    class Setting {
      @v.Min(1) level = 0;
    }
    @SchemaType('Person')
    class User {
      @v.IsNotEmptyObject() @v.ValidateNested() one = new Setting();
      @v.ValidateNested() list = [[new Setting()], 'text'];
      @v.ValidateNested() set = new Set([new Setting()]);
      @v.ValidateNested() map = new Map([['a', new Setting()]]);
      @v.ValidatePromise() @v.ValidateNested() later = Promise.resolve(new Setting());
      @v.ValidateIf(() => false) @v.ValidateNested() exempt = new Setting();
      unmarked = new Setting();
    }
    const flat = (errors, parent = '') =>
      errors.flatMap(({ property, constraints = {}, children }) => [
        ...Object.keys(constraints).map((code) => `${parent}${property}: ${code}`),
        ...flat(children, `${parent}${property}.`),
      ]);
    const theirs = flat(await v.validate(new User()));
    expect(theirs).toHaveLength(6);
    expect((await faults(new User())).sort()).toEqual(theirs.sort());
  });

  it('awaits custom constraints, gives them the entity itself, and takes groups', async () => {
    const validator = { validate: async (_, { object }: any) => object.isFree() };
    @SchemaType('Person')
    class User {
      #taken = true;
      @v.ValidateBy({ name: 'isFree', validator }, { groups: ['signup'] }) @ItemProp() name = 'ada';
      isFree() {
        return !this.#taken;
      }
    }
    expect(await validate(new User(), { groups: ['signup'] })).toMatchObject([
      { message: 'It fails the constraint isFree.' },
    ]);
    expect(await faults(new User(), { groups: ['login'] })).toEqual([]);
  });

  it('flags each required field that would be published as empty', async () => {
    const required = true;
    @SchemaType('Product')
    class Product {
      @ItemId({ required }) url = '';
      @ItemProp({ required }) name = '';
      @ItemProp({ required }) sku = null;
      @ItemProp({ required, many: true }) keywords = ['', null];
      @ItemProp({ required, format: () => '' }) color = 'red';
      @ItemProp('offers.availability', { required, map: { hidden: null } }) stock = 'hidden';
      @Unpublished({ required }) key = null;
      @Unpublished({ required }) note = '';
      @ItemProp('offers.price', { required }) price = 0;
      @ItemProp({ required }) isFamilyFriendly = false;
    }
    expect(await faults(new Product())).toEqual(
      ['url', 'name', 'sku', 'keywords', 'color', 'stock', 'key'].map((field) => `${field}: required`),
    );
  });

  it('flags a value that publishing would refuse', async () => {
    expect(
      await faults(make(Article, { wordCount: 'many', author: [new Person(), true], editor: new Person() })),
    ).toEqual(['author.1: unpublishable', 'editor: unpublishable', 'wordCount: unpublishable']);
  });

  it("enters a JSON column's records, and the vocabulary's classes", async () => {
    expect(await faults(make(Article, { author: [{ email: 'ada' }] }))).toEqual(['author.0.email: isEmail']);
    expect(await faults(make(Book, { author: make(Person, { name: '' }) }))).toEqual([
      'author.name: required',
    ]);
  });

  it('refuses a chain beyond the limit, and follows any that the limit allows', async () => {
    let head = make(Person, { email: 'last' });
    for (let length = 1; length < 3000; length++) head = make(Person, { knows: [head] });
    await expect(validate(head)).rejects.toThrow(LimitError);
    expect(await validate(head, { maxDepth: 3000 })).toHaveLength(1);
  });

  it('refuses a plain record, which would always pass', async () => {
    await expect(validate({ name: '' })).rejects.toThrow('Hydrate it first, or use compileValidator.');
  });
});
