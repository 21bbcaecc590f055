/** Places in JSON text. `JSON.parse` does the reading; the slower parser here runs only on demand. */
import { parse, type MemberNode, type ObjectNode, type ValueNode } from '@humanwhocodes/momoa';
import type { Path } from '../../model/issue.js';
import { lineLocator } from '../source.js';

/** Text that is not JSON. */
export class JsonSyntaxError extends SyntaxError {
  override readonly name = 'JsonSyntaxError';

  constructor(
    reason: string,
    /** Counted from 1, as is `column`. */
    readonly line: number,
    readonly column: number,
  ) {
    super(`This is not JSON: ${reason} (line ${line}, column ${column}).`);
  }
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    const offset = faultOffset(text, error as Error);
    const { line, column } = lineLocator(text)(offset);
    throw new JsonSyntaxError(describeFault(text, offset), line, column);
  }
}

/** Engines state the position of only some faults, and the other parser notices only some. */
function faultOffset(text: string, { message }: Error): number {
  const stated = /in JSON at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1];
  if (stated !== undefined) return Number(stated);
  if (message.startsWith('Unexpected end of JSON')) return text.length;
  try {
    parse(text);
  } catch (error) {
    return (error as { offset?: number }).offset ?? 0;
  }
  return 0;
}

function describeFault(text: string, offset: number): string {
  if (text.trim() === '') return 'the text is empty';
  if (text.trimStart().startsWith('<')) return 'it looks like HTML, which readHtml reads';
  const code = text.codePointAt(offset);
  if (code === undefined) return 'the text ends too early';
  const isVisible = code > 0x20 && code < 0x7f;
  const name = isVisible ? `'${text[offset]}'` : `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
  return `unexpected ${name}`;
}

/**
 * Finds where a path stands in `text`: at the key, for an object's member. A path that leads nowhere
 * gives its last step that exists. Text that is not JSON gives undefined.
 */
export function offsetFinder(text: string): (path: Path) => number | undefined {
  let tree: { root?: ValueNode } | undefined;
  const members = new Map<ObjectNode, Map<string, MemberNode>>();
  const memberOf = (node: ObjectNode, key: string): MemberNode | undefined => {
    if (!members.has(node)) members.set(node, new Map(node.members.map((member) => [keyOf(member), member])));
    return members.get(node)!.get(key);
  };

  return (path) => {
    let node = (tree ??= { root: tryParse(text) }).root;
    let offset = node?.loc.start.offset;
    for (const step of path) {
      const child =
        node?.type === 'Object'
          ? memberOf(node, String(step))
          : node?.type === 'Array'
            ? node.elements[Number(step)]
            : undefined;
      offset = child?.loc.start.offset ?? offset;
      node = child?.value;
    }
    return offset;
  };
}

function keyOf({ name }: MemberNode): string {
  return name.type === 'String' ? name.value : name.name;
}

function tryParse(text: string): ValueNode | undefined {
  try {
    return parse(text).body;
  } catch {
    return undefined;
  }
}
