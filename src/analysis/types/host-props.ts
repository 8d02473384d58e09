// The props of DOM elements, as far as React's types let them be `0` or `""`.
import { CONTENT, NUMBER, orUndefined, STRING, UNKNOWN, type ObjectType } from './type.js';

/** By tag, the props that only take a number. Elsewhere such a name, like `size`, is free for a component's own use. */
const NUMBER_PROPS: ReadonlyMap<string, RegExp> = new Map([
  ['textarea', /^(?:rows|cols|maxLength|minLength)$/],
  ['input', /^(?:size|maxLength|minLength)$/],
  ['select', /^size$/],
  ['td', /^(?:colSpan|rowSpan)$/],
  ['th', /^(?:colSpan|rowSpan)$/],
  ['col', /^span$/],
  ['colgroup', /^span$/],
  ['ol', /^start$/],
  ['meter', /^(?:high|low|optimum)$/],
]);

export const hostProps = (tag: string): ObjectType => ({
  kind: 'object',
  member(name) {
    if (name === 'children') return CONTENT;
    if (name === 'tabIndex' || NUMBER_PROPS.get(tag)?.test(name)) return orUndefined(NUMBER);
    return /^(?:id|title|className)$/.test(name) ? orUndefined(STRING) : UNKNOWN;
  },
});
