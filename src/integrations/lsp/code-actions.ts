import type { CodeAction, CodeActionParams, Position, TextEdit, WorkspaceEdit } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { LintFix, LintMessage } from '../../results/results.js';
import type { Tree } from '../../syntax/tree.js';
import { Positions } from './diagnostics.js';
import { disableComment } from './disable-comment.js';

export const QUICK_FIX = 'quickfix';
export const FIX_ALL = 'source.fixAll.fastreact';

/** A document, and what is known of it. */
export interface Subject {
  readonly document: TextDocument;
  readonly messages: readonly LintMessage[];
  /** These two take the text without its byte-order mark. */
  readonly parse: (text: string) => Tree;
  readonly fix: (text: string) => Promise<string | undefined>;
  /** Whether the client can refuse an edit that was made for an older text. */
  readonly checksVersions: boolean;
}

const isBefore = (a: Position, b: Position): boolean => (a.line - b.line || a.character - b.character) < 0;

/** The one replacement, of whole lines, that turns a text into another. */
function difference(before: string, after: string): LintFix {
  const [old, fresh] = [before, after].map((text) => text.split(/(?<=\n)/)) as [string[], string[]];
  const most = Math.min(old.length, fresh.length);
  let head = 0;
  let tail = 0;
  while (head < most && old[head] === fresh[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === fresh.at(-1 - tail)) tail++;
  const start = old.slice(0, head).join('').length;
  const kept = old.slice(old.length - tail).join('').length;
  return { range: [start, before.length - kept], text: after.slice(start, after.length - kept) };
}

export async function codeActions(subject: Subject, { range, context }: CodeActionParams): Promise<CodeAction[]> {
  const { document, messages } = subject;
  const { uri, version } = document;
  const positions = new Positions(document);
  const { text } = positions.lines;
  const wants = (kind: string): boolean => context.only?.some((one) => `${kind}.`.startsWith(`${one}.`)) ?? true;
  const editOf = (fix: LintFix): WorkspaceEdit => {
    const edits: TextEdit[] = [positions.editOf(fix)];
    return subject.checksVersions
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  };
  const inRange = messages.filter((message) => {
    const { start, end } = positions.rangeOf(message);
    return !isBefore(end, range.start) && !isBefore(range.end, start);
  });

  const mends: CodeAction[] = [];
  const disables = new Map<string, CodeAction>();
  let tree: Tree | undefined;
  for (const message of wants(QUICK_FIX) ? inRange : []) {
    const { ruleId, line, fix, suggestions = [] } = message;
    const diagnostics = [positions.diagnosticOf(message)];
    const action = (title: string, edit: LintFix): CodeAction => ({
      title,
      kind: QUICK_FIX,
      diagnostics,
      edit: editOf(edit),
    });
    if (fix) mends.push({ ...action(`Fix this ${ruleId} problem`, fix), isPreferred: true });
    for (const suggestion of suggestions) mends.push(action(suggestion.desc, suggestion.fix));
    if (ruleId === null || message.fatal || disables.has(`${line} ${ruleId}`)) continue;
    const comment = disableComment((tree ??= subject.parse(text)), line, ruleId);
    if (comment) disables.set(`${line} ${ruleId}`, action(`Disable ${ruleId} for this line`, comment));
  }

  const actions = [...mends, ...disables.values()];
  // A menu offers it beside a fix. A client that asks for it by kind, as on saving, means the whole file.
  const fixable = (context.only ? messages : inRange).some((message) => message.fix);
  const fixed = wants(FIX_ALL) && fixable ? await subject.fix(text) : undefined;
  if (fixed !== undefined && document.version === version)
    actions.push({ title: 'Fix all fastreact problems', kind: FIX_ALL, edit: editOf(difference(text, fixed)) });
  return actions;
}
