// Draws 100 findings of `recommended`, evenly over the rules, and prints them with their code, to be judged by reading.
// It lints the corpus, or the folder that is given.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import type { LintMessage, LintResult } from '../src/index.js';
import { corpusFolder, spaced } from './home.js';

const SIZE = 100;
const LINES_AROUND = 4;
const COMMAND = fileURLToPath(new URL('../dist/cli.cjs', import.meta.url));

type Finding = LintMessage & { readonly filePath: string };

function lint(cwd: string): LintResult[] {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'fastreact-sample-'));
  try {
    const config = path.join(scratch, 'fastreact.config.json');
    const output = path.join(scratch, 'results.json');
    fs.writeFileSync(config, JSON.stringify({ extends: ['recommended'] }));
    const args = [COMMAND, 'lint', '.', '--no-cache', '--config', config, '--format', 'json', '--output-file', output];
    const { status } = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' });
    if (status !== 0 && status !== 1) throw new Error(`fastreact could not lint ${cwd}.`);
    return JSON.parse(fs.readFileSync(output, 'utf8')) as LintResult[];
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
}

/** The findings of each rule in the order of their files and lines, the rarest rule first. */
function byRule(results: readonly LintResult[]): [string, Finding[]][] {
  const groups = new Map<string, Finding[]>();
  for (const { filePath, messages } of results) {
    for (const message of messages) {
      const finding = { ...message, filePath };
      if (message.ruleId && !groups.get(message.ruleId)?.push(finding)) groups.set(message.ruleId, [finding]);
    }
  }
  return [...groups].sort(([a, ofA], [b, ofB]) => ofA.length - ofB.length || (a < b ? -1 : 1));
}

function print(number: number, folder: string, { filePath, line, ruleId, message }: Finding): void {
  console.log(`\n${number}. ${path.relative(folder, filePath)}:${line}  ${ruleId}\n${message}`);
  const first = Math.max(1, line - LINES_AROUND);
  const lines = fs.readFileSync(filePath, 'utf8').split(/\r?\n/);
  lines.slice(first - 1, line + LINES_AROUND).forEach((text, offset) => {
    console.log(`${first + offset === line ? '>' : ' '} ${String(first + offset).padStart(4)} | ${text}`);
  });
}

const given = process.argv[2];
// npm runs a script in the package's folder, and names the caller's in `INIT_CWD`.
const folder = given === undefined ? corpusFolder() : path.resolve(process.env.INIT_CWD ?? '', given);
if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) throw new Error(`${folder} is not a folder.`);

const groups = byRule(lint(folder));
let drawn = 0;
const counts = groups.map(([rule, findings], place) => {
  // What a rare rule leaves of its share goes to the others.
  const count = Math.min(findings.length, Math.floor((SIZE - drawn) / (groups.length - place)));
  for (const finding of spaced(findings, count)) print(++drawn, folder, finding);
  return `${rule}: ${count} of ${findings.length}`;
});
console.log(`\n${counts.join('\n')}`);
