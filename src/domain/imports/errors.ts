import { defineRefusals } from '../refusal';

/** Why a whole file is refused. */
export const importErrors = defineRefusals({
  import_empty: [400, 'The file has no rows to import.'],
  import_not_text: [
    400,
    'This is not a CSV or xlsx file. Save it as one of those, with no password, and try again.',
  ],
  import_unknown_encoding: [
    400,
    'The file is not in UTF-8, and its letters cannot be read: row {row} has "{value}". Save it as CSV UTF-8 or xlsx, and try again.',
  ],
  import_damaged_workbook: [400, 'This workbook is damaged. Save or export it again.'],
  import_unrecognised: [400, 'Say which column holds the name.'],
  import_no_price: [400, 'Say which column holds the price.'],
  import_nothing_to_resume: [409, 'There is no interrupted import to resume. Import the file again.'],
  import_too_large: [
    413,
    'A file can have at most {megabytes} MB ({unzipped} MB unzipped), {rows} rows and {columns} columns. Split it, and import each part.',
  ],
  import_open_quote: [400, 'Row {row} opens a quotation mark that is never closed.'],
  import_ambiguous_number: [
    400,
    'Row {row}, {column}: "{value}" could be decimals or thousands. Say which mark stands before decimals.',
  ],
  import_unknown_column: [400, 'The file has no column named "{column}".'],
  import_running: [409, 'Another import is still running. Wait for it to finish.'],
});

/** Why one row is refused, or imported with something left off. */
export const rowErrors = defineRefusals({
  row_no_name: [400, 'It has no name.'],
  row_total: [400, 'It looks like the total of the rows above it.'],
  row_unknown_unit: [400, 'The unit "{value}" is unknown, so it was left off.'],
  row_local_price: [
    400,
    'Its price at {shop} differs, and was left off: a product has one price in all shops.',
  ],
  row_email_taken: [400, '{email} belongs to {name}, so it was left off.'],
  row_bad_number: [400, '{column}: "{value}" is not a number.'],
  row_negative: [400, '{column}: "{value}" cannot be negative.'],
  row_too_large: [400, '{column}: "{value}" is too large to be right.'],
  row_extra_cells: [400, 'It has more cells than the header, so its columns cannot be trusted.'],
  row_invalid: [400, '{field}: {problem}'],
  row_damaged_code: [400, 'A spreadsheet turned the code into {code}, so it was left off.'],
  row_damaged_text: [400, 'It holds a character that could not be read. Check the spelling.'],
  row_guessed_encoding: [
    400,
    'The file is not in UTF-8, so it was read as Western European text. If "{value}" is misspelt, save it as CSV UTF-8.',
  ],
  row_rounded_number: [
    400,
    '{column}: "{value}" was read as {number}, but a spreadsheet may have rounded it.',
  ],
  row_code_taken: [400, 'The code {code} belongs to {name}, so it was left off.'],
});
