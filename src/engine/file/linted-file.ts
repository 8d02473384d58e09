import { pathFrom, placeIn } from '../../analysis/file/places.js';
import type { Settings } from '../../analysis/file/settings.js';
import { SourceFile } from '../../analysis/file/source-file.js';
import type { Fix, MessageData, Related, Remedies, RuleFile } from '../../rules/rule.js';
import type { Span } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { FixMaker } from './fix-maker.js';
import { fatalMessage, type LintFix, type LintMessage, type RelatedLocation } from '../../results/results.js';
import type { ActiveRule } from './rule-set.js';

const NO_GLOBALS: ReadonlySet<string> = new Set();
const NO_SUGGESTIONS: readonly never[] = [];

// These keep the size of a file's result in step with the file; docs/limits.md states them.
const MOST_FINDINGS = 500_000;
/** Of one value in a message, which may quote code. */
const MOST_QUOTED = 2000;

/** Stops the rule that reports past the limit. */
export class TooManyFindings extends Error {
  constructor(readonly remark: LintMessage) {
    super(remark.message);
  }
}

function quoted(value: string | number | undefined): string {
  const text = String(value);
  return text.length > MOST_QUOTED ? `${text.slice(0, MOST_QUOTED).replace(/\p{Cs}$/u, '')}…` : text;
}

/** Each message, split once into its texts and, at the odd places, the names between them. */
const PIECES = new Map<string, readonly string[]>();

function fillIn(template: string, data: MessageData | null | undefined): string {
  if (!data) return template;
  let pieces = PIECES.get(template);
  if (!pieces) PIECES.set(template, (pieces = template.split(/\{\{\s*(\w+)\s*\}\}/)));
  let text = pieces[0] as string;
  for (let i = 1; i < pieces.length; i += 2) {
    const name = pieces[i] as string;
    text += `${Object.hasOwn(data, name) ? quoted(data[name]) : `{{${name}}}`}${pieces[i + 1]}`;
  }
  return text;
}

/** A file while the rules run over it. It collects their findings. */
export class LintedFile extends SourceFile implements RuleFile {
  readonly messages: LintMessage[];
  globals: ReadonlySet<string>;
  /** The rule whose listener is running. */
  current: ActiveRule | null;
  /** The last rule that has thrown. */
  failed: ActiveRule | null;
  /** The text before any pass of fixes, which may have removed its last line break. */
  unfixedText: string;
  private fixes: FixMaker | null;

  constructor(filename: string, tree: Tree, settings: Settings) {
    super(filename, tree, settings);
    this.messages = [];
    this.globals = NO_GLOBALS;
    this.current = this.failed = null;
    this.unfixedText = tree.text;
    this.fixes = null;
  }

  isGlobal(name: string): boolean {
    return this.globals.has(name);
  }

  report(place: Span | number, messageId: string, data?: MessageData | null, remedies?: Remedies<string>): void {
    const { name, severity, rule } = this.current as ActiveRule;
    const template = rule.messages[messageId];
    const message = this.messageAt(place, name, severity, fillIn(template?.text ?? messageId, data));
    if (remedies?.detail) message.message += ` ${quoted(remedies.detail)}`;
    if (!rule.withoutMessageIds) message.messageId = messageId;
    if (template?.help) message.help = fillIn(template.help, data);
    const fix = this.#makeFix(remedies?.fix);
    if (fix) message.fix = fix;
    for (const suggestion of remedies?.suggestions ?? NO_SUGGESTIONS) {
      const suggested = this.#makeFix(suggestion.fix);
      if (!suggested) continue;
      const desc = fillIn(rule.messages[suggestion.messageId]?.text ?? '', suggestion.data ?? data);
      (message.suggestions ??= []).push({ messageId: suggestion.messageId, desc, fix: suggested });
    }
    if (remedies?.related?.length) message.related = remedies.related.map((one) => this.#locate(one));
    this.#add(message);
  }

  #locate({ place, label }: Related): RelatedLocation {
    const { path, line, column, endLine, endColumn } = 'path' in place ? place : placeIn(this, place);
    const location = { line, column, endLine, endColumn, message: quoted(label) };
    return path === this.filename ? location : { file: pathFrom(this, path), ...location };
  }

  #makeFix(fix: Fix | undefined): LintFix | null {
    return fix ? (this.fixes ??= new FixMaker(this, this.unfixedText)).make(fix) : null;
  }

  #add(message: LintMessage): void {
    if (this.messages.length >= MOST_FINDINGS) {
      const text = `${message.ruleId} stopped here: the file has more than ${MOST_FINDINGS} findings.`;
      throw new TooManyFindings(fatalMessage(text, message.line, message.column));
    }
    this.messages.push(message);
  }

  reportCustom(place: Span, text: string, data?: MessageData): void {
    const { name, severity } = this.current as ActiveRule;
    this.#add(this.messageAt(place, name, severity, fillIn(text, data)));
  }

  messageAt(place: Span | number, ruleId: string | null, severity: 1 | 2, text: string): LintMessage {
    const { source } = this;
    const start = typeof place === 'number' ? place : place.start;
    const line = source.line(start);
    const column = start - source.lineStart(line) + 1;
    if (typeof place === 'number') return { ruleId, severity, message: text, line, column };
    const endLine = source.line(place.end);
    const endColumn = place.end - source.lineStart(endLine) + 1;
    return { ruleId, severity, message: text, line, column, endLine, endColumn };
  }
}
