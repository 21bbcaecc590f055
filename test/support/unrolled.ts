/** Every loop runs as generated code, from its first use. */
import { unrolling } from '../../src/model/copier.js';

unrolling.after = 0;
