import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/require-optimization');

const component = (members) => `class Box extends React.Component { ${members} }`;

const id = 'noShouldComponentUpdate';

reports('reports a class', `«${component('render() {}')}»`, id);
reports('reports createReactClass', 'createReactClass(«{ mixins: [, Other], render() {} }»);', id);
reports('reports an unlisted decorator', '«@pure class A extends Component {}»', id);
accepts(
  'accepts a method, a field and a pure base',
  `${component('shouldComponentUpdate = f;')} a = class extends PureComponent {};`,
);
accepts(
  'accepts the mixin',
  'createReactClass({ mixins: [PureRenderMixin] }); @reactMixin.decorate(PureRenderMixin) class A extends Component {}',
);
accepts('accepts listed decorators', '@pure class A extends Component {} @pure() class B extends Component {}', {
  options: [{ allowDecorators: ['pure'] }],
});
accepts('accepts functions', 'const Rule = () => <hr />;');
