import { type DefaultTreeAdapterMap, defaultTreeAdapter, type TreeAdapter } from 'parse5';
import { LimitError, limitOf } from '../model/limits.js';
import type { PageLimits } from './options.js';
import { SelectParser } from './select-parser.js';
import { RunTokenizer } from './tokenizer.js';
import type { TreeElement } from './tree.js';

/** Copies of a formatting element share its attributes, so a long list weighs as several nodes. */
const ATTRIBUTES_PER_NODE = 32;

/**
 * Builds the `<html>` element as a browser without scripts would, from text whose lines end in `\n`.
 * It stops early once `isComplete` says so, which is asked whenever an element closes.
 */
export function parseHtml(
  text: string,
  limits: PageLimits = {},
  isComplete?: (closed: Pick<TreeElement, 'tagName'>, offset: number) => boolean,
): TreeElement {
  const maxNodes = limitOf('maxNodes', limits);
  const maxOpenElements = limitOf('maxOpenElements', limits);
  let nodes = 0;
  let open = 0;

  const treeAdapter: TreeAdapter<DefaultTreeAdapterMap> = {
    ...defaultTreeAdapter,
    createElement(tagName, namespaceURI, attrs) {
      nodes += 1 + Math.floor(attrs.length / ATTRIBUTES_PER_NODE);
      if (nodes > maxNodes) throw new LimitError('maxNodes', maxNodes);
      const [offset, contentOffset] = [tokenizer.tagOffset, tokenizer.preprocessor.offset + 1];
      // prettier-ignore
      return {
        nodeName: tagName, tagName, namespaceURI, attrs, childNodes: [], parentNode: null,
        offset, contentOffset, order: 0, language: '',
      };
    },
    onItemPush() {
      if (++open > maxOpenElements) throw new LimitError('maxOpenElements', maxOpenElements);
    },
    onItemPop(element) {
      open--;
      if (isComplete?.(element, tokenizer.preprocessor.offset)) tokenizer.pause();
    },
  };

  const parser = new SelectParser({ treeAdapter, scriptingEnabled: false });
  const tokenizer = new RunTokenizer(parser.options, parser);
  parser.tokenizer = tokenizer;
  tokenizer.write(text, true);
  return parser.document.childNodes.find((node) => node.nodeName === 'html') as unknown as TreeElement;
}
