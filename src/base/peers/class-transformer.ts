export { Exclude, Expose, Transform, TransformationType, Type } from 'class-transformer';
