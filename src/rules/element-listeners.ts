import { createdElements, Element } from '../analysis/elements.js';
import type { Listeners, RuleFile } from './rule.js';

/** Listeners that hand `check` every element, be it JSX or a `createElement` call. */
export function onElements<Id extends string>(check: (element: Element, file: RuleFile<Id>) => void): Listeners<Id> {
  return {
    JSXOpeningElement(tag, file) {
      check(new Element(file, tag), file);
    },
    // Few files call `createElement`, and listening to calls would make a view of each one.
    Program(_, file) {
      for (const element of createdElements(file)) check(element, file);
    },
  };
}
