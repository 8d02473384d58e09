import { conditionsOf } from '../../analysis/control-flow/conditions.js';
import { remembered } from '../../analysis/file/remembered.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { derivesFromLayout, derivesFromRef } from '../../analysis/values/measurements.js';
import { renderFunctionAround } from '../../analysis/values/render-functions.js';
import { searchBy } from '../../analysis/values/search.js';
import { immediateSettingCalls, stateSetting, type SettingCall } from '../../analysis/values/setters.js';
import type { CallExpression, FunctionNode, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

/** The calls of `fn` that set state at once, from what a render could have known as well. */
function avoidableCalls(file: SourceFile, fn: FunctionNode, allowMeasuring: boolean): SettingCall[] {
  const isMeasured = (node: Node): boolean =>
    derivesFromRef(file, node) || (allowMeasuring && derivesFromLayout(file, node));
  const avoidable: SettingCall[] = [];
  for (const setting of immediateSettingCalls(file, fn)) {
    const [value] = setting.call.arguments;
    // This call needs the second render, so those that follow it cost nothing more.
    if (value && isMeasured(value)) break;
    const tests = conditionsOf(file, setting.call).map(({ test }) => test);
    if (!(allowMeasuring ? tests : tests.slice(0, 1)).some(isMeasured)) avoidable.push(setting);
    if (avoidable.at(-1)?.through === null) break;
  }
  return avoidable;
}

interface Fault {
  /** The call in the effect's own body, and the call of the setter that it is or leads to. */
  readonly call: CallExpression;
  readonly setter: CallExpression;
}

/** Makes the question for the first fault of an effect's callback. */
function faultFinder(allowMeasuring: boolean): (file: SourceFile, fn: FunctionNode) => Fault | null {
  const setterBehind = searchBy<FunctionNode, CallExpression>((file, fn, next) => {
    for (const { call, through } of avoidableCalls(file, fn, allowMeasuring)) {
      if (!through) return call;
      next.push(through);
    }
    return null;
  });
  return remembered((file, fn: FunctionNode) => {
    for (const { call, through } of avoidableCalls(file, fn, allowMeasuring)) {
      // A function that the effect declares for itself is mostly a listener, which it also calls once.
      const setter = through ? !file.tree.contains(fn, through) && setterBehind(file, through) : call;
      if (setter) return { call, setter };
    }
    return null;
  });
}

function setsMountFlag({ arguments: [value] }: CallExpression, { arguments: [, list] }: CallExpression): boolean {
  return value?.raw === 'true' && list?.type === 'ArrayExpression' && list.elements.length === 0;
}

export default defineRule({
  name: 'react-hooks/set-state-in-effect',
  summary: 'Do not set state synchronously in an effect.',
  details:
    'An effect runs after React has rendered. If it sets state at once, the user may see the old value first, and ' +
    'React renders everything again. Mostly the value can be worked out during render, or set in the event handler ' +
    'that caused the change.\n\n' +
    'Each effect has one finding, at the first such call, also where it goes through a function of the component. ' +
    'State that is set in a callback, after an `await`, or from the value of a ref is accepted.',
  options: compilerOptions({
    allowMeasuring: option.flag(
      'Accept state that is set from the layout, such as `offsetWidth` or `getBoundingClientRect()`, or under any condition on a ref or the layout.',
    ),
    allowMountFlag: option.flag(
      'Accept `setMounted(true)` in an effect with an empty dependency array, which keeps content out of the server’s HTML.',
    ),
  }),
  messages: {
    immediate: {
      text: '`{{name}}` sets state as soon as this effect runs, so React renders twice and the old value can flash.',
      help: 'Calculate the value during render, or set it in the event handler that causes the change.',
    },
  },
  examples: {
    wrong: [
      "function Name({ first, last }) {\n  const [full, setFull] = useState('');\n  useEffect(() => {\n    setFull(`${first} ${last}`);\n  }, [first, last]);\n  return <p>{full}</p>;\n}",
    ],
    right: [
      'function Name({ first, last }) {\n  const full = `${first} ${last}`;\n  return <p>{full}</p>;\n}',
      'function Ruler() {\n  const box = useRef(null);\n  const [width, setWidth] = useState(0);\n  useLayoutEffect(() => setWidth(box.current.offsetWidth), []);\n  return <p ref={box}>{width}</p>;\n}',
    ],
  },
  differences: [
    {
      note: 'State that an async function sets after an `await` is not set straight away.',
      example:
        'function User() {\n  const [user, setUser] = useState(null);\n  const load = async () => setUser(await fetchUser());\n  useEffect(() => {\n    load();\n  }, []);\n  return <p>{user}</p>;\n}',
      findings: 0,
    },
    {
      note: 'The `current` of any object counts as the value of a ref, also behind a cast or in a prop, and so does the result of a call that is given a ref.',
      example:
        'function Tip(props) {\n  const [anchor, setAnchor] = useState(null);\n  useEffect(() => setAnchor(props.target.current), [props.target]);\n  return <Popover anchor={anchor} />;\n}',
      findings: 0,
    },
  ],
  mentions: ['useState'],
  create([{ allowMeasuring, allowMountFlag }]) {
    const faultOf = faultFinder(allowMeasuring);
    return {
      Program(_, file) {
        for (const { fn, effect } of stateSetting(file).effects) {
          const fault = renderFunctionAround(file, effect) && faultOf(file, fn);
          if (!fault || (allowMountFlag && fault.call === fault.setter && setsMountFlag(fault.call, effect))) continue;
          const { call, setter } = fault;
          const place = file.tree.contains(effect, fn) ? call.callee : (effect.arguments[0] as Node);
          const related = setter.callee === place ? [] : [{ place: setter, label: 'State is set here.' }];
          file.report(place, 'immediate', { name: place.raw }, { related });
        }
      },
    };
  },
});
