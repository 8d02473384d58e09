// Reads the comments that steer linting. Each works as in ESLint, spelled `eslint…` or `fastreact…`.
import type { FileConfig, RuleSetting } from '../../config/config.js';
import { parseLooseObject } from '../../config/loose-json.js';
import { mayBeLeftToEslint } from '../../config/other-linters/shared-with-eslint.js';
import { isRuleName, readRuleEntry, setRule } from '../../config/rule-entries.js';
import { hasKnownPrefix, pluginPrefixOf, prefixOf } from '../../config/rule-names.js';
import { UsageError } from '../../config/usage-error.js';
import type { Comment } from '../../syntax/tokens.js';
import type { LintedFile } from './linted-file.js';

export interface Directive {
  readonly comment: Comment;
  /** `eslint` or `fastreact`; empty for `global`. */
  readonly tool: string;
  /** `disable`, `enable`, `disable-line`, `disable-next-line`, `global`, or `rules` for a rule configuration. */
  readonly action: string;
  /** The text after the keyword, without the description that may follow ` -- `. */
  readonly value: string;
}

const KEYWORD = /^\s*(?:(eslint|fastreact)(?:-(disable-next-line|disable-line|disable|enable))?|globals?)(?=\s|$)/;
const CONFIGURES = /\s*(?:eslint|fastreact|globals?)\s/y;

/** Searching for the rare star is several times faster than one pattern over the whole text. */
function mayConfigure(text: string): boolean {
  for (let at = text.indexOf('*'); at >= 0; at = text.indexOf('*', at + 1)) {
    if (text.charCodeAt(at - 1) !== 47 || text.charCodeAt(at + 1) === 42) continue;
    CONFIGURES.lastIndex = at + 1;
    if (CONFIGURES.test(text)) return true;
  }
  return false;
}

export function readDirectives(comments: readonly Comment[]): Directive[] {
  const directives: Directive[] = [];
  for (const comment of comments) {
    const found = KEYWORD.exec(comment.value);
    if (!found) continue;
    const [keyword, tool = '', action = tool ? 'rules' : 'global'] = found;
    if (comment.type === 'Line' && !action.endsWith('-line')) continue;
    const [value = ''] = comment.value.slice(keyword.length).split(/\s-{2,}\s/);
    directives.push({ comment, tool, action, value: value.trim() });
  }
  return directives;
}

/** Whether a name in a comment is for us. Under `eslint`, a name that we lack is another tool's. */
export const isForUs = ({ tool }: Directive, name: string, { plugins }: FileConfig): boolean =>
  isRuleName(name) ||
  name.startsWith('fastreact/') ||
  (tool === 'fastreact' && hasKnownPrefix(name)) ||
  pluginPrefixOf(name, plugins) !== null;

/** Throws `UsageError` where a rule cannot run as it is set. */
type RuleCheck = (name: string, setting: RuleSetting) => void;

/** The plugins whose rules the configuration has taken over, of those that it may leave to ESLint. */
const takenOver = (rules: FileConfig['rules']): string[] => Object.keys(rules).filter(mayBeLeftToEslint).map(prefixOf);

function configureRules(
  directive: Directive,
  rules: Record<string, RuleSetting>,
  config: FileConfig,
  check: RuleCheck,
): void {
  const { plugins } = config;
  const prefixes = directive.tool === 'eslint' ? [...takenOver(rules), ...Object.keys(plugins ?? {})] : null;
  if (prefixes && !['react', ...prefixes].some((prefix) => directive.value.includes(prefix))) return;
  for (const [name, entry] of Object.entries(parseLooseObject(directive.value))) {
    if (!isForUs(directive, name, config)) continue;
    if (prefixes && mayBeLeftToEslint(name) && !prefixes.includes(pluginPrefixOf(name, plugins) ?? prefixOf(name)))
      continue;
    const setting = readRuleEntry(name, entry, name, plugins);
    const options = setting.options.length > 0 ? setting.options : (rules[name]?.options ?? []);
    // Options that the rule refuses must fail here, where the comment is known.
    if (setting.severity > 0) check(name, { ...setting, options });
    setRule(rules, name, setting);
  }
}

function declareGlobals({ value }: Directive, globals: Set<string>): void {
  for (const entry of value
    .split(':')
    .map((part) => part.trim())
    .join(':')
    .split(/[\s,]+/)) {
    const [name = '', access] = entry.split(':');
    if (access === 'off') globals.delete(name);
    else if (name) globals.add(name);
  }
}

/** The configuration as the file's comments change it: the same object where they change nothing. */
export function inlineConfig(file: LintedFile, config: FileConfig, check: RuleCheck): FileConfig {
  if (file.shortcuts && !mayConfigure(file.text)) return config;
  const rules = { ...config.rules };
  const globals = new Set(config.globals);
  for (const directive of readDirectives(file.source.comments)) {
    try {
      if (directive.action === 'rules') configureRules(directive, rules, config, check);
      else if (directive.action === 'global') declareGlobals(directive, globals);
    } catch (error) {
      if (!(error instanceof UsageError)) throw error;
      file.messages.push(
        file.messageAt(directive.comment, null, 2, `This comment cannot be applied. ${error.message}`),
      );
    }
  }
  const changed = { ...config, rules, globals: [...globals] };
  return JSON.stringify(changed) === JSON.stringify(config) ? config : changed;
}
