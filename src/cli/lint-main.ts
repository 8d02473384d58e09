// The bundle that runs `fastreact lint`, or `fastreact` with no command. It holds no parser and no rule.
import fs from 'node:fs';
import { UsageError } from '../config/usage-error.js';
import { finish } from './finish.js';
import { unknownCommand } from './hints.js';
import lint from './lint.js';

async function run(args: readonly string[]): Promise<number> {
  const [first = ''] = args;
  if (first === 'lint') return lint.run(args.slice(1));
  // A bare word that names nothing was meant as a command.
  if (/^\w[\w-]*$/.test(first) && !fs.existsSync(first)) throw new UsageError(unknownCommand(first));
  return lint.run(args);
}

finish(run(process.argv.slice(2)));
