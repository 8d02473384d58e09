// What the rules about labels take from the configuration.
import { DEEPEST_SEARCH } from '../../analysis/accessibility/content.js';
import { accessibilitySettings } from '../../analysis/accessibility/settings.js';
import type { Settings } from '../../analysis/file/settings.js';
import { option } from '../option.js';
import { lowerCased, names } from './checks.js';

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
