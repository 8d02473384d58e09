// What the accessibility rules take from the configuration.
import { DEEPEST_SEARCH } from '../../analysis/accessibility/content.js';
import { accessibilitySettings } from '../../analysis/accessibility/settings.js';
import type { Settings } from '../../analysis/file/settings.js';
import { option, type Option } from '../option.js';

/** A list of names that is empty unless it is set. */
export const names = (description: string): Option<readonly string[], true> =>
  option.list(option.string()).default([]).doc(description);

/** The ESLint plugin lets every rule take an object, and ignores what it does not know in it. */
export const IGNORED_OPTIONS = [
  option.object({}).open().doc('Accepted, as in the ESLint plugin, and ignored.'),
] as const;

export const lowerCased = (list: readonly string[]): string[] => list.map((name) => name.toLowerCase());

export const labelOptions = {
  labelAttributes: names('Props that hold the text of a label.'),
  controlComponents: names('Components that are controls. A name may be a glob.'),
  depth: option
    .integer(0)
    .default(2)
    .doc('How many levels of children to search, up to 25. With `followComponents`, it is 25.'),
};

/** The props that tie a label to its control, in lower case. */
export const forAttributes = (settings: Settings): string[] =>
  lowerCased(accessibilitySettings(settings).attributes?.for ?? ['htmlFor']);

/** The levels of a component's markup are not the user's to count, so `depth` gives way to `followComponents`. */
export const levelsToSearch = (depth: number, settings: Settings): number =>
  accessibilitySettings(settings).followComponents ? DEEPEST_SEARCH : Math.min(depth, DEEPEST_SEARCH);
