// Loaded only where the browser has no barcode reader of its own, as on an iPad.
import BarcodeFormat from '@zxing/library/esm/core/BarcodeFormat';
import BinaryBitmap from '@zxing/library/esm/core/BinaryBitmap';
import HybridBinarizer from '@zxing/library/esm/core/common/HybridBinarizer';
import DecodeHintType from '@zxing/library/esm/core/DecodeHintType';
import MultiFormatOneDReader from '@zxing/library/esm/core/oned/MultiFormatOneDReader';
import RGBLuminanceSource from '@zxing/library/esm/core/RGBLuminanceSource';

/** Only those with a check digit, so that a blurred picture cannot sell the wrong thing. */
const FORMATS = [BarcodeFormat.EAN_13, BarcodeFormat.EAN_8, BarcodeFormat.UPC_E, BarcodeFormat.CODE_128];
const hints = new Map([[DecodeHintType.POSSIBLE_FORMATS, FORMATS]]);
const reader = new MultiFormatOneDReader(hints);

/** The code whose bars run across the middle of the picture, if any. */
export function codesIn({ data, width, height }: ImageData): string[] {
  const green = new Uint8ClampedArray(width * height).map((_dark, pixel) => data[pixel * 4 + 1] ?? 0);
  try {
    const bitmap = new BinaryBitmap(new HybridBinarizer(new RGBLuminanceSource(green, width, height)));
    return [reader.decode(bitmap, hints).getText()];
  } catch {
    // It throws for every picture with no code in it.
    return [];
  }
}

export function codesOn(video: HTMLVideoElement): string[] {
  const { videoWidth: width, videoHeight: height } = video;
  const still =
    width > 0 && new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true });
  if (!still) return [];
  still.drawImage(video, 0, 0);
  return codesIn(still.getImageData(0, 0, width, height));
}
