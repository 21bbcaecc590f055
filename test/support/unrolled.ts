/** Every loop runs as generated code, from its first use. */
import { unrolling } from '../../src/base/generate.js';

unrolling.after = 0;
