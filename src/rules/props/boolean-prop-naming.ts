import { lastName } from '../../analysis/code/expressions.js';
import { declarationSpan } from '../../analysis/props/declarations.js';
import { declaredProps } from '../../analysis/props/declared-props.js';
import { fieldsIn, type DeclaredProp, type PropDeclaration } from '../../analysis/props/prop-set.js';
import { isNullishKeyword } from '../../analysis/props/types.js';
import { validatorFor } from '../../analysis/props/validators.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node, TypeNode } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

function isBooleanType(type: TypeNode): boolean {
  if (type.type === 'FlowNullableType') return isBooleanType(type.typeAnnotation);
  const members = type.type === 'TSUnionType' ? type.types.filter((member) => !isNullishKeyword(member)) : [type];
  return members.length === 1 && members[0]?.type === 'TSBooleanKeyword';
}

function isBoolean(file: SourceFile, node: PropDeclaration, validators: ReadonlySet<string | null>): boolean {
  if (node.type === 'TSPropertySignature')
    return !!node.typeAnnotation && isBooleanType(node.typeAnnotation.typeAnnotation);
  const validator = validatorFor(file, node);
  return validator !== null && validators.has(lastName(validator));
}

export default defineRule({
  name: 'react/boolean-prop-naming',
  summary: 'Name boolean props by one pattern.',
  details: 'The rule does nothing until it is given an options object. `{}` takes the default pattern.',
  options: [
    option.object({
      rule: option.regex().default('^(is|has)[A-Z]([A-Za-z0-9]?)+').doc('The pattern that each name must match.'),
      propTypeNames: option
        .list(option.string(), 1)
        .default(['bool'])
        .doc('The PropTypes validators that count as boolean.'),
      message: option.string().doc('A message of your own. It may hold `{{ propName }}` and `{{ pattern }}`.'),
      validateNested: option.flag('Also checks the fields of shapes.'),
    }),
  ],
  messages: {
    patternMismatch: {
      text: '`{{propName}}` is a boolean prop, so its name must match `{{pattern}}`.',
      help: 'Rename it here and where it is passed.',
    },
  },
  examples: {
    wrong: [
      { code: 'const Lamp = () => <i />;\nLamp.propTypes = { lit: PropTypes.bool };', options: [{}] },
      { code: 'const Lamp = (props: { lit: boolean }) => <i />;', options: [{ rule: '^is' }], filename: 'example.tsx' },
    ],
    right: [{ code: 'const Lamp = () => <i />;\nLamp.propTypes = { isLit: PropTypes.bool };', options: [{}] }],
  },
  differences: [
    {
      note: 'All declared props are checked: those of classes, of `extends`, of `forwardRef`, and of type `boolean | undefined`.',
      example: {
        code: 'class Lamp extends React.Component<{ lit: boolean | undefined }> {}',
        options: [{}],
        filename: 'example.tsx',
      },
      findings: 1,
    },
    {
      note: 'A quoted name is matched like any other.',
      example: { code: "const Lamp = () => <i />;\nLamp.propTypes = { 'isLit': PropTypes.bool };", options: [{}] },
      findings: 0,
    },
  ],
  create([options]) {
    if (!options) return {};
    const { rule: pattern, propTypeNames, message, validateNested } = options;
    const wanted = new RegExp(pattern);
    const validators = new Set(propTypeNames);
    const opaque = new Set<string>();
    return {
      Program(_, file) {
        const seen = new Set<Node>();
        const props: DeclaredProp[] = file.components.explicit.flatMap((one) => declaredProps(file, one)?.all ?? []);
        for (const { name, node, shape } of props) {
          if (!node || seen.has(node)) continue;
          seen.add(node);
          if (validateNested) for (const field of fieldsIn(shape(opaque))) props.push(field);
          if (!isBoolean(file, node, validators) || wanted.test(name)) continue;
          // In a message of the user's, eslint-plugin-react fills `{{component}}` with the name of the prop.
          const data = { propName: name, component: name, pattern };
          if (message) file.reportCustom(declarationSpan(file, node), message, data);
          else file.report(declarationSpan(file, node), 'patternMismatch', data);
        }
      },
    };
  },
});
