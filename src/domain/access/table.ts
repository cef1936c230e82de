// The one access table. It drives the HTTP checks, the live tree and `data.types`.
import type { Order } from '../orders/order';
import { only, type Records, type RecordType, without } from '../records/record';
import type { Product } from '../stock/product.schema';
import { orderForEmployee, orderForUser } from './order-views';
import { holds } from './roles';
import { type AccessRule, whole } from './rule';

const PUBLIC_PRODUCT = [
  'name',
  'sku',
  'price',
  'taxIds',
  'family',
  'options',
  'brand',
  'categories',
  'description',
  'unit',
  'images',
  'availableIn',
  'priority',
];
const DIRECTORY = [
  'name',
  'email',
  'phone',
  'role',
  'shopIds',
  'active',
  'group',
  'balances',
  'accountLimit',
  'priority',
];
const SHOP_LIMITS = ['approvalLimit', 'discountLimit'];

const productWithoutCost = (product: Product): Partial<Product> => ({
  ...without(product, ['cost']),
  suppliers: product.suppliers?.map(({ cost: _cost, ...source }) => source),
  levels: Object.fromEntries(
    Object.entries(product.levels).map(([shopId, { value: _value, ...level }]) => [shopId, level]),
  ),
});

export const accessTable: { [Type in RecordType]: AccessRule<Records[Type]> } = {
  products: {
    read: {
      public: (product) =>
        product.published && !product.archived ? only(product, PUBLIC_PRODUCT) : undefined,
      employee: productWithoutCost,
      manager: whole,
    },
    write: 'manager',
    cached: true,
  },
  shops: {
    read: {
      public: (shop) =>
        shop.published && !shop.stockroom ? without(shop, [...SHOP_LIMITS, 'createdBy']) : undefined,
      employee: whole,
    },
    write: 'manager',
    guarded: { approvalLimit: 'admin', discountLimit: 'admin' },
  },
  taxes: { read: { public: (tax) => without(tax, ['createdBy']) }, write: 'manager' },
  orders: {
    read: {
      user: orderForUser,
      employee: orderForEmployee,
      manager: whole,
    },
    write: 'manager',
    create: 'customer',
    // The browser asks this too, and an outsider's copy does not say who made it.
    owns: (actor, { madeBy }: Partial<Order>) => madeBy?.id === actor.id,
    paged: true,
  },
  users: {
    read: {
      user: (user) => without(user, ['createdBy']),
      employee: (user) => only(user, DIRECTORY),
      manager: whole,
    },
    write: 'manager',
    create: 'employee',
    owns: (actor, user) => user.id === actor.id,
    guarded: {
      role: 'manager',
      shopIds: 'manager',
      supplierId: 'manager',
      group: 'manager',
      accountLimit: 'manager',
      active: 'manager',
    },
    paged: true,
  },
  repeats: { read: { manager: whole }, write: 'manager' },
  stocktakes: { read: { employee: whole }, write: 'manager', create: 'employee' },
  promotions: {
    read: {
      public: (promotion) =>
        promotion.active && !promotion.coupon && !promotion.group
          ? without(promotion, ['createdBy'])
          : undefined,
      employee: whole,
    },
    write: 'manager',
  },
  giftCards: { read: { manager: whole }, paged: true },
  tills: { read: { employee: (till) => without(till, ['digests']) }, write: 'manager' },
  shifts: {
    read: { user: whole, employee: (shift) => (shift.status === 'open' ? shift : undefined), manager: whole },
    paged: true,
  },
  timesheets: { read: { user: whole, manager: whole }, paged: true },
  payRates: { read: { user: whole, manager: whole }, write: 'manager' },
  holds: { read: { employee: whole }, write: 'employee' },
  suppliers: { read: { employee: whole }, write: 'manager' },
  roles: { read: { manager: whole }, write: 'admin' },
  apiKeys: { read: { admin: (key) => without(key, ['digest']) }, write: 'admin' },
  messages: {
    read: {
      user: (message) => ({
        ...message,
        read: Object.fromEntries(message.users.map((id) => [id, message.read[id] ?? 0])),
      }),
      manager: (message) => (message.toShop ? message : undefined),
      admin: whole,
    },
    create: 'customer',
    owns: (actor, message) => message.from.id === actor.id || holds(actor, 'admin'),
  },
  notices: {
    read: {
      // Recipients may be customers, who must not learn of each other.
      user: (notice) => without(notice, ['users', 'dismissedBy', 'createdBy']),
      employee: (notice) => (notice.role === 'employee' ? without(notice, ['users']) : undefined),
      manager: (notice) => (notice.role && notice.role !== 'admin' ? notice : undefined),
      admin: whole,
    },
    create: 'manager',
    owns: (actor, notice) => notice.from?.id === actor.id || holds(actor, 'admin'),
  },
  events: {
    read: { user: whole, manager: whole },
    write: 'manager',
    create: 'customer',
    owns: (actor, event) => event.organiser.id === actor.id && event.kind !== 'shift',
  },
  notes: {
    read: { user: whole, manager: whole },
    write: 'manager',
    create: 'customer',
    owns: (actor, note) => note.author.id === actor.id,
  },
  contents: {
    read: { public: (page) => (page.published ? without(page, ['createdBy']) : undefined), employee: whole },
    write: 'manager',
  },
  settings: {
    read: { user: whole },
    create: 'customer',
    owns: (actor, settings) => settings.id === actor.id,
  },
};
