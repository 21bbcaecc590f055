import type { JsonSchema } from '../values/data-type.js';

/** The key and the values by which an object says that it is this member of a union. */
export interface MemberTag {
  readonly key: string;
  readonly values: readonly string[];
}

/** A symbol survives copying, and stays out of JSON. */
const TAG = Symbol('member tag');

export function tagged(branch: JsonSchema, tag: MemberTag | undefined): JsonSchema {
  return { ...branch, [TAG]: tag };
}

export function tagOf(branch: JsonSchema): MemberTag | undefined {
  return (branch as { [TAG]?: MemberTag })[TAG];
}
