import { Exclude, Expose, instanceToPlain, plainToInstance, Transform, Type } from 'class-transformer';
import {
  DefinitionError,
  hydrate,
  ItemId,
  ItemProp,
  microdata,
  modelOf,
  renderMicrodata,
  SchemaType,
  toJsonLd,
  toRecord,
  tryHydrate,
  Unpublished,
} from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

/** class-transformer changes its input, so it gets a copy. */
function expectLikePlainToInstance(target, record) {
  const entity = hydrate(target, record);
  expect(entity).toStrictEqual(plainToInstance(target, structuredClone(record)));
  return entity as any;
}

@SchemaType('Person')
class Person {
  @ItemProp() name!: string;
}

describe('@Type', () => {
  it('names the class of a nested entity, of a list and of a Set, and converts scalars', () => {
    @SchemaType('Book')
    class Book {
      @Type(() => Person) @ItemProp() editor!: unknown;
      @Type(() => Person) @ItemProp() author!: Person[];
      @Type(() => Person) @ItemProp() translator!: Set<Person>;
      @Type(() => Date) @ItemProp() dateModified!: unknown;
      @Type(() => Number) @ItemProp() version!: unknown;
      @Type() @ItemProp() illustrator!: Person;
    }
    const book = expectLikePlainToInstance(Book, {
      editor: { name: 'Ed' },
      author: [{ name: 'Ann' }],
      translator: [{ name: 'Tom' }],
      dateModified: '2024-03-10T12:00:00Z',
      version: '2',
      illustrator: { name: 'Ida' },
    });
    expect(toJsonLd(book).translator).toEqual([{ '@type': 'Person', name: 'Tom' }]);
  });

  it('converts by our table, where "false" is false', () => {
    @SchemaType('Book')
    class Book {
      @Type(() => Boolean) @ItemProp() abridged!: unknown;
    }
    expect(hydrate(Book, { abridged: 'false' }).abridged).toBe(false);
  });

  it("gives way to the field's own type", () => {
    class Money {}
    @SchemaType('Offer')
    class Offer {
      @Type(() => Money) @ItemProp({ type: 'Decimal' }) price!: unknown;
      @Type(() => Money) @Unpublished({ parse: () => new Money() }) cost!: unknown;
      @Type(() => Object) @Unpublished() settings!: unknown;
      @Type(() => Money) @Exclude() @ItemProp() name!: unknown;
    }
    expect(hydrate(Offer, { price: 7.5, cost: 1, settings: { a: 1 } })).toEqual({
      price: '7.5',
      cost: new Money(),
      settings: { a: 1 },
    });
  });

  it('reports together each type that cannot be honoured', () => {
    class Plain {}
    @SchemaType('Book')
    class Book {
      @Type(() => Plain) @ItemProp() editor!: unknown;
      @Type((help) => (help!.object.big ? Person : Plain)) @ItemProp() author!: unknown;
      @Type(() => Person) @ItemProp() translator!: Map<string, Person>;
      @Type(() => undefined as never) @ItemProp() illustrator!: unknown;
    }
    expect(() => modelOf(Book)).toThrow(DefinitionError);
    expect(() => modelOf(Book)).toThrow(
      /editor: Its type Plain has no @SchemaType.*\n.*author: Its @Type depends on the record.*\n.*translator: It is a Map.*\n.*illustrator: Its type is undefined/,
    );
  });
});

describe('a discriminator in @Type', () => {
  @SchemaType('MediaObject')
  class Media {
    @ItemProp() name!: string;
  }
  @SchemaType('ImageObject')
  class Photo extends Media {}
  @SchemaType('VideoObject')
  class Clip extends Media {}
  const discriminator = {
    property: 'kind',
    subTypes: [
      { name: 'photo', value: Photo },
      { name: 'clip', value: Clip },
    ],
  };

  @SchemaType('Article')
  class Article {
    @Type(() => Media, { discriminator }) @ItemProp() associatedMedia!: Media[];
    @Type(() => Object, { discriminator }) @ItemProp() encoding!: unknown;
  }
  const record = {
    associatedMedia: [{ kind: 'clip', name: 'a' }, { kind: 'photo', name: 'b' }, { name: 'c' }],
    encoding: { kind: 'photo', name: 'd' },
  };

  it('picks each subtype, and the base class for a record without a tag', () => {
    const { associatedMedia } = toJsonLd(expectLikePlainToInstance(Article, record)) as any;
    expect(associatedMedia.map((media) => media['@type'])).toEqual([
      'VideoObject',
      'ImageObject',
      'MediaObject',
    ]);
  });

  it('leaves the tag in the record, and writes it back', () => {
    const article = hydrate(Article, record);
    expect(record.encoding.kind).toBe('photo');
    expect(toRecord(article).encoding).toMatchObject({ kind: 'photo' });
    expect(hydrate(Article, toRecord(article))).toStrictEqual(article);
  });

  it('reports an unknown tag', () => {
    expect(tryHydrate(Article, { encoding: { kind: 'song' } }).issues).toMatchObject([
      { path: ['encoding', 'kind'] },
    ]);
  });
});

