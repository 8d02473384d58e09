import { closestOfType, enclosingFunction } from '../../analysis/code/ancestors.js';
import type { FunctionComponent } from '../../analysis/components/component.js';
import { memberName, withWrappers } from '../../analysis/code/expressions.js';
import { parametersOf } from '../../analysis/functions/parameters.js';
import type { Binding } from '../../analysis/scopes/binding.js';
import { isWrite, patternNames } from '../../analysis/scopes/references.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node, ObjectPattern, ThisExpression, VariableDeclarator } from '../../syntax/nodes.js';
import { remove, replaceBetween } from '../edit.js';
import { option } from '../option.js';
import { defineRule, type Fix, type RuleFile } from '../rule.js';

const INSTANCE_DATA: ReadonlySet<string | null> = new Set(['props', 'state', 'context']);

const COMPUTING = ['ObjectPattern', 'ArrayPattern', 'CallExpression', 'MemberExpression', 'NewExpression'] as const;

/** The props and the legacy context. The second parameter of a `forwardRef` function is the ref instead. */
const dataParameters = ({ node, wrappers }: FunctionComponent): readonly Node[] =>
  parametersOf(node).slice(0, wrappers.length > 0 ? 1 : 2);

const bindingOf = (file: SourceFile, parameter: Node | undefined): Binding | null =>
  parameter?.type === 'Identifier' ? file.scopes.resolve(parameter) : null;

/** The `value.name` or `typeof value.name` that reads one member of the value. */
function memberRead(value: Node): Node | null {
  const { parent, role } = withWrappers(value);
  if (parent?.type === 'TSQualifiedName') return parent;
  return parent?.type === 'MemberExpression' && role === 'object' && !isWrite(parent) ? parent : null;
}

/** The `const { … } = value` that takes the value apart. */
function destructuringOf(value: Node): VariableDeclarator | null {
  const { parent, role } = withWrappers(value);
  return parent?.type === 'VariableDeclarator' && role === 'init' && parent.id.type === 'ObjectPattern' ? parent : null;
}

/** Whether the pattern does more than take properties, so that it matters when, and whether, it is reached. */
const computes = (pattern: ObjectPattern): boolean =>
  COMPUTING.some((type) => pattern.tree.within(pattern, type).some((node) => node !== pattern));

