/** Google's own terms, in which its Knowledge Graph Search API answers. */
import { defineSchemaType } from '../decorators/define-schema-type.js';
import type { Lineage, Values } from './thing-types.js';
import { Thing, type ThingClass } from './thing.js';

/** One answer to a search for entities: `goog:EntitySearchResult`. */
export interface EntitySearchResult extends Thing {
  readonly '~types': Lineage<'EntitySearchResult' | 'Thing'>;
  /** The entity that was found. */
  result?: Values<Thing>;
  /** How well it matches the query: `goog:resultScore`. */
  resultScore?: Values<number>;
}

function defineSearchResult(): ThingClass<EntitySearchResult> {
  class EntitySearchResult extends Thing {
    declare resultScore?: number;
  }
  return defineSchemaType(EntitySearchResult, {
    type: 'goog:EntitySearchResult',
    name: 'EntitySearchResult',
    props: { resultScore: { property: 'goog:resultScore', type: 'Number' } },
  }) as never;
}

/** Google's terms: the class of a search result, and the IRIs of the properties. */
export const goog: {
  readonly EntitySearchResult: ThingClass<EntitySearchResult>;
  readonly resultScore: 'http://schema.googleapis.com/resultScore';
  /** An Article about any Thing. */
  readonly detailedDescription: 'http://schema.googleapis.com/detailedDescription';
} = {
  EntitySearchResult: /* @__PURE__ */ defineSearchResult(),
  resultScore: 'http://schema.googleapis.com/resultScore',
  detailedDescription: 'http://schema.googleapis.com/detailedDescription',
};
