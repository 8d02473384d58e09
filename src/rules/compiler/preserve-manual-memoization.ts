import { enclosingFunction, isFunction } from '../../analysis/code/ancestors.js';
import { unwrap } from '../../analysis/code/expressions.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { capturesOf } from '../../analysis/hooks/dependencies/captures.js';
import { compare } from '../../analysis/hooks/dependencies/comparison.js';
import { readList } from '../../analysis/hooks/dependencies/declared.js';
import { callsOfHook } from '../../analysis/values/hook-names.js';
import type { CallExpression } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';
import { compilerErrors, NEEDS_COMPILER, notChecked } from './asking.js';
import { compilerOptions } from './options.js';

const MEMOS = ['useMemo', 'useCallback'];

/** Whether `exhaustive-deps` finds a dependency too many or too few. */
function hasWrongList(file: SourceFile, call: CallExpression): boolean {
  const [callback, list] = call.arguments.map(unwrap);
  const component = enclosingFunction(call);
  const elements = component && list && readList(file, list, component);
  if (!elements || !isFunction(callback)) return false;
  const options = { isEffect: false, byEvidence: false, knowsStableResults: false };
  const found = compare(file, component, capturesOf(file, callback, component), elements.declared, options);
  return found.missing.length + found.unnecessary.length > 0;
}

const greeting = (list: string): string =>
  `function Greeting({ user }) {\n  const letters = useMemo(() => (user?.name ? split(user.name) : []), [${list}]);\n  return <Banner letters={letters} />;\n}`;

export default defineRule({
  name: 'react-hooks/preserve-manual-memoization',
  summary: 'Write `useMemo` and `useCallback` so that the React Compiler can keep them.',
  details:
    'The React Compiler replaces `useMemo` and `useCallback` with its own memoization. Where that would change when ' +
    'a value is computed again, it leaves the whole component or hook unoptimized. A dependency that is simply missing or unnecessary is left to ' +
    '`exhaustive-deps`.\n\n' +
    `${NEEDS_COMPILER} Only files that name \`useMemo\` or \`useCallback\` are compiled.`,
  options: compilerOptions({}),
  messages: {
    otherDependency: {
      text: 'The React Compiler skips this component or hook: it finds that this memo depends on `{{name}}`, which is not in the dependency array.',
      help: 'Add `{{name}}` to the dependency array, or remove the memo and leave it to the compiler.',
    },
    changedLater: {
      text: 'The React Compiler skips this component or hook: `{{name}}` may be changed after this memo has read it.',
      help: 'Finish building the value before the memo, or remove the memo and leave it to the compiler.',
    },
    notKept: {
      text: 'The React Compiler skips this component or hook, because it cannot keep this memo as it is written.',
      help: 'Check the dependency array, or remove the memo and leave it to the compiler.',
    },
    notChecked,
  },
  examples: { wrong: [greeting('user?.name')], right: [greeting('user')] },
  mentions: MEMOS,
  create: ([options]) => ({
    Program(_, file) {
      for (const { place, description } of compilerErrors(file, 'PreserveManualMemo', options)) {
        const memos = MEMOS.flatMap((hook) => callsOfHook(file, hook));
        if (memos.some((memo) => memo.start <= place.start && place.end <= memo.end && hasWrongList(file, memo)))
          continue;
        const name = /inferred dependency was `([^`]+)`/.exec(description)?.[1];
        if (name !== undefined) file.report(place, 'otherDependency', { name });
        else if (!description.includes('mutated later')) file.report(place, 'notKept');
        else file.report(place, 'changedLater', { name: file.text.slice(place.start, place.end) });
      }
    },
  }),
});
