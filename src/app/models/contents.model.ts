import { type Content, CONTENT_CATEGORIES } from '../../domain/contents/content.schema';
import type { Choice, FieldModel } from '../services/models/field-model';
import type { RecordModel } from '../services/models/record-model';

const DRAFT = { value: 'draft', label: 'contents.draft', tone: 'warning' } satisfies Choice;
const PUBLISHED = { value: 'published', label: 'contents.published', tone: 'success' } satisfies Choice;

const title: FieldModel = { name: 'title', label: 'contents.pageTitle' };
const category: FieldModel = {
  name: 'category',
  label: 'contents.category',
  kind: 'choice',
  choices: CONTENT_CATEGORIES.map((value) => ({ value, label: `contents.category.${value}` })),
};
const tags: FieldModel = { name: 'tags', label: 'contents.tags', kind: 'tags' };
const published: FieldModel = {
  name: 'published',
  label: 'contents.published',
  kind: 'boolean',
  help: 'contents.published.help',
};
const added: FieldModel = { name: 'createdAt', label: 'views.created', kind: 'moment' };

const pageBody: FieldModel = {
  name: 'body',
  label: 'contents.body',
  kind: 'longText',
  help: 'contents.body.help',
};

const contents: RecordModel<Content> = {
  type: 'contents',
  nameOf: (page) => page.title,
  table: {
    name: 'contents',
    label: 'contents.title',
    type: 'contents',
    link: 'contents/:id',
    columns: [
      title,
      category,
      tags,
      {
        name: 'state',
        label: 'contents.state',
        kind: 'choice',
        choices: [DRAFT, PUBLISHED],
        value: (page) => (page.published ? PUBLISHED : DRAFT).value,
      },
      added,
    ],
    empty: {
      icon: 'book-open',
      title: 'contents.none',
      text: 'contents.none.text',
      next: { label: 'contents.new', path: 'contents/new', role: 'manager' },
    },
  },
  item: {
    type: 'contents',
    title: (page) => page.title,
    chips: (page) => [page.published ? PUBLISHED : DRAFT],
    sections: [{ fields: [title, category, tags, published] }],
    details: [added],
    paths: { list: 'contents', new: 'contents/new' },
  },
  form: { type: 'contents', sections: [{ fields: [title, category, pageBody, tags, published] }] },
};

export default contents;
