import { readFileSync } from 'node:fs';
import { microdata, stringifyJsonLd } from 'entity-ld/client';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { pageOf } from './page.js';

test.each(globSync('test/stored/snapshots/*.json'))('%s gives the page that its entity gave', (file) => {
  const { snapshot, page, jsonLd } = JSON.parse(readFileSync(file, 'utf8'));
  expect(pageOf(microdata(snapshot)).split('\n')).toEqual(page);
  expect(stringifyJsonLd(snapshot)).toBe(jsonLd);
});
