// `oxlint-disable` comments, and the names in `eslint-disable` comments that are oxlint's or `@eslint-react`'s.
import { eslintReactEquals } from '../../../config/other-linters/eslint-react-rules.js';
import { ruleForOxlintName } from '../../../config/other-linters/oxlint-names.js';
import { isRuleName } from '../../../config/rule-entries.js';
import { RULE_PREFIXES } from '../../../config/rule-names.js';
import type { SourceText } from '../../../syntax/source-text.js';
import type { Silence } from './silence.js';

const KEYWORD = /^\s*(oxlint|eslint)-(disable-next-line|disable-line|disable|enable)(?=\s|$)/;

/** Stands for the name in a comment that has none, and so is about all rules. */
const ALL = '';

/** Commas or spaces part the names, and a description follows `--` or a lone `-`. */
const namesIn = (list: string): string[] => (list.split(/--|\s-\s/)[0] as string).match(/[^\s,]+/g) ?? [ALL];

function rulesNamed(name: string, tool: string): readonly string[] | null {
  const equals = eslintReactEquals(name).map(([rule]) => rule);
  if (equals.length > 0) return equals;
  // What ESLint's comments say of our own names has been applied already.
  if (tool === 'eslint') return isRuleName(name) ? [] : [ruleForOxlintName(name) ?? []].flat();
  if (name === ALL) return null;
  // oxlint disregards the prefix.
  const short = name.slice(name.lastIndexOf('/') + 1);
  return RULE_PREFIXES.map((prefix) => `${prefix}/${short}`).filter(isRuleName);
}

export function oxlintSilences(source: SourceText): Silence[] {
  const silences: Silence[] = [];
  const open = new Map<string, Silence>();
  for (const comment of source.comments) {
    const [keyword, tool = '', action] = KEYWORD.exec(comment.value) ?? [];
    if (!keyword) continue;
    for (const name of namesIn(comment.value.slice(keyword.length))) {
      const rules = rulesNamed(name, tool);
      const silence: Silence = { start: comment.end, end: Infinity, rules, linter: 'oxlint' };
      const opened = open.get(name);
      if (action === 'enable') {
        // It ends only what a comment with the very same name began.
        if (opened) silences.push({ ...opened, end: comment.start });
        open.delete(name);
      } else if (rules?.length === 0) continue;
      else if (action === 'disable') open.set(name, opened ?? silence);
      else if (action === 'disable-line')
        silences.push({ ...silence, start: source.lineStart(source.line(comment.start)), end: comment.start });
      else silences.push({ ...silence, end: source.lineEnd(source.line(comment.end) + 1) });
    }
  }
  return [...silences, ...open.values()];
}
