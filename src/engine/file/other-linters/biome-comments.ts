// `biome-ignore` comments, for the rules of Biome that have an equal here.
import { biomeRules } from '../../../config/other-linters/biome-rules.js';
import type { SourceText } from '../../../syntax/source-text.js';
import type { Comment } from '../../../syntax/tokens.js';
import { spaceEnd } from '../../../syntax/trivia.js';
import type { Silence } from './silence.js';

/** Any line of a comment can hold one. Without a reason after the colon, Biome does not obey it. */
const SUPPRESSION = /^[ \t*]*biome-ignore(-all|-start|-end)?[ \t]+([^:\r\n]+):[ \t]*\S/gm;
const CATEGORY = /(?<!\S)lint(?:\/(\w+)(?:\/(\w+))?)?(?:[ \t]*\(([^()]*)\))?(?!\S)/g;

interface Suppression {
  readonly comment: Comment;
  /** `-all`, `-start`, `-end`, or empty for the next line. */
  readonly kind: string;
  /** As written: `lint`, `lint/a11y` or `lint/a11y/useAltText`. */
  readonly category: string;
  readonly rules: readonly string[];
  readonly dependency: string | undefined;
}

/** A rule is known by its name alone, since its group differs between Biome's versions. */
function rulesOf(group: string | undefined, name: string | undefined): string[] {
  const all = biomeRules();
  const named = name ? [all.get(name)] : [...all.values()].filter((rule) => !group || rule.group === group);
  return named.flatMap((rule) => rule?.ours ?? []);
}

function suppressionsIn(comment: Comment): Suppression[] {
  return [...comment.value.matchAll(SUPPRESSION)].flatMap(([, kind = '', categories = '']) =>
    [...categories.matchAll(CATEGORY)].map(([category, group, name, dependency]) => ({
      comment,
      kind,
      category,
      rules: rulesOf(group, name),
      dependency: dependency?.trim(),
    })),
  );
}

/** Where the comments at the top of the file end. */
function headerEnd({ text, comments }: SourceText): number {
  let end = text.startsWith('#!') ? text.search(/\n|$/) : 0;
  for (const comment of comments) {
    if (comment.start > spaceEnd(text, end)) break;
    end = Math.max(end, comment.end);
  }
  return end;
}

/** For the last line of each suppression, the line that it is about: the next one that holds no suppression. */
function targetLines(source: SourceText, suppressions: readonly Suppression[]): Map<number, number> {
  const targets = new Map<number, number>();
  const byFirstLine = new Map<number, number>();
  for (const { comment, kind } of suppressions.toReversed()) {
    if (kind !== '') continue;
    const last = source.line(comment.end);
    const target = byFirstLine.get(last + 1) ?? last + 1;
    targets.set(last, target);
    byFirstLine.set(source.line(comment.start), target);
  }
  return targets;
}

export function biomeSilences(source: SourceText): Silence[] {
  const suppressions = source.comments.filter(({ value }) => value.includes('biome-ignore')).flatMap(suppressionsIn);
  const targets = targetLines(source, suppressions);
  const header = headerEnd(source);
  const silences: Silence[] = [];
  const open = new Map<string, Silence[]>();
  for (const { comment, kind, category, rules, dependency } of suppressions) {
    if (rules.length === 0) continue;
    const silence: Silence = { start: comment.end, end: Infinity, rules, linter: 'biome', dependency };
    if (kind === '') {
      silences.push({ ...silence, end: source.lineEnd(targets.get(source.line(comment.end)) as number) });
    } else if (kind === '-all') {
      if (comment.end <= header) silences.push({ ...silence, start: 0 });
    } else if (kind === '-start') {
      if (!open.get(category)?.push(silence)) open.set(category, [silence]);
    } else {
      const opened = open.get(category)?.pop();
      if (opened) silences.push({ ...opened, end: comment.start });
    }
  }
  return [...silences, ...[...open.values()].flat()];
}
