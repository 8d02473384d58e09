import type { CallExpression, Span } from '../../syntax/nodes.js';
import type { MessageData, RuleFile, Suggestion } from '../rule.js';
import type { MessageId } from './exhaustive-deps-text.js';

interface Choices {
  readonly enableDangerousAutofixThisMayCauseInfiniteLoops: boolean;
  readonly followFunctions: boolean;
  readonly followHooks: boolean;
  readonly byEvidence: boolean;
}

/** One call of a hook that takes a callback and a dependency list, and the way to report on it. */
export class HookUse {
  readonly file: RuleFile<MessageId>;
  readonly call: CallExpression;
  readonly name: string;
  readonly isEffect: boolean;
  readonly followsFunctions: boolean;
  readonly byEvidence: boolean;
  readonly followsHooks: boolean;
  readonly knowsStableResults: boolean;
  private readonly fixes: boolean;

  constructor(file: RuleFile<MessageId>, call: CallExpression, name: string, options: Choices) {
    this.file = file;
    this.call = call;
    this.name = name;
    this.isEffect = /Effect(?![a-z])/.test(name);
    this.followsFunctions = options.followFunctions;
    this.byEvidence = options.byEvidence;
    this.followsHooks = options.followHooks;
    this.knowsStableResults = options.followHooks || file.settings.shared['react-hooks']?.stableResults !== undefined;
    this.fixes = options.enableDangerousAutofixThisMayCauseInfiniteLoops;
  }

  report(place: Span, id: MessageId, data?: MessageData, suggestion?: Suggestion<MessageId> | null): void {
    const remedies = suggestion ? { suggestions: [suggestion], fix: this.fixes ? suggestion.fix : null } : undefined;
    this.file.report(place, id, { hook: this.call.callee.raw, ...data }, remedies);
  }
}
