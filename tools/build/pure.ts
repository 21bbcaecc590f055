import { resolve, sep } from 'node:path';
import type { Plugin } from 'rolldown';
import type { ESTree } from 'rolldown/utils';

const PURE = '/* @__PURE__ */';

/** What is there to be run. */
const WITH_EFFECTS = [resolve('tools') + sep, resolve('src/base/peers/reflect-metadata')];

/**
 * A user's bundler drops a whole file of ours if nothing in it is used. Within a chunk it must keep every
 * `const table = makeTable()`, and all that this refers to, unless it is marked as free of side effects.
 */
export function markDeclarationsPure(): Plugin {
  return {
    name: 'mark-declarations-pure',
    renderChunk(code, { moduleIds }) {
      if (moduleIds.some((id) => WITH_EFFECTS.some((start) => id.startsWith(start)))) return null;
      const declarators = this.parse(code).body.flatMap((node) =>
        node.type === 'VariableDeclaration' ? node.declarations : [],
      );
      const pieces = declarators.map(
        (node, position) => code.slice(declarators[position - 1]?.end, node.start) + marked(node, code),
      );
      // No line moves, so the source map stands.
      return { code: pieces.join('') + code.slice(declarators.at(-1)?.end), map: null };
    },
  };
}

function marked({ id, init, start, end }: ESTree.VariableDeclarator, code: string): string {
  const text = code.slice(start, end);
  if (id.type !== 'Identifier') {
    // Destructuring counts as a side effect, so it happens inside.
    const [names, all] = [namesIn(id), `destructured$${start}`];
    const parts = names.map((name) => `${name} = ${pure(`${all}.${name}`)}`);
    return `${all} = ${pure(`{ const ${text}; return { ${names.join(', ')} }; }`)}, ${parts.join(', ')}`;
  }
  if (!init || isPlainlyPure(init, code)) return text;
  // A class takes its name from its declaration.
  const body =
    init.type === 'ClassExpression'
      ? `{ const ${text}; return ${id.name}; }`
      : `(${code.slice(init.start, init.end)})`;
  return `${id.name} = ${pure(body)}`;
}

const pure = (body: string): string => `${PURE} (() => ${body})()`;

function isPlainlyPure(node: ESTree.Expression | ESTree.Argument, code: string): boolean {
  if (node.type === 'CallExpression')
    return (
      code.endsWith(`${PURE} `, node.start) &&
      node.arguments.every((argument) => isPlainlyPure(argument, code))
    );
  return node.type === 'Literal' || node.type.endsWith('FunctionExpression');
}

function namesIn(pattern: ESTree.BindingPattern | ESTree.BindingRestElement | null): string[] {
  switch (pattern?.type) {
    case undefined:
      return [];
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((part) => namesIn(part.type === 'Property' ? part.value : part));
  }
}
