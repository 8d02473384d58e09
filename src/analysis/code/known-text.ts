// What a file shows of a string that it puts together.
import type { Expression, Identifier, Node } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { resolveAlias } from '../modules/imports.js';
import { memberName, memberOfLiteral, staticString, unwrap } from './expressions.js';
import { writeBefore } from './last-write.js';

export interface KnownText {
  /** How the string starts. */
  readonly text: string;
  /** Whether that is all of it. */
  readonly isWhole: boolean;
}

const UNKNOWN: KnownText = { text: '', isWhole: false };
/** Strings that double at each step must not take for ever. */
const MOST_STEPS = 200;

/** The value of `object.name`, where the object is, or is a constant for, a literal that shows it. */
export const literalMember = (file: SourceFile, object: Expression, name: string | null): Node | null =>
  name === null ? null : memberOfLiteral(resolveAlias(file, object), name);

/** The value that the variable was last given above this use. */
function lastValue(file: SourceFile, use: Identifier): Expression | null {
  const binding = file.scopes.resolve(use);
  const write = binding && writeBefore(binding, use)?.parent;
  if (!write) return binding?.init ?? null;
  return write.type === 'AssignmentExpression' && write.operator === '=' ? write.right : null;
}

export function knownText(file: SourceFile, expression: Node): KnownText {
  let steps = 0;

  function joined(parts: readonly (Node | string)[]): KnownText {
    let text = '';
    for (const part of parts) {
      const next = typeof part === 'string' ? { text: part, isWhole: true } : read(part);
      text += next.text;
      if (!next.isWhole) return { text, isWhole: false };
    }
    return { text, isWhole: true };
  }

  function read(value: Node | null): KnownText {
    if (!value || ++steps > MOST_STEPS) return UNKNOWN;
    const node = unwrap(value);
    const text = staticString(node);
    if (text !== null) return { text, isWhole: true };
    switch (node.type) {
      case 'TemplateLiteral':
        return joined(node.quasis.flatMap((quasi, i) => [quasi.value.cooked ?? '', node.expressions[i] ?? '']));
      case 'BinaryExpression':
        return node.operator === '+' ? joined([node.left, node.right]) : UNKNOWN;
      case 'Identifier':
        return read(lastValue(file, node));
      case 'MemberExpression':
        return read(literalMember(file, node.object, memberName(node)));
      default:
        return UNKNOWN;
    }
  }

  return read(expression);
}
