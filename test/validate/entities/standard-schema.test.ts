import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { IsEmail, MaxLength } from 'class-validator';
import { ItemProp, SchemaType } from 'entity-ld';
import { toJsonSchema } from 'entity-ld/json-schema';
import { standardSchema } from 'entity-ld/validate';
import { expect, test } from 'vitest';

@SchemaType('Person')
class Author {
  @MaxLength(3, { groups: ['short'] }) @ItemProp({ required: true }) name!: string;
  @IsEmail() @ItemProp() email!: string;
}

const schema: StandardSchemaV1<unknown, Author> & StandardJSONSchemaV1 = standardSchema(Author);
const { validate, jsonSchema } = schema['~standard'];

test('gives the entity, or the issues of hydration, or those of class-validator', async () => {
  expect(await validate({ name: 'Ann', email: 'ann@mail.example' })).toEqual({ value: expect.any(Author) });
  expect(await validate({ email: 'ann' })).toMatchObject({ issues: [{ code: 'required' }] });
  expect(await validate({ name: 'Ann', email: 'ann' })).toMatchObject({
    issues: [{ path: ['email'], message: 'email must be an email' }],
  });
  expect(await validate(null)).toMatchObject({ issues: [{ path: [] }] });
});

test("keeps hydration's groups apart from class-validator's", async () => {
  const codes = async (options: object) =>
    (await standardSchema(Author, options)['~standard'].validate({ name: 'Anne', email: 'ann' })).issues?.map(
      ({ code }: any) => code,
    );
  expect(await codes({ groups: ['short'] })).toEqual(['maxLength', 'isEmail']);
  expect(await codes({ validationGroups: ['short'] })).toEqual(['maxLength']);
});

test('describes its records for each target, and throws for an unknown one', () => {
  expect(jsonSchema.input({ target: 'draft-07' })).toEqual(
    toJsonSchema(Author, { shape: 'record', target: 'draft-07' }),
  );
  expect(jsonSchema.output({ target: 'openapi-3.0', libraryOptions: { descriptions: true } })).toHaveProperty(
    'description',
  );
  expect(() => jsonSchema.input({ target: 'draft-04' })).toThrow('target must be "draft-2020-12"');
});
