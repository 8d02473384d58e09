import { CREATE_CLASS_LIFECYCLE, INSTANCE_LIFECYCLE, STATIC_LIFECYCLE } from '../../analysis/components/lifecycle.js';
import { membersOf, type Member } from '../../analysis/components/members.js';
import { memberName, unwrap } from '../../analysis/code/expressions.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule, type RuleFile } from '../rule.js';
import { checkValidators } from './validator-typos.js';

const byLowerCase = (names: readonly string[]): ReadonlyMap<string | undefined, string> =>
  new Map(names.map((name) => [name.toLowerCase(), name]));

const HOLD_VALIDATORS = ['propTypes', 'contextTypes', 'childContextTypes'];
const PROPERTIES = byLowerCase([...HOLD_VALIDATORS, 'defaultProps']);
const METHODS = byLowerCase([...INSTANCE_LIFECYCLE, ...STATIC_LIFECYCLE, ...CREATE_CLASS_LIFECYCLE]);

function checkProperty(file: RuleFile, key: Node, name: string | null, value: Node | null, id: string): void {
  const expected = PROPERTIES.get(name?.toLowerCase());
  if (!name || !expected) return;
  if (name !== expected) file.report(key, id, { name, expected });
  else if (value && HOLD_VALIDATORS.includes(name)) checkValidators(file, value);
}

function checkMethod(file: RuleFile, { name, node, static: isStatic }: Member): void {
  const expected = METHODS.get(name?.toLowerCase());
  if (!name || !expected) return;
  if (STATIC_LIFECYCLE.has(expected) && !isStatic) file.report(node, 'staticLifecycleMethod', { name });
  if (name !== expected) file.report(node, 'typoLifecycleMethod', { name, expected });
}

const misspelt = { text: 'React does not know `{{name}}`, so it ignores it.', help: 'Write `{{expected}}`.' };

export default defineRule({
  name: 'react/no-typos',
  summary: 'Spell static properties, lifecycle methods and prop types as React does.',
  details:
    'It finds names of static properties and lifecycle methods that are right but for their case, static lifecycle ' +
    'methods that lack `static`, and validators that the imported `prop-types` package does not have. It looks inside `shape`, `exact` and `oneOfType`, but not inside `arrayOf` or `objectOf`.',
  messages: {
    typoStaticClassProp: misspelt,
    typoPropDeclaration: misspelt,
    typoLifecycleMethod: misspelt,
    staticLifecycleMethod: {
      text: '`{{name}}` is not static, so React never calls it.',
      help: 'Make it `static`.',
    },
    typoPropType: {
      text: 'prop-types has no validator named `{{name}}`.',
      help: 'Check the spelling: booleans are `bool` and functions are `func`.',
    },
    typoPropTypeChain: {
      text: 'A validator has no property `{{name}}`, so this prop has no validator.',
      help: 'Write `isRequired`, or remove it.',
    },
    noPropTypesBinding: {
      text: 'This imports nothing from `prop-types`, and loading it has no effect.',
      help: "Write `import PropTypes from 'prop-types'`.",
    },
    noReactBinding: {
      text: 'This imports nothing from `react`, and loading it has no effect.',
      help: 'Import the names that you need, or remove the import.',
    },
  },
  examples: {
    wrong: [
      'class Feed extends React.Component {\n  componentDidmount() {}\n}',
      "import PropTypes from 'prop-types';\nconst Tag = () => <b />;\nTag.propTypes = { bold: PropTypes.boolean };",
    ],
    right: [
      'class Feed extends React.Component {\n  componentDidMount() {}\n}',
      "import PropTypes from 'prop-types';\nconst Tag = () => <b />;\nTag.propTypes = { bold: PropTypes.bool };",
    ],
  },
  differences: [
    {
      note: 'Validators are checked where they are called, inside `exact`, and after `require`.',
      example:
        "const PropTypes = require('prop-types');\nconst Tags = () => <p />;\nTags.propTypes = { tags: PropTypes.arrayof(PropTypes.string) };",
      findings: 1,
    },
    {
      note: 'A validator that is not from prop-types may have any properties.',
      example:
        "import PropTypes from 'prop-types';\nconst Tags = () => <p />;\nTags.propTypes = { size: between(1, 9).orNull };",
      findings: 0,
    },
    {
      note: 'Static getters, `getDerivedStateFromError` and lifecycle methods in class fields are checked too.',
      example:
        'class Guard extends React.Component {\n  getDerivedStateFromError() {}\n  componentDidcatch = () => {};\n}',
      findings: 2,
    },
  ],
  create: () => ({
    Program(program, file) {
      for (const statement of program.body) {
        if (statement.type !== 'ImportDeclaration' || statement.specifiers.length > 0) continue;
        if (statement.source.value === 'react') file.report(statement, 'noReactBinding');
        if (statement.source.value === 'prop-types') file.report(statement, 'noPropTypesBinding');
      }
      for (const { kind, node } of file.components.stateful) {
        for (const member of membersOf(node)) {
          const {
            name,
            value,
            node: { key },
          } = member;
          if (kind === 'createClass') checkProperty(file, key, name, value, 'typoPropDeclaration');
          else if (member.static && member.kind !== 'method')
            checkProperty(file, key, name, value, 'typoStaticClassProp');
          if (kind === 'createClass' || member.fn) checkMethod(file, member);
        }
      }
    },
    AssignmentExpression({ left, right }, file) {
      const target = unwrap(left);
      if (target.type !== 'MemberExpression') return;
      const name = memberName(target);
      if (!PROPERTIES.has(name?.toLowerCase()) || !file.components.referredToBy(target.object)) return;
      checkProperty(file, target.property, name, right, 'typoStaticClassProp');
    },
  }),
});
