/**
 * The layout of the compact tree; `schema.ts` states its kinds and fields.
 *
 * A tree is one array of 32-bit words: a header, then one record per node. Records stand in source order with
 * parents first, so a subtree is a run of records. A node holds no child pointers: each child names its role, the
 * field of its parent that it fills. Kinds, fields and ranges are ESTree's, as typescript-estree gives them.
 *
 * Starts never decrease from one record to the next, but for a decorator that its parent's range leaves out. A hole
 * is empty, at the start of the record before it.
 */

/** Word offsets in the header. */
export const HEADER_COUNT = 0;
export const HEADER_WORDS = 1;

/** Word offsets in a record. The head is `kind | role << 8 | flags << 16`. */
export const HEAD = 0;
/** Offsets count UTF-16 units of the text without its byte-order mark. */
export const START = 1;
export const END = 2;
/** The parent's index, -1 for the program. */
export const PARENT = 3;
/** The index of the first record after this node's subtree. */
export const AFTER = 4;
export const RECORD_WORDS = 5;

/** The low bits of the flags hold a kind's enumerations, the others its booleans. */
export const ENUM_BITS = 5;

/**
 * A second array links the records, so that finding some scans no others. It holds the first record of each kind, then
 * three words for each record, then a hash table with the first record of each spelling. Record 0 is the program, so 0
 * ends a chain. Identifiers, JSX identifiers, strings and the last parts of templates have a spelling.
 */
export const LINK_KINDS = 192;
/** No kind has this number. It starts a chain of the JSX texts that hold more than spaces and control characters. */
export const WRITTEN_TEXTS = 191;
export const NEXT_OF_KIND = 0;
/** In a JSX text, the next of `WRITTEN_TEXTS`. */
export const NEXT_SPELLED = 1;
/** Equal for two records just where their spellings are. The binding reads no named entity, and all lone surrogates as one. */
export const FIRST_SPELLED = 2;
export const LINK_WORDS = 3;
/** An entry of the table has the record in this many bits, and above them the highest bits of the spelling's hash. */
export const INDEX_BITS = 26;
/** In a tree of fewer records, a few characters of each spelling tell them apart well enough for the table. */
export const HASHED_WHOLE_FROM = 16384;
