// The types that `propTypes` give a component's props.
import type { Expression, Node } from '../../syntax/nodes.js';
import { findProperty, lastName } from '../code/expressions.js';
import { resolveAlias } from '../modules/imports.js';
import { declaredProps } from '../props/declared-props.js';
import { validatorFor, validatorOf } from '../props/validators.js';
import type { SourceFile } from '../file/source-file.js';
import { step } from './budget.js';
import { arrayOf } from './builtins.js';
import { BIGINT, BOOLEAN, CONTENT, literal, NUMBER, OBJECT, STRING, union, UNKNOWN, type Type } from './type.js';

const PLAIN: ReadonlyMap<string | null, Type> = new Map<string, Type>([
  ['bigint', BIGINT],
  ['bool', BOOLEAN],
  ['element', OBJECT],
  ['func', OBJECT],
  ['node', CONTENT],
  ['number', NUMBER],
  ['string', STRING],
]);

const typeOfOption = (node: Node | null): Type =>
  node?.type === 'Literal' && (node.kind === 'number' || node.kind === 'string')
    ? literal(node.value as number | string)
    : UNKNOWN;

function read(file: SourceFile, validator: Expression): Type {
  const { base } = validatorOf(file, validator);
  if (base.type !== 'CallExpression') return PLAIN.get(lastName(base)) ?? UNKNOWN;
  const [first] = base.arguments;
  if (!first || first.type === 'SpreadElement') return UNKNOWN;
  const argument = resolveAlias(file, first);
  const list = argument.type === 'ArrayExpression' ? argument.elements : [null];
  switch (lastName(base.callee)) {
    case 'oneOf':
      return union(list.map(typeOfOption));
    case 'oneOfType':
      return union(list.map((one) => typeOfValidator(file, one?.type === 'SpreadElement' ? null : one)));
    case 'arrayOf':
      return arrayOf(() => typeOfValidator(file, argument));
    case 'shape':
    case 'exact': {
      if (argument.type !== 'ObjectExpression') return UNKNOWN;
      const member = (name: string): Type => {
        const field = findProperty(argument, name);
        return typeOfValidator(file, field && validatorFor(file, field));
      };
      return { kind: 'object', member };
    }
    default:
      return UNKNOWN;
  }
}

const typeOfValidator = (file: SourceFile, validator: Expression | null): Type =>
  validator ? step(read, file, validator, UNKNOWN) : UNKNOWN;

/** The props of the component that a function or class defines. */
export function validatedProps(file: SourceFile, definition: Node): Type {
  const component = file.mentions('propTypes') ? file.components.definedBy(definition) : null;
  const declared = component && declaredProps(file, component);
  if (!declared) return UNKNOWN;
  return {
    kind: 'object',
    member(name) {
      const node = declared.get(name)?.node;
      return typeOfValidator(file, node ? validatorFor(file, node) : null);
    },
  };
}
