export type { JsonSchema } from '../values/data-type.js';
export { toJsonSchema, type JsonSchemaOptions } from './to-json-schema.js';
export { toOpenApiComponents, type OpenApiOptions } from './to-openapi-components.js';
