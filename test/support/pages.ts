import { readHtml, type ReadHtmlOptions } from 'entity-ld/html';

export const PAGE_URL = 'https://shop.example/mugs/blue';

export const read = (html: string | Uint8Array, options: ReadHtmlOptions = {}) =>
  readHtml(html, { url: PAGE_URL, ...options });

/** The first top-level thing, loosely typed so that a test can reach into it. */
export const firstItem = (html: string | Uint8Array, options?: ReadHtmlOptions): any =>
  read(html, options).items[0];

export const issueCodes = (html: string | Uint8Array, options?: ReadHtmlOptions) =>
  read(html, options).issues.map(({ code }) => code);

export const scope = (type: string, inside: string, attributes = '') =>
  `<div itemscope itemtype="https://schema.org/${type}" ${attributes}>${inside}</div>`;

export const script = (json: string | object) =>
  `<script type="application/ld+json">${typeof json === 'string' ? json : JSON.stringify(json)}</script>`;

export const block = (node: object) => script({ '@context': 'https://schema.org', ...node });
