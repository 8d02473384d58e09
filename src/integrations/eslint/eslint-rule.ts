// One of our rules as an ESLint rule, which only passes on its share of the file's findings.
import { checkOptions } from '../../config/rule-entries.js';
import type { LintFix, LintMessage } from '../../results/results.js';
import type { Rule } from '../../rules/rule.js';
import type { EslintRule, RuleContext, RuleListeners } from './eslint-api.js';
import { joinPass } from './pass.js';
import { VARIABLE_USES } from './variable-uses.js';

const fixer = (fix: LintFix | undefined): (() => LintFix) | undefined => fix && (() => fix);

function descriptorOf(finding: LintMessage): object {
  const { messageId, message, line, column, endLine, endColumn = 1, fix, suggestions } = finding;
  const start = { line, column: column - 1 };
  return {
    ...(messageId
      ? { messageId, data: { text: message } }
      : { message: finding.fatal ? `fastreact: ${message}` : message }),
    loc: endLine === undefined ? start : { start, end: { line: endLine, column: endColumn - 1 } },
    fix: fixer(fix),
    suggest: suggestions?.map((one) => ({ messageId: one.messageId, data: { text: one.desc }, fix: fixer(one.fix) })),
  };
}

function reportFindings(name: string, context: RuleContext): RuleListeners {
  if (context.options.length > 0) checkOptions(name, context.options, context.id);
  const pass = joinPass(name, context);
  return {
    Program() {
      for (const finding of pass.findingsOf(name, context)) context.report(descriptorOf(finding));
    },
  };
}

export function eslintRule({ name, summary, messages, fixable, suggests, replacedBy }: Rule): EslintRule {
  const create = VARIABLE_USES.get(name) ?? ((context: RuleContext) => reportFindings(name, context));
  return {
    meta: {
      docs: { description: summary },
      // The texts come filled in.
      messages: Object.fromEntries(Object.keys(messages).map((id) => [id, '{{text}}'])),
      // Our own check names the place of a mistake, and offers the nearest valid name.
      schema: false,
      ...(fixable && { fixable: 'code' }),
      ...(suggests && { hasSuggestions: true }),
      ...(replacedBy && { deprecated: true, replacedBy: [replacedBy] }),
    },
    create: create as EslintRule['create'],
  };
}
