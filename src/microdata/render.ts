import { printAttributes, reactProps } from '../client/attributes.js';
import type { HiddenElement } from './elements.js';

/** The part of a React element that JSX asks of a child. */
export interface HiddenReactElement {
  readonly type: string;
  readonly props: object;
  readonly key: string | null;
}

export type CreateElement = (type: string, props: never) => unknown;

export function toHtml(elements: readonly HiddenElement[]): string {
  return elements
    .map(
      ({ tag, attributes, children }) =>
        `<${tag} ${printAttributes(attributes)}>${children ? `${toHtml(children)}</${tag}>` : ''}`,
    )
    .join('');
}

export function toReact(
  elements: readonly HiddenElement[],
  createElement: CreateElement = createReactElement,
): unknown[] {
  return elements.map(({ tag, attributes, children }, position) => {
    const content = children && { children: toReact(children, createElement) };
    return createElement(tag, { ...reactProps(attributes), ...content, key: String(position) } as never);
  });
}

/** What React 19's `createElement` returns, made here so that React is no dependency. */
function createReactElement(type: string, { key, ...props }: { key: string }): HiddenReactElement {
  const element = { $$typeof: Symbol.for('react.transitional.element'), type, key, props, ref: null };
  // React's development build reads and writes these.
  return Object.assign(element, {
    _owner: null,
    _store: { validated: 1 },
    _debugInfo: null,
    _debugStack: null,
    _debugTask: null,
  });
}
