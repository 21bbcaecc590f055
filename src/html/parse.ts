import { type DefaultTreeAdapterMap, defaultTreeAdapter, type Token, type TreeAdapter } from 'parse5';
import { LimitError, limitOf } from '../model/limits.js';
import type { PageLimits } from './options.js';
import { SelectParser } from './select-parser.js';
import { RunTokenizer } from './tokenizer.js';
import { attribute, type TreeElement } from './tree.js';

type ParsedElement = DefaultTreeAdapterMap['element'];

/**
 * Builds the `<html>` element as a browser without scripts would, from text whose lines end in `\n`.
 * Past `endOfMarkup`, it stops as soon as the rest of the page can change no item.
 */
export function parseHtml(text: string, limits: PageLimits = {}, endOfMarkup = Infinity): TreeElement {
  const parser = new PageParser(limits, endOfMarkup);
  parser.tokenizer.write(text, true);
  return parser.document.childNodes.find((node) => node.nodeName === 'html') as unknown as TreeElement;
}

class PageParser extends SelectParser {
  override tokenizer = new RunTokenizer(this.options, this);
  private readonly maxNodes: number;
  private readonly maxOpenElements: number;
  private nodes = 0;
  /** An open element that was found to be a value, so that the others need not be looked at again. */
  private openValue: ParsedElement | undefined;

  constructor(
    limits: PageLimits,
    private readonly endOfMarkup: number,
  ) {
    const treeAdapter: TreeAdapter<DefaultTreeAdapterMap> = { ...defaultTreeAdapter };
    super({ treeAdapter, scriptingEnabled: false });
    treeAdapter.createElement = (tagName, namespaceURI, attrs) =>
      this.newElement(tagName, namespaceURI, attrs);
    this.tokenizer.readsAllElements = endOfMarkup === Infinity;
    this.maxNodes = limitOf('maxNodes', limits);
    this.maxOpenElements = limitOf('maxOpenElements', limits);
  }

  override onItemPush(node: ParsedElement, tagId: number, isTop: boolean): void {
    if (this.openElements.depth > this.maxOpenElements)
      throw new LimitError('maxOpenElements', this.maxOpenElements);
    super.onItemPush(node, tagId, isTop);
  }

  override onEndTag(token: Token.TagToken): void {
    super.onEndTag(token);
    if (this.tokenizer.preprocessor.offset > this.endOfMarkup && this.isSettled()) this.tokenizer.pause();
  }

  /** An open formatting element can still be copied or moved, and an open value can still gain text. */
  private isSettled(): boolean {
    const { activeFormattingElements, openElements, openValue } = this;
    if (openElements.depth === 0 || activeFormattingElements.newest) return false;
    if (openValue && openElements.contains(openValue)) return false;
    this.openValue = (openElements.items.slice(0, openElements.stackTop + 1) as ParsedElement[]).find(
      isValue,
    );
    return !this.openValue;
  }

  private newElement(
    tagName: string,
    namespaceURI: ParsedElement['namespaceURI'],
    attrs: Token.Attribute[],
  ): ParsedElement & TreeElement {
    this.nodes += weightOf(attrs);
    if (this.nodes > this.maxNodes) throw new LimitError('maxNodes', this.maxNodes);
    return {
      nodeName: tagName,
      tagName,
      namespaceURI,
      attrs,
      childNodes: [],
      parentNode: null,
      offset: this.tokenizer.tagOffset,
      contentOffset: this.tokenizer.preprocessor.offset + 1,
      order: 0,
      language: '',
    };
  }
}

/** Copies of a formatting element share its attributes, so each kilobyte of them counts as a further node. */
function weightOf(attrs: readonly Token.Attribute[]): number {
  let size = 0;
  for (const { value } of attrs) size += 32 + value.length;
  return 1 + Math.floor(size / 1024);
}

function isValue(element: ParsedElement): boolean {
  const isProperty =
    attribute(element, 'itemprop') !== undefined && attribute(element, 'itemscope') === undefined;
  return isProperty || element.tagName === 'script';
}
