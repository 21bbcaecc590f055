import { describe, test } from 'vitest';
import {
  ALL_USED,
  app,
  FIRST_EXAMPLE,
  LEGACY,
  MADE,
  OTHER_ENTRY_POINTS,
  tool,
  TSC,
  tsconfig,
  TSX,
} from './consumer.js';

const DIALECTS = [
  ['legacy decorators and useDefineForClassFields', { ...LEGACY, useDefineForClassFields: true }],
  ['legacy decorators and assigned fields', { ...LEGACY, useDefineForClassFields: false }],
  ['standard decorators and useDefineForClassFields', { useDefineForClassFields: true }],
  ['standard decorators and assigned fields', { useDefineForClassFields: false }],
] as const;

const project = (options: object) =>
  app.child({
    'example.mts': FIRST_EXAMPLE,
    'example.cts': FIRST_EXAMPLE,
    'tsconfig.json': tsconfig(options),
  });

describe.concurrent('the first example runs as an ES module and as CommonJS', () => {
  test.for(DIALECTS)('under tsc, with %s', async ([, options], { expect }) => {
    const folder = project(options);
    await folder.output('node', TSC);
    for (const file of ['example.mjs', 'example.cjs'])
      expect(JSON.parse(await folder.output('node', file))).toEqual(MADE);
  });

  test.for(DIALECTS)('under tsx, with %s', async ([, options], { expect }) => {
    const folder = project(options);
    for (const file of ['example.mts', 'example.cts'])
      expect(JSON.parse(await folder.output('node', TSX, file))).toEqual(MADE);
  });
});

test('Jest with ts-jest runs the first example and every entry point', async ({ expect }) => {
  const folder = app.child({
    'example.ts': FIRST_EXAMPLE,
    'others.ts': OTHER_ENTRY_POINTS,
    'tsconfig.json': tsconfig({ ...LEGACY, module: 'commonjs' }),
    'package.json': { jest: { transform: { '\\.ts$': tool('ts-jest') }, cacheDirectory: '<rootDir>/cache' } },
    'package.test.js': `
      test('first example', () => expect(require('./example').made).toEqual(${JSON.stringify(MADE)}));
      test('entry points', async () => expect(await require('./others').useAll()).toEqual(${JSON.stringify(ALL_USED)}));`,
  });
  const report = JSON.parse(await folder.output('node', tool('jest/bin/jest.js'), '--json', '--silent'));
  expect(report).toMatchObject({ numPassedTests: 2, numFailedTests: 0 });
});
