import { strToU8, zipSync } from 'fflate';
import type { Choices } from '../../../src/domain/imports/import';
import { unpacked } from '../../../src/server/imports/packed';
import { planFile } from '../../../src/server/imports/plan-file';

/** What a file would write into a business with one shop and nothing else. */
export async function plan(file: string | Uint8Array, choices: Choices = {}) {
  const shops = [{ id: 'main', name: 'High Street' }];
  const { preview, batches } = await planFile({
    bytes: Buffer.from(file),
    choices,
    currency: 'USD',
    remembered: {},
    existing: [],
    shops,
    suppliers: [],
  });
  const steps = batches.filter(({ type }) => type === 'products').flatMap((batch) => unpacked(batch.steps));
  return {
    ...preview,
    products: steps.map(({ fields, counts = {} }) => ({ ...fields, stock: Object.values(counts) })),
  };
}

export const workbook = (rows: string, strings = ''): Uint8Array =>
  zipSync(
    {
      'xl/workbook.xml': strToU8('<workbook><sheets><sheet name="A" r:id="r1"/></sheets></workbook>'),
      'xl/_rels/workbook.xml.rels': strToU8('<Relationship Id="r1" Target="worksheets/a.xml"/>'),
      'xl/styles.xml': strToU8(
        '<numFmt numFmtId="164" formatCode="00000"/><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>',
      ),
      'xl/sharedStrings.xml': strToU8(`<sst>${strings}</sst>`),
      'xl/worksheets/a.xml': strToU8(`<worksheet><sheetData>${rows}</sheetData></worksheet>`),
    },
    { mtime: '2020-01-01' },
  );

const HEADINGS = ['Name', 'Price', 'SKU', 'Stock', 'Barcode'];

export const sampleWorkbook = workbook(
  `<row>${HEADINGS.map((_, n) => `<c t="s"><v>${n}</v></c>`).join('')}</row>
  <row r="4"><c r="A4" t="s"><v>5</v></c><c r="B4"><f>1+1</f><v>2.4999999999999996</v></c><c r="C4" s="1"><v>71</v></c><c r="D4"><v>1.125</v></c><c r="E4"><v>4.006381333931E+12</v></c></row>
  <row r="5"><c r="A5" t="inlineStr"><is><t>Tea</t></is></c><c r="B5" s="1"/><c r="E5"><v>2001230000000</v></c></row>`,
  `${HEADINGS.map((text) => `<si><t>${text}</t></si>`).join('')}<si><r><t>Salt &amp; </t></r><r><t>pepper</t></r></si>`,
);
