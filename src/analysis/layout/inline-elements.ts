/** HTML's inline elements, without `br`: a space next to a line break is never seen. */
export const INLINE_ELEMENTS: ReadonlySet<string> = new Set(
  `a abbr acronym b bdo big button cite code dfn em i img input kbd label map object q samp script select small span
   strong sub sup textarea tt var`.split(/\s+/),
);
