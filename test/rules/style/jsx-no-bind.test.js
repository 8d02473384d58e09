import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-bind');
const all = '<A a={() => 1} b={function () {}} c={f.bind(this)} />;';
const without = (name) => all.replace(new RegExp(`[^${name}]=\\{.*?\\}(?= )`, 'g'), '«$&»');

accepts(
  'accepts functions that are made once',
  'const f = () => 1; function g() { return <A a={f} b={g} c={this.h} />; }',
);
reports('reports each kind', without('x'), ['arrowFunc', 'func', 'bindCall']);
reports('allowArrowFunctions', without('a'), ['func', 'bindCall'], { options: [{ allowArrowFunctions: true }] });
reports('allowFunctions', without('b'), ['arrowFunc', 'bindCall'], { options: [{ allowFunctions: true }] });
reports('allowBind', without('c'), ['arrowFunc', 'func'], { options: [{ allowBind: true }] });
reports('follows branches and casts', '<A «a={on ? f : () => 1}» «b={f ?? ((() => 1) as F)}» />;', 'arrowFunc', {
  filename: 'case.tsx',
});
reports(
  'follows local constants and functions',
  'function B() { const f = g.bind(null); return <A «a={f}» «b={h}» />; function h() {} }',
  ['bindCall', 'func'],
);
accepts('respects shadowing', 'function B() { const f = () => 1; return all.map((f) => <A a={f} />); }');
accepts("accepts a function expression's own name", 'const B = function Tree() { return <A as={Tree} />; };');
reports('ignoreRefs', '<A ref={() => 1} «a={() => 1}» />;', 'arrowFunc', { options: [{ ignoreRefs: true }] });
reports('ignoreDOMComponents', '<b a={() => 1}><A «a={() => 1}» /></b>;', 'arrowFunc', {
  options: [{ ignoreDOMComponents: true }],
});
