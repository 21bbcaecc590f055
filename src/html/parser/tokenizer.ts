import { type Token, Tokenizer } from 'parse5';
import { endOfUnread } from './unread-attributes.js';

const BEYOND_ASCII = 128;

/** A table of the characters that end a run: those of ASCII by code, and one entry for all others. */
function stopsAt(characters: RegExp): Uint8Array {
  const isEnd = (code: number): boolean => code === 0 || characters.test(String.fromCharCode(code));
  return Uint8Array.from({ length: BEYOND_ASCII + 1 }, (_, code) => Number(isEnd(code)));
}

/** The end of the input comes as a negative code. */
function isStop(code: number, stops: Uint8Array): boolean {
  return code < 0 || stops[code < BEYOND_ASCII ? code : BEYOND_ASCII] === 1;
}

const TEXT = stopsAt(/[<&]/);
const WHITE_SPACE = stopsAt(/[^\t\n\f ]/);
const RAW_TEXT = stopsAt(/</);
const COMMENT = stopsAt(/[<-]/);
const DOUBLE_QUOTED = stopsAt(/["&]/);
const SINGLE_QUOTED = stopsAt(/['&]/);
const NAME = stopsAt(/[^a-z\d-]/);

const RAW_RUN = /[^<\0]*/y;
const SPACE = 0x20;

/**
 * parse5's tokenizer, made to pass over each run of ordinary characters in one step. Every character with a
 * meaning still goes through parse5's own states. The input must be one chunk without carriage returns.
 */
export class RunTokenizer extends Tokenizer {
  /** Where the latest start tag begins. */
  tagOffset = 0;
  /** RDFa and `itemref` give a meaning to the `href` or `id` of any element. */
  readsAllElements = true;

  protected override _createStartTagToken(): void {
    super._createStartTagToken();
    this.tagOffset = this.preprocessor.offset - 1;
  }

  /** parse5 copies each run, so that a tree does not hold on to its page. Ours does, to place its issues. */
  protected override _flushRun(text: string): void {
    if (this.currentToken === null && this.runEnd > this.runStart) {
      this.currentCharacterToken!.chars += this.preprocessor.html.slice(this.runStart, this.runEnd);
      this.runStart = this.runEnd;
    }
    super._flushRun(text);
  }

  protected override _stateData(code: number): void {
    super._stateData(code);
    // Leading white space must stay a token of its own: the tree builder treats it differently.
    this.passRun(code, isStop(code, WHITE_SPACE) ? TEXT : WHITE_SPACE);
  }

  protected override _stateRawtext(code: number): void {
    super._stateRawtext(code);
    this.passRawText(code);
  }

  protected override _stateScriptData(code: number): void {
    super._stateScriptData(code);
    this.passRawText(code);
  }

  protected override _stateComment(code: number): void {
    super._stateComment(code);
    this.passRun(code, COMMENT);
  }

  protected override _stateAttributeValueDoubleQuoted(code: number): void {
    super._stateAttributeValueDoubleQuoted(code);
    this.passRun(code, DOUBLE_QUOTED);
  }

  protected override _stateAttributeValueSingleQuoted(code: number): void {
    super._stateAttributeValueSingleQuoted(code);
    this.passRun(code, SINGLE_QUOTED);
  }

  protected override _stateTagName(code: number): void {
    if (isStop(code, NAME)) super._stateTagName(code);
    else (this.currentToken as Token.TagToken).tagName += this.takeName();
  }

  protected override _stateBeforeAttributeName(code: number): void {
    const { preprocessor } = this;
    const tag = this.currentToken as Token.TagToken;
    const end = code > SPACE && endOfUnread(preprocessor.html, preprocessor.pos, tag, this.readsAllElements);
    if (end) preprocessor.pos = end - 1;
    else super._stateBeforeAttributeName(code);
  }

  protected override _stateAttributeName(code: number): void {
    if (isStop(code, NAME)) super._stateAttributeName(code);
    else this.currentAttr.name += this.takeName();
  }

  /** If the character just read was ordinary, extends its run up to the next one that is not. */
  private passRun(first: number, stops: Uint8Array): void {
    if (!isStop(first, stops)) this.runEnd = this.advanceTo(stops);
  }

  /** Styles and scripts are long enough for a regular expression to pay. */
  private passRawText(first: number): void {
    if (isStop(first, RAW_TEXT)) return;
    RAW_RUN.lastIndex = this.preprocessor.pos + 1;
    RAW_RUN.test(this.preprocessor.html);
    this.runEnd = RAW_RUN.lastIndex;
    this.preprocessor.pos = this.runEnd - 1;
  }

  private takeName(): string {
    const start = this.preprocessor.pos;
    return this.preprocessor.html.slice(start, this.advanceTo(NAME));
  }

  /** Moves on to just before the next stop, and gives that stop's position. */
  private advanceTo(stops: Uint8Array): number {
    const { html, pos } = this.preprocessor;
    let end = pos + 1;
    while (end < html.length && !isStop(html.charCodeAt(end), stops)) end++;
    this.preprocessor.pos = end - 1;
    return end;
  }
}
