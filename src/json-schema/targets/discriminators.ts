/** OpenAPI's hint to code generators of which key tells a union's members apart. It changes no verdict. */
import type { JsonSchema } from '../../values/data-type.js';
import { hasOnly, without } from '../combine.js';
import { Definitions, nameIn, type Named } from '../definitions.js';
import { tagOf } from '../member-tag.js';
import { mapValues, rewrite } from '../rewrite.js';

export function withDiscriminators(schemas: Named): Named {
  const added = new Definitions();
  for (const name of Object.keys(schemas)) added.nameOf(name, name);
  const all = mapValues(schemas, (schema) => rewrite(schema, (part) => discriminated(part, added)));
  return { ...all, ...added.complete() };
}

function discriminated(schema: JsonSchema, added: Definitions): JsonSchema {
  const branches = (schema.oneOf as JsonSchema[] | undefined) ?? [];
  const members = branches.filter(tagOf);
  if (members.length < 2) return schema;
  // A mapping leads to a component, so a member that is more than a reference becomes one.
  const refs = members.map((member) =>
    hasOnly(member, '$ref')
      ? member
      : added.ref(JSON.stringify(member), `${nameIn(member)}.member`, () => member),
  );
  const mapping = members.flatMap((member, position) =>
    tagOf(member)!.values.map((value) => [value, `#/components/schemas/${nameIn(refs[position]!)}`] as const),
  );
  const union = {
    oneOf: refs,
    discriminator: { propertyName: tagOf(members[0]!)!.key, mapping: Object.fromEntries(mapping) },
  };
  const others = branches.filter((branch) => !tagOf(branch));
  return { ...without(schema, 'oneOf'), ...(others.length > 0 ? { oneOf: [union, ...others] } : union) };
}
