import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { planFile } from '../../../src/server/imports/plan-file';

const HEADER = 'Name;Price;Stock\n';

async function preview(file: string | Buffer, choices = {}) {
  const holdings = { remembered: {}, existing: [], shops: [{ id: 'shop', name: 'Shop' }], suppliers: [] };
  return (await planFile({ bytes: Buffer.from(file), choices, currency: 'EUR', ...holdings })).preview;
}
const saved = (name: string, encoding: string) => iconv.encode(`${HEADER}Tea;1;1\n${name};2;1\n`, encoding);

describe('a file that is not Unicode', () => {
  it.each([
    ['gbk', '茉莉花茶 250g'],
    ['gbk', '茶'],
    ['gbk', '锋垢等采锋垢等采锋'],
    ['big5', '烏龍茶'],
    ['shift_jis', 'ほうじ茶'],
    ['euc-kr', '보리차'],
    ['windows-1251', 'Чай чёрный'],
    ['windows-1253', 'Τσάι βουνού'],
    ['windows-1250', 'Masło świeże'],
    ['macintosh', 'Café crème'],
    ['cp850', 'Jalapeño, Müsli'],
  ])('is refused in %s, and read rightly once that is named: %s', async (encoding, name) => {
    await expect(preview(saved(name, encoding))).rejects.toMatchObject({
      code: 'import_unknown_encoding',
      params: { row: 3 },
    });
    expect(await preview(saved(name, encoding), { encoding })).toMatchObject({
      lines: [{ name: 'Tea' }, { name }],
      warnings: [],
    });
  });

  it.each([
    'Crème brûlée',
    'Coração',
    'Jäätelö',
    'Œufs à 2 €',
    '¿Qué?',
    'Tiles 1 m²',
    'Nº 5',
    '“Baker’s”',
    'Lego®',
  ])('is read as Windows-1252 where it can be that, with one word to check: %s', async (name) =>
    expect(await preview(saved(name, 'windows-1252'))).toMatchObject({
      lines: [{ name: 'Tea' }, { name }],
      warnings: [{ row: 3, code: 'row_guessed_encoding' }],
    }),
  );

  it('shows the misspelling where another code page passes for Windows-1252', async () => {
    expect((await preview(saved('Čaj', 'windows-1250'))).warnings).toMatchObject([
      { params: { value: 'Èaj' } },
    ]);
  });
});

describe('a number with an exponent', () => {
  it.each([
    ['4.50E+00', '1.2E+01', 450, 12],
    ['1,24999E+03', '-3,00E+00', 124_999, -3],
    ['5.00e-02', '1.11E-16', 5, 0],
  ])('is read exactly: %s, %s', async (priceCell, stockCell, price, stock) =>
    expect(await preview(`${HEADER}Tea;${priceCell};${stockCell}`)).toMatchObject({
      lines: [{ price, stock }],
      warnings: [],
    }),
  );

  it('is listed when it may have lost digits, and refused when it is a barcode', async () => {
    expect(await preview(`${HEADER}Oven;1.25E+03;1\nJam;2.00123E+12;1\nNuts;1E5;1`)).toMatchObject({
      lines: [{ price: 125_000 }],
      warnings: [{ row: 2, code: 'row_rounded_number', params: { number: '1250' } }],
      refused: [{ code: 'row_too_large' }, { code: 'row_bad_number' }],
    });
  });
});

it.each([
  ['cells padded with zero bytes', `${HEADER}Tea\0\0\0;2\0;1`],
  ['the fence of a message around it', `\`\`\`csv\n${HEADER}Tea;2;1\n\`\`\`\n`],
])('a table reads the same with %s', async (_how, file) =>
  expect(await preview(file)).toMatchObject({
    counts: { new: 1, refused: 0 },
    lines: [{ name: 'Tea', price: 200 }],
  }),
);

it('a broken byte is listed, whichever cell holds it', async () => {
  const file = Buffer.concat([Buffer.from('Name;Price;Category\nThé;2;Caf'), Buffer.from([0xe9])]);
  expect((await preview(file)).warnings).toMatchObject([{ row: 2, code: 'row_damaged_text' }]);
});
