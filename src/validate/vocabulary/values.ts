import { isBlankId } from '../../base/iri.js';
import type { Issue } from '../../base/issue.js';
import type { Scalar } from '../../values/data-type.js';
import { isEnumeration, isLiteralType, membersOf, rangeOf } from '../../vocabulary/lookup.js';
import { closestName, didYouMean } from '../../vocabulary/suggest.js';
import { toIri, toTerm } from '../../vocabulary/terms.js';
import { isNode, isOfType, isReference, type Node, type Statement } from '../markup/graph.js';
import { describeValue, issueAt, anyOf } from '../markup/issues.js';
import { FORMS, WEB_ADDRESS, type Form } from './forms.js';
import { hasKnownTypes, supersession } from './terms.js';

/** These name a page or a part of one, which needs no item of its own. */
const PAGE_LINKS = new Set(['mainEntityOfPage', 'item']);

/** schema.org took its days and methods from here, and still recommends these addresses. */
const GOOD_RELATIONS = /^https?:\/\/purl\.org\/goodrelations\//;

/** Checks a statement's value against its property's range. */
export function checkValue(statement: Statement): Issue | undefined {
  const { property, value } = statement;
  if (!isNode(value)) return checkScalar(statement, value);
  if (isReference(value)) return checkReference(statement, value);

  const range = rangeOf(property);
  const isAddress = range.includes('URL') && value.id !== undefined && !isBlankId(value.id);
  const fits = isAddress || isOfType(value, 'Role') || range.some((type) => isOfType(value, type));
  return fits || !range.length || !hasKnownTypes(value) ? undefined : outOfRange(statement);
}

function checkReference(statement: Statement, { id = '', isLocal }: Node): Issue | undefined {
  const range = rangeOf(statement.property);
  if (!isLocal) return range.some(isEnumeration) ? checkScalar(statement, id) : undefined;
  const takesLinksOnly = range.includes('URL') && range.every(isLiteralType);
  if (!isBlankId(id) && (takesLinksOnly || PAGE_LINKS.has(statement.property))) return undefined;
  const message = `"${statement.property}" refers to ${describeValue(id)}, but no item here has that id. Add the item, or correct the id.`;
  return issueAt(statement, 'error', 'dangling-reference', message);
}

function checkScalar(statement: Statement, value: Scalar): Issue | undefined {
  const range = rangeOf(statement.property);
  const text = String(value).trim();
  if (!range.length || text === '') return undefined;

  const members = range.filter(isEnumeration).flatMap(membersOf);
  const term = toTerm(text);
  if (members.includes(term)) {
    const advice = supersession(term);
    return advice ? issueAt(statement, 'warning', 'superseded', advice) : undefined;
  }
  const forms = [...new Set(range.flatMap((type) => FORMS.get(type) ?? []))];
  if (range.some((type) => takesAsItIs(type, value)) || forms.some((form) => !form.faultOf(value)))
    return undefined;

  if (typeof value === 'string') {
    // Text may stand for a thing, unless it was plainly meant as something else.
    if (range.some(isThing) && !forms.some(({ isAttempt }) => isAttempt?.(text))) return undefined;
    // Other vocabularies may add members to an enumeration.
    if (members.length && WEB_ADDRESS.test(term))
      return range.every(isEnumeration) ? lookalike(statement, term, members) : undefined;
  }
  if (forms.length) return malformed(statement, value, forms);
  return members.length ? notAMember(statement, term, members) : outOfRange(statement);
}

/** Text takes any scalar, and so do quantities such as Mass. A bare number may stand for an amount. */
function takesAsItIs(type: string, value: Scalar): boolean {
  if (FORMS.has(type)) return false;
  return isLiteralType(type) || (typeof value === 'number' && type === 'MonetaryAmount');
}

function isThing(type: string): boolean {
  return !isLiteralType(type) && !(isEnumeration(type) && membersOf(type).length);
}

function malformed(statement: Statement, value: Scalar, forms: Form[]): Issue {
  const form = forms.find(({ faultOf }) => faultOf(value)?.fix) ?? forms[0]!;
  const { severity, fix } = form.faultOf(value)!;
  const expected = anyOf(forms.map(({ expected }) => expected));
  const advice = fix === undefined ? '' : ` Write ${describeValue(fix)}.`;
  return issueAt(
    statement,
    severity,
    form.code,
    `"${statement.property}" takes ${expected}, not ${describeValue(value)}.${advice}`,
  );
}

function notAMember(statement: Statement, term: string, members: string[]): Issue {
  const enumerations = anyOf(rangeOf(statement.property).filter(isEnumeration));
  const hint = didYouMean(term, members) || ` Use ${anyOf(members)}.`;
  return issueAt(
    statement,
    'error',
    'out-of-range',
    `${describeValue(term)} is not a member of ${enumerations}.${hint}`,
  );
}

/** A misspelled host, or a bare name that was resolved against the page, makes a foreign address of a member. */
function lookalike(statement: Statement, address: string, members: string[]): Issue | undefined {
  const name = address.split('?', 1)[0]!.split(/[/#]/).findLast(Boolean)!;
  const member = GOOD_RELATIONS.test(address) ? undefined : closestName(name, members);
  if (member === undefined) return undefined;
  const message = `${describeValue(address)} is not a schema.org address. Did you mean "${toIri(member)}"?`;
  return issueAt(statement, 'warning', 'foreign-member', message);
}

function outOfRange(statement: Statement): Issue {
  const { property, value } = statement;
  return issueAt(
    statement,
    'error',
    'out-of-range',
    `"${property}" takes ${anyOf(rangeOf(property))}, not ${describeValue(value)}.`,
  );
}
