const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
  // A parser would turn a literal carriage return into a line feed.
  '\r': '&#13;',
};

/** Safe as an element's text and inside a quoted attribute. */
export function escapeHtml(text: string): string {
  // Most text needs nothing, which a test finds out much sooner than a replacement does.
  return /[&<>"'\r]/.test(text) ? text.replace(/[&<>"'\r]/g, (character) => ENTITIES[character]!) : text;
}
