// The messages and the page of `react-hooks/rules-of-hooks`.
import type { RuleDocs } from '../rule.js';

export const messages = {
  conditional: {
    text: '`{{hook}}` is called conditionally. React needs the same hooks, in the same order, on every render.',
    help: 'Call it before any condition, early return or `try`, and put the condition inside the hook.',
  },
  inLoop: {
    text: '`{{hook}}` is called in a loop, so the number of hooks can change between renders.',
    help: 'Render a component for each item, and call the hook there.',
  },
  inTry: {
    text: '`{{hook}}` suspends by throwing, so it cannot be called inside `try`.',
    help: 'Handle the failure in an error boundary, or with `catch` on the promise.',
  },
  inAsync: {
    text: '`{{hook}}` is called in an async function, but hooks only work while a component renders synchronously.',
    help: 'Remove `async`, and wait for the data in an effect or with `use`.',
  },
  inClass: {
    text: '`{{hook}}` is called in a class, but hooks only work in function components and custom hooks.',
    help: 'Move the call into a function component.',
  },
  inFunction: {
    text: '`{{hook}}` is called in `{{name}}`, whose name is not that of a component or a custom hook.',
    help: 'Start the name with a capital letter for a component or with `use` for a hook, or move the call into one.',
  },
  inCallback: {
    text: '`{{hook}}` is called in a callback, which may run at any time and any number of times.',
    help: 'Call it at the top level of the component or hook, and use its result in the callback.',
  },
  topLevel: {
    text: '`{{hook}}` is called outside any function, but hooks only work while a component renders.',
    help: 'Move the call into a component or a hook.',
  },
  effectEventInline: {
    text: 'The result of `useEffectEvent` is passed to other code, but only the effects of this component may call it.',
    help: 'Keep it in a variable, and call that from an effect.',
  },
  effectEventCalled: {
    text: '`{{name}}` comes from `useEffectEvent`, but it is called outside an effect.',
    help: 'Call it from an effect or another effect event, or make it a plain function.',
  },
  effectEventPassed: {
    text: '`{{name}}` comes from `useEffectEvent`, so it must not be stored or passed to other code.',
    help: 'Use it inside an effect of this component, or make it a plain function.',
  },
};

export type MessageId = keyof typeof messages;

export const docs: RuleDocs = {
  details: `React matches each hook to its state by the order of the calls. So every render must call the same hooks in the same
order: never inside a condition or a loop, or after an early return.

A hook is a function named \`use\`, or \`use\` and then a capital letter or a digit, on its own or as a member of a
capitalised namespace. It may be called from a hook, from a function with a capitalised name, and from one that is passed
to \`memo\` or \`forwardRef\`. A render that ends in an uncaught error does not count, so hooks may follow
\`if (…) throw …\`.

\`use\` may be called in conditions and loops, but not in a \`try\` statement. A function from \`useEffectEvent\` may be used
only in effects and other effect events. The setting \`react-hooks.additionalEffectHooks\`, a regular expression, names
your own effect hooks.

Our presets turn on \`byEvidence\`, which makes the rule look at what the code does, and not only at names:

- Every [component](../../components.md) may call hooks and is checked, whatever its name. This includes an anonymous default
  export, and a function that returns JSX and is the default export or is passed to a higher-order component.
- One of your own \`use…\` functions that calls no hook may be called anywhere. In a file without JSX, so may one
  from a package that does not depend on React.
- Event handlers, and callbacks of array methods, promises and timers, must not call hooks, even outside components.
- A method such as \`api.invoice.useQuery()\` is a hook where a component or a hook calls it directly.
- A hook is conditional also after \`?.\`, and in a \`try\` where one of its arguments may throw.
- A condition that never changes is accepted: \`process.env\`, \`import.meta.env\`, \`__DEV__\`, \`typeof window\`,
  React Native's \`Platform\`, an import, or a constant of the module.
- Only React's own \`use\` method and \`useEffectEvent\` count as those.`,
  examples: {
    wrong: [
      'function Avatar({ user }) {\n  if (!user) return null;\n  const url = usePhoto(user);\n  return <img src={url} />;\n}',
      'const Prices = ({ items }) => items.map((item) => <b key={item.id}>{usePrice(item)}</b>);',
      'function readTheme() {\n  return useContext(Theme);\n}',
    ],
    right: [
      'function Avatar({ user }) {\n  const url = usePhoto(user);\n  return user ? <img src={url} /> : null;\n}',
      'function Title({ themed }) {\n  return <h1 className={themed ? use(Theme) : undefined} />;\n}',
    ],
  },
  differences: [
    {
      note: 'A hook in the test of a loop runs in the loop, and one after a loop that can return is conditional. The plugin misses some of these.',
      example: 'function useAll() {\n  while (useNext()) count++;\n}',
      findings: 1,
    },
    {
      note: 'A hook in unreachable code is not reported. The plugin at times calls it conditional.',
      example: "function useLater() {\n  throw new Error('not yet');\n  useState();\n}",
      findings: 0,
    },
    {
      note: 'A hook is conditional only where some path through the function skips it. The plugin counts paths, and miscounts them around some loops and in `finally`.',
      example: 'function useDepth() {\n  try {\n    enter();\n  } finally {\n    useExit();\n  }\n}',
      findings: 0,
    },
    {
      note: 'A function is a component also where it is assigned to a capitalised member, or has a lower-case name of its own inside `memo` or `forwardRef`.',
      example:
        'Tabs.Panel = () => useTabs().panel;\nconst Field = forwardRef(function render() {\n  return useId();\n});',
      findings: 0,
    },
    {
      note: "A `use` function or method that is a parameter, or comes from a package without `react` in its name, is not React's.",
      example:
        "import { use } from 'chai';\nuse(sinonChai);\nconst fixtures = { page: async ({}, use) => use(await open()) };",
      findings: 0,
    },
    {
      note: 'A `try` or a `do` loop around the whole function does not count against the hooks in it.',
      example: 'try {\n  register(function Clock() {\n    return use(time);\n  });\n} catch {}',
      findings: 0,
    },
    {
      note: "Hooks and their callers are found behind type casts, and React's hooks under any name of its namespace.",
      example: {
        code: "import * as react from 'react';\nconst Tip = (({ on }) => on && react.useId()) as FC<Props>;",
        filename: 'example.tsx',
      },
      findings: 1,
    },
    {
      note: 'The option `additionalHooks` names effect hooks, as the setting does. The plugin accepts it and does not read it.',
      example: {
        code: 'function Clock() {\n  const onTick = useEffectEvent(tick);\n  useInterval(() => onTick());\n}',
        options: [{ additionalHooks: 'useInterval' }],
      },
      findings: 0,
    },
  ],
};
