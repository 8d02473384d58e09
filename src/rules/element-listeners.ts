import { createdElements, Element } from '../analysis/jsx/elements.js';
import { tagsNamed, tagsWith } from '../analysis/jsx/jsx.js';
import { allTags } from '../analysis/jsx/tag-scans.js';
import type { JSXOpeningElement } from '../syntax/nodes.js';
import type { Listeners, RuleFile } from './rule.js';

/** A listener that hands `check` the nodes that `pick` finds. The other nodes of their type then get no view. */
export const onEach = <T, Id extends string>(
  pick: (file: RuleFile<Id>) => readonly T[],
  check: (node: T, file: RuleFile<Id>) => void,
): Listeners<Id> => ({
  Program(_, file) {
    const picked = pick(file);
    for (let i = 0; i < picked.length; i++) check(picked[i] as T, file);
  },
});

type ElementCheck<Id extends string> = (element: Element, file: RuleFile<Id>) => void;

/** As `onElements`, but of JSX only the tags that `pick` finds, which costs nothing for the others. */
export function onSomeElements<Id extends string>(
  pick: (file: RuleFile<Id>) => readonly JSXOpeningElement[],
  check: ElementCheck<Id>,
): Listeners<Id> {
  return {
    Program(_, file) {
      if (file.tree.has('JSXOpeningElement')) pick(file).forEach((tag) => check(new Element(file, tag), file));
      createdElements(file).forEach((element) => check(element, file));
    },
  };
}

/** Of JSX, only the tags that have the attribute. */
export const onElementsWith = <Id extends string>(attribute: string, check: ElementCheck<Id>): Listeners<Id> =>
  onSomeElements(({ tree }) => tagsWith(tree, attribute), check);

/** Of JSX, only the tags with that plain name. */
export const onElementsNamed = <Id extends string>(name: string, check: ElementCheck<Id>): Listeners<Id> =>
  onSomeElements(({ tree }) => tagsNamed(tree, name), check);

/** Listeners that hand `check` every element, be it JSX or a `createElement` call. */
export const onElements = <Id extends string>(check: ElementCheck<Id>): Listeners<Id> => onSomeElements(allTags, check);
