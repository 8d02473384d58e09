// The part of esquery that we use; the package has no types. Its CommonJS build is named because a library that is
// bundled apart is required as a whole, which would put the default export of its ES module one level too deep.
declare module 'esquery/dist/esquery.min.js' {
  export interface Selector {
    readonly type: string;
    readonly value?: unknown;
    readonly name?: string;
    readonly selectors?: readonly Selector[];
    readonly left?: Selector;
    readonly right?: Selector;
  }
  const esquery: {
    parse(selector: string): Selector;
    /** `ancestry` starts with the node's parent. */
    matches(node: object, selector: Selector, ancestry: readonly object[], options: { visitorKeys: object }): boolean;
  };
  export default esquery;
}
