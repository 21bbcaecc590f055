/** The page that each sample was rendered to. Like the samples, it is never edited. */
export function pageOf(view: any): string {
  const [offer, author] = [view.item('offers'), view.items('authors')[0]];
  return [
    `<article ${view.scope}><b ${view.prop('code')}>${view.value.code}</b><img ${view.prop('cover', 'img')}>`,
    ...view.items('title', { tag: 'span' }).map(({ scope, value }) => `<span ${scope}>${value}</span>`),
    ...view
      .items('hasPart')
      .map(({ scope, prop, value }) => `<p ${scope}><i ${prop('parts')}>${value.parts}</i></p>`),
    `<p ${offer.scope}><data ${offer.prop('price', 'data')}>${offer.value.price}</data>${offer.hidden('stock')}</p>`,
    `<p ${author.scope}><a ${author.prop('url', 'a')}>${author.value.name}</a>${author.hidden('knows')}</p>`,
    `<p ${view.prop('notes')}></p>${view.hidden('authors', 'publisher', 'shelf')}</article>`,
  ].join('\n');
}
