import { describe } from '../base/describe.js';
import type { Class } from '../base/objects.js';
import type { Dialect } from '../client/attributes.js';
import { modelOf, withGroups } from '../model/model-of.js';
import { inputItem, nameOfInput } from '../publish/items.js';
import { planOf } from '../publish/plan.js';
import { Publication, type PublishOptions } from '../publish/publication.js';
import type { Item } from '../publish/published.js';
import { markupDocument, scopeElement } from './elements.js';
import { toHtml } from './render.js';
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
  const run = new Publication(options);
  const item = typeof entityOrClass === 'function' ? undefined : checkedItem(entityOrClass, run);
  if (!item && typeof entityOrClass !== 'function')
    return new Views(options, run).ofScalar(undefined, {}) as never;
  const model = item ? item.model : withGroups(modelOf(entityOrClass as Class), run.groups);
  return new Views(options, run).ofSubject(
    { plan: item?.plan ?? planOf(model!), item, model },
    {},
    options,
  ) as never;
}

/**
 * The whole entity as hidden markup.
 *
 * @example
 * renderMicrodata(author);
 * // <span itemscope itemtype="https://schema.org/Person" hidden><meta itemprop="name" content="Ada"></span>
 */
export function renderMicrodata(entity: object, options: PublishOptions = {}): string {
  const run = new Publication(options);
  const item = checkedItem(entity, run);
  if (!item) return '';
  return toHtml([
    scopeElement(run.settle(item.model?.name ?? 'the node', markupDocument(run, 0).writeRoot(item))),
  ]);
}

function checkedItem(entity: object, run: Publication): Item | undefined {
  return run.settle(
    nameOfInput(entity, run.options),
    inputItem(entity, run, 'Hydrate a plain row first, or name its class in the `as` option.'),
  );
}
