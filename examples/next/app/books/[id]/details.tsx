'use client';

import { microdata, type Snapshot } from 'entity-ld/client';
import { useState } from 'react';
import type { Book } from '../../../lib/book';

export function Details({ book }: { book: Snapshot<Book> }) {
  const [isOpen, setOpen] = useState(false);
  const view = microdata(book, { dialect: 'react' });
  return (
    <>
      <button onClick={() => setOpen(!isOpen)}>Details</button>
      {isOpen ? (
        <p>
          <time {...view.prop('publishedOn', 'time')}>{view.value?.publishedOn}</time>
          {view.hidden('price', 'currency')}
        </p>
      ) : (
        view.hidden('publishedOn', 'price', 'currency')
      )}
    </>
  );
}
