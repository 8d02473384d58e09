import { createdElements, Element } from '../analysis/elements.js';
import { tagsWith } from '../analysis/jsx.js';
import type { Listeners, RuleFile } from './rule.js';

/** A listener that hands `check` the nodes that `pick` finds. The other nodes of their type then get no view. */
export const onEach = <T, Id extends string>(
  pick: (file: RuleFile<Id>) => Iterable<T>,
  check: (node: T, file: RuleFile<Id>) => void,
): Listeners<Id> => ({
  Program(_, file) {
    for (const node of pick(file)) check(node, file);
  },
});

/** As `onElements`, but of JSX only the tags that have the attribute, which costs nothing for the others. */
export function onElementsWith<Id extends string>(
  attribute: string,
  check: (element: Element, file: RuleFile<Id>) => void,
): Listeners<Id> {
  return {
    Program({ tree }, file) {
      for (const tag of tagsWith(tree, attribute)) check(new Element(file, tag), file);
      for (const element of createdElements(file)) check(element, file);
    },
  };
}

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
