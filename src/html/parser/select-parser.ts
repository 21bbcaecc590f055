import { type DefaultTreeAdapterMap, html, InsertionMode, Parser, type Token } from 'parse5';

const { NS, TAG_ID } = html;

/** On the stack of open elements a select passes for this tag, which bounds a scope as a select now does. */
const STAND_IN = TAG_ID.APPLET;

/**
 * parse5's tree builder with the HTML standard's present rules for `<select>`. Browsers keep any element
 * inside one, where parse5 drops all but options, and their markup with them.
 */
export class SelectParser extends Parser<DefaultTreeAdapterMap> {
  override _insertElement(token: Token.TagToken, namespace: html.NS): void {
    const isSelect = token.tagID === TAG_ID.SELECT && namespace === NS.HTML;
    super._insertElement(isSelect ? { ...token, tagID: STAND_IN } : token, namespace);
  }

  override _startTagOutsideForeignContent(token: Token.TagToken): void {
    switch (token.tagID) {
      case TAG_ID.SELECT:
        if (this.closeSelect()) return;
        super._startTagOutsideForeignContent(token);
        if (this.isInSelectMode()) this._resetInsertionMode();
        return;
      case TAG_ID.INPUT:
        this.closeSelect();
        break;
      case TAG_ID.OPTION:
        if (this.hasSelectInScope()) this.openElements.generateImpliedEndTagsWithExclusion(TAG_ID.OPTGROUP);
        break;
      case TAG_ID.OPTGROUP:
      case TAG_ID.HR:
        if (this.hasSelectInScope()) this.openElements.generateImpliedEndTags();
    }
    super._startTagOutsideForeignContent(token);
  }

  override _endTagOutsideForeignContent(token: Token.TagToken): void {
    if (token.tagID === TAG_ID.SELECT && this.closeSelect()) return;
    if (token.tagID === STAND_IN && this.hasSelectInScope()) return;
    super._endTagOutsideForeignContent(token);
  }

  private isInSelectMode(): boolean {
    const mode = this.insertionMode;
    return mode === InsertionMode.IN_SELECT || mode === InsertionMode.IN_SELECT_IN_TABLE;
  }

  private hasSelectInScope(): boolean {
    const nearest = this.openElements.items[this.openElements.indexOfTopmost(STAND_IN)];
    return nearest?.nodeName === 'select' && this.openElements.hasInScope(STAND_IN);
  }

  private closeSelect(): boolean {
    const isOpen = this.hasSelectInScope();
    if (isOpen) this.openElements.popUntilTagNamePopped(STAND_IN);
    return isOpen;
  }
}
