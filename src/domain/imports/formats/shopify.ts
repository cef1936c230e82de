// Shopify writes a product's own fields on its first row only, then a row for each further variant or image.
// Where two headings are given, the second is that of its newer template.
import { yesOrNo, type Columns, type Description, type Format } from '../format';
import { plainText } from '../plain-text';
import type { Sheet, SheetRow } from '../sheet';
import { headFinder } from '../variants';

const handleOf = (sheet: Sheet) => sheet.column('Handle', 'URL handle');

const columns = (sheet: Sheet): Columns => ({
  name: sheet.column('Title'),
  sku: sheet.column('Variant SKU', 'SKU'),
  barcode: sheet.column('Variant Barcode', 'Barcode'),
  price: sheet.column('Variant Price', 'Price'),
  cost: sheet.column('Cost per item'),
  stock: sheet.column('Variant Inventory Qty', 'Inventory quantity'),
  brand: sheet.column('Vendor'),
  category: sheet.column('Type'),
  description: sheet.column('Body (HTML)', 'Description'),
});

function describer(
  sheet: Sheet,
  { name, brand: vendor, category: type, description: body, ...variantColumns }: Columns,
): (row: SheetRow) => Description | undefined {
  const handle = handleOf(sheet);
  const published = sheet.column('Published', 'Published on online store');
  const status = sheet.column('Status');
  const taxable = sheet.column('Variant Taxable', 'Charge tax');
  const options = [1, 2, 3].map((n) => ({
    name: sheet.column(`Option${n} Name`),
    value: sheet.column(`Option${n} Value`),
  }));
  const ofVariant = [...Object.values(variantColumns), ...options.map(({ value }) => value)];

  const headOf = headFinder(sheet.rows, handle, name);
  const sells = (row: SheetRow): boolean =>
    Boolean(name?.of(row)) || ofVariant.some((column) => column?.of(row));
  const variantCounts = new Map<string | undefined, number>();
  for (const row of sheet.rows.filter(sells)) {
    variantCounts.set(handle?.of(row), (variantCounts.get(handle?.of(row)) ?? 0) + 1);
  }

  return (row) => {
    const family = handle?.of(row) || undefined;
    const first = headOf(row);
    if (!sells(row) && first !== row) return undefined;
    const alone = !family || variantCounts.get(family) === 1;

    const state = status?.of(first).toLowerCase();
    const [category, html] = [type?.of(first), body?.of(first)];
    return {
      name: name?.of(first) ?? '',
      family,
      options: options
        .map((option) => ({ name: option.name?.of(first) ?? '', value: option.value?.of(row) ?? '' }))
        .filter((option) => option.value && !(alone && isPlaceholder(option))),
      brand: vendor?.of(first) || undefined,
      categories: category ? [category] : undefined,
      description: (html && plainText(html)) || undefined,
      published: state === 'draft' ? false : yesOrNo(published?.of(first)),
      archived: state ? state === 'archived' : undefined,
      taxable: yesOrNo(taxable?.of(row)),
    };
  };
}

/** A product with no variants still has one option, named "Title". */
const isPlaceholder = ({ name, value }: { name: string; value: string }): boolean =>
  /^title$/i.test(name) || /^default title$/i.test(value);

export default {
  name: 'Shopify',
  recognises: (header) =>
    Boolean(
      header.column('Title') &&
      handleOf(header) &&
      (header.column('Variant Price') ?? (header.column('URL handle') && header.column('Price'))),
    ),
  columns,
  describer,
} satisfies Format;
