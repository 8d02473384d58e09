// One pass of fixes, whose result is checked before it is taken.
import { ParseError } from '../../syntax/parser.js';
import type { Tree } from '../../syntax/tree.js';
import { applyFixes } from './fixes.js';
import { losesComment } from './kept-comments.js';
import { fatalMessage, type LintMessage } from '../../results/results.js';

export interface Pass {
  /** The tree that it started from, where nothing was applied. */
  readonly tree: Tree;
  /** The rules whose fixes do harm, each with its harm. */
  readonly dropped: ReadonlyMap<string, string>;
}

/** Applies the fixes of the messages. Where that does harm, the rules at fault are left out. */
export function fixPass(
  tree: Tree,
  messages: readonly LintMessage[],
  parse: (text: string) => Tree | ParseError,
  mayRemoveComments: (rule: string) => boolean = () => false,
): Pass {
  const attempt = (some: readonly LintMessage[]): Tree | string => {
    const text = applyFixes(tree.text, some);
    if (text === tree.text) return tree;
    const fixed = parse(text);
    if (fixed instanceof ParseError) return `does not parse: ${fixed.message}`;
    const mustKeepComments = some.some(({ ruleId }) => !mayRemoveComments(ruleId as string));
    return mustKeepComments && losesComment(tree, fixed) ? 'loses a comment.' : fixed;
  };
  const dropped = new Map<string, string>();
  const whole = attempt(messages);
  if (typeof whole !== 'string') return { tree: whole, dropped };
  let firstSound: Tree | undefined;
  for (const rule of new Set(messages.map(({ ruleId }) => ruleId as string))) {
    const alone = attempt(messages.filter(({ ruleId }) => ruleId === rule));
    if (typeof alone === 'string') dropped.set(rule, alone);
    else firstSound ??= alone;
  }
  const rest = dropped.size > 0 ? attempt(messages.filter(({ ruleId }) => !dropped.has(ruleId as string))) : whole;
  // Fixes that do harm only together take turns.
  return { tree: typeof rest === 'string' ? (firstSound ?? tree) : rest, dropped };
}

/** Takes the fixes of the dropped rules off their findings, and says for each rule why. */
export function withoutFixesOf(dropped: Pass['dropped'], messages: readonly LintMessage[]): LintMessage[] {
  const remarks = [...dropped].map(([rule, harm]): LintMessage => {
    const first = messages.find(({ ruleId }) => ruleId === rule);
    const text = `The fixes of ${rule} were dropped, because their result ${harm}`;
    return {
      ...fatalMessage(text, first?.line, first?.column),
      help: 'Make the change by hand, and please report it.',
    };
  });
  const findings = messages.map((message) => {
    const { fix, ...finding } = message;
    return dropped.has(message.ruleId as string) ? finding : message;
  });
  return [...findings, ...remarks];
}
