import { SourceFile } from '../../analysis/source-file.js';
import type { MessageData, Remedies, RuleFile } from '../../rules/rule.js';
import type { Span } from '../../syntax/nodes.js';
import { makeFix } from './fixes.js';
import type { LintMessage } from './results.js';
import type { ActiveRule } from './rule-set.js';

const NO_GLOBALS: ReadonlySet<string> = new Set();

/** Each message, split once into its texts and, at the odd places, the names between them. */
const PIECES = new Map<string, readonly string[]>();

function fillIn(template: string, data: MessageData | null | undefined): string {
  if (!data) return template;
  let pieces = PIECES.get(template);
  if (!pieces) PIECES.set(template, (pieces = template.split(/\{\{\s*(\w+)\s*\}\}/)));
  let text = pieces[0] as string;
  for (let i = 1; i < pieces.length; i += 2) {
    const name = pieces[i] as string;
    text += `${Object.hasOwn(data, name) ? data[name] : `{{${name}}}`}${pieces[i + 1]}`;
  }
  return text;
}

/** A file while the rules run over it. It collects their findings. */
export class LintedFile extends SourceFile implements RuleFile {
  readonly messages: LintMessage[] = [];
  globals: ReadonlySet<string> = NO_GLOBALS;
  /** The rule whose listener is running. */
  current: ActiveRule | null = null;

  isGlobal(name: string): boolean {
    return this.globals.has(name);
  }

  report(place: Span | number, messageId: string, data?: MessageData | null, remedies?: Remedies<string>): void {
    const { name, severity, rule } = this.current as ActiveRule;
    const template = rule.messages[messageId];
    const message = this.messageAt(place, name, severity, fillIn(template?.text ?? messageId, data));
    if (!rule.withoutMessageIds) message.messageId = messageId;
    if (template?.help) message.help = fillIn(template.help, data);
    const fix = makeFix(this, remedies?.fix);
    if (fix) message.fix = fix;
    for (const suggestion of remedies?.suggestions ?? []) {
      const suggested = makeFix(this, suggestion.fix);
      if (!suggested) continue;
      const desc = fillIn(rule.messages[suggestion.messageId]?.text ?? '', suggestion.data ?? data);
      (message.suggestions ??= []).push({ messageId: suggestion.messageId, desc, fix: suggested });
    }
    this.messages.push(message);
  }

  reportCustom(place: Span, text: string, data?: MessageData): void {
    const { name, severity } = this.current as ActiveRule;
    this.messages.push(this.messageAt(place, name, severity, fillIn(text, data)));
  }

  messageAt(place: Span | number, ruleId: string | null, severity: 1 | 2, text: string): LintMessage {
    const { source } = this;
    const start = typeof place === 'number' ? place : place.start;
    const line = source.line(start);
    const message: LintMessage = { ruleId, severity, message: text, line, column: start - source.lineStart(line) + 1 };
    if (typeof place !== 'number') {
      message.endLine = source.line(place.end);
      message.endColumn = place.end - source.lineStart(message.endLine) + 1;
    }
    return message;
  }
}
