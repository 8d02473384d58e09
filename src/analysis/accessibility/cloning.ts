// The signs that a component adds its own props to its child.

/** With one of these, it does. */
export const MERGING_PROPS: readonly string[] = ['asChild', 'passHref', 'legacyBehavior'];

/** Libraries name so the components that clone their child, to make it open a menu or the like. */
export const CLONES_CHILD = /(?:Trigger|Target)$/;
