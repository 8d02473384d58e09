import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/forward-ref-uses-ref');

const id = 'missingRefParameter';

reports('offers the parameter, or no wrapper', 'const A = React.forwardRef(«props => <a />»);', id, {
  suggestions: ['const A = React.forwardRef((props, ref) => <a />);', 'const A = props => <a />;'],
});
reports('finds a renamed import', "import { forwardRef as f } from 'react'; f(«function (p) {}»);", id, {
  suggestions: [
    "import { forwardRef as f } from 'react'; f(function (p, ref) {});",
    "import { forwardRef as f } from 'react'; (function (p) {});",
  ],
});
reports('does not hide a ref that is in use', 'const A = forwardRef(«({ ref }) => <a />»);', id, {
  suggestions: ['const A = ({ ref }) => <a />;'],
});
accepts(
  'accepts two parameters, none, or a rest',
  'forwardRef((props, ref) => 1); forwardRef(() => 1); forwardRef((...all) => 1);',
);

reports('keeps an operand in parentheses', 'a = !forwardRef(«(p) => p»);', id, {
  suggestions: ['a = !forwardRef((p, ref) => p);', 'a = !((p) => p);'],
});
