import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import * as v from 'class-validator';
import { ItemProp, SchemaType, toJsonLd, toRecord } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import { compileValidator } from 'entity-ld/validate';
import { describe, expect, it } from 'vitest';

const ajv = new Ajv2020({ strictTypes: true });
addFormats.default(ajv);

@SchemaType('Person')
class Person {
  @ItemProp() name = 'Ada';
}

/** A class with one field, `value`, that is published as `text`. */
function classWith(options, decorators): any {
  class Subject {}
  for (const decorate of [ItemProp('text', { strict: false, ...options }), ...decorators])
    decorate(Subject.prototype, 'value');
  SchemaType('CreativeWork')(Subject);
  return Subject;
}

/** What class-validator says of a value, then what Ajv and compileValidator say of both outputs. */
function judgesOf(Subject, publishing = {}) {
  const shapes = (['jsonld', 'record'] as const).map((shape) => ({
    write: shape === 'jsonld' ? (entity) => toJsonLd(entity, publishing) : toRecord,
    theirs: ajv.compile(toJsonSchema(Subject, { shape, ...publishing })),
    ours: compileValidator(Subject, { shape, ...publishing }),
  }));
  return (value) => {
    const entity = Object.assign(new Subject(), { value });
    const verdicts = shapes.flatMap(({ write, theirs, ours }) => [
      theirs(write(entity)),
      ours(write(entity)).length === 0,
    ]);
    return [v.validateSync(entity).length === 0, ...verdicts];
  };
}

enum Size {
  Small = 1,
  Large = 3,
}
const text = { type: 'Text' };
const number = { type: 'Number' };
const numbers = { type: 'Number', many: true };
const texts = { type: 'Text', many: true };
const stock = { map: { in: 'InStock', out: 'SoldOut', soon: 'PreOrder' } };

