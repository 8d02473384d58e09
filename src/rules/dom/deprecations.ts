// What React has deprecated, by its usual spelling.

export interface Deprecation {
  readonly since: readonly [major: number, minor: number];
  readonly remedy: string;
}

const since = (major: number, minor: number, remedies: Record<string, string>): [string, Deprecation][] =>
  Object.entries(remedies).map(([name, remedy]) => [name, { since: [major, minor], remedy }]);

export const DEPRECATED_APIS: ReadonlyMap<string, Deprecation> = new Map([
  ...since(0, 12, {
    'React.renderComponent': 'Use `React.render`.',
    'React.renderComponentToString': 'Use `React.renderToString`.',
    'React.renderComponentToStaticMarkup': 'Use `React.renderToStaticMarkup`.',
    'React.isValidComponent': 'Use `React.isValidElement`.',
    'React.isValidClass': 'Test whether the value is a function.',
    'React.PropTypes.component': 'Use `PropTypes.element`.',
    'React.PropTypes.renderable': 'Use `PropTypes.node`.',
    'this.transferPropsTo': 'Spread the props: `{...this.props}`.',
  }),
  ...since(0, 13, {
    'React.addons.classSet': 'Use the package `classnames`.',
    'React.addons.cloneWithProps': 'Use `React.cloneElement`.',
  }),
  ...since(0, 14, {
    'React.render': 'Render with `react-dom`.',
    'React.unmountComponentAtNode': 'Unmount with `react-dom`.',
    'React.findDOMNode': 'Put a `ref` on the element.',
    'React.renderToString': 'Import it from `react-dom/server`.',
    'React.renderToStaticMarkup': 'Import it from `react-dom/server`.',
  }),
  ...since(15, 0, {
    'React.addons.LinkedStateMixin': 'Set `value` and `onChange` yourself.',
    'ReactPerf.printDOM': 'Use `printOperations`.',
    'ReactPerf.getMeasurementsSummaryMap': 'Use `getWasted`.',
  }),
  ...since(15, 5, {
    'React.createClass': 'Write a class or a function, or use the package `create-react-class`.',
    'React.addons.TestUtils': 'Use `react-dom/test-utils`.',
    'React.PropTypes': 'Use the package `prop-types`.',
  }),
  ...since(15, 6, { 'React.DOM': 'Write JSX, or use the package `react-dom-factories`.' }),
  ...since(18, 0, {
    'ReactDOM.render': 'Use `createRoot` from `react-dom/client`.',
    'ReactDOM.hydrate': 'Use `hydrateRoot` from `react-dom/client`.',
    'ReactDOM.unmountComponentAtNode': 'Call `unmount` on the root that `createRoot` gives.',
    'ReactDOMServer.renderToNodeStream': 'Use `renderToPipeableStream`.',
  }),
]);

export const DEPRECATED_METHODS: ReadonlyMap<string, Deprecation> = new Map(
  since(16, 9, {
    componentWillMount: 'Use the constructor or `componentDidMount`, or add the prefix `UNSAFE_`.',
    componentWillReceiveProps: 'Use `componentDidUpdate` or `getDerivedStateFromProps`, or add the prefix `UNSAFE_`.',
    componentWillUpdate: 'Use `componentDidUpdate` or `getSnapshotBeforeUpdate`, or add the prefix `UNSAFE_`.',
  }),
);
