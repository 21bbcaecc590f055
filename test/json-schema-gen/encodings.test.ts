import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { people, useWorkspace } from './workspace.js';

const workspace = useWorkspace();
const source = `${people('A')}// café\n`;
const tsconfig = JSON.stringify({ compilerOptions: { lib: ['es5'], module: 'nodenext' } });
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

function schemaOf(input: string, name: string, content: Buffer | string) {
  const app = workspace({ [input]: source, 'tsconfig.json': tsconfig });
  writeFileSync(join(app.path, name), content);
  return app.schema(input);
}

describe.concurrent('a file that is not UTF-8 is named', () => {
  test.for([
    [
      'a.js',
      'a.js',
      Buffer.from(source, 'latin1'),
      0,
      'is not UTF-8, so its text is garbled, first on line 4',
    ],
    ['a.js', 'a.js', utf16(`\ufeff${source}`), 2, 'is UTF-16'],
    ['a.ts', 'a.ts', utf16(source), 2, 'is UTF-16'],
    ['a.js', 'tsconfig.json', utf16(`\ufeff${tsconfig}`), 0, 'is UTF-16'],
  ] as const)('%s, where it is %s', async ([input, name, bytes, code, cause], { expect }) => {
    const result = await schemaOf(input, name, bytes);
    expect(result).toMatchObject({ code, stderr: expect.stringContaining(`warning: ${name} ${cause}`) });
    expect(result.stderr.split('\n').length).toBeLessThan(15);
  });
});

test('UTF-8 with a byte-order mark needs no word', async ({ expect }) => {
  const { stderr } = await schemaOf('a.js', 'a.js', `\ufeff${source}`);
  expect(stderr).toBe('Up to date: 1 schema file in out.\n');
});

test('a tsconfig.json that the compiler cannot parse gets a warning', async ({ expect }) => {
  const { code, stderr } = await schemaOf('a.ts', 'tsconfig.json', `\`\`\`json\n${tsconfig}\n\`\`\`\n`);
  expect([code, stderr]).toEqual([0, expect.stringMatching(/^warning: tsconfig\.json\(1,1\): /)]);
});