/** The options, the constraints, values that are valid, and values that are not. */
const exact: Record<string, [object, PropertyDecorator[], unknown[], unknown[]]> = {
  Length: [text, [v.Length(2, 3)], ['ab', '😀😀😀'], ['a', 'abcd', '', null, undefined]],
  'MinLength with MaxLength, twice': [
    text,
    [v.MinLength(2), v.MaxLength(9), v.Length(1, 3)],
    ['ab'],
    ['a', 'abcd'],
  ],
  IsNotEmpty: [text, [v.IsNotEmpty()], ['a'], ['', null]],
  IsOptional: [text, [v.IsOptional(), v.MinLength(2)], [undefined, null, 'ab'], ['a']],
  IsDefined: [number, [v.IsDefined()], [0], [null, undefined]],
  'two patterns': [text, [v.Matches(/^a/), v.Matches('z$')], ['az'], ['a', 'z']],
  'a pattern with needless escapes': [text, [v.Matches('^\\d\\-\\_\\\\$')], ['1-_\\'], ['1-_']],
  'Contains and NotContains': [text, [v.Contains('a.b'), v.NotContains('(')], ['xa.b'], ['axb', 'a.b(']],
  IsAlpha: [text, [v.IsAlpha()], ['aZ'], ['a1', 'é']],
  IsAlphanumeric: [text, [v.IsAlphanumeric()], ['a1'], ['a 1']],
  IsAscii: [text, [v.IsAscii()], ['a~'], ['é']],
  IsHexColor: [text, [v.IsHexColor()], ['#fA0', 'aabbccdd'], ['#12345']],
  IsNumberString: [text, [v.IsNumberString()], ['-1.5', '.5'], ['1,5']],
  IsISO4217CurrencyCode: [text, [v.IsISO4217CurrencyCode()], ['EUR'], ['EURO']],
  IsISO31661Alpha2: [text, [v.IsISO31661Alpha2()], ['FI'], ['FIN']],
  IsISO31661Alpha3: [text, [v.IsISO31661Alpha3()], ['FIN'], ['FI']],
  IsEmail: [text, [v.IsEmail()], ['ada@mail.example'], ['ada', '']],
  'IsEmail with a message': [text, [v.IsEmail({}, { message: 'No address' })], ['ada@mail.example'], ['ada']],
  'IsUrl with brackets and letters beyond ASCII': [
    text,
    [v.IsUrl({ require_protocol: true })],
    ['https://shop.example/?f[size]=m', 'https://shop.example/bücher'],
    ['gopher://shop.example', 'https://shop', 'https://shop.example/<'],
  ],
  'IsUrl on a word': [text, [v.IsUrl()], ['shop.example?f[size]=m'], ['shop', '/a.png']],
  'a pattern that counts an emoji as two': [text, [v.Matches(/^.{2}$/)], ['😀', 'ab'], ['a', 'abc']],
  'a pattern with an emoji in a class': [text, [v.Matches('^[a😀]{2}$')], ['😀', 'aa'], ['ab']],
  'a pattern with an emoji': [text, [v.Matches(/^😀!/)], ['😀!'], ['🤔!']],
  IsFQDN: [text, [v.IsFQDN()], ['shop.example'], ['shop example']],
  IsUrl: [text, [v.IsUrl()], ['shop.example', 'https://shop.example/a?b'], ['a b']],
  'IsUrl with a protocol': [
    { type: 'URL' },
    [v.IsUrl({ require_protocol: true })],
    ['https://shop.example'],
    ['shop.example'],
  ],
  IsUUID: [text, [v.IsUUID()], ['0b6e9c1e-7c1a-4c7e-9d3a-2f1f6a1f0c11'], ['0b6e9c1e']],
  IsIP: [text, [v.IsIP(4)], ['192.0.2.1'], ['192.0.2']],
  'Min and Max': [number, [v.Min(1), v.Max(5)], [1, 5], [0.9, 5.1, null]],
  'bounds on an Integer': [{ type: 'Integer' }, [v.Min(1), v.Max(Infinity)], [1], [0]],
  IsInt: [number, [v.IsInt()], [1], [1.5]],
  IsPositive: [number, [v.IsPositive()], [0.1], [0]],
  IsNegative: [number, [v.IsNegative()], [-0.1], [0]],
  IsDivisibleBy: [number, [v.IsDivisibleBy(5)], [10], [12]],
  IsIn: [text, [v.IsIn(['a', 'b'])], ['a'], ['c', null]],
  IsNotIn: [text, [v.IsNotIn(['a', 'b'])], ['c', null], ['a', 'b']],
  Equals: [{ type: 'Boolean' }, [v.Equals(true)], [true], [false]],
  NotEquals: [number, [v.NotEquals(0)], [1], [0]],
  IsEnum: [number, [v.IsEnum(Size)], [1, 3], [2]],
  'IsIn on mapped values': [stock, [v.IsIn(['in', 'out'])], ['in', 'out'], ['soon']],
  'IsIn on numbers that are written as text': [{ type: 'Decimal' }, [v.IsIn([1, 2])], [1], [3]],
  'list sizes': [numbers, [v.ArrayMinSize(2), v.ArrayMaxSize(3)], [[1, 2]], [[], [1], [1, 2, 3, 4], null]],
  ArrayNotEmpty: [{ type: Person, many: true }, [v.ArrayNotEmpty()], [[new Person()]], [[]]],
  ArrayUnique: [texts, [v.ArrayUnique()], [['a', 'b'], []], [['a', 'a']]],
  'ArrayContains and ArrayNotContains': [
    texts,
    [v.ArrayContains(['a']), v.ArrayNotContains(['x'])],
    [['b', 'a']],
    [['b'], ['a', 'x']],
  ],
  each: [texts, [v.MinLength(2, { each: true }), v.ArrayMinSize(2)], [['ab', 'cd']], [['ab', 'c'], ['ab']]],
  'Text or URL': [
    { type: ['Text', 'URL'] },
    [v.MaxLength(17)],
    ['a', 'https://a.example'],
    ['https://ab.example', 'a'.repeat(18)],
  ],
  'Number or Integer': [{ type: ['Number', 'Integer'] }, [v.Max(2)], [1, 1.5], [3, 2.5]],
  'IsString on a wider union': [
    { type: ['Text', 'Number', Person] },
    [v.IsString()],
    ['a'],
    [1, new Person()],
  ],
};

