/** The React dialect is made of elements, and any other straight from the plan where it can be. */
import { microdata, modelOf, renderMicrodata } from 'entity-ld';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { escapeHtml } from '../../src/base/escape-html.js';
import { graph } from '../client/graphs.js';
import { entity } from '../properties/models.js';
import { publishing, tableEntity } from '../properties/tables.js';
import { entityClass, make } from '../support/classes.js';

function createElement(tag: string, { children, ...props }: any): string {
  delete props.key;
  const attributes = Object.entries<any>(props).map(([name, value]) =>
    value === true ? name.toLowerCase() : `${name.toLowerCase()}="${escapeHtml(value)}"`,
  );
  return `<${tag} ${attributes.join(' ')}>${children ? `${children.join('')}</${tag}>` : ''}`;
}

const Holder = entityClass('Holder', 'WebPage', { about: {} });
const spelling = fc.record({ booleans: fc.constantFrom('json', 'schema') });

test('hidden markup has the same bytes as text and as elements', () => {
  fc.assert(
    fc.property(fc.oneof(entity, tableEntity, graph), publishing, spelling, (value, given, more) => {
      const options: any = { ...given, ...more };
      const asElements = (of: object, names: string[]) =>
        microdata<any, 'react'>(of, { ...options, dialect: 'react', createElement })
          .hidden(...(names as never[]))
          .join('');
      const names = modelOf(value.constructor).fields.flatMap(({ role, name }) =>
        role === 'property' ? name : [],
      );
      for (const some of [names, names.slice(1).reverse()]) {
        expect(microdata<any>(value, options).hidden(...(some as never[]))).toBe(asElements(value, some));
      }
      const holder = make(Holder, { about: value });
      const nested = asElements(holder, ['about']).replace(' itemprop="about"', '');
      if (nested !== '') expect(renderMicrodata(value, options)).toBe(nested);
    }),
  );
});
