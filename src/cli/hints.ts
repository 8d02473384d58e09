// What users of ESLint, oxlint and Biome type out of habit, and what to type here.
import { didYouMean } from '../config/usage-error.js';
import { COMMAND_NAMES } from './command-names.js';

type Hints = readonly (readonly [words: string, hint: string])[];

const commandHints = (): Hints => [
  ['check ci run', 'To lint, run `fastreact` or `fastreact lint`. To apply fixes too, add --fix.'],
  ['fix', 'To apply fixes, run `fastreact --fix`.'],
  ['format fmt', 'fastreact does not format code. To apply its fixes, run `fastreact --fix`.'],
  ['watch', 'Run `fastreact --watch`.'],
  ['version', 'Run `fastreact --version`.'],
];

const flagHints = (): Hints => [
  ['--write --apply', 'To apply fixes, use --fix.'],
  [
    '--unsafe --apply-unsafe --fix-dangerously --fix-suggestions --fix-type',
    '--fix applies the safe fixes. Your editor offers the others as suggestions.',
  ],
  ['--ext', 'All JavaScript and TypeScript files are linted. To lint fewer, pass a glob: "src/**/*.tsx".'],
  ['--dir --file', 'Pass paths without a flag: `fastreact src`.'],
  ['--reporter', 'Use --format.'],
  ['--deny-warnings --error-on-warnings', 'Use --max-warnings 0.'],
  ['--diagnostic-level', 'To report errors only, use --quiet.'],
  ['-A -W -D --allow --warn --deny --only --skip', 'Set a rule with --rule, as in --rule "react/jsx-key: error".'],
  ['--config-path --no-eslintrc --no-config-lookup', 'To use one configuration for all files, pass --config <file>.'],
  ['--ignore-path', '.gitignore is always read. Put other patterns in "ignores", or pass --ignore-pattern.'],
  ['--no-errors-on-unmatched --pass-on-no-patterns', 'Use --no-error-on-unmatched-pattern.'],
  ['--no-warn-ignored', '--quiet hides the notices of ignored files.'],
  ['--since', 'Use --changed <ref>.'],
  ['--stdin-file-path', 'Use --stdin with --stdin-filename <path>.'],
  ['--concurrency', 'Use --threads <n>.'],
  ['--cache-strategy', 'The cache is on by default, and goes by the content of files.'],
  ['--tsconfig', 'The tsconfig.json of each file is found automatically.'],
  ['--inspect-config', 'Use --print-config <file>.'],
  ['--rules', 'To list the rules, run `fastreact rules`. To set one, use --rule.'],
  ['--init', 'Run `fastreact init`.'],
  ['--version -v -V', 'Run `fastreact --version`.'],
  ['-w', 'Use --watch.'],
];

const hintIn = (hints: Hints, typed: string): string | undefined =>
  hints.find(([words]) => words.split(' ').includes(typed))?.[1];

/** What to type instead of a flag that `lint` lacks. */
export const lintFlagHint = (typed: string): string | undefined => hintIn(flagHints(), typed);

/** The error for a first word that is neither a command nor a path. */
export function unknownCommand(typed: string): string {
  const hint = hintIn(commandHints(), typed);
  const offer = hint ? ` ${hint}` : didYouMean(typed, COMMAND_NAMES);
  return offer
    ? `There is no command "${typed}".${offer}`
    : `There is no command, file or folder "${typed}". See --help.`;
}
