import { didYouMean } from '../../../src/vocabulary/suggest.js';
import { strayJsonLd } from '../markup/findings.js';
import { FORMATS, type Format } from '../markup/formats.js';
import { readMarkup, type Input } from '../markup/read.js';
import { writeMarkup } from '../markup/write.js';
import { Refusal } from './errors.js';
import type { Reply } from './reply.js';

/** The values of `out`: the command's format names, and two more for N-Triples and RDF/JSON. */
const OUTS = new Map<string, Format>([
  ['rdf', 'nt'],
  ['json', 'rdf-json'],
  ...(Object.keys(FORMATS) as Format[]).map((format) => [format, format] as const),
]);

/** By its look and not its content type, which curl gives to any body. */
const FORM = /^[\w.-]+=[^\s<]*$/;

/** `/extract`: the markup's data in the format that `out` names. */
export async function extract(query: URLSearchParams, input: () => Promise<Input>): Promise<Reply> {
  const out = query.get('out') ?? 'jsonld';
  const format = OUTS.get(out);
  if (!format) {
    const choices = `The out parameter takes ${[...OUTS.keys()].join(', ')}, not "${out}".`;
    throw new Refusal('invalid-parameter', choices + didYouMean(out, OUTS.keys()));
  }
  const markup = readMarkup(await input());
  const cause = markup.page.items.length === 0 && whyUnread(markup.text);
  if (cause) throw new Refusal('unreadable', cause);
  return { type: FORMATS[format], body: await writeMarkup(markup, format) };
}

/** The answer has no place for a warning, and an empty graph would pass for a page without markup. */
function whyUnread(text: string): string | undefined {
  if (!FORM.test(text)) return strayJsonLd(text)[0]?.message;
  return 'The body is a form. Send the markup itself, and put parameters in the address.';
}
