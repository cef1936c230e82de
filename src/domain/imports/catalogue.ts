// From the cells of a file to products and refusals. Nothing here knows what the shop already has.
import { supplierSchema } from '../people/supplier.schema';
import { type Product, productSchema } from '../stock/product.schema';
import { type Amounts, amountsReader } from './amounts';
import { rowErrors } from './errors';
import type { Description } from './format';
import type { DecimalMark } from './import';
import { checkFields, codeIn, type Reading, readRows } from './reading';
import type { Recognised } from './recognise';
import { type References, referencesSchema } from './references';
import { unitIn } from './units';
import { listOf } from './variants';

type SaidField = Exclude<keyof Description, 'taxable' | keyof References>;

export type ImportedFields = Pick<Description, SaidField> &
  Partial<Pick<Product, 'taxIds' | 'price' | 'cost' | 'perShop' | 'suppliers'>>;

export interface CatalogueRow extends References, Pick<Amounts, 'stock' | 'places'> {
  row: number;
  fields: ImportedFields;
  supplier?: { name: string; code?: string };
  taxable: boolean;
}

const LONGEST_DESCRIPTION = 20_000;
/** A file with no column of prices leaves them as they are. */
const fieldsSchema = productSchema.partial({ price: true });

export function readCatalogue(
  file: Recognised,
  currency: string,
  decimal?: DecimalMark,
): Reading<CatalogueRow> {
  const { format, sheet, columns } = file;
  const amountsOf = amountsReader(file, currency, decimal);

  return readRows(sheet, format.describer(sheet, columns, currency), (row, said, warn) => {
    const { taxable = true, taxes, sources, shelves } = said;
    const { price, cost, stock, places } = amountsOf(row, warn);
    const barcodes = codeIn(columns.barcode, row, warn)
      ?.split(/[,;|]/)
      .filter((code) => code.trim())
      .map((code) => code.trim());
    const unitText = columns.unit?.of(row);
    const unit = said.unit ?? unitIn(unitText);
    if (unitText && !unit) warn(rowErrors.row_unknown_unit({ value: unitText.slice(0, 50) }));
    const sku = codeIn(columns.sku, row, warn);
    // Spelt out, so that every row has one shape: copying with a spread took a sixth of the time to plan a file.
    const fields = {
      name: said.name,
      family: said.family,
      options: said.options,
      published: said.published,
      archived: said.archived,
      expiryWarningDays: said.expiryWarningDays,
      priority: said.priority,
      price,
      cost,
      unit,
      barcodes: barcodes && (said.barcodes ?? barcodes),
      sku: sku && (said.sku ?? sku),
      brand: said.brand ?? (columns.brand?.of(row) || undefined),
      categories: said.categories ?? listOf(columns.category?.of(row)),
      description:
        ('description' in said ? said.description : columns.description?.of(row))
          ?.slice(0, LONGEST_DESCRIPTION)
          .trim() || undefined,
    } satisfies Record<SaidField | 'price' | 'cost', unknown>;
    checkFields(fieldsSchema, fields);
    if (shelves) checkFields(referencesSchema, { taxes, sources, shelves });
    const name = columns.supplier?.of(row);
    if (name) checkFields(supplierSchema, { name });
    const supplier = name
      ? { name, code: codeIn(columns.supplierCode, row, warn)?.slice(0, 100) }
      : undefined;
    return { row: row.number, fields, stock, places, supplier, taxable, taxes, sources, shelves };
  });
}
