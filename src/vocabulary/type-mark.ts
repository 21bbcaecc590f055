/** On the prototype of each vocabulary class. Registered, so that two installed copies agree. */
export const VOCABULARY_TYPE = Symbol.for('entity-ld.vocabularyType');
