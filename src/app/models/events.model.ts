import { mayChange } from '../../domain/access/writing';
import { EVENT_KINDS, REMINDERS, REPEATS, type ShopEvent } from '../../domain/events/event.schema';
import type { FieldModel } from '../services/models/field-model';
import type { ModelContext, RecordModel } from '../services/models/record-model';

const choice = (name: string, values: readonly string[], blank?: string): FieldModel => ({
  name,
  label: `events.${name}`,
  kind: 'choice',
  blank,
  choices: values.map((value) => ({ value, label: `events.${name}.${value}` })),
});

const title: FieldModel = { name: 'title', label: 'events.eventTitle' };
const kind = choice('kind', EVENT_KINDS);
const startsAt: FieldModel = { name: 'startsAt', label: 'events.startsAt', kind: 'moment' };
const endsAt: FieldModel = { name: 'endsAt', label: 'events.endsAt', kind: 'moment' };
const allDay: FieldModel = { name: 'allDay', label: 'events.allDay', kind: 'boolean' };
const repeats: FieldModel[] = [
  choice('repeat', REPEATS, 'events.repeat.never'),
  {
    name: 'until',
    label: 'events.until',
    kind: 'date',
    when: (event) => 'repeat' in event && Boolean(event.repeat),
  },
  choice('reminder', REMINDERS, 'events.reminder.none'),
];
const users: FieldModel = {
  name: 'users',
  label: 'events.attendees',
  kind: 'reference',
  to: 'users',
  many: true,
  role: 'employee',
  help: 'events.attendees.help',
};
const particulars: FieldModel[] = [
  { name: 'shopId', label: 'stock.shop', kind: 'reference', to: 'shops', role: 'employee' },
  { name: 'location', label: 'events.location' },
  { name: 'description', label: 'events.description', kind: 'longText' },
];

async function remove(
  { id, title: name, repeat }: ShopEvent,
  { api, ui, i18n }: ModelContext,
): Promise<void> {
  const question = {
    title: i18n.t('views.item.deleteTitle', { name }),
    text: i18n.t(repeat ? 'events.deleteAll' : 'views.item.deleteText'),
    action: i18n.t('views.item.delete'),
  };
  if (await ui.confirm(question)) await api.remove('events', id);
}

const events: RecordModel<ShopEvent> = {
  type: 'events',
  nameOf: (event) => event.title,
  table: {
    name: 'events',
    label: 'events.title',
    type: 'events',
    link: 'events/:id',
    columns: [title, kind, startsAt, endsAt],
    empty: { icon: 'calendar-days', title: 'events.none' },
  },
  item: {
    type: 'events',
    title: (event) => event.title,
    chips: (event) => [{ label: `events.kind.${event.kind}`, tone: 'info' }],
    sections: [{ fields: [...particulars, ...repeats] }],
    details: [{ name: 'organiser.name', label: 'events.organiser' }],
    actions: [
      {
        label: 'views.item.delete',
        icon: 'trash',
        when: (event, { data }) => mayChange(data.user.profile, 'events', event),
        run: remove,
      },
    ],
  },
  form: {
    type: 'events',
    sections: [{ fields: [title, kind, startsAt, endsAt, allDay, ...repeats, users, ...particulars] }],
  },
};

export default events;
