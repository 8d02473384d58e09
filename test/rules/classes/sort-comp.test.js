import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/sort-comp');

const component = (members) => `class Box extends React.Component { ${members} }`;
const TSX = { filename: 'case.tsx' };

const id = 'unsortedProps';
const order = (entries, groups) => ({ options: [{ order: entries, ...(groups && { groups }) }] });

accepts(
  'accepts the default order',
  component('static make() {} static propTypes = {}; state = {}; componentDidMount() {} open() {} render() {}'),
);
reports('blames the member with most conflicts', component('«render() {}» componentDidMount() {} open() {}'), id);
reports('reports createReactClass', 'createReactClass({ «render() {}», propTypes: {} });', id);
reports(
  'judges each component alone',
  `${component('«render() {}» a() {}')} b = class extends Component { «render() {}» a() {} };`,
  id,
);
reports(
  'takes patterns and groups',
  component('«onTap() {}» size() {}'),
  id,
  order(['everything-else', 'events'], { events: ['/^ON/gi'] }),
);
accepts(
  'lets a member stand at any entry that it fits',
  component('a() {} onTap() {} b() {}'),
  order(['/^on/', 'a', '/Tap$/', 'b']),
);
accepts(
  'takes kinds',
  component('t: T; static a = 1; static b() {} c = 1; d = () => {}; get e() {} set e(v) {} rest() {}'),
  {
    ...TSX,
    ...order([
      'type-annotations',
      'static-variables',
      'static-methods',
      'instance-variables',
      'instance-methods',
      'getters',
      'setters',
    ]),
  },
);
reports('puts unlisted members last', component('«a() {}» constructor() {}'), id, order(['constructor']));
