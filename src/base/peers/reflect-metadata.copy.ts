// By its path, so that the build copies it in.
import '../../../node_modules/reflect-metadata/Reflect.js';
