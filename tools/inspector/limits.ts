import { DEFAULT_LIMITS } from '../../src/base/limits.js';

/** The limits of the command and the service, each under the name of the option that adjusts it. */
export const TOOL_LIMITS = Object.freeze({
  /** For one input, after decompression. */
  maxBytes: DEFAULT_LIMITS.maxBytes,
  /** Seconds for one fetch with its redirects, or for one upload. */
  timeout: 15,
  maxRedirects: 5,
  /** Requests that the service works on at once. */
  maxRequests: 8,
});

export type ToolLimits = { readonly [Name in keyof typeof TOOL_LIMITS]: number };
