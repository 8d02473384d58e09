// The messages and the page of `react-hooks/exhaustive-deps`.
import type { Example, RuleDocs } from '../rule.js';

export const messages = {
  missing: {
    text: 'The dependency array of this `{{hook}}` is missing {{names}}, so the callback can see stale values.',
    help: 'Change the dependency array to `{{list}}`.',
  },
  missingProps: {
    text: 'The dependency array of this `{{hook}}` is missing `props`, which the callback uses as a whole.',
    help: '`props` changes whenever any prop does. Destructure the props that you need before the hook, and depend on those.',
  },
  missingState: {
    text: 'The dependency array of this `{{hook}}` is missing {{names}}, so the callback can set state from a stale value.',
    help: 'Pass an updater function to the setter, or change the dependency array to `{{list}}`.',
  },
  unnecessary: {
    text: 'The dependency array of this `{{hook}}` has {{names}}, which the callback does not need.',
    help: 'Change the dependency array to `{{list}}`.',
  },
  outside: {
    text: 'The dependency array of this `{{hook}}` has {{names}}, but changing a value outside the component does not cause a re-render.',
    help: 'Change the dependency array to `{{list}}`.',
  },
  mutable: {
    text: 'The dependency array of this `{{hook}}` has {{names}}, but changing a ref does not cause a re-render.',
    help: 'Change the dependency array to `{{list}}`. To react to a new value, keep it in state.',
  },
  repeated: {
    text: 'The dependency array of this `{{hook}}` has {{names}} more than once.',
    help: 'Change the dependency array to `{{list}}`.',
  },
  fresh: {
    text: '`{{name}}` can be a new {{made}} on every render, so the `{{hook}}` on line {{line}}, which depends on it, can re-run every time.',
    help: 'Move it into the callback, or wrap it in `{{wrapper}}`.',
  },
  freshShared: {
    text: '`{{name}}` can be a new {{made}} on every render, so the `{{hook}}` on line {{line}}, which depends on it, can re-run every time.',
    help: 'Wrap it in `{{wrapper}}`.',
  },
  freshDefault: {
    text: 'The default value of `{{name}}` is a new {{made}} on every render, so the `{{hook}}` on line {{line}} re-runs whenever the default is used.',
    help: 'Keep the default in a constant outside the component.',
  },
  freshRest: {
    text: '`...{{name}}` creates a new {{made}} on every render, so the `{{hook}}` on line {{line}} re-runs every time.',
    help: 'Destructure the values that the callback needs, and depend on those.',
  },
  freshResult: {
    text: '`{{name}}` is a new {{made}} on every render, so this dependency of `{{hook}}` changes every time.',
    help: 'Wrap it in `{{wrapper}}` where it is created, or depend only on the values that the callback needs.',
  },
  notArray: {
    text: 'The dependencies of this `{{hook}}` are not written as an array literal, so they cannot be checked.',
    help: 'Write the dependency array inline, as in `[a, b]`.',
  },
  spread: {
    text: 'The dependency array of this `{{hook}}` has a spread, so it cannot be checked and its length can change.',
    help: 'Write the dependencies out one by one.',
  },
  literal: {
    text: 'A literal is the same on every render, so it has no effect in the dependency array of `{{hook}}`.',
    help: 'Remove it. If it is the name of a variable, remove only the quotes.',
  },
  complex: {
    text: 'This dependency of `{{hook}}` is not a plain variable or property, so it cannot be checked against what the callback uses.',
    help: 'Put its value in a variable, and use that in both the callback and the dependency array.',
  },
  effectEvent: {
    text: '`{{name}}` comes from `useEffectEvent`, so it always sees the latest values and should not be a dependency.',
    help: 'Remove it from the dependency array.',
  },
  lostAssignment: {
    text: 'The callback of `{{hook}}` assigns to `{{name}}`, but that value is lost on the next render.',
    help: 'Keep the value in a ref, or declare the variable inside the callback.',
  },
  refInCleanUp: {
    text: 'By the time this cleanup function runs, React may have changed `{{name}}.current` or set it to null.',
    help: 'Read it into a variable in the effect, and use that variable in the cleanup function.',
  },
  updateLoop: {
    text: 'This `{{hook}}` has no dependency array and calls `{{name}}`, which can cause an infinite loop of re-renders.',
    help: 'Pass `{{list}}` as the second argument.',
  },
  asyncEffect: {
    text: 'An async function returns a promise, but `{{hook}}` expects a cleanup function or nothing.',
    help: 'Define the async function inside the effect, and call it there.',
  },
  unknownCallback: {
    text: 'The callback of this `{{hook}}` is defined elsewhere, so its dependencies cannot be checked.',
    help: 'Write the callback inline.',
  },
  noCallback: { text: '`{{hook}}` is called without a callback.', help: 'Pass the function that it should run.' },
  memoWithoutList: {
    text: '`{{hook}}` has no dependency array, so it memoizes nothing.',
    help: 'Pass a dependency array as the second argument.',
  },
  listRequired: {
    text: '`{{hook}}` has no dependency array, and your configuration requires one.',
    help: 'Pass a dependency array, or `undefined` to run the effect after every render.',
  },
  setList: { text: 'Set the dependencies to {{list}}' },
  remove: { text: 'Remove {{name}} from the dependency array' },
  wrap: { text: 'Wrap {{name}} in useCallback' },
};

