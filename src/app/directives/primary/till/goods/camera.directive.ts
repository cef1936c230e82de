import type { IDirective } from 'angular';
import { beep } from './sounds';

declare const BarcodeDetector: new () => {
  detect(source: HTMLVideoElement): Promise<{ rawValue: string }[]>;
};

const LOOK_EVERY_MS = 150;
/** A code counts again only after it has been out of sight for this long. */
const AWAY_MS = 1200;

/** Browsers offer none on plain HTTP, localhost apart. */
export async function hasCamera(): Promise<boolean> {
  if (!('mediaDevices' in navigator)) return false;
  const devices = await navigator.mediaDevices.enumerateDevices().catch(() => []);
  return devices.some(({ kind }) => kind === 'videoinput');
}

async function codeReader(): Promise<(video: HTMLVideoElement) => string[] | Promise<string[]>> {
  if (!('BarcodeDetector' in window)) return (await import('./read-picture')).codesOn;
  const detector = new BarcodeDetector();
  return async (video) => (await detector.detect(video)).map(({ rawValue }) => rawValue);
}

/** `<video till-camera="found(code)" on-failed="…">` reads barcodes through the back camera. */
export const tillCamera = (): IDirective => ({
  restrict: 'A',
  link(scope, element, attributes) {
    const video = element[0];
    if (!(video instanceof HTMLVideoElement)) return;
    let ended = false;
    scope.$on('$destroy', () => (ended = true));
    const watch = async (stream: MediaStream): Promise<void> => {
      const [read, seenAt] = [await codeReader(), new Map<string, number>()];
      video.srcObject = stream;
      await video.play();
      while (!ended) {
        for (const code of await read(video)) {
          const isNew = performance.now() - (seenAt.get(code) ?? -Infinity) > AWAY_MS;
          seenAt.set(code, performance.now());
          if (!isNew || ended || document.querySelector('[aria-modal]')) continue;
          beep();
          scope.$apply(() => void scope.$eval(String(attributes.tillCamera), { code }));
        }
        await new Promise((resolve) => setTimeout(resolve, LOOK_EVERY_MS));
      }
    };
    navigator.mediaDevices
      .getUserMedia({ video: { facingMode: 'environment' } })
      .then((stream) => watch(stream).finally(() => stream.getTracks().forEach((track) => track.stop())))
      .catch(() => ended || scope.$apply(String(attributes.onFailed)));
  },
});
