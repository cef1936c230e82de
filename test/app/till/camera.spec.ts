import JsBarcode from 'jsbarcode';
import { codesIn } from '../../../src/app/directives/primary/till/goods/read-picture';

function pictureOf(code: string, format: string): ImageData {
  const canvas = document.createElement('canvas');
  JsBarcode(canvas, code, { format, margin: 40, displayValue: false });
  return canvas.getContext('2d')!.getImageData(0, 0, canvas.width, canvas.height);
}

describe('The camera, in a browser with no barcode reader', () => {
  it("reads a pack's code and a receipt's", () => {
    expect(codesIn(pictureOf('2100042003750', 'EAN13'))).toEqual(['2100042003750']);
    expect(codesIn(pictureOf('T1-42', 'CODE128'))).toEqual(['T1-42']);
  });

  it('finds nothing in an empty picture', () => {
    expect(codesIn(new ImageData(320, 240))).toEqual([]);
  });
});
