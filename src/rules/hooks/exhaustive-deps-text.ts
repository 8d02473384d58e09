// The messages and the page of `react-hooks/exhaustive-deps`.
import type { Example, RuleDocs } from '../rule.js';

export const messages = {
  missing: {
    text: 'The callback of `{{hook}}` uses {{names}}, which its list lacks, so it can see the values of an earlier render.',
    help: 'Change the list to `{{list}}`.',
  },
  missingProps: {
    text: 'The callback of `{{hook}}` uses `props` as a whole, which its list lacks.',
    help: '`props` changes with every prop. Take the ones that you need out of it before the hook, and list those.',
  },
  missingState: {
    text: 'The callback of `{{hook}}` sets state from {{names}}, which its list lacks, so it can start from an old value.',
    help: 'Pass the setter a function, which receives the current value, or change the list to `{{list}}`.',
  },
  unnecessary: {
    text: 'The list of `{{hook}}` has {{names}}, which its callback does not need.',
    help: 'Change the list to `{{list}}`.',
  },
  outside: {
    text: 'The list of `{{hook}}` has {{names}} from outside the component, where a change causes no render.',
    help: 'Change the list to `{{list}}`.',
  },
  mutable: {
    text: 'The list of `{{hook}}` has {{names}}, but a change to a ref causes no render.',
    help: 'Change the list to `{{list}}`. To react to a new value, keep it in state.',
  },
  repeated: { text: 'The list of `{{hook}}` has {{names}} more than once.', help: 'Change the list to `{{list}}`.' },
  fresh: {
    text: '`{{name}}` can be a new {{made}} on every render, so the list of `{{hook}}` on line {{line}} holds nothing back.',
    help: 'Move it into the callback, or wrap it in `{{wrapper}}`.',
  },
  freshShared: {
    text: '`{{name}}` can be a new {{made}} on every render, so the list of `{{hook}}` on line {{line}} holds nothing back.',
    help: 'Wrap it in `{{wrapper}}`.',
  },
  freshDefault: {
    text: 'The default of `{{name}}` is a new {{made}} on every render, so while it applies, the `{{hook}}` on line {{line}} runs each time.',
    help: 'Keep the default in a constant outside the component.',
  },
  freshRest: {
    text: 'The rest `{{name}}` is a new {{made}} on every render, so the `{{hook}}` on line {{line}} runs each time.',
    help: 'Take out the values that the callback needs, and list those.',
  },
  notArray: {
    text: 'The list of `{{hook}}` is no array literal, so it cannot be checked.',
    help: 'Write the dependencies out in the call.',
  },
  spread: {
    text: 'A spread hides what the list of `{{hook}}` holds, and lets its length change.',
    help: 'Write the dependencies out one by one.',
  },
  literal: {
    text: 'A literal is the same on every render, so it does nothing in the list of `{{hook}}`.',
    help: 'Remove it. If it is the name of a variable, remove only the quotes.',
  },
  complex: {
    text: 'This dependency of `{{hook}}` is no variable or property, so it cannot be matched with what the callback uses.',
    help: 'Put its value in a variable, and use that in both the callback and the list.',
  },
  effectEvent: {
    text: '`{{name}}` is an effect event: it always sees the latest render, and is no dependency.',
    help: 'Remove it from the list.',
  },
  lostAssignment: {
    text: 'The callback of `{{hook}}` assigns to `{{name}}`, but the next render makes that variable anew.',
    help: 'Keep the value in a ref, or declare the variable inside the callback.',
  },
  refInCleanUp: {
    text: 'By the time that this clean-up runs, React may have changed `{{name}}.current` or set it to null.',
    help: 'Read it into a variable in the effect, and use that in the clean-up.',
  },
  updateLoop: {
    text: '`{{hook}}` has no list and calls `{{name}}`, so each render can cause another.',
    help: 'Pass `{{list}}` as the second argument.',
  },
  asyncEffect: {
    text: 'An async function returns a promise, but `{{hook}}` expects a clean-up function or nothing.',
    help: 'Define the async function inside the effect, and call it there.',
  },
  unknownCallback: {
    text: 'The code of the callback of `{{hook}}` is not at hand, so its dependencies cannot be checked.',
    help: 'Write the function in the call.',
  },
  noCallback: { text: '`{{hook}}` is called without a callback.', help: 'Pass the function that it should run.' },
  memoWithoutList: {
    text: '`{{hook}}` has no dependency list, so it keeps nothing between renders.',
    help: 'Pass the list as the second argument.',
  },
  listRequired: {
    text: '`{{hook}}` has no dependency list, and the configuration asks for one.',
    help: 'Pass a list, or `undefined` to run the effect after every render.',
  },
  setList: { text: 'Set the dependencies to {{list}}' },
  remove: { text: 'Take {{name}} out of the list' },
  wrap: { text: 'Wrap {{name}} in useCallback' },
};

