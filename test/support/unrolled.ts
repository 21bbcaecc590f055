/** Every loop runs as generated code, from its first use. */
import { unrolling } from '../../src/base/copier.js';

unrolling.after = 0;
