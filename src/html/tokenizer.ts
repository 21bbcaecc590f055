import { Tokenizer } from 'parse5';

/** A table, by character code, of the characters that end a run. */
function stopsAt(characters: string): Uint8Array {
  const stops = new Uint8Array(128);
  for (const character of `\0${characters}`) stops[character.charCodeAt(0)] = 1;
  return stops;
}

const TEXT = stopsAt('<&');
const RAW_TEXT = stopsAt('<');
const COMMENT = stopsAt('<-');
const DOUBLE_QUOTED = stopsAt('"&');
const SINGLE_QUOTED = stopsAt("'&");

/**
 * parse5's tokenizer, made to pass over each run of ordinary characters in one step. Every character with a
 * meaning still goes through parse5's own states. The input must be one chunk without carriage returns.
 */
export class RunTokenizer extends Tokenizer {
  /** Where the latest start tag begins. */
  tagOffset = 0;

  protected override _createStartTagToken(): void {
    super._createStartTagToken();
    this.tagOffset = this.preprocessor.offset - 1;
  }

  protected override _stateData(code: number): void {
    super._stateData(code);
    // Leading white space must stay a token of its own: the tree builder treats it differently.
    if (code > 0x20) this.passRun(code, TEXT);
  }

  protected override _stateRawtext(code: number): void {
    super._stateRawtext(code);
    this.passRun(code, RAW_TEXT);
  }

  protected override _stateScriptData(code: number): void {
    super._stateScriptData(code);
    this.passRun(code, RAW_TEXT);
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

  /** If the character just read was ordinary, extends its run up to the next one that is not. */
  private passRun(first: number, stops: Uint8Array): void {
    if (first < 0 || (first < 128 && stops[first])) return;
    const { html, pos } = this.preprocessor;
    let end = pos + 1;
    for (; end < html.length; end++) {
      const code = html.charCodeAt(end);
      if (code < 128 && stops[code]) break;
    }
    this.runEnd = end;
    this.preprocessor.pos = end - 1;
  }
}
