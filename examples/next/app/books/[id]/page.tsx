import { microdata, snapshot, stringifyJsonLd } from 'entity-ld';
import { notFound } from 'next/navigation';
import { findBook } from '../../../lib/book';
import { Details } from './details';

export default async function Page({ params }: PageProps<'/books/[id]'>) {
  const book = findBook((await params).id) ?? notFound();
  const view = microdata(book, { dialect: 'react' });
  return (
    <article {...view.scope}>
      <h1 {...view.prop('title')}>{book.title}</h1>
      {view.items('authors').map((author, position) => (
        <p key={position} {...author.scope}>
          <b {...author.prop('name')}>{author.value?.name}</b>
        </p>
      ))}
      <Details book={snapshot(book)} />
      <script type="application/ld+json" dangerouslySetInnerHTML={{ __html: stringifyJsonLd(book) }} />
    </article>
  );
}
