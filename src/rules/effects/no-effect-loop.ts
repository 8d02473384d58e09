import { effectsIn } from '../../analysis/effects/effects.js';
import { loopOf } from '../../analysis/effects/loops.js';
import { EFFECT_HOOKS } from '../../analysis/values/hook-names.js';
import { wayToNewValue } from '../hooks/new-value-ways.js';
import { defineRule, type Related } from '../rule.js';

const log = (effect: string): string =>
  `function useLog(entry) {\n  const [entries, setEntries] = useState([]);\n  useEffect(() => {\n    ${effect});\n  return entries;\n}`;

export default defineRule({
  name: 'fastreact/no-effect-loop',
  summary: 'Do not set state in an effect in a way that causes an infinite loop.',
  details:
    'The component then never stops rendering, and React reports “Maximum update depth exceeded”. The rule reports ' +
    'an effect where both of these are certain:\n\n' +
    '- Every run changes the state at once, by itself or through a function of the component. The value is a new ' +
    'object or array, or a step such as `count + 1` or `!open`.\n' +
    '- That render runs the effect again. It has no dependency array, or it depends on the state, on a memo of the ' +
    'state, or on a value that is new on every render, also from one of your own hooks.\n\n' +
    'State that is set under a condition, after an `await` or in a timer is accepted.',
  messages: {
    state: {
      text: 'This effect depends on `{{dependency}}`, and `{{name}}` changes that on every run, so it loops forever.',
      help: 'Pass an updater function to the setter and remove the dependency, or add a condition that ends the loop.',
    },
    derived: {
      text: 'This effect depends on `{{dependency}}`, which changes with the state that `{{name}}` sets on every run, so it loops forever.',
      help: 'Pass an updater function to the setter, so that `{{dependency}}` no longer depends on the state.',
    },
    newValue: {
      text: '`{{name}}` causes a render on every run of this effect, and every render makes a new `{{dependency}}`, so it loops forever.',
      help: 'Memoize `{{dependency}}`, or compute the value during render instead of keeping it in state.',
    },
    noList: {
      text: 'This effect has no dependency array, and `{{name}}` causes a render on every run, so it loops forever.',
      help: 'Add a dependency array, or a condition that ends the loop.',
    },
  },
  examples: {
    wrong: [log('setEntries([...entries, entry]);\n  }, [entries, entry]')],
    right: [log('setEntries((earlier) => [...earlier, entry]);\n  }, [entry]')],
  },
  mentions: EFFECT_HOOKS,
  create: () => ({
    Program(_, file) {
      for (const effect of file.mentions('useState') ? effectsIn(file) : []) {
        const loop = loopOf(file, effect);
        if (!loop) continue;
        const { call, setter, trigger } = loop;
        const related: Related[] = call === setter ? [] : [{ place: setter, label: 'State is set here.' }];
        const dependency = trigger.kind === 'noList' ? null : trigger.dependency;
        if (dependency) related.push({ place: dependency, label: 'This dependency runs the effect again.' });
        const way = trigger.kind === 'newValue' ? wayToNewValue(file, trigger.dependency, trigger.value) : null;
        const data = { name: call.callee.raw, dependency: dependency?.raw ?? '' };
        file.report(call.callee, trigger.kind, data, {
          detail: way?.detail,
          related: [...related, ...(way?.related ?? [])],
        });
      }
    },
  }),
});
