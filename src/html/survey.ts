import { attribute, type TreeElement, walk } from './tree.js';

/** What one pass over the tree tells the readers. */
export interface Survey {
  readonly root: TreeElement;
  baseHref?: string;
  readonly jsonLdScripts: TreeElement[];
  /** Scripts whose type was meant to be JSON-LD's. */
  readonly mistypedScripts: TreeElement[];
  /** Elements with `itemtype`. */
  readonly typedElements: TreeElement[];
  hasMicrodata: boolean;
  hasRdfa: boolean;
  /** Whether an element is the scope or inside it. */
  isInScope(element: TreeElement): boolean;
}

const JSON_LD_TYPE = /^\s*application\/ld\+json\s*(?:;|$)/i;
const MEANT_AS_JSON_LD = /ld\+json|\/(?:ld[ _-]?json|json[+ _-]?ld)/i;
const LONGEST_LANGUAGE = 100;

/** Finds which syntaxes are present, and gives each element its position and its language. */
export function survey(root: TreeElement, scope = root): Survey {
  let order = 0;
  let scopeEnd = 0;
  const found: Survey = {
    root,
    jsonLdScripts: [],
    mistypedScripts: [],
    typedElements: [],
    hasMicrodata: false,
    hasRdfa: false,
    isInScope: (element) => element.order >= scope.order && element.order < scopeEnd,
  };
  walk(root, '', {
    enter(element, language) {
      element.order = order++;
      element.language = language;
      noteAttributes(element, found);
      if (element.tagName === 'base') found.baseHref ??= attribute(element, 'href');
      if (element.tagName === 'script') noteScript(element, found);
      return element.language;
    },
    leave(element) {
      if (element === scope) scopeEnd = order;
    },
  });
  return found;
}

function noteScript(script: TreeElement, found: Survey): void {
  const type = attribute(script, 'type') ?? '';
  if (JSON_LD_TYPE.test(type)) found.jsonLdScripts.push(script);
  else if (MEANT_AS_JSON_LD.test(type)) found.mistypedScripts.push(script);
}

function noteAttributes(element: TreeElement, found: Survey): void {
  for (const { name, value } of element.attrs) {
    if (name === 'itemscope') found.hasMicrodata = true;
    else if (name === 'itemtype') found.typedElements.push(element);
    else if (name === 'lang' || name === 'xml:lang')
      element.language = value.slice(0, LONGEST_LANGUAGE).trim();
    else if (name === 'typeof' || name === 'vocab' || name === 'about' || name === 'resource') {
      found.hasRdfa = true;
    }
  }
}
