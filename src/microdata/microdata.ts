import { describe } from '../base/describe.js';
import type { Class } from '../base/objects.js';
import { modelOf } from '../model/model-of.js';
import type { Model } from '../model/model.js';
import type { PublishOptions } from '../publish/document.js';
import { publishing } from '../publish/publish-error.js';
import { modelOfSource } from '../publish/source.js';
import type { Dialect } from '../client/attributes.js';
import { scopeElement } from './elements.js';
import { toHtml } from './render.js';
import { ViewSource } from './view-source.js';
import type { MicrodataOptions, MicrodataView } from './view-types.js';
import { Views } from './view.js';

/**
 * The microdata attributes for a view of an entity, or of any instance of a class.
 *
 * @example
 * const view = microdata(book);
 * `<h1 ${view.prop('title')}>`; // <h1 itemprop="name">
 * `<time ${view.prop('publishedOn', 'time')}>`; // <time itemprop="datePublished" datetime="1815-12-23">
 */
export function microdata<T extends object, D extends Dialect = 'html'>(
  entityOrClass: T,
  options: MicrodataOptions<D> = {},
): MicrodataView<T extends Class<infer Instance> ? Instance : T, D> {
  const { dialect = 'html' } = options;
  if (dialect !== 'html' && dialect !== 'react') {
    throw new TypeError(`dialect must be "html" or "react", not ${describe(dialect)}.`);
  }
  const item =
    typeof entityOrClass === 'function'
      ? { entity: undefined, model: modelOf(entityOrClass) }
      : { entity: entityOrClass, model: checkedModel(entityOrClass) };
  return new Views(options).ofItem(item, {}, options) as never;
}

/**
 * The whole entity as hidden markup.
 *
 * @example
 * renderMicrodata(author);
 * // <span itemscope itemtype="https://schema.org/Person" hidden><meta itemprop="name" content="Ada"></span>
 */
export function renderMicrodata(entity: object, options: PublishOptions = {}): string {
  return toHtml([scopeElement(new ViewSource(options).whole(entity, checkedModel(entity)))]);
}

function checkedModel(entity: object): Model | undefined {
  return publishing('this value', () => modelOfSource(entity, 'Hydrate a plain row first.'));
}
