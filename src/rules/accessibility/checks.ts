// What the accessibility rules share: each says which elements it is about, and what is wrong with one.
import { selectElements, type Selection } from '../../analysis/accessibility/element-index.js';
import { accessibilitySettings } from '../../analysis/accessibility/settings.js';
import type { Listeners } from '../rule.js';
import { faultsOf, reportOnce, type Check } from './faults.js';

/** The check may also be given elements outside the selection, which is only a shortcut. */
export const checkElements = <Id extends string>(selection: Selection, check: Check<NoInfer<Id>>): Listeners<Id> => ({
  Program(_, file) {
    const elements = selectElements(file, selection);
    if (accessibilitySettings(file.settings).followComponents) return reportOnce(file, elements, check);
    for (const element of elements) {
      for (const { id, data, at } of faultsOf(element, check)) file.report(at?.node ?? element.tag, id, data);
    }
  },
});

/** For a rule about some types of element. */
export const checkTypes = <Id extends string>(
  types: readonly string[],
  check: Check<NoInfer<Id>>,
  hint?: RegExp,
): Listeners<Id> =>
  checkElements<Id>({ types, hint }, (element) => (types.includes(element.type) ? check(element) : null));

/** The `hint` of a rule about ARIA: only the components that are given `role` or `aria-*` are followed. */
export const ARIA_HINT = /\s(?:aria-|role=)/;

/** Names or values for a message. */
export const quoteAll = (list: readonly (string | boolean)[], separator = ', '): string =>
  list.map((one) => `\`${one}\``).join(separator);
