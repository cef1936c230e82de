// Half a million records pass between threads, and wait their turn. Zipped, they take a tenth of the room.
import { constants, deflateRawSync, inflateRawSync } from 'node:zlib';

/** A copy, since zlib answers with a window on a larger buffer. */
export const packed = (json: string): Uint8Array =>
  new Uint8Array(deflateRawSync(json, { level: constants.Z_BEST_SPEED }));

export const unpacked = <Item>(list: Uint8Array): Item[] => JSON.parse(inflateRawSync(list).toString());
