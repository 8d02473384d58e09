// What the three rules against `setState` in one lifecycle method have in common.
import { hostOf, runsDirectlyIn } from '../../analysis/components/instance.js';
import { unwrap } from '../../analysis/code/expressions.js';
import type { Settings } from '../../analysis/file/settings.js';
import { callOn } from '../../analysis/code/value-uses.js';
import { option } from '../option.js';
import type { Listeners } from '../rule.js';

export const callbackMode = option.oneOf('disallow-in-func').doc('Also report calls in functions inside the method.');

/** A project that states React 16.3 or later may set state once the DOM is there, as React's docs allow. */
export const allowsStateAfterCommit = (settings: Settings): boolean =>
  settings.reactVersionStated && settings.reactAtLeast(16, 3);

/** The method's name is evidence enough, so mixins and classes with any base are checked too. */
export const setStateIn = (methods: readonly string[], mode: string | undefined): Listeners<'noSetState'> => ({
  ThisExpression(self, file) {
    const call = callOn(self, 'setState');
    const member = call && hostOf(self)?.member;
    if (!call || !member?.name || !methods.includes(member.name)) return;
    if (mode || runsDirectlyIn(member, self)) file.report(unwrap(call.callee), 'noSetState', { name: member.name });
  },
});
