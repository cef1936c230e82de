import { decimalsOf, scaledInteger } from '../money/currency';
import { asMoney, MAX_MONEY, type Money } from '../money/money';
import { fromMilli, MAX_QUANTITY, sumQuantities, toMilli } from '../money/quantity';
import { rowErrors } from './errors';
import type { DecimalMark } from './import';
import { decimalMarkOf, mayBeRounded, numberReader } from './numbers';
import type { Warn } from './reading';
import type { Recognised } from './recognise';
import type { Column, SheetRow } from './sheet';

export interface Amounts {
  /** Null is an open price. */
  price?: Money | null;
  cost?: Money;
  /** In all places together. A count, never an addition. */
  stock?: number;
  /** One for each location of the file, or just one where it names none. */
  places: { stock?: number; lowStock?: number }[];
}

const NO_AMOUNT = /^(variable|[-–—])?$/i;

/** Gives a function that reads a row's price, cost and stock, or throws why it cannot. */
export function amountsReader(
  { sheet: { rows }, columns, locations }: Recognised,
  currency: string,
  decimal?: DecimalMark,
): (row: SheetRow, warn: Warn) => Amounts {
  const places = locations.length ? locations : [columns];
  const numeric = [columns.price, columns.cost, ...places.map(({ stock }) => stock)].filter(
    (column) => column !== undefined,
  );
  const markOfFile = decimal ?? decimalMarkOf(numeric, rows);

  function reader<Amount>(
    column: Column | undefined,
    decimals: number,
    least: number,
    most: number,
    as: (units: number) => Amount,
    usualDecimals = decimals,
  ) {
    const plain = column && numberReader(column, rows, markOfFile);
    return (row: SheetRow, warn?: Warn): Amount | undefined => {
      const text = column?.of(row) ?? '';
      if (!plain || NO_AMOUNT.test(text)) return undefined;
      const cell = { column: column.heading, value: text.slice(0, 50) };
      const number = plain(row) ?? '';
      const units = scaledInteger(number, decimals);
      if (units === undefined) throw rowErrors.row_bad_number(cell);
      if (units > most || units < -most) throw rowErrors.row_too_large(cell);
      if (units < least) throw rowErrors.row_negative(cell);
      if (mayBeRounded(cell.value, usualDecimals)) warn?.(rowErrors.row_rounded_number({ ...cell, number }));
      return as(Number(units));
    };
  }
  const money = (column?: Column) => reader<Money>(column, decimalsOf(currency), 0, MAX_MONEY, asMoney);
  const quantity = (column: Column | undefined, least: number) =>
    reader<number>(column, 3, least, toMilli(MAX_QUANTITY), fromMilli, 0);

  const [readPrice, readCost] = [money(columns.price), money(columns.cost)];
  const localPrices = locations.map(({ name, price }) => ({ shop: name, read: money(price) }));
  const placeReaders = places.map(({ stock, lowStock = columns.lowStock }) => ({
    stock: quantity(stock, -Infinity),
    lowStock: quantity(lowStock, 0),
  }));

  return (row, warn) => {
    const price = columns.price && (readPrice(row, warn) ?? null);
    for (const { shop, read } of localPrices)
      if ((read(row) ?? price) !== price) warn(rowErrors.row_local_price({ shop }));
    const read = placeReaders.map(({ stock, lowStock }) => ({
      stock: stock(row, warn),
      lowStock: lowStock(row),
    }));
    const counts = read.flatMap(({ stock }) => stock ?? []);
    return {
      price,
      cost: readCost(row, warn),
      stock: counts.length ? sumQuantities(counts) : undefined,
      places: read,
    };
  };
}