export type MessageId = keyof typeof messages;

const typed = (code: string): Example => ({ code, filename: 'example.tsx' });

export const docs: RuleDocs = {
  details: `A callback sees the props and state of the render that created it. React keeps the old callback, or its result,
until a value in the dependency array changes, so a value that is missing from the array goes stale.

The rule checks \`useEffect\`, \`useLayoutEffect\`, \`useMemo\`, \`useCallback\` and \`useImperativeHandle\`. Add other hooks
with \`additionalHooks\` or the setting \`react-hooks.additionalEffectHooks\`. One with the
word \`Effect\` in its name is an effect, and may list values of the component that it does not use.

These never change, so you can leave them out: refs from \`useRef\`, effect events, constants with a primitive
literal as their value, the function that \`useState\`, \`useReducer\`, \`useActionState\`, \`useTransition\` or \`useOptimistic\` returns, and functions that
use only such values.

Our presets turn on \`byEvidence\`, which makes the rule look at what the code does, and not only at names:

- \`useInsertionEffect\` is checked, and a cleanup function is found however the effect returns it.
- A default such as \`rows = []\` and a rest such as \`...others\` count as new on every render.
- A callback that destructures an object may list just the members that it takes.
- \`paging.current\` is a dependency where \`paging\` is state or has other members, and so is not a ref.

Our presets also turn on \`followHooks\`, so the rule [reads your own hooks](../../across-files.md#what-a-hook-returns).
It does not ask for a result that never changes, and it reports a dependency that a hook creates anew on every render.
For the hooks of packages, use the setting \`react-hooks.stableResults\`.

Correcting a dependency array changes when the hook runs, so your editor offers it as a suggestion. \`--fix\` applies it only with
\`enableDangerousAutofixThisMayCauseInfiniteLoops\`.`,
  fixOnlyWith: 'enableDangerousAutofixThisMayCauseInfiniteLoops',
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
      note: 'Casts, `satisfies` and `!` are seen through, in the callback, the dependency array and the declarations, and a type is never a dependency.',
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
      note: 'A ref that the component counts up itself is not one that React sets, so a cleanup function may read it.',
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
      note: 'A suggestion keeps the comments, casts and `?.` of the dependency array, and leaves no hole in it. It writes `?.` wherever the callback does for that object, since the checks in the callback do not protect the array.',
      example: {
        code: 'function Tab({ user, title }) {\n  useEffect(() => show(title), [user?.id]);\n}',
        options: [{ enableDangerousAutofixThisMayCauseInfiniteLoops: true }],
      },
      findings: 1,
      output: 'function Tab({ user, title }) {\n  useEffect(() => show(title), [title, user?.id]);\n}',
    },
  ],
};
