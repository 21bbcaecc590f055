import { cpSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, test } from 'vitest';
import { app, ENTRY_POINTS, installed, LEGACY, sourcesOf, TSC, tsconfig } from './consumer.js';

const IMPORTS = "import { hydrate, ItemProp, SchemaType, toJsonLd } from 'entity-ld';";

describe.concurrent('in Node', () => {
  test('import and require give one instance of each entry point', async ({ expect }) => {
    const folder = app.child({
      'main.cjs': `Promise.all(${JSON.stringify(ENTRY_POINTS)}.map(async (name) => {
        const [required, imported] = [require(name), await import(name)];
        const keys = Object.keys(imported);
        return keys.length > 0 && keys.every((key) => required[key] === imported[key]);
      })).then((same) => console.log(JSON.stringify(same)));`,
    });
    expect(await folder.run('node', 'main.cjs')).toEqual({
      code: 0,
      stdout: `${JSON.stringify(ENTRY_POINTS.map(() => true))}\n`,
      stderr: '',
    });
  });

  test('an import loads nothing of the CommonJS build but the stand-ins for peers', async ({ expect }) => {
    const folder = app.child({
      'main.cjs': `Promise.all(${JSON.stringify(ENTRY_POINTS)}.map((name) => import(name)))
        .then(() => console.log(Object.keys(require.cache).join('\\n')));`,
    });
    const loaded = (await folder.output('node', 'main.cjs'))
      .split('\n')
      .filter((file) => file.includes('/entity-ld/dist/'));
    expect(new Set(loaded.map((file) => dirname(file)))).toEqual(
      new Set([expect.stringMatching(/\/peers$/)]),
    );
  });

  test('importing entity-ld alone loads no vocabulary class', async ({ expect }) => {
    const folder = app.child({
      'hooks.mjs': `import { writeSync } from 'node:fs';
        export const load = (url, context, next) => (writeSync(1, url + '\\n'), next(url, context));`,
      'main.mjs': `import { register } from 'node:module';
        register('./hooks.mjs', import.meta.url);
        await import(process.argv[2]);`,
    });
    const loadedBy = async (name: string) => {
      const urls = (await folder.output('node', 'main.mjs', name)).split('\n');
      return sourcesOf(urls.filter((url) => url.startsWith('file:')).map((url) => fileURLToPath(url))).join();
    };
    expect(await loadedBy('entity-ld')).not.toContain('src/schemas/');
    expect(await loadedBy('entity-ld/schemas')).toContain('src/schemas/generated/');
  });

  test.for([[[]], [['--no-experimental-require-module']]])(
    'with %j, each exported class and function keeps its name, and a stack trace leads to the sources',
    async ([flags], { expect }) => {
      const folder = app.child({
        'main.cjs': `const exported = ${JSON.stringify(ENTRY_POINTS)}.flatMap((name) => Object.entries(require(name)));
          const renamed = exported.filter(([key, value]) => typeof value === 'function' && !key.endsWith(value.name || '?'));
          console.log(JSON.stringify(renamed.map(([key]) => key)));
          require('entity-ld').hydrate(class Plain {}, {});`,
      });
      const { stdout, stderr } = await folder.run('node', '--enable-source-maps', ...flags!, 'main.cjs');
      expect(stdout).toBe('[]\n');
      expect(stderr).toMatch(/\/src\/hydrate\/[\w/-]+\.ts:\d+/);
    },
  );

  test("class-validator's index is not loaded, yet the application's constraints and container count", async ({
    expect,
  }) => {
    const folder = app.child({
      'main.mjs': `import { createRequire } from 'node:module';
        import { defineSchemaType } from 'entity-ld';
        import { validate } from 'entity-ld/validate';
        const require = createRequire(import.meta.url);
        const loaded = require.resolve('class-validator') in require.cache;
        const { useContainer, Validate, ValidatorConstraint } = require('class-validator');
        class Free { constructor(taken) { this.validate = (name) => name !== taken; } }
        ValidatorConstraint({ name: 'free' })(Free);
        useContainer({ get: (Class) => new Class('Ada') });
        class User { name = 'Ada' }
        defineSchemaType(User, { type: 'Person', props: { name: {} } });
        Validate(Free)(User.prototype, 'name');
        console.log(JSON.stringify([loaded, (await validate(new User())).map(({ code }) => code)]));`,
    });
    expect(JSON.parse(await folder.output('node', 'main.mjs'))).toEqual([false, ['free']]);
  });

  test.for([
    ['legacy', LEGACY],
    ['standard', {}],
  ] as const)(
    'a base class with the %s decorators of one copy is published by another',
    async ([, options], { expect }) => {
      const folder = app.child({
        'tsconfig.json': tsconfig(options),
        'library/base.mts': `${IMPORTS} export { toJsonLd };
        @SchemaType('Person') export class Base { @ItemProp('name') fullName!: string }`,
        'main.mts': `${IMPORTS} import * as library from './library/base.mjs';
        class Customer extends library.Base { @ItemProp() email!: string }
        const customer = hydrate(Customer, { full_name: 'Ada', email: 'ada@shop.example' });
        console.log(JSON.stringify([toJsonLd === library.toJsonLd, toJsonLd(customer), library.toJsonLd(customer)]));`,
      });
      cpSync(installed, join(folder.path, 'library/node_modules/entity-ld'), { recursive: true });
      await folder.output('node', TSC);
      const ada = {
        '@context': 'https://schema.org',
        '@type': 'Person',
        name: 'Ada',
        email: 'ada@shop.example',
      };
      expect(JSON.parse(await folder.output('node', 'main.mjs'))).toEqual([false, ada, ada]);
    },
  );

  test.for([
    ['ES modules with design:type, through an alias', 'module', LEGACY, 'Related<Person>'],
    ['CommonJS with design:type', 'commonjs', LEGACY, 'Person'],
    ['ES modules with standard decorators', 'module', {}, 'Person'],
  ] as const)(
    'two entity modules import each other, as %s',
    async ([, type, options, personType], { expect }) => {
      const entity = (name: string, other: string, field: string) => `${IMPORTS}
      import { ${other} } from './${other}.js';
      type Related<T> = T;
      @SchemaType('${name}') export class ${name} {
        @ItemProp() name!: string;
        @ItemProp({ type: () => ${other} }) ${field}?: ${personType.replace('Person', other)};
      }`;
      const main = (
        first: string,
      ) => `${IMPORTS} import './${first}.js'; import { Person } from './Person.js';
      const ada = hydrate(Person, { name: 'Ada', works_for: { name: 'Engines', founder: { name: 'Charles' } } });
      console.log(JSON.stringify([ada.worksFor?.founder instanceof Person, toJsonLd(ada).worksFor]));`;
      const folder = app.child({
        'package.json': { type },
        'tsconfig.json': tsconfig(options),
        'Person.ts': entity('Person', 'Organization', 'worksFor'),
        'Organization.ts': entity('Organization', 'Person', 'founder'),
        'person-first.ts': main('Person'),
        'organization-first.ts': main('Organization'),
      });
      await folder.output('node', TSC);
      const engines = {
        '@type': 'Organization',
        name: 'Engines',
        founder: { '@type': 'Person', name: 'Charles' },
      };
      for (const file of ['person-first.js', 'organization-first.js']) {
        expect(JSON.parse(await folder.output('node', file))).toEqual([true, engines]);
      }
    },
  );
});
