import { type Command, InvalidArgumentError, Option } from 'commander';
import { MAPPED_FIELDS, type Mapping } from '../../domain/imports/format';
import { ENCODINGS, IMPORT_TYPES } from '../../domain/imports/import';
import { settingsOf, withDataOptions } from '../cli/options';
import type { ImportFlags } from './import-from-disk';

function parseMapping(text: string): Mapping {
  const mapping: Mapping = {};
  // A heading may itself hold a comma.
  for (const pair of text.split(/,(?=\s*\w+=)/)) {
    const [, name, heading] = /^\s*(\w+)=(.*)$/.exec(pair) ?? [];
    const field = MAPPED_FIELDS.find((each) => each === name);
    if (!field)
      throw new InvalidArgumentError(
        `Write FIELD=COLUMN, where FIELD is one of ${MAPPED_FIELDS.join(', ')}.`,
      );
    mapping[field] = heading;
  }
  return mapping;
}

export default function importCommand(program: Command): void {
  withDataOptions(program.command('import'))
    .description(
      'import products, customers or suppliers from CSV or xlsx; importing it again changes nothing',
    )
    .argument('[file]')
    .addOption(new Option('--type <type>', 'what the file lists').choices(IMPORT_TYPES).default('products'))
    .addOption(
      new Option('--decimal <mark>', 'the decimal mark, where the file leaves it open').choices(['.', ',']),
    )
    .addOption(
      new Option('--encoding <name>', 'the code page of a CSV file that is not Unicode').choices(ENCODINGS),
    )
    .addOption(new Option('--resume', 'finish an interrupted import; needs no file').conflicts('preview'))
    .option('--refused <file>', 'write the refused rows to this CSV file')
    .option(
      '--map <field=column,...>',
      `take fields from other columns: ${MAPPED_FIELDS.join(', ')}`,
      parseMapping,
    )
    .option('--shop <name>', 'the shop whose stock the file counts (default: the one it names, or the first)')
    .option('--preview', 'say what would change, and change nothing')
    .action(async (path: string | undefined, flags: ImportFlags & { resume?: boolean }, command: Command) => {
      if (Boolean(flags.resume) === (path !== undefined)) command.error('Give either a file or --resume.');
      const [{ withBusiness }, { importFromDisk }] = await Promise.all([
        import('../books/open-books'),
        import('./import-from-disk'),
      ]);
      console.log(await withBusiness(settingsOf(command), (books) => importFromDisk(books, path, flags)));
    });
}
