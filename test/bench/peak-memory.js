// Loaded into the program, to print the most memory that it and its threads ever held.
import { existsSync, readFileSync, writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` starts from the size of the process that started this one. */
const peakKibibytes = () =>
  existsSync(STATUS)
    ? Number(/VmHWM:\s+(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1])
    : process.resourceUsage().maxRSS;

if (isMainThread) process.on('exit', () => writeSync(1, `peak memory ${peakKibibytes() * 1024}\n`));
