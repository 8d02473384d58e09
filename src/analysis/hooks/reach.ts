// Whether a component runs a hook, by itself or through hooks of the project.
import type { Node } from '../../syntax/nodes.js';
import { enclosingFunction, isFunction } from '../code/ancestors.js';
import type { SourceFile } from '../file/source-file.js';
import { componentIn } from '../modules/components.js';
import { ownModulesOf } from '../modules/modules.js';
import { wayToCause, type Search, type Step } from '../modules/searches.js';
import { valueBehind } from '../modules/values.js';
import { hookCalls, memberHookCalls } from './calls.js';

/** A `use…` function whose code is not in the project is taken at its name. */
const HOOK: Search<string> = {
  steps(modules, value) {
    const found = componentIn(modules, value);
    const file = found?.component ? found.file : value.file;
    const fn = found?.component?.node ?? value.node;
    return [...hookCalls(file), ...memberHookCalls(file)]
      .filter((call) => enclosingFunction(call) === fn)
      .map(({ callee }): Step<string> => {
        const isOwn = isFunction(valueBehind(modules, file, callee)?.node);
        return isOwn ? { note: callee.raw, into: callee, file } : { note: callee.raw };
      });
  },
};

export const runsHooks = (linted: SourceFile, name: Node): boolean =>
  wayToCause(HOOK, ownModulesOf(linted), linted, name) !== null;
