// Every command but `lint`, which has a script of its own.
import { VERSION } from '../runtime/build-id.js';
import { isCommandName, VERSION_WORDS } from './command-names.js';
import { COMMANDS } from './commands.js';
import { finish } from './finish.js';
import { writeOut } from './output.js';

function overview(): string {
  const rows = Object.entries(COMMANDS).map(([name, { summary }]) => `  ${name.padEnd(10)} ${summary}\n`);
  const usage = 'Usage: fastreact [paths] [flags]\n       fastreact <command>';
  return `${usage}\n\n${rows.join('')}\n\`fastreact <command> --help\` lists a command's flags.\n`;
}

async function run([name = '', ...args]: readonly string[]): Promise<number> {
  if (isCommandName(name)) return (await COMMANDS[name].load()).default.run(args);
  const [topic = ''] = args;
  if (name === 'help' && isCommandName(topic)) return run([topic, '--help']);
  writeOut([VERSION_WORDS.includes(name) ? `${VERSION}\n` : overview()]);
  return 0;
}

finish(run(process.argv.slice(2)));
