/** One class for the recipes of any site: `readHtml(page, { url }).find(Recipe)`. */
import { ItemProp, SchemaType } from 'entity-ld';

@SchemaType('Person')
export class Cook {
  @ItemProp({ type: 'Text' }) name?: string;
  @ItemProp({ type: 'URL' }) url?: string;
}

@SchemaType('Organization')
export class Publisher {
  @ItemProp({ type: 'Text' }) name?: string;
}

@SchemaType('HowToStep')
export class Step {
  @ItemProp({ type: 'Text' }) name?: string;
  @ItemProp({ type: 'Text' }) text?: string;
}

@SchemaType('HowToSection')
export class Section {
  @ItemProp({ type: 'Text' }) name?: string;
  @ItemProp('itemListElement', { type: () => [Step, 'Text'], many: true }) steps: (Step | string)[] = [];
}

@SchemaType('Recipe')
export class Recipe {
  @ItemProp('name', { type: 'Text', required: true }) title!: string;
  @ItemProp({ type: 'Text' }) description?: string;
  @ItemProp('image', { type: 'URL', many: true }) images: string[] = [];
  @ItemProp('author', { type: () => [Cook, Publisher, 'Text'], many: true })
  authors: (Cook | Publisher | string)[] = [];
  @ItemProp('datePublished', { type: ['Date', 'DateTime'] }) published?: string;
  @ItemProp({ type: 'Duration' }) totalTime?: string;
  @ItemProp('recipeYield', { type: 'Text' }) servings?: string;
  @ItemProp('recipeIngredient', { type: 'Text', many: true }) ingredients: string[] = [];
  @ItemProp('recipeInstructions', { type: () => [Step, Section, 'Text'], many: true })
  instructions: (Step | Section | string)[] = [];
  @ItemProp('aggregateRating.ratingValue', { type: 'Number' }) rating?: number;
  @ItemProp('aggregateRating.ratingCount', { type: 'Integer' }) votes?: number;
  @ItemProp('nutrition.calories', { type: 'Text' }) calories?: string;
}
