import { Component, computed, signal } from '@angular/core';
import { microdata, toJsonLdScript } from 'entity-ld';
import { findBook } from './book';
import { Attrs, Markup } from './directives';

@Component({
  selector: 'app-book',
  imports: [Attrs, Markup],
  template: `
    <article [attrs]="view().scope">
      <h1 [attrs]="view().prop('title')">{{ book().title }}</h1>
      @for (author of view().items('authors'); track $index) {
        <p [attrs]="author.scope">
          <b [attrs]="author.prop('name')">{{ author.value?.name }}</b>
        </p>
      }
      <button (click)="isOpen.set(!isOpen())">Details</button>
      @if (isOpen()) {
        <time [attrs]="view().prop('publishedOn', 'time')">Out now</time>
        <span [markup]="view().hidden('price', 'currency')"></span>
      } @else {
        <span [markup]="view().hidden('publishedOn', 'price', 'currency')"></span>
      }
    </article>
    <span [markup]="script()"></span>
  `,
})
export class BookPage {
  readonly book = signal(findBook('1')!);
  readonly view = computed(() => microdata(this.book()));
  readonly script = computed(() => toJsonLdScript(this.book()));
  readonly isOpen = signal(false);
}
