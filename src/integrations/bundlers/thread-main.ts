// The entry point of the thread in which a plugin's session lives.
import { parentPort, workerData, type MessagePort } from 'node:worker_threads';
import { relativePath } from '../../config/folders.js';
import type { LintMessage } from '../../results/results.js';
import { savedText } from '../../disk/read-source.js';
import { checkPaths } from '../../engine/drivers/session/check-paths.js';
import { Session, type Update } from '../../engine/drivers/session/session.js';
import { Watch } from '../../engine/drivers/session/watch.js';
import { findingText, frameOf, linesOf } from '../../report/finding-text.js';
import { printable, printableLines } from '../../report/terminal.js';
import type { Finding, Reply, Request, ThreadData } from './messages.js';

const { session: options, watch: watches, color } = workerData as ThreadData;
const port = parentPort as MessagePort;
const reply = (message: Reply): void => port.postMessage(message);
const warn = (message: string): void => reply({ kind: 'warning', message: printable(message) });

/** The text of the findings that were last sent, for each file that has some. */
const sent = new Map<string, string>();

function findingsOf(file: string): Finding[] {
  const all = session.entryOf(file)?.result.messages ?? [];
  const messages = options.quiet ? all.filter(({ severity }) => severity === 2) : all;
  if (messages.length === 0) return [];
  const source = { path: file, lines: linesOf(savedText(file)) };
  const name = printable(relativePath(options.cwd, file));
  return messages.map(({ fix, ...rest }) => {
    const help = [rest.help, fix && 'Run `fastreact lint --fix` to apply.'].filter(Boolean).join(' ');
    const shown: LintMessage = { ...rest, help };
    const { line, column, severity, ruleId, message } = rest;
    const frame = frameOf(source, shown, false);
    const text = findingText(source, shown, { color, cwd: options.cwd });
    return { file, name, line, column, severity, ruleId, message, help, frame, text };
  });
}

function sendChanges({ changed, problem }: Update): void {
  const files: [string, Finding[]][] = [];
  for (const file of changed) {
    const findings = findingsOf(file);
    const text = findings.map((finding) => finding.text).join('');
    if (text !== (sent.get(file) ?? '')) files.push([file, findings]);
    if (text) sent.set(file, text);
    else sent.delete(file);
  }
  reply({ kind: 'changes', files, problem: problem && printableLines(problem) });
}

checkPaths(options.paths, options.cwd, 'Check the `paths` option.');
const session: Session = new Session({ ...options, warn }, sendChanges);
const watch = watches ? new Watch(session, warn) : null;

async function answer(request: Request): Promise<void> {
  if (request.kind === 'close') {
    watch?.close();
    return session.rest();
  }
  for (const file of request.touched) session.touch(file);
  await session.update();
  watch?.update();
}

port.on('message', (request: Request) => void answer(request).then(() => reply({ kind: 'done' })));
