// The members of a class or `createReactClass` object that React itself calls or reads.

/** The methods that React 16.3 renamed with the prefix `UNSAFE_`, and the method that takes over the work of each. */
export const LEGACY_LIFECYCLE: ReadonlyMap<string, string> = new Map([
  ['componentWillMount', 'componentDidMount'],
  ['componentWillReceiveProps', 'getDerivedStateFromProps'],
  ['componentWillUpdate', 'componentDidUpdate'],
]);

/** The methods that React calls on an instance, in the order of a component's life. */
export const INSTANCE_LIFECYCLE: ReadonlySet<string> = new Set([
  'getChildContext',
  'componentWillMount',
  'UNSAFE_componentWillMount',
  'componentDidMount',
  'componentWillReceiveProps',
  'UNSAFE_componentWillReceiveProps',
  'shouldComponentUpdate',
  'componentWillUpdate',
  'UNSAFE_componentWillUpdate',
  'getSnapshotBeforeUpdate',
  'componentDidUpdate',
  'componentDidCatch',
  'componentWillUnmount',
  'render',
]);

/** The methods that React calls on the class. */
export const STATIC_LIFECYCLE: ReadonlySet<string> = new Set(['getDerivedStateFromProps', 'getDerivedStateFromError']);

/** The methods that only `createReactClass` calls. */
export const CREATE_CLASS_LIFECYCLE: ReadonlySet<string> = new Set(['getDefaultProps', 'getInitialState']);

/** The methods whose first parameter is the next or previous props. */
export const RECEIVES_PROPS: ReadonlySet<string> = new Set([
  'getDerivedStateFromProps',
  'componentWillReceiveProps',
  'UNSAFE_componentWillReceiveProps',
  'shouldComponentUpdate',
  'componentWillUpdate',
  'UNSAFE_componentWillUpdate',
  'getSnapshotBeforeUpdate',
  'componentDidUpdate',
]);

/** The methods whose second parameter is the next or previous state. */
export const RECEIVES_STATE: ReadonlySet<string> = new Set([
  'getDerivedStateFromProps',
  'shouldComponentUpdate',
  'componentWillUpdate',
  'UNSAFE_componentWillUpdate',
  'getSnapshotBeforeUpdate',
  'componentDidUpdate',
]);

/** The properties that React reads from the class. */
export const STATIC_PROPERTIES: ReadonlySet<string> = new Set([
  'displayName',
  'propTypes',
  'defaultProps',
  'contextType',
  'contextTypes',
  'childContextTypes',
]);

/** The properties that React keeps on every instance. */
export const INSTANCE_PROPERTIES: ReadonlySet<string> = new Set(['props', 'state', 'context', 'refs', 'updater']);
