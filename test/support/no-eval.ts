/** Every loop tries to become generated code, and is refused as under a content security policy. */
import { unrolling } from '../../src/base/generate.js';

unrolling.after = 0;

// Ajv, which the tests use as a judge, has to go on generating code.
globalThis.Function = new Proxy(Function, {
  construct(target, args) {
    if (args[0] === 'steps') throw new EvalError('Code generation from strings is disallowed.');
    return Reflect.construct(target, args);
  },
});
