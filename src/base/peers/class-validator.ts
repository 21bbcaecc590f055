/**
 * class-validator's index loads every constraint, and a table of the world's telephone numbers.
 * These are files of the application's own copy, so they share its metadata.
 */
import type { ValidationError, ValidatorOptions } from 'class-validator';
import { getFromContainer } from 'class-validator/cjs/container.js';
import { Validator } from 'class-validator/cjs/validation/Validator.js';

export { isEmail } from 'class-validator/cjs/decorator/string/IsEmail.js';
export { isFQDN } from 'class-validator/cjs/decorator/string/IsFQDN.js';
export { isURL } from 'class-validator/cjs/decorator/string/IsUrl.js';
export { getMetadataStorage } from 'class-validator/cjs/metadata/MetadataStorage.js';
export { ValidationTypes } from 'class-validator/cjs/validation/ValidationTypes.js';

export function validate(object: object, options?: ValidatorOptions): Promise<ValidationError[]> {
  return getFromContainer(Validator).validate(object, options);
}

export function validateSync(object: object, options?: ValidatorOptions): ValidationError[] {
  return getFromContainer(Validator).validateSync(object, options);
}
