// From what a rule passes to `context.report` to a finding.
import type { LintMessage, LintSuggestion } from '../results/results.js';
import type { ConfiguredRule, RuleMeta } from './eslint-rule.js';
import type { Located, Location, Position } from './estree/types.js';
import { fixFrom, type FixFunction } from './fixer.js';

interface Wording {
  readonly messageId?: string;
  readonly data?: Readonly<Record<string, unknown>> | null;
  readonly fix?: FixFunction | null;
}

interface Report extends Wording {
  readonly node?: Located | null;
  readonly loc?: Location | Position | null;
  readonly message?: string;
  readonly suggest?: readonly (Wording & { readonly desc?: string })[] | null;
}

/** The older forms are `(node, message, data, fix)` and `(node, loc, message, data, fix)`. */
function reportOf(args: readonly unknown[]): Report {
  if (args.length === 1) return args[0] as Report;
  const [node, loc, message, data, fix] = typeof args[1] === 'string' ? args.toSpliced(1, 0, null) : args;
  return { node, loc, message, data, fix } as Report;
}

function textOf(meta: RuleMeta | undefined, { messageId, data }: Wording, literal: string | undefined): string {
  const template = messageId ? meta?.messages?.[messageId] : literal;
  if (typeof template !== 'string')
    throw new TypeError(
      messageId ? `meta.messages has no "${messageId}".` : 'A report needs a message or a messageId.',
    );
  if (!data) return template;
  return template.replace(/\{\{([^{}]+)\}\}/g, (whole, name: string) =>
    name.trim() in data ? String(data[name.trim()]) : whole,
  );
}

/** Some rules report on line 0 or column -1, to mean the whole file or line. */
const counted = (number: number): number => Math.max(1, Math.trunc(number) || 1);

function suggestionsOf(text: string, meta: RuleMeta | undefined, { suggest }: Report): LintSuggestion[] {
  return (suggest ?? []).flatMap((one) => {
    const fix = fixFrom(text, one.fix);
    return fix ? { messageId: one.messageId ?? '', desc: textOf(meta, one, one.desc), fix } : [];
  });
}

/** `text` is the file's. Throws where the report is malformed. */
export function findingOf(
  text: string,
  { name, severity, rule }: ConfiguredRule,
  args: readonly unknown[],
): LintMessage {
  const report = reportOf(args);
  const loc = report.loc ?? report.node?.loc;
  if (!loc) throw new TypeError('A report needs a node or a loc.');
  const { start, end } = 'start' in loc ? loc : { start: loc, end: null };
  const finding: LintMessage = {
    ruleId: name,
    severity,
    message: textOf(rule.meta, report, report.message),
    line: counted(start.line),
    column: counted(start.column + 1),
  };
  if (end) [finding.endLine, finding.endColumn] = [counted(end.line), counted(end.column + 1)];
  if (report.messageId) finding.messageId = report.messageId;
  const fix = fixFrom(text, report.fix);
  if (fix) finding.fix = fix;
  const suggestions = suggestionsOf(text, rule.meta, report);
  if (suggestions.length > 0) finding.suggestions = suggestions;
  return finding;
}
