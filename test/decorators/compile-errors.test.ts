import { beforeAll, describe, expect, it } from 'vitest';
import { DIALECTS, project } from './compiler.js';
import * as plain from './plain-cases.js';
import * as typed from './typed-cases.js';

const inClass = (fields: string) => `class $ { ${fields} }`;

const SUITES = [
  { name: 'the plain decorators', ...plain, SOUND: [...plain.RELEASED, ...plain.SOUND] },
  {
    name: 'ItemProp.of',
    PRELUDE: typed.PRELUDE,
    SOUND: typed.SOUND.map(inClass),
    WRONG: typed.WRONG.map(([fields, says]) => [inClass(fields), says] as const),
  },
];

/** Three lines of a terminal. */
const [MOST_LINES, MOST_CHARACTERS] = [3, 330];

describe.each(DIALECTS)('with %s decorators', (dialect) => {
  describe.each(SUITES)('$name', ({ PRELUDE, SOUND, WRONG }) => {
    let errors: Map<string, string[]>;
    beforeAll(() => {
      errors = project(dialect).errorsOf([...SOUND, ...WRONG.map(([program]) => program)], PRELUDE);
    }, 120_000);

    it.each([PRELUDE, ...SOUND])('compiles %s', (program) => {
      expect(errors.get(program)).toEqual([]);
    });

    it.each(WRONG)('refuses %s, in one short error', (program, says) => {
      expect(errors.get(program)).toEqual([expect.stringContaining(says)]);
      const [message] = errors.get(program)!;
      expect(message!.split('\n').length, message).toBeLessThanOrEqual(MOST_LINES);
      expect(message!.length, message).toBeLessThanOrEqual(MOST_CHARACTERS);
    });
  });
});
