import { callOf, withWrappers } from '../../analysis/code/expressions.js';
import { effectsIn, type Effect } from '../../analysis/effects/effects.js';
import { endsItself, isGlobalNamed, isNeverEnded, observedBy, OBSERVERS } from '../../analysis/effects/handles.js';
import { goesWithComponent, lastsForPage } from '../../analysis/effects/lifetimes.js';
import { leakOf, listenerCalls } from '../../analysis/effects/listeners.js';
import type { Expression, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';

const messages = {
  listener: {
    text: 'The effect never removes this {{event}} listener, so it stays after the component unmounts, and each run can add another.',
    help: 'Return a cleanup function that calls `removeEventListener` with the same function.',
  },
  otherFunction: {
    text: 'This {{event}} listener is never removed: `removeEventListener` on line {{line}} gets a different function.',
    help: 'Keep the function in a constant inside the effect, and pass that to both calls.',
  },
  otherCapture: {
    text: 'This {{event}} listener is never removed: `removeEventListener` on line {{line}} has a different `capture` option.',
    help: 'Give both calls the same `capture`.',
  },
  otherTarget: {
    text: 'This {{event}} listener is never removed: `removeEventListener` on line {{line}} is called on a different object.',
    help: 'Remove it from the same object that you added it to.',
  },
  neverAborted: {
    text: 'This {{event}} listener is never removed, because nothing aborts its signal.',
    help: 'Return a cleanup function that calls `abort()` on the controller.',
  },
  interval: {
    text: 'The effect has no cleanup for this interval, so it keeps running after the component unmounts.',
    help: 'Keep the id, and return a cleanup function that calls `clearInterval` with it.',
  },
  observer: {
    text: 'The effect has no cleanup for this `{{name}}`, so it keeps observing, and each run adds another.',
    help: 'Return a cleanup function that calls `disconnect()` on it.',
  },
};

type File = RuleFile<keyof typeof messages>;

/** The uses of a global inside the effect, with `window.` where they have it. */
function usesOfGlobal(file: File, { callback }: Effect, name: string): Node[] {
  return file.scopes
    .identifiersNamed(name, callback)
    .map((use) => (use.role === 'property' ? use.parent : use))
    .filter((use) => isGlobalNamed(file, use, name));
}

function check(file: File, effect: Effect, allowSelfEnding: boolean): void {
  if (allowSelfEnding && lastsForPage(effect)) return;
  const isAllowed = (target: Expression | null): boolean => allowSelfEnding && goesWithComponent(file, effect, target);
  for (const added of listenerCalls(file, 'addEventListener', effect.callback)) {
    const leak = leakOf(file, effect, added);
    if (!leak || isAllowed(added.target)) continue;
    const removal = 'removal' in leak ? leak.removal : null;
    const event = `\`${added.event.raw.replace(/^['"`]|['"`]$/g, '')}\``;
    const related = removal ? [{ place: removal, label: 'This call does not remove it.' }] : [];
    file.report(
      added.call.callee,
      leak.kind,
      { event, line: removal ? file.source.line(removal.start) : 0 },
      { related },
    );
  }
  for (const callee of usesOfGlobal(file, effect, 'setInterval')) {
    const call = callOf(callee);
    if (!call || (allowSelfEnding && endsItself(file, call))) continue;
    if (isNeverEnded(file, effect, call, 'interval')) file.report(callee, 'interval');
  }
  for (const name of OBSERVERS) {
    for (const callee of usesOfGlobal(file, effect, name)) {
      const { parent } = withWrappers(callee);
      if (parent?.type !== 'NewExpression' || observedBy(file, effect, parent).every(isAllowed)) continue;
      if (isNeverEnded(file, effect, parent, 'observer')) file.report(callee, 'observer', { name });
    }
  }
}

const hook = (body: string): string => `function useWatch(read) {\n  useEffect(() => {\n${body}\n  }, [read]);\n}`;

export default defineRule({
  name: 'fastreact/no-leaked-subscription',
  summary: 'Clean up each listener, interval and observer that an effect starts.',
  details:
    'Without a cleanup function, each run of the effect adds another listener, interval or observer. The old ones' +
    ' keep running with stale props and state, even after the component unmounts.\n\n' +
    'The rule checks `addEventListener`, `setInterval` and the browser’s observers inside an effect. ' +
    '`removeEventListener` works only with the same target, function and `capture`.\n\n' +
    'It accepts a listener with `once` or with a signal that is aborted, one for an event that fires once, such ' +
    'as `load`, and one on an object that the effect creates or closes. It also accepts anything that is passed ' +
    'to other code, which may clean it up.',
  options: [
    option.group({
      allowSelfEnding: option.flag(
        'Accept an interval that clears itself. In an effect with an empty dependency array, also accept a listener or observer on an element that the component renders, and anything in a root component such as `App`. `recommended` sets it.',
      ),
    }),
  ],
  messages,
  examples: {
    wrong: [
      hook(
        "    window.addEventListener('resize', () => read());\n    return () => window.removeEventListener('resize', () => read());",
      ),
      hook('    setInterval(read, 1000);'),
    ],
    right: [
      hook(
        "    window.addEventListener('resize', read);\n    return () => window.removeEventListener('resize', read);",
      ),
      hook('    const id = setInterval(read, 1000);\n    return () => clearInterval(id);'),
    ],
  },
  mentions: ['addEventListener', 'setInterval', ...OBSERVERS],
  create: ([{ allowSelfEnding }]) => ({
    Program(_, file) {
      const effects = new Map(effectsIn(file).map((effect) => [effect.callback, effect]));
      for (const effect of effects.values()) check(file, effect, allowSelfEnding);
    },
  }),
});
