import fc from 'fast-check';

const TAGS = `a b i p div span li ul h1 table tr td caption form button select option optgroup input hr br img
  link meta time data svg math title textarea template noscript style script iframe body html head nobr`.split(
  /\s+/,
);

const ATTRIBUTES = [
  'itemscope',
  'itemscope itemtype="https://schema.org/Person"',
  'itemscope itemprop=knows',
  'itemprop="name"',
  "ITEMPROP='name url'",
  'itemprop-reverse=author',
  'itemref="a b"',
  'itemid="#me"',
  'id=a',
  'id="b"',
  'lang="sv"',
  'href=" x&amp;y.png "',
  'href="http://["',
  'src=""',
  'content="1 &lt; 2 &copy=3"',
  'datetime=2024-03-10',
  'lang=fi',
  'vocab="https://schema.org/"',
  'typeof=Book',
  'property=name',
  'property="author" typeof="Person"',
  'resource="#me"',
  'about="[_:x]"',
  'rel="dc:creator"',
  'rev="foaf:made"',
  'prefix="ex: https://ex.example/"',
  'datatype=xsd:date',
];

const TEXTS = [
  'word',
  ' two words ',
  '\n',
  '\r\n',
  '&amp;',
  '&notin &#x41',
  'é😀',
  '< 3',
  '<!-- a - b -->',
  '<!--',
  '-->',
  '<![CDATA[x]]>',
  '<base href="/base/">',
  '<script type="application/ld+json">{"@context":"https://schema.org","@type":"Book","@id":"#me","url":"u"}</script>',
  '<script type="application/ld+json">{"@type":"Book","name":"a\nb",}</script>',
];

/** Pages of misnested, unclosed and stray tags, thick with the attributes of all syntaxes. */
export function tagSoup(tags: string[] = TAGS): fc.Arbitrary<string> {
  const tag = fc.constantFrom(...tags);
  const attributes = fc.array(fc.constantFrom(...ATTRIBUTES), { maxLength: 3 });
  const piece = fc.oneof(
    {
      weight: 5,
      arbitrary: fc.tuple(tag, attributes).map(([name, rest]) => `<${[name, ...rest].join(' ')}>`),
    },
    { weight: 2, arbitrary: tag.map((name) => `</${name}>`) },
    { weight: 3, arbitrary: fc.constantFrom(...TEXTS) },
  );
  return fc.array(piece, { maxLength: 40, size: 'max' }).map((pieces) => pieces.join(''));
}
