import { error } from '@sveltejs/kit';
import { snapshot } from 'entity-ld';
import { findBook } from '../../../lib/server/book';
import type { PageServerLoad } from './$types';

export const load: PageServerLoad = ({ params }) => ({
  book: snapshot(findBook(params.id) ?? error(404)),
});