/** Valid values whose output a naive translation would refuse. */
const lenient: Record<string, [object, PropertyDecorator[], unknown[], object?]> = {
  'empty text, which is not published': [text, [v.IsString(), v.MaxLength(3)], ['']],
  'an empty list': [numbers, [v.IsArray()], [[]]],
  'a list that loses its empty text': [
    texts,
    [v.ArrayMinSize(2)],
    [
      ['a', ''],
      ['', ''],
    ],
  ],
  'a value that maps to nothing': [
    { map: { in: 'InStock', hidden: null } },
    [v.IsIn(['in', 'hidden'])],
    ['hidden'],
  ],
  'a pattern on mapped values': [stock, [v.MaxLength(4)], ['in']],
  'values that map to the same member': [
    { many: true, map: { a: 'InStock', b: 'InStock', c: 'InStock' } },
    [v.ArrayUnique(), v.NotEquals('c', { each: true })],
    [['a', 'b']],
  ],
  'a pattern that ignores case': [text, [v.Matches(/^a$/i)], ['A']],
  'a pattern that Unicode mode refuses': [text, [v.Matches('^a{$')], ['a{']],
  'a bound on a number that is written as text': [{ type: 'Decimal' }, [v.Min(1)], [7.5]],
  'a formatted value': [{ ...text, format: (value) => `${value} and more` }, [v.MaxLength(1)], ['a']],
  'a relative address with baseUrl': [
    { type: 'URL' },
    [v.Matches(/^\/img\//)],
    ['/img/a.png'],
    { baseUrl: 'https://shop.example' },
  ],
  'booleans as terms': [{ type: 'Boolean' }, [v.Equals(true)], [true], { booleans: 'schema' }],
  ValidateIf: [text, [v.ValidateIf(() => false), v.MinLength(2)], ['a', null]],
  "a constraint's own condition": [text, [v.MinLength(2, { validateIf: () => false })], ['a', null]],
  'an address with a display name': [
    text,
    [v.IsEmail({ allow_display_name: true })],
    ['Ada <ada@mail.example>'],
  ],
};

describe('the schemas agree with class-validator', () => {
  it.each(Object.entries(exact))('on %s', (_, [options, decorators, valid, invalid]) => {
    const judges = judgesOf(classWith(options, decorators));
    for (const value of valid) expect(judges(value), JSON.stringify(value)).toEqual(Array(5).fill(true));
    for (const value of invalid) expect(judges(value), JSON.stringify(value)).toEqual(Array(5).fill(false));
  });
});

describe("a valid entity's output stays accepted", () => {
  it.each(Object.entries(lenient))('with %s', (_, [options, decorators, valid, publishing]) => {
    const judges = judgesOf(classWith(options, decorators), publishing);
    for (const value of valid) expect(judges(value), JSON.stringify(value)).toEqual(Array(5).fill(true));
  });

  it('by compileValidator, with addresses beyond ASCII', () => {
    for (const [decorator, value] of [
      [v.IsEmail(), 'zoë@mail.example'],
      [v.IsUrl(), 'https://shop.example/bücher'],
    ]) {
      const Subject = classWith(text, [decorator]);
      const entity = Object.assign(new Subject(), { value });
      expect([v.validateSync(entity), compileValidator(Subject)(toJsonLd(entity))]).toEqual([[], []]);
    }
  });
});

it('constraints are inherited, and follow a field into its dotted-path node and its column', () => {
  class Priced {
    @v.Min(0) @ItemProp('offers.price', { from: 'pricing.amount' }) price!: number;
  }
  @SchemaType('Product')
  class Product extends Priced {}
  const price = { type: 'number', minimum: 0 };
  expect(toJsonSchema(Product)).toMatchObject({
    required: ['@context', '@type', 'offers'],
    properties: { offers: { properties: { price }, required: ['@type', 'price'] } },
  });
  expect(toJsonSchema(Product, { shape: 'record' })).toMatchObject({
    required: ['pricing'],
    properties: { pricing: { properties: { amount: price }, required: ['amount'] } },
  });
});

it('a custom constraint is neither run nor described', () => {
  const custom = v.ValidateBy({ name: 'isTaken', validator: { validate: () => expect.unreachable() } });
  expect(toJsonSchema(classWith(text, [custom]))).toEqual(toJsonSchema(classWith(text, [])));
});