/** Whether the pattern of a statement in the function's body means the same as its first parameter. */
function fitsSignature(file: SourceFile, fn: Node, declarator: VariableDeclarator, pattern: ObjectPattern): boolean {
  const { scopes, tree } = file;
  const statement = declarator.parent;
  const before = tree.childrenOf(statement.parent).filter(({ start }) => start < statement.start);
  // A function whose parameters are not plain names may not have this directive.
  if (before.some(({ raw }) => /^['"]use strict['"]/.test(raw))) return false;
  if (before.length > 0 && computes(pattern)) return false;
  if (tree.within(pattern, 'AwaitExpression').length + tree.within(pattern, 'YieldExpression').length > 0) return false;
  if (patternNames(pattern).some((name) => scopes.resolve(name)?.declarations.length !== 1)) return false;
  // Default values and computed keys would see neither the body's variables nor the later parameters.
  return scopes.referencesIn(pattern).every((use) => {
    const binding = scopes.resolve(use);
    return binding?.scope !== fn || binding.declaration === declarator;
  });
}

function moveToSignature(file: SourceFile, { identifier, declaration }: Binding, declarator: VariableDeclarator): Fix {
  const { id, init, parent: statement } = declarator;
  if (id.type !== 'ObjectPattern' || id.typeAnnotation || init?.type !== 'Identifier') return null;
  if (statement.declarations.length > 1) return null;
  if (identifier.optional || !fitsSignature(file, declaration, declarator, id)) return null;
  const isBare = file.source.tokenAfter(identifier)?.value === '=>';
  const end = identifier.typeAnnotation?.start ?? identifier.end;
  return [replaceBetween(identifier.start, end, isBare ? `(${id.raw})` : id.raw), remove(statement)];
}

function checkSignature(file: RuleFile<'destructureInSignature'>, { node }: FunctionComponent): void {
  const props = bindingOf(file, parametersOf(node)[0]);
  const [use, another] = props?.references ?? [];
  const declarator = use && !another ? destructuringOf(use) : null;
  if (!props || !declarator || declarator.parent.parent !== node.body) return;
  file.report(declarator, 'destructureInSignature', null, { fix: moveToSignature(file, props, declarator) });
}

function requireDestructuring(file: RuleFile<'useDestructAssignment'>, component: FunctionComponent): void {
  for (const parameter of dataParameters(component)) {
    for (const use of bindingOf(file, parameter)?.references ?? []) {
      const read = memberRead(use);
      if (!read || (read.type === 'MemberExpression' && read.optional)) continue;
      file.report(read, 'useDestructAssignment', { owner: use.name });
    }
  }
}

function forbidDestructuring(
  file: RuleFile<'noDestructPropsInSFCArg' | 'noDestructContextInSFCArg' | 'noDestructAssignment'>,
  component: FunctionComponent,
): void {
  const parameters = dataParameters(component);
  const at = parameters.findIndex(
    (one) => (one.type === 'AssignmentPattern' ? one.left : one).type === 'ObjectPattern',
  );
  if (at >= 0) file.report(component.node, at === 0 ? 'noDestructPropsInSFCArg' : 'noDestructContextInSFCArg');
  for (const parameter of parameters) {
    for (const use of bindingOf(file, parameter)?.references ?? []) {
      const declarator = destructuringOf(use);
      if (declarator && enclosingFunction(use) === component.node) {
        file.report(declarator, 'noDestructAssignment', { owner: use.name });
      }
    }
  }
}

export default defineRule({
  name: 'react/destructuring-assignment',
  summary: 'Read props, state and context in one way: always by destructuring, or never.',
  fixable: true,
  fixOnlyWith: 'destructureInSignature',
  options: [
    option.oneOf('always', 'never').default('always').doc('Whether to require destructuring or to forbid it.'),
    option.group({
      ignoreClassFields: option.flag('With `always`, accept `this.props.name` in the value of a class field.'),
      destructureInSignature: option
        .oneOf('always', 'ignore')
        .default('ignore')
        .doc('With `always`, require that props which are only destructured are destructured in the parameter list.'),
    }),
  ],
  messages: {
    useDestructAssignment: {
      text: 'This reads a property of `{{owner}}` directly, but your configuration asks for destructuring.',
      help: 'Destructure it first: `const { … } = {{owner}}`.',
    },
    noDestructAssignment: {
      text: 'This destructures `{{owner}}`, but your configuration forbids destructuring.',
      help: 'Write `{{owner}}.name` where you need a property.',
    },
    noDestructPropsInSFCArg: {
      text: 'This component destructures its props parameter, but your configuration forbids destructuring.',
      help: 'Take `props`, and write `props.name`.',
    },
    noDestructContextInSFCArg: {
      text: 'This component destructures its context parameter, but your configuration forbids destructuring.',
      help: 'Take `context`, and write `context.name`.',
    },
    destructureInSignature: {
      text: 'The props are used only to be destructured here.',
      help: 'Destructure them in the parameter list.',
    },
  },
  examples: {
    wrong: [
      'const Price = (props) => <b>{props.amount}</b>;',
      { code: 'const Price = ({ amount }) => <b>{amount}</b>;', options: ['never'] },
      {
        code: 'function Price(props) {\n  const { amount } = props;\n  return <b>{amount}</b>;\n}',
        options: ['always', { destructureInSignature: 'always' }],
      },
    ],
    right: ['const Price = ({ amount }) => <b>{amount}</b>;'],
  },
  differences: [
    {
      note: 'A read through a cast counts.',
      example: { code: 'const Price = (props) => <b>{(props as Priced).amount}</b>;', filename: 'example.tsx' },
      findings: 1,
    },
    {
      note: 'A component that `memo` or `forwardRef` wraps is checked too.',
      example: 'const Price = React.memo((props) => <b>{props.amount}</b>);',
      findings: 1,
    },
    {
      note: 'A variable that only has the same name as the props parameter is not reported.',
      example: 'const Legend = (props) => <Map {...props} pins={pins.filter((props) => props.shown)} />;',
      findings: 0,
    },
  ],
  create([mode, { ignoreClassFields, destructureInSignature }]) {
    function checkInstance(
      self: ThisExpression,
      file: RuleFile<'useDestructAssignment' | 'noDestructAssignment'>,
    ): void {
      const { parent: data, role } = withWrappers(self);
      if (data?.type !== 'MemberExpression' || role !== 'object' || !INSTANCE_DATA.has(memberName(data))) return;
      const found = mode === 'always' ? memberRead(data) : destructuringOf(data);
      if (!found || !file.components.around(self)) return;
      if (mode === 'never') file.report(found, 'noDestructAssignment', { owner: data.raw });
      else if (!ignoreClassFields || !closestOfType(self, 'PropertyDefinition')) {
        file.report(found, 'useDestructAssignment', { owner: data.raw });
      }
    }
    return {
      ThisExpression: checkInstance,
      Program(_, file) {
        for (const component of file.components.explicit) {
          if (component.kind !== 'function') continue;
          if (mode === 'never') forbidDestructuring(file, component);
          else requireDestructuring(file, component);
          if (mode === 'always' && destructureInSignature === 'always') checkSignature(file, component);
        }
      },
    };
  },
});
