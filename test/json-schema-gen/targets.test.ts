import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { toJsonLd } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import { Person, Recipe } from 'entity-ld/schemas';
import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { chooseTypes, sharingSchemas } from '../../tools/json-schema-gen/vocabulary-types.js';
import { faultsOf, variantsOf } from '../json-schema/judges.js';
import { people, useWorkspace } from './workspace.js';

const workspace = useWorkspace();

describe.concurrent('the command', () => {
  test('writes files for a target, and components that it keeps up to date', async ({ expect }) => {
    const app = workspace({ 'a.js': people('A', 'B') }, []);
    const args = ['a.js', '--target', 'openapi-3.0', '--openapi', 'api/components.yaml'];
    expect((await app.schema(...args)).stdout).toContain('created api/components.yaml\n');
    expect(app.json('out/A.schema.json').description).toMatch(/^A person.*CC BY-SA 3\.0/);
    const document = parse(app.read('api/components.yaml'));
    expect(document).toMatchObject({ openapi: '3.0.3', components: { schemas: { A: {}, B: {} } } });
    expect(await faultsOf(document)).toBeUndefined();

    expect(await app.schema(...args, '--check')).toMatchObject({ code: 0 });
    app.write({ 'a.js': people('A', 'B', 'C') });
    expect(await app.schema(...args, '--check')).toMatchObject({
      code: 1,
      stdout: 'missing out/C.schema.json\nchanged api/components.yaml\n',
    });
  });

  test("never replaces the application's own document, and then writes nothing", async ({ expect }) => {
    const own = { openapi: '3.1.0', 'x-generator': 'entity-ld schema', paths: { '/': {} } };
    const app = workspace({ 'a.js': people('A'), 'api.json': own }, []);
    const { code, stderr } = await app.schema('a.js', '--openapi', 'api.json');
    expect([code, app.json('api.json'), app.list('out')]).toEqual([2, own, []]);
    expect(stderr).toContain('api.json holds what this command did not write');
  });

  test('takes groups and a language, and leaves descriptions out if asked', async ({ expect }) => {
    const app = workspace(
      { 'a.js': people('A').replace('name: {}', "name: { translated: true, groups: ['x'] }") },
      [],
    );
    await app.schema('a.js', '--groups', 'x,y', '--language', 'fi', '--no-descriptions');
    expect(app.json('out/A.schema.json').properties.name).toEqual({ type: 'string' });
  });

  test('lists the known targets for an unknown one', async ({ expect }) => {
    expect(await workspace({}, []).schema('--vocabulary', '--target', 'draft-04')).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('draft-2020-12, draft-07, openapi-3.0, openapi-3.1'),
    });
  });
});

test.each([
  ['draft-2020-12', Ajv2020],
  ['draft-07', Ajv],
] as const)(
  'the whole vocabulary in %s is under 10 MB, and a type means what it does alone',
  (target, Judge) => {
    const files = new Map(sharingSchemas(chooseTypes(true), { target, descriptions: true }));
    const bytes = [...files.values()].reduce(
      (sum, file) => sum + Buffer.byteLength(JSON.stringify(file, undefined, 2)),
      0,
    );
    expect(bytes).toBeLessThan(10_000_000);

    const options = { allowUnionTypes: true, inlineRefs: false, code: { optimize: false } };
    const shared = new Judge(options)
      .addSchema(files.get('defs')!, 'defs.schema.json')
      .compile(files.get('Recipe')!);
    const alone = new Judge(options).compile(toJsonSchema(Recipe, { target }));
    const documents = variantsOf(
      [toJsonLd(new Recipe({ name: 'Rye', cookTime: 'PT1H', author: new Person({ name: 'Ada' }) }))],
      300,
    );
    const verdicts = documents.map((document) => alone(document));
    expect(new Set(verdicts).size).toBe(2);
    expect(documents.map((document) => shared(document))).toEqual(verdicts);
  },
);
