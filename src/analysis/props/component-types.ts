/** The generic types that describe a component, and which of their type arguments is its props. */
export const PROPS_ARGUMENT: ReadonlyMap<string, number> = new Map([
  ['AbstractComponent', 0],
  ['ComponentType', 0],
  ['ExoticComponent', 0],
  ['FC', 0],
  ['ForwardRefExoticComponent', 0],
  ['ForwardRefRenderFunction', 1],
  ['FunctionComponent', 0],
  ['FunctionalComponent', 0],
  ['JSXElementConstructor', 0],
  ['NamedExoticComponent', 0],
  ['NextPage', 0],
  ['RefForwardingComponent', 1],
  ['SFC', 0],
  ['StatelessComponent', 0],
  ['StatelessFunctionalComponent', 0],
  ['VFC', 0],
  ['VoidFunctionComponent', 0],
]);

/** Types of what a component returns. On its variable they are a slip, and say nothing of its props. */
export const OUTPUT_TYPES: ReadonlySet<string> = new Set(['Element', 'ReactElement', 'ReactNode']);
