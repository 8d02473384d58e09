// Draws up to 100 of the errors that we chose for our presets, evenly over the rules, and prints them with their code,
// to be judged by reading. Each argument is a folder, or `preset=folder`. With none, it lints the corpus.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { coreWebVitals } from '../src/config/presets/next.js';
import { REACT_HOOKS_PRESETS } from '../src/config/presets/react-hooks.js';
import { reactRecommended } from '../src/config/presets/react.js';
import type { LintMessage, LintResult } from '../src/index.js';
import { corpusFolder } from './home.js';

const SIZE = 100;
const LINES_BEFORE = 4;
const LINES_AFTER = 8;
const COMMAND = fileURLToPath(new URL('../dist/cli.cjs', import.meta.url));

/** A team that uses the plugins' presets or a framework's starter has these rules with any linter. */
const PLUGINS_CHOICE = {
  ...reactRecommended(),
  ...REACT_HOOKS_PRESETS['react-hooks/recommended-latest']?.().rules,
  ...coreWebVitals().rules,
};

/** `place` starts with the name of the application's folder, so the draw is the same on every machine. */
type Finding = LintMessage & { readonly ruleId: string; readonly filePath: string; readonly place: string };

function lint(cwd: string, preset: string): LintResult[] {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'fastreact-sample-'));
  try {
    const config = path.join(scratch, 'fastreact.config.json');
    const output = path.join(scratch, 'results.json');
    fs.writeFileSync(config, JSON.stringify({ extends: [preset] }));
    const args = [COMMAND, 'lint', '.', '--no-cache', '--config', config, '--format', 'json', '--output-file', output];
    const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
    if (status !== 0 && status !== 1) throw new Error(`fastreact could not lint ${cwd}.`);
    return JSON.parse(fs.readFileSync(output, 'utf8')) as LintResult[];
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

function findingsIn(argument: string): Finding[] {
  const [, preset = 'recommended', given = ''] = /^(?:(\w+)=)?(.*)$/.exec(argument) ?? [];
  // npm runs a script in the package's folder, and names the caller's in `INIT_CWD`.
  const folder = path.resolve(process.env.INIT_CWD ?? '', given);
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${folder} is not a folder.`);
  const results = lint(folder, preset);
  console.log(`${path.basename(folder)}: ${results.length} files, with ${preset}`);
  return results.flatMap(({ filePath, messages }) => {
    const file = path.relative(path.dirname(folder), filePath).replaceAll(path.sep, '/');
    return messages.flatMap(({ ruleId, ...message }) =>
      ruleId ? [{ ...message, ruleId, filePath, place: `${file}:${message.line}:${message.column}` }] : [],
    );
  });
}

/** The findings of each rule, the rarest rule first. */
function byRule(findings: readonly Finding[]): [string, Finding[]][] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    if (!groups.get(finding.ruleId)?.push(finding)) groups.set(finding.ruleId, [finding]);
  }
  return [...groups].sort(([a, ofA], [b, ofB]) => ofA.length - ofB.length || (a < b ? -1 : 1));
}

/** Those whose places have the lowest hashes, in their first order. */
function draw(findings: readonly Finding[], count: number, seed: string): Finding[] {
  const ranked = findings
    .map((finding) => ({ finding, rank: createHash('sha256').update(`${seed} ${finding.place}`).digest('hex') }))
    .sort((a, b) => (a.rank < b.rank ? -1 : 1));
  const drawn = new Set(ranked.slice(0, count).map(({ finding }) => finding));
  return findings.filter((finding) => drawn.has(finding));
}

function print(number: number, { filePath, place, line, ruleId, message }: Finding): void {
  console.log(`\n${number}. ${place}  ${ruleId}\n${message}`);
  const first = Math.max(1, line - LINES_BEFORE);
  const lines = fs.readFileSync(filePath, 'utf8').split(/\r?\n/);
  lines.slice(first - 1, line + LINES_AFTER).forEach((text, offset) => {
    console.log(`${first + offset === line ? '>' : ' '} ${String(first + offset).padStart(4)} | ${text}`);
  });
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { seed: { type: 'string', default: '1' }, rules: { type: 'string' } },
});
/** `--rules` takes a regular expression, and draws from the errors and warnings of the rules that match it. */
const isWanted = ({ ruleId, severity }: Finding): boolean =>
  values.rules === undefined ? severity === 2 && !(ruleId in PLUGINS_CHOICE) : new RegExp(values.rules).test(ruleId);

const groups = byRule((positionals.length > 0 ? positionals : [corpusFolder()]).flatMap(findingsIn).filter(isWanted));
let drawn = 0;
const counts = groups.map(([rule, findings], place) => {
  // What a rare rule leaves of its share goes to the others.
  const count = Math.min(findings.length, Math.floor((SIZE - drawn) / (groups.length - place)));
  for (const finding of draw(findings, count, values.seed)) print(++drawn, finding);
  return `${rule}: ${count} of ${findings.length}`;
});
console.log(`\n${counts.join('\n')}`);
