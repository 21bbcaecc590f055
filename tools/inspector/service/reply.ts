import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';

export interface Reply {
  type: string;
  body: string;
  status?: number;
  headers?: OutgoingHttpHeaders;
}

/** The page runs its own files and talks to its own service. Even a slip of ours could not turn text into markup. */
const POLICY = [
  "default-src 'none'",
  ...['script', 'style', 'img', 'connect'].map((kind) => `${kind}-src 'self'`),
  ...['base-uri', 'form-action', 'frame-ancestors'].map((kind) => `${kind} 'none'`),
  "require-trusted-types-for 'script'",
];

const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy': POLICY.join('; '),
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

export function jsonReply(value: unknown): Reply {
  return { type: 'application/json', body: `${JSON.stringify(value)}\n` };
}

export function send(response: ServerResponse, { type, body, status = 200, headers }: Reply): void {
  response.writeHead(status, {
    ...HEADERS,
    ...headers,
    'content-type': type.startsWith('text/') ? `${type}; charset=utf-8` : type,
    'content-length': Buffer.byteLength(body),
  });
  response.end(body);
}
