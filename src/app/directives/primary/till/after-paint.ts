/** Work that a scan brings, and that its line need not wait for, is put off for this long. */
export const AFTER_PAINT_MS = 40;