export type MessageId = keyof typeof messages;

const typed = (code: string): Example => ({ code, filename: 'example.tsx' });

export const docs: RuleDocs = {
  details: `A callback sees the props and state of the render that made it. React keeps the old callback, or its result,
until an element of the list changes, so a value that is left out goes stale.

The rule checks \`useEffect\`, \`useLayoutEffect\`, \`useMemo\`, \`useCallback\` and \`useImperativeHandle\`. Add other hooks
with \`additionalHooks\` or the setting \`react-hooks.additionalEffectHooks\`. One with the
word \`Effect\` in its name is an effect, and may list values of the component that it does not use.

These need not be listed: refs from \`useRef\`, effect events, constants with a primitive literal as their value, the
function that \`useState\`, \`useReducer\`, \`useActionState\`, \`useTransition\` or \`useOptimistic\` returns, and functions that
use only such values.

With \`byEvidence\`, which our presets set, the rule goes by the code:

- \`useInsertionEffect\` is checked, and a clean-up is found however the effect returns it.
- A default such as \`rows = []\` and a rest such as \`...others\` count as new on every render.
- A callback that destructures an object may list just the members that it takes.
- \`paging.current\` is a dependency where \`paging\` is state or has other members, and so is no ref.

A corrected list changes when the hook runs, so it is offered as a suggestion. \`--fix\` applies it only with
\`enableDangerousAutofixThisMayCauseInfiniteLoops\`.`,
  examples: {
    wrong: [
      'function Tab({ title }) {\n  useEffect(() => {\n    document.title = title;\n  }, []);\n}',
      'function useRows(query) {\n  const filter = { query };\n  return useMemo(() => search(filter), [filter]);\n}',
      {
        code: 'const useTwice = (n) => useMemo(() => n * 2, []);',
        options: [{ enableDangerousAutofixThisMayCauseInfiniteLoops: true }],
      },
    ],
    right: [
      'function Tab({ title }) {\n  useEffect(() => {\n    document.title = title;\n  }, [title]);\n}',
      'function useRows(query) {\n  return useMemo(() => search({ query }), [query]);\n}',
    ],
  },
  differences: [
    {
      note: 'A component that is used as a tag is a dependency in JavaScript too. Under ESLint 9 the plugin sees tags only in TypeScript.',
      example: 'const Row = ({ Icon }) => useMemo(() => <Icon />, []);',
      findings: 1,
    },
    {
      note: 'Casts, `satisfies` and `!` are seen through, in the callback, the list and the declarations, and a type is never a dependency.',
      example: typed(
        'function useName(user?: User) {\n  return useMemo(() => user!.name as typeof user.name, [user!.name]);\n}',
      ),
      findings: 0,
    },
    {
      note: 'More values are known to be stable: booleans and other primitive constants, the setter of `useOptimistic`, and the action of `useActionState` where its third element is taken too.',
      example:
        'function Form() {\n  const [result, submit, pending] = useActionState(save);\n  const eager = true;\n  useEffect(() => submit(eager), []);\n}',
      findings: 0,
    },
    {
      note: 'A ref that the component counts up itself is not one that React sets, so a clean-up may read it.',
      example:
        'function Search() {\n  const round = useRef(0);\n  useEffect(() => {\n    return () => void round.current++;\n  }, []);\n}',
      findings: 0,
    },
    {
      note: "React's hooks are checked under any name that they are imported by.",
      example: "import * as R from 'react';\nconst useTwice = (n) => R.useMemo(() => n * 2, []);",
      findings: 1,
    },
    {
      note: 'A suggestion keeps the comments, casts and `?.` of the list, and leaves no hole in it. It writes `?.` wherever the callback does for that object, since the list runs outside its guards.',
      example: {
        code: 'function Tab({ user, title }) {\n  useEffect(() => show(title), [user?.id]);\n}',
        options: [{ enableDangerousAutofixThisMayCauseInfiniteLoops: true }],
      },
      findings: 1,
      output: 'function Tab({ user, title }) {\n  useEffect(() => show(title), [title, user?.id]);\n}',
    },
  ],
};
