import type { RuleDocs, RuleFile } from '../rule.js';

export const messages = {
  props: {
    text: '`{{name}}` comes from the props. Changing it changes the parent’s data, and nothing re-renders.',
    help: 'Change a copy, or ask the parent for the change through a callback.',
  },
  argument: {
    text: '`{{name}}` comes from an argument of this hook. Changing it changes the caller’s data, and nothing re-renders.',
    help: 'Change a copy, or take a callback that makes the change.',
  },
  state: {
    text: '`{{name}}` is state. React does not notice when you mutate it, so the screen does not update.',
    help: 'Make a copy with the change, and pass it to the state setter.',
  },
  context: {
    text: '`{{name}}` comes from a context. React does not notice when you mutate it, so the components that use it do not re-render.',
    help: 'Keep the value in the provider’s state, and provide a function that sets it.',
  },
  result: {
    text: '`{{name}}` comes from `{{hook}}`. React does not notice when you mutate it, so the screen does not update.',
    help: 'Change a copy, or make the change where the value is created.',
  },
  unnamedRef: {
    text: '`{{name}}` is not known to be a ref, and React does not notice when its `current` changes.',
    help: 'If it is a ref, give it a name that ends in `Ref`.',
  },
  outer: {
    text: '`{{name}}` is declared outside the component or hook. Mutating it during render makes its value depend on how often React renders.',
    help: 'Change it in an effect or an event handler.',
  },
  handedOver: {
    text: '`{{name}}` is mutated after it was used in JSX or passed to a hook, so memoized code can miss the change.',
    help: 'Make the change before the value goes into JSX or a hook.',
  },
  reassigned: {
    text: '`{{name}}` is assigned after the render has finished. The screen does not update, and the next render resets it.',
    help: 'Keep the value in state, or in a ref if it is not rendered.',
  },
  changesLocal: {
    text: 'This function changes `{{name}}`, a local variable, so the change is lost on the next render.',
    help: 'Keep the value in state, or in a ref if it is not rendered.',
  },
  beforeDeclaration: {
    text: '`{{name}}` is used above its declaration, so it cannot be a dependency, and the React Compiler skips the component.',
    help: 'Declare it before the hook that uses it. If it calls itself, use a named function expression.',
  },
};

export type File = RuleFile<keyof typeof messages>;

export const docs: RuleDocs = {
  details:
    'React finds changes by comparing objects by identity. A change in place is not seen, so the screen keeps the old ' +
    'value. The rule reports:\n\n' +
    '- a write to props, state, a context, or another hook’s result or argument;\n' +
    '- a write to a local object after it has gone into JSX or a hook;\n' +
    '- a write to a global or a module’s object during render;\n' +
    '- an effect or handler that changes a local variable of the render;\n' +
    '- a hook’s callback that uses a variable above its declaration.',
  examples: {
    wrong: [
      'function Profile() {\n  const [user, setUser] = useState({});\n  const rename = (name) => {\n    user.name = name;\n    setUser(user);\n  };\n  return <Name value={user.name} onChange={rename} />;\n}',
      'function Likes() {\n  let likes = 0;\n  return <button onClick={() => likes++}>{likes}</button>;\n}',
      {
        code: 'function useSorted(tags: string[]) {\n  return useMemo(() => tags.sort(), [tags]);\n}',
        filename: 'example.ts',
        options: [{ checkArrayMethods: true }],
      },
    ],
    right: [
      'function Profile() {\n  const [user, setUser] = useState({});\n  return <Name value={user.name} onChange={(name) => setUser({ ...user, name })} />;\n}',
    ],
  },
  differences: [
    {
      note: 'Values that are made to be changed are accepted: a ref that is a member named `…Ref`, and the results of `use…Ref`, `useSharedValue`, `useSignal`, `useProxy` and `useLocalObservable`.',
      example:
        'function Ball() {\n  const offset = useSharedValue(0);\n  return <Pressable onPress={() => (offset.value = 10)} />;\n}',
      findings: 0,
    },
    {
      note: 'Each changed variable and each write has its finding. The plugin stops at the first of a component or a callback.',
      example:
        'function Card({ user }) {\n  const clear = () => {\n    user.name = null;\n    user.mail = null;\n  };\n  return <button onClick={clear} />;\n}',
      findings: 2,
    },
    {
      note: 'A render may assign to its own variables, and set a property of its own function. A variable inside `useMemo` lasts as long as the result.',
      example:
        'function useNextId() {\n  return useMemo(() => {\n    let id = 0;\n    return () => (id += 1);\n  }, []);\n}',
      findings: 0,
    },
    {
      note: 'A result of `useRef` is a ref under any name, also where the hook comes from another package.',
      example:
        "import { useRef } from '@wordpress/element';\nfunction Field() {\n  const dirty = useRef(false);\n  return <input onInput={() => (dirty.current = true)} />;\n}",
      findings: 0,
    },
    {
      note: 'A callback of `map` and the like runs during render, so it may assign to the render’s variables.',
      example:
        'function Sums({ items }) {\n  let total = 0;\n  const sums = items.map((item) => (total += item));\n  return <Chart sums={sums} />;\n}',
      findings: 0,
    },
    {
      note: 'A handler may change a global or a module’s object, wherever the handler is used.',
      example:
        'function Links({ links }) {\n  const open = (url) => {\n    window.location.href = url;\n  };\n  return links.map((url) => <Link key={url} onClick={() => open(url)} />);\n}',
      findings: 0,
    },
    {
      note: 'What the `current` of a prop or a hook’s result holds may be changed, since it is most likely a ref’s DOM node.',
      example:
        "function Clear() {\n  const { input } = useSearch();\n  return <button onClick={() => (input.current.value = '')} />;\n}",
      findings: 0,
    },
    {
      note: 'A `Map` or `Set` from `useMemo` may be filled later, as a cache is.',
      example:
        'function Seen({ id }) {\n  const seen = useMemo(() => new Set(), []);\n  useEffect(() => {\n    seen.add(id);\n  }, [seen, id]);\n  return null;\n}',
      findings: 0,
    },
  ],
};
