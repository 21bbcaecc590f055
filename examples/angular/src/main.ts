import { bootstrapApplication } from '@angular/platform-browser';
import { BookPage } from './book-page';

await bootstrapApplication(BookPage);
