// Every command but `lint`, which has a script of its own.
import { VERSION } from '../runtime/build-id.js';
import { didYouMean, UsageError } from '../config/usage-error.js';
import { COMMANDS } from './commands.js';
import { finish } from './finish.js';
import { writeOut } from './output.js';

function overview(): string {
  const rows = [...COMMANDS].map(([name, { summary }]) => `  ${name.padEnd(10)} ${summary}\n`);
  return `Usage: fastreact <command>\n\n${rows.join('')}\n\`fastreact <command> --help\` lists a command's flags.\n`;
}

async function run([name, ...args]: readonly string[]): Promise<number> {
  if (name === undefined) throw new UsageError(`Name a command.\n\n${overview().trimEnd()}`);
  if (['--version', '-v', '--help', '-h', 'help'].includes(name)) {
    writeOut([name.includes('v') ? `${VERSION}\n` : overview()]);
    return 0;
  }
  const entry = COMMANDS.get(name);
  if (entry) return (await entry.load()).default.run(args);
  const offer = didYouMean(name, COMMANDS.keys()) || ` To lint, run \`fastreact lint ${name}\`.`;
  throw new UsageError(`There is no command "${name}".${offer}`);
}

finish(run(process.argv.slice(2)));
