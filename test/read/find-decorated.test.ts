import { ItemProp, SchemaType } from 'entity-ld';
import { fromJsonLd, Person, Thing } from 'entity-ld/schemas';
import { describe, expect, it } from 'vitest';

@SchemaType('Person')
class Author {
  @ItemProp() name!: string;
}

@SchemaType('CreativeWork', { strict: false })
class Work {
  @ItemProp('name') title!: string;
  @ItemProp('author', { type: () => Author }) writer?: Author;
  @ItemProp('actor', { type: () => Author, many: true }) cast?: Author[];
}

@SchemaType('Recipe')
class Dish {
  @ItemProp('name') title!: string;
  @ItemProp('author', { type: () => Cook, many: true }) cooks?: Cook[];
  @ItemProp('datePublished', { type: 'DateTime' }) published?: string;
  @ItemProp('dateModified', { type: 'Date' }) changed?: string;
  @ItemProp('cookTime', { type: 'Duration' }) time?: string;
  @ItemProp('nutrition.calories') energy?: string;
}

@SchemaType('Person')
class Cook {
  @ItemProp('birthDate', { type: 'Date' }) born?: string;
}

@SchemaType(['Book', 'Product'])
class BookForSale {
  @ItemProp() name!: string;
}

@SchemaType('Breadcrumb', { vocabulary: 'http://data-vocabulary.org/' })
class Crumb {
  @ItemProp() title!: string;
}

const read = (node: object) =>
  fromJsonLd(JSON.stringify({ '@context': 'https://schema.org', ...node }, null, 1));

describe('finding a decorated class', () => {
  it('hydrates subtypes at any depth, and gives the same instance each time', () => {
    const page = read({
      '@type': 'Event',
      about: [
        { '@type': 'Book', name: 'a' },
        { '@type': 'Movie', name: 'b' },
      ],
    });
    expect(page.findAll(Work).map(({ title }) => title)).toEqual(['a', 'b']);
    expect(page.find(Work)).toBeInstanceOf(Work);
    expect(page.find(Work)).toBe(page.findAll(Work)[0]);
    expect(page.find(Dish)).toBeUndefined();
  });

  it('makes text a class with that name, unwraps a Role, and takes tagged text as text', () => {
    const actor = { '@type': 'PerformanceRole', actor: { '@type': 'Person', name: 'Ada' } };
    const work = read({
      '@type': 'Movie',
      name: { '@value': 'Muki', '@language': 'fi' },
      author: 'Some Name',
      actor,
    }).find(Work)!;
    expect(work).toMatchObject({ title: 'Muki', writer: { name: 'Some Name' }, cast: [{ name: 'Ada' }] });
    expect([work.writer!.constructor, work.cast![0]!.constructor]).toEqual([Author, Author]);
  });

  it('converts what it can, and reports the rest once, each at its line', () => {
    const page = fromJsonLd(`{ "@context": "https://schema.org", "@type": "Recipe", "name": "Soup",
      "datePublished": "2021-12-30 00:59:12", "nutrition": { "calories": "9 kcal" },
      "dateModified": "03/04/2018",
      "cookTime": "PTH25MS",
      "author": [{ "@type": "Person" }, { "@type": "Person",
        "birthDate": "long ago" }] }`);
    page.findAll(Dish);
    expect(page.find(Dish)).toMatchObject({
      title: 'Soup',
      published: '2021-12-30T00:59:12',
      energy: '9 kcal',
    });
    expect(page.issues.map(({ line }) => line).sort()).toEqual([3, 4, 6]);
  });

  it('goes by the first type of a class that has several', () => {
    const page = read({
      '@graph': [
        { '@type': 'Product', name: 'Lamp' },
        { '@type': 'Book', name: 'Emma' },
      ],
    });
    expect(page.findAll(BookForSale).map(({ name }) => name)).toEqual(['Emma']);
    expect(page.issues).toEqual([]);
  });

  it('works for another vocabulary, and for a subclass of a vocabulary class', () => {
    const crumb = {
      '@context': { '@vocab': 'http://data-vocabulary.org/' },
      '@type': 'Breadcrumb',
      title: 'Home',
    };
    expect(fromJsonLd(crumb).find(Crumb)?.title).toBe('Home');

    class Friend extends Person {}
    const friend = read({ '@type': 'Person', name: 'Ada', knows: { name: 'Charles' } }).find(Friend)!;
    expect([friend instanceof Friend, friend.name, (friend.first('knows') as Thing).name]).toEqual([
      true,
      'Ada',
      'Charles',
    ]);
  });

  it('says so when a class has no type', () => {
    expect(() => fromJsonLd([]).find(class Plain {})).toThrow('@SchemaType');
  });
});
