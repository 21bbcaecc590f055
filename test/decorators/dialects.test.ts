import * as library from 'entity-ld';
import ts from 'typescript';
import { expect, test, vi } from 'vitest';

const SOURCE = `
  import { SchemaType, ItemProp, ItemId, Unpublished } from 'entity-ld';
  class Base { @ItemId() iri!: string; @Unpublished() secret!: string }
  @SchemaType('Offer')
  export class Offer extends Base {
    @ItemProp('priceCurrency') currency = 'EUR';
    @ItemProp({ type: 'Decimal' }) price!: string;
    @ItemProp() get name() { return 'At ' + this.price }
  }
  @SchemaType('AggregateOffer')
  export class Range extends Offer { @ItemProp() offerCount!: number }
  export class Undecorated extends Offer {}`;

function compile(options: ts.CompilerOptions, dependency: object = library): any {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, target: ts.ScriptTarget.ES2022, ...options };
  const exports = {};
  new Function('exports', 'require', ts.transpile(SOURCE, compilerOptions))(exports, () => dependency);
  return exports;
}

const dialects = [
  { experimentalDecorators: true, emitDecoratorMetadata: true },
  { experimentalDecorators: true },
  {},
];
const settings = dialects.flatMap((dialect) =>
  [true, false].map((define) => ({ ...dialect, useDefineForClassFields: define })),
);
const row = { iri: '#o', secret: 's', price: 5, offer_count: '2' };
const offer = {
  '@context': 'https://schema.org',
  '@type': 'Offer',
  '@id': '#o',
  priceCurrency: 'EUR',
  price: '5',
  name: 'At 5',
};

test.each(settings)('classes compiled with %j behave the same', (options) => {
  const { Offer, Range, Undecorated } = compile(options);
  const publish = (Class: any) => library.toJsonLd(library.hydrate(Class, row));
  expect(publish(Range)).toEqual({ ...offer, '@type': 'AggregateOffer', offerCount: 2 });
  expect(publish(Offer)).toEqual(offer);
  expect(publish(Undecorated)).toEqual(offer);
  expect(library.hydrate<any>(Offer, {}).currency).toBe('EUR');
});

test.each(dialects)(
  'a base class annotated with %j through one copy is published through another',
  async (options) => {
    vi.resetModules();
    const other = await import('entity-ld');
    expect(other.hydrate).not.toBe(library.hydrate);
    class Local extends compile(options, other).Offer {}
    const entity = other.hydrate(Local, { ...row, '@type': 'OfferForLease' });
    expect(library.toJsonLd(entity)).toEqual({ ...offer, '@type': 'OfferForLease' });
    expect(library.toJsonLd(new other.Graph([entity]).hide(Local))['@graph']).toEqual([]);
  },
);
