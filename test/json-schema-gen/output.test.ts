import { existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { people, useWorkspace } from './workspace.js';

const workspace = useWorkspace();

async function generated() {
  const app = workspace({ 'src/a.js': people('A'), 'src/old/b.js': people('B') }, []);
  await app.schema('src');
  const contents = () =>
    [...app.list('out'), '.entity-ld.json'].map((name) => [name, app.read(`out/${name}`)]);
  return Object.assign(app, { contents });
}

describe.concurrent('the output folder', () => {
  test('loses the stale files that the command wrote, and no others', async ({ expect }) => {
    const app = await generated();
    app.write({
      'out/Copy.schema.json': app.read('out/A.schema.json'),
      'out/notes.md': '',
      'src/old/b.js': '',
    });
    expect(await app.schema('src')).toMatchObject({ code: 0, stdout: 'removed out/old/B.schema.json\n' });
    expect(readdirSync(join(app.path, 'out')).sort()).toEqual([
      '.entity-ld.json',
      'A.schema.json',
      'Copy.schema.json',
      'notes.md',
    ]);
  });

  test('keeps a stale file that was edited, and says so once', async ({ expect }) => {
    const app = (await generated()).write({ 'out/old/B.schema.json': { title: 'Mine' }, 'src/old/b.js': '' });
    expect((await app.schema('src')).stderr).toContain('Kept out/old/B.schema.json');
    expect((await app.schema('src')).stderr).not.toContain('Kept');
    expect(app.json('out/old/B.schema.json')).toEqual({ title: 'Mine' });
  });

  test('keeps the files of other classes under --class, and still knows them afterwards', async ({
    expect,
  }) => {
    const app = await generated();
    expect(await app.schema('src', '--class', 'A')).toMatchObject({ code: 0, stdout: '' });
    app.write({ 'src/old/b.js': '' });
    expect((await app.schema('src')).stdout).toBe('removed out/old/B.schema.json\n');
  });

  test('is left untouched when nothing changed, even after a formatter and other line ends', async ({
    expect,
  }) => {
    const app = await generated();
    const formatted = `\ufeff${JSON.stringify(app.json('out/A.schema.json'), null, '\t').replaceAll('\n', '\r\n')}`;
    app.write({ 'out/A.schema.json': formatted });
    const written = () => statSync(join(app.path, 'out/.entity-ld.json')).mtimeMs;
    const before = written();
    expect(await app.schema('src', '--check')).toMatchObject({ code: 0, stdout: '' });
    expect(await app.schema('src')).toMatchObject({ code: 0, stdout: '' });
    expect([app.read('out/A.schema.json'), written()]).toEqual([formatted, before]);
  });

  test('--check lists what is out of date, exits with 1 and writes nothing', async ({ expect }) => {
    const app = await generated();
    const before = app.contents();
    app.write({ 'src/a.js': people('A', 'C').replace('name', 'email'), 'src/old/b.js': '' });
    expect(await app.schema('src', '--check')).toMatchObject({
      code: 1,
      stdout: 'missing out/C.schema.json\nchanged out/A.schema.json\nstale   out/old/B.schema.json\n',
    });
    expect(app.contents()).toEqual(before);
    await app.schema('src');
    expect(await app.schema('src', '--check')).toMatchObject({ code: 0 });

    rmSync(join(app.path, 'out'), { recursive: true });
    expect(await app.schema('src', '--check')).toMatchObject({ code: 1 });
    expect(existsSync(join(app.path, 'out'))).toBe(false);
  });

  test.for([
    ['a module throws', { 'src/z.js': 'throw new Error("boom")' }, 'boom'],
    ['a class has a mistake', { 'src/z.js': people('Z').replace('Person', 'Persn') }, 'Persn'],
    [
      "someone else's file is in the way",
      { 'src/z.js': people('Z'), 'out/Z.schema.json': {} },
      'did not write out/Z.schema.json',
    ],
    [
      'a folder is in the way',
      { 'src/z.js': people('Z'), 'out/Z.schema.json/x': '' },
      'out/Z.schema.json: It is a folder',
    ],
    [
      'a file is where a folder must be',
      { 'src/z/z.js': people('Z'), 'out/z': '' },
      'A part of the path is a file',
    ],
    ['the list of files has a merge conflict', { 'out/.entity-ld.json': '<<<<<<< HEAD' }, 'is damaged'],
    [
      'the list of files points outside',
      { 'out/.entity-ld.json': { files: { '../A.schema.json': '' } } },
      'is damaged',
    ],
  ] as const)('stays whole when %s', async ([, files, message], { expect }) => {
    const app = await generated();
    app.write({ 'src/a.js': people('A').replace('name', 'email'), 'src/old/b.js': '', ...files });
    const before = app.contents();
    expect(await app.schema('src')).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
    expect(app.contents()).toEqual(before);
  });
});
