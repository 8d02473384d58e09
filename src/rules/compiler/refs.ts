import { refAccessesInRender } from '../../analysis/values/ref-flow.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

export default defineRule({
  name: 'react-hooks/refs',
  summary: 'Use `ref.current` in effects and event handlers, not during render.',
  details:
    'React does not re-render when a ref changes, so what a render reads from one goes stale on the screen. A write ' +
    'during render also happens for renders that React throws away.\n\n' +
    'A ref is a result of `useRef`, a component’s second parameter, a variable that goes into a `ref` attribute, or ' +
    'anything named `ref` or `…Ref`. The rule follows it through variables, objects and local functions. Filling an ' +
    'empty ref once, as in `if (ref.current === null) ref.current = new Player()`, is accepted.',
  options: compilerOptions({
    allowLatestValue: option.flag(
      'Accept `ref.current = value` at the top level of a component or hook, which keeps the latest value for handlers and effects.',
    ),
    allowLazyInit: option.flag(
      'Accept reads of a ref that keeps one value for good: `useRef(new Animated.Value(0)).current`, or a ref that is only filled while it is empty.',
    ),
    allowPassing: option.flag(
      'Accept a ref, or a function that uses one, as an argument of a function that is not known to call or read it.',
    ),
  }),
  messages: {
    read: {
      text: 'The value of a ref is read during render, so the screen does not update when it changes.',
      help: 'Use state for values that you render, or read the ref in an effect or an event handler.',
    },
    derived: {
      text: 'This comes from the value of a ref and is used during render, so the screen does not update when it changes.',
      help: 'Use state for values that you render. For an object that is created once, write `useState(() => …)`.',
    },
    write: {
      text: 'A ref is written during render, so it also changes in renders that React throws away.',
      help: 'Write it in an effect or an event handler.',
    },
    call: {
      text: 'This function uses the value of a ref and runs during render, so the screen can show a stale value.',
      help: 'Use state for values that you render, or call the function from an effect or an event handler.',
    },
    pass: {
      text: 'A function gets access to a ref during render. If it reads the ref now, the screen can show a stale value.',
      help: 'Make the call in an effect or an event handler. If the function only keeps the ref, set `allowPassing`.',
    },
  },
  examples: {
    wrong: [
      'function Clicks() {\n  const count = useRef(0);\n  return <p onClick={() => count.current++}>{count.current}</p>;\n}',
      'function Field({ value }) {\n  const latest = useRef(value);\n  latest.current = value;\n  return <input onBlur={() => save(latest.current)} />;\n}',
      'function Ruler() {\n  const box = useRef(null);\n  const width = () => box.current?.offsetWidth;\n  return <p ref={box}>{width()}</p>;\n}',
    ],
    right: [
      'function Search() {\n  const input = useRef(null);\n  useEffect(() => input.current.focus(), []);\n  return <input ref={input} />;\n}',
      {
        code: 'function Fade() {\n  const opacity = useRef(new Animated.Value(0)).current;\n  return <Animated.View style={{ opacity }} />;\n}',
        options: [{ allowLazyInit: true }],
      },
    ],
  },
  differences: [
    {
      note: 'A prop or a hook’s result is not a ref just because a member of it is passed as `ref`. Nor is an object that holds a ref.',
      example:
        'function Tip() {\n  const floating = useFloating();\n  return <p ref={floating.setFloating} style={floating.styles} />;\n}',
      findings: 0,
    },
    {
      note: 'Functions that only keep or wrap their arguments may be given a ref, or a handler that uses one: `mergeRefs`, `cloneElement`, `handleSubmit`, `debounce`, `push`, constructors and the like.',
      example:
        'function Form({ handleSubmit }) {\n  const input = useRef(null);\n  return <form onSubmit={handleSubmit(() => input.current.blur())} />;\n}',
      findings: 0,
    },
    {
      note: 'A read is reported once. Values that are computed from it are not reported again.',
      example:
        'function Tip() {\n  const box = useRef(null);\n  const anchor = { node: box.current };\n  return <Popover anchor={anchor} open={anchor.node !== null} />;\n}',
      findings: 1,
    },
    {
      note: 'Syntax that the compiler cannot handle, such as `??=`, hides no finding. This holds for all the rules that come from it.',
      example:
        'function Clicks({ start }) {\n  const count = useRef(0);\n  start ??= 0;\n  return <p>{start + count.current}</p>;\n}',
      findings: 1,
    },
    {
      note: 'A member named `…Ref` is a ref too.',
      example: 'const Tip = (props) => <Popover anchor={props.anchorRef.current} />;',
      findings: 1,
    },
    {
      note: 'Components in wrappers such as `observer`, and those without a name, are checked too. This holds for all the rules that come from the React Compiler.',
      example: 'const Clicks = observer(() => {\n  const count = useRef(0);\n  return <p>{count.current}</p>;\n});',
      findings: 1,
    },
    {
      note: 'A handler does not run during render because a function returns it, an array holds it, or a callback of `map` passes it on.',
      example:
        'function Tabs({ tabs }) {\n  const list = useRef(null);\n  const show = (tab) => () => list.current.scrollTo(tab.left, 0);\n  return <List ref={list} onHome={show(tabs[0])} />;\n}',
      findings: 0,
    },
    {
      note: 'A render prop may be given a ref to attach.',
      example: 'function Anchor({ children }) {\n  const ref = useRef(null);\n  return children({ ref });\n}',
      findings: 0,
    },
    {
      note: 'Any test that shows a ref to be empty allows filling it. The test `!ref.current` itself counts as a read, unless `allowLazyInit` is set.',
      example:
        'function Video() {\n  const player = useRef(null);\n  if (!player.current) player.current = new Player();\n  return <video onPlay={() => player.current.start()} />;\n}',
      findings: 1,
    },
  ],
  mentions: ['current', 'useRef'],
  create: ([idioms]) => ({
    Program(_, file) {
      for (const { node, access } of refAccessesInRender(file, idioms)) file.report(node, access);
    },
  }),
});