describe('@Expose and @Exclude', () => {
  it('take a value from the exposed name, unless `from` says otherwise', () => {
    @SchemaType('Person')
    class User {
      @Expose({ name: 'full_name' }) @ItemProp() name!: string;
      @Expose({ name: 'job' }) @ItemProp({ from: 'role' }) jobTitle!: string;
    }
    expectLikePlainToInstance(User, { full_name: 'Ada' });
    const user = hydrate(User, { full_name: 'Ada', job: 'no', role: 'Analyst' });
    expect(toJsonLd(user)).toMatchObject({ name: 'Ada', jobTitle: 'Analyst' });
  });

  it('keep an excluded field out of every output', () => {
    @SchemaType('Person')
    class User {
      @ItemProp() name = 'Ada';
      @Exclude({ toPlainOnly: true }) @ItemId() key = 'urn:secret:1';
      @Exclude({ toPlainOnly: true }) @ItemProp() email = 'secret@mail.example';
      @Exclude() @ItemProp('address.streetAddress') street = 'secret lane';
      @Expose({ groups: ['admin'] }) @ItemProp() telephone = 'secret number';
    }
    const user = new User();
    const outputs = [
      toJsonLd(user),
      toJsonLd({ ...user }, { as: User }),
      renderMicrodata(user),
      toJsonSchema(User),
    ];
    expect(JSON.stringify(outputs)).not.toMatch(/secret|email|address|telephone/);
    expect(() => microdata(user).hidden('email')).toThrow('User.email is not published.');
  });

  it('include the same fields as class-transformer, however they are combined and inherited', () => {
    const direction = fc.record(
      { toClassOnly: fc.boolean(), toPlainOnly: fc.boolean() },
      { requiredKeys: [] },
    );
    const layer = fc.record(
      {
        onClass: fc.subarray([Exclude, Expose]),
        exclude: direction,
        expose: fc.tuple(direction, fc.constantFrom(undefined, [], ['admin'])),
      },
      { requiredKeys: ['onClass'] },
    );
    const agree = fc.property(layer, layer, (...layers) => {
      class Base {}
      class User extends Base {}
      [Base, User].forEach((target, depth) => {
        const { onClass, exclude, expose } = layers[depth]!;
        for (const decorator of onClass) decorator()(target);
        if (exclude) Exclude(exclude)(target.prototype, 'email');
        if (expose) Expose({ ...expose[0], groups: expose[1] })(target.prototype, 'email');
      });
      SchemaType('Person')(User);
      ItemProp()(Base.prototype, 'email');
      const record = { email: 'ada@mail.example' };
      expectLikePlainToInstance(User, record);
      const user = Object.assign(new User(), record);
      expect(toJsonLd(user).email).toBe(instanceToPlain(user).email);
    });
    fc.assert(agree, { numRuns: 500 });
  });
});

describe('@Transform', () => {
  class Priced {
    @Transform(({ value }) => `${value}a`, { toClassOnly: true }) @ItemProp() sku!: string;
  }

  @SchemaType('Product')
  class Product extends Priced {
    @Transform(({ value }) => `${value}b`, { toClassOnly: true })
    @Transform(({ value }) => `${value}c`, { toClassOnly: true })
    @Transform(() => 'for admins', { groups: ['admin'] })
    override sku: string = 'none';

    @Transform(({ value }) => value.trim()) @ItemProp() name!: string;
    @Transform(({ value }) => value ?? 'plain') @ItemProp() color!: string;

    @Type(() => Number)
    @Transform(({ value }) => value + 100, { toClassOnly: true })
    @Transform(({ value }) => (value / 100).toFixed(2), { toPlainOnly: true })
    @ItemProp('offers.price')
    cents!: number;

    @Expose()
    @Transform(({ obj, key, type }) => `${obj.name}/${key}/${type}`)
    @ItemProp()
    slogan!: string;
  }
  const record = { sku: '-', name: ' Lamp ', color: null, cents: '610' };

  it("runs in class-transformer's order, after @Type, for null and for an exposed field without a key", () => {
    expect(expectLikePlainToInstance(Product, record)).toEqual({
      sku: '-abc',
      name: 'Lamp',
      color: 'plain',
      cents: 710,
      slogan: ' Lamp /slogan/0',
    });
  });

  it('leaves the default of an absent key alone', () => {
    expect(expectLikePlainToInstance(Product, { name: 'Lamp' }).sku).toBe('none');
  });

  it('publishes what instanceToPlain gives', () => {
    const product = Object.assign(new Product(), { name: ' Lamp ', color: null, cents: 710 });
    const { cents, ...plain } = instanceToPlain(product);
    const published = toJsonLd(product);
    expect(published).toMatchObject(plain);
    expect(published.offers).toEqual({ '@type': 'Offer', price: '7.10' });
    expect(cents).toBe(7.1);
  });

  it('keeps a null that the transform cannot take, and reports any other failure with its path', () => {
    expect(hydrate(Product, { name: null }).name).toBeNull();
    expect(tryHydrate(Product, { name: 7 }).issues).toMatchObject([
      { code: 'invalid-value', path: ['name'] },
    ]);
  });

  it('gives way to parse and format', () => {
    @SchemaType('Product')
    class Own {
      @Transform(() => 'theirs')
      @ItemProp({ parse: () => 'parsed', format: (value) => `${value}, formatted` })
      name!: string;
    }
    expect(toJsonLd(hydrate(Own, { name: 'x' })).name).toBe('parsed, formatted');
  });
});

it('plainToInstance and instanceToPlain behave as they do without our decorators', () => {
  const results = [false, true].map((annotated) => {
    class User {
      @Expose({ name: 'full_name' }) name!: string;
      @Exclude({ toPlainOnly: true }) email!: string;
      @Type(() => Date) birthDate!: Date;
    }
    const record = { full_name: 'Ada', email: 'a@mail.example', birthDate: '1815-12-10', extra: 1 };
    if (annotated) {
      SchemaType('Person')(User);
      for (const field of ['name', 'email', 'birthDate']) ItemProp()(User.prototype, field);
      toJsonLd(hydrate(User, record));
    }
    const user = plainToInstance(User, record);
    return [{ ...user }, instanceToPlain(user)];
  });
  expect(results[1]).toStrictEqual(results[0]);
});
