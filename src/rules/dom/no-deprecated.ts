import { keyName, memberName } from '../../analysis/code/expressions.js';
import { moduleExportName } from '../../analysis/modules/imports.js';
import { USUAL_NAMES, usualSpelling } from '../../analysis/react/react-packages.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Literal, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { DEPRECATED_APIS, DEPRECATED_METHODS } from './deprecations.js';

const namespaceOf = (source: Literal | null): string | undefined => USUAL_NAMES.get(String(source?.value));

/** What a member, an import, a re-export or a destructured property takes from its object or module. */
function takenBy(file: SourceFile, node: Node): string | null {
  switch (node.type) {
    case 'MemberExpression':
      return node.object.type === 'ThisExpression' ? `this.${memberName(node)}` : usualSpelling(file, node);
    case 'ImportSpecifier':
      return `${namespaceOf(node.parent.source)}.${moduleExportName(node.imported)}`;
    case 'ExportSpecifier':
      return `${namespaceOf(node.parent.source)}.${moduleExportName(node.local)}`;
    case 'Property': {
      const { parent: owner, role } = node.parent;
      if (role !== 'id' || owner.type !== 'VariableDeclarator' || !owner.init) return null;
      return `${usualSpelling(file, owner.init)}.${keyName(node)}`;
    }
    default:
      return null;
  }
}

/** The name of the member, where it belongs to a class or `createReactClass` component itself. */
function componentMemberName(file: SourceFile, member: Node): string | null {
  if (member.type !== 'MethodDefinition' && member.type !== 'PropertyDefinition' && member.type !== 'Property')
    return null;
  const name = keyName(member);
  if (name === null || !DEPRECATED_METHODS.has(name)) return null;
  const owner = member.type === 'Property' ? member.parent : member.parent.parent;
  return file.components.statefulAround(member)?.node === owner ? name : null;
}

/** Whether the name says what its parent takes or defines. A shorthand holds its name twice. */
const namesItsParent = ({ role, parent }: Node): boolean =>
  role === 'property' || role === 'key' || role === (parent?.type === 'ExportSpecifier' ? 'local' : 'imported');

const isTypeOnlyField = (node: Node): boolean => node.type === 'PropertyDefinition' && !node.value;

export default defineRule({
  name: 'react/no-deprecated',
  summary: 'Do not use APIs that your version of React has deprecated.',
  details: 'An API is reported from the version that deprecated it, by `settings.react.version`.',
  options: [
    option.group({
      allowTypeOnlyFields: option.flag('Accept a class field with no value, such as `componentWillMount!: never`.'),
    }),
  ],
  messages: { deprecated: { text: 'React {{version}} deprecated `{{name}}`.', help: '{{remedy}}' } },
  examples: {
    wrong: [
      'ReactDOM.render(<App />, container);',
      "import { PropTypes } from 'react';",
      'class Clock extends React.Component {\n  componentWillMount() {}\n}',
    ],
    right: [
      'createRoot(container).render(<App />);',
      { code: 'ReactDOM.render(<App />, container);', settings: { react: { version: '17.0.2' } } },
    ],
  },
  differences: [
    {
      note: 'Names are followed through imports, `require`, constants and re-exports, not matched by their spelling alone.',
      example: "import Dom from 'react-dom';\nDom.render(<App />, container);",
      findings: 1,
    },
  ],
  create([{ allowTypeOnlyFields }], settings) {
    const deprecated = new Map(
      [...DEPRECATED_APIS, ...DEPRECATED_METHODS].filter(([, { since }]) => settings.reactAtLeast(...since)),
    );
    const lastNames = [...new Set([...deprecated.keys()].map((name) => name.slice(name.lastIndexOf('.') + 1)))];
    return {
      Program({ tree }, file) {
        for (const written of tree.spelledAny(lastNames).filter(namesItsParent)) {
          const parent = written.parent as Node;
          const method = componentMemberName(file, parent);
          const name = method ?? takenBy(file, parent) ?? '';
          const found = deprecated.get(name);
          if (!found || (allowTypeOnlyFields && isTypeOnlyField(parent))) continue;
          file.report(method ? written : parent, 'deprecated', {
            name,
            version: found.since.join('.'),
            remedy: found.remedy,
          });
        }
      },
    };
  },
});
