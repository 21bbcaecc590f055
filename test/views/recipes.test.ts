import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { ItemProp, microdata, SchemaType } from 'entity-ld';
import Handlebars from 'handlebars';
import { parse } from 'parse5';
import { compile as compileSvelte } from 'svelte/compiler';
import { globSync } from 'tinyglobby';
import { describe, expect, it } from 'vitest';
import { compileScript, parse as parseVue } from 'vue/compiler-sfc';
import { jsonLdFacts, microdataFacts } from '../support/judges/microdata.js';
import { bundle, model, recipe, rows } from '../support/view-recipes.js';

const locals = (dialect = 'html') =>
  `{ book, view: microdata(book, { dialect: '${dialect}' }), script: toJsonLdScript(book) }`;
const template = (engine: string) => JSON.stringify(recipe('frameworks/templates', engine));

/** The JSX recipe, with the `createElement` of `from` if that is given. */
const jsx = (renderer: string, from?: string) => ({
  component: from
    ? `import { createElement } from '${from}'; ${recipe('frameworks/jsx').replace("dialect: 'react'", '$&, createElement')}`
    : recipe('frameworks/jsx'),
  program: `import { BookPage } from './page';
    import { renderToString } from '${renderer}';
    const render = (book) => renderToString(<BookPage book={book} />);`,
});

/** Each program defines `render(book)`. */
const views: Record<
  string,
  { program: string; component?: string; mode?: string; jsxImportSource?: string }
> = {
  'a template string': { program: `${recipe('views', 'Template strings')} const render = bookPage;` },
  'React in development': jsx('react-dom/server'),
  'React in production': { ...jsx('react-dom/server'), mode: 'production' },
  'React with createElement': jsx('react-dom/server', 'react'),
  Preact: { ...jsx('preact-render-to-string', 'preact'), jsxImportSource: 'preact' },
  Hono: { ...jsx('hono/jsx/dom/server', 'hono/jsx'), jsxImportSource: 'hono/jsx' },
  Vue: {
    component: compileScript(parseVue(recipe('frameworks/vue')).descriptor, {
      id: 'page',
      inlineTemplate: true,
      templateOptions: { ssr: true },
    }).content,
    program: `import Page from './page';
      import { createSSRApp, reactive } from 'vue';
      import { renderToString } from 'vue/server-renderer';
      const render = (book) => renderToString(createSSRApp(Page, { book: reactive(book) }));`,
  },
  Svelte: {
    component: compileSvelte(recipe('frameworks/svelte'), { generate: 'server' }).js.code,
    program: `import Page from './page';
      import * as svelte from 'svelte/server';
      const render = (book) => svelte.render(Page, { props: { book } }).body;`,
  },
  Handlebars: {
    program: `import Handlebars from 'handlebars';
      const render = (book) => Handlebars.compile(${template('Handlebars')})(${locals()});`,
  },
  EJS: {
    program: `import ejs from 'ejs';
      const render = (book) => ejs.render(${template('EJS')}, ${locals()});`,
  },
  Pug: {
    program: `import pug from 'pug';
      const render = (book) => pug.render(${template('Pug')}, ${locals('pug')});`,
  },
};

/** In a process of its own, since libraries choose their build as they load, and warn of each thing once. */
async function renderAll({
  program,
  component = '',
  mode = 'development',
  jsxImportSource,
}: (typeof views)[string]) {
  const main = `${model} ${program}
    import { hydrate, toJsonLd } from 'entity-ld';
    const books = ${JSON.stringify(Object.values(rows))}.map((row) => hydrate(Book, row));
    const pages = await Promise.all(books.map(async (book) => ({ html: await render(book), document: toJsonLd(book) })));
    console.log(JSON.stringify(pages));`;
  const input = await bundle(
    main,
    { packages: 'external', platform: 'node', jsxImportSource, jsxDev: mode === 'development' },
    { './page': component },
  );
  const { stdout, stderr } = spawnSync(process.execPath, ['--input-type=module'], {
    input,
    encoding: 'utf8',
    env: { ...process.env, NODE_ENV: mode },
  });
  expect(stderr, 'warnings').toBe('');
  return JSON.parse(stdout);
}

const elementsIn = (node) =>
  (node.childNodes ?? []).flatMap((child) => (child.tagName ? [child, ...elementsIn(child)] : []));

describe.each(Object.keys(views))('the recipe, rendered by %s without a warning,', (name) => {
  let pages: Promise<any[]> | undefined;

  it.each(Object.keys(rows).map((row, position) => [row, position] as const))(
    'states the facts of the JSON-LD for %s',
    async (_, position) => {
      const { html, document } = (await (pages ??= renderAll(views[name]!)))[position];
      const facts = await jsonLdFacts(document);
      expect(facts).toHaveLength([14, 2, 10][position]!);
      expect(await microdataFacts(html)).toEqual(facts);

      const elements = elementsIn(parse(html));
      const withTag = (tag) => elements.filter(({ tagName }) => tagName === tag);
      expect(withTag('script').map(({ childNodes }) => JSON.parse(childNodes[0].value))).toEqual([document]);
      expect(withTag('img')).toHaveLength(1);
      const handlers = elements.flatMap(({ attrs }) => attrs).filter(({ name }) => name.startsWith('on'));
      expect(JSON.stringify(handlers)).not.toContain('alert');
    },
  );
});

it('Handlebars passes options as named arguments', () => {
  @SchemaType('Book')
  class Album {
    @ItemProp('image', { type: 'URL' }) gallery: string[] = ['/a.png', '/b.png'];
  }
  const template = Handlebars.compile('{{#each (view.items "gallery" tag="img")}}<img {{scope}}>{{/each}}');
  expect(template({ view: microdata(new Album()) })).toBe(
    '<img itemprop="image" src="/a.png"><img itemprop="image" src="/b.png">',
  );
});

it('the pages of the frameworks show their examples as they are', () => {
  const blocks = globSync('docs/frameworks/*.md').flatMap((page) => [
    ...readFileSync(page, 'utf8').matchAll(/^```\w+ (examples\/\S+)\n(.*?)^```/gms),
  ]);
  expect(blocks.length).toBeGreaterThan(8);
  for (const [, path, code] of blocks) expect(code, path).toBe(readFileSync(path!, 'utf8'));
});
