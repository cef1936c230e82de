// Loaded ahead of a command, to print the most memory that its process held, all threads together.
import { writeSync } from 'node:fs';
import { isMainThread } from 'node:worker_threads';

if (isMainThread)
  process.on('exit', () => writeSync(1, `peak memory ${process.resourceUsage().maxRSS * 1024}\n`));
