// The names of functions and classes: the one that the language gives, and a hint for where it gives none.
import type { ClassNode, FunctionNode, Node } from '../../syntax/nodes.js';
import { closest, isFunctionOrClass } from '../code/ancestors.js';
import { placeBehindCalls, placeOf, type Place } from '../components/place.js';
import { keyName, lastName, memberName, unwrap, withWrappers } from '../code/expressions.js';
import { tagName } from '../jsx/jsx.js';

type Definition = FunctionNode | ClassNode;
type Keyed = Extract<Node, { type: 'Property' | 'MethodDefinition' | 'PropertyDefinition' | 'AccessorProperty' }>;

const NAMING_OPERATORS: ReadonlySet<string> = new Set(['=', '&&=', '||=', '??=']);

/** A hint stays readable: it shows the last few names of a path, and the innermost few unnamed functions. */
const LONGEST_PATH = 3;
const DEEPEST_HINT = 4;

/** `a.b.c`, cut to its last names. What is not a name, such as the call in `load().then`, is left out. */
function pathOf(expression: Node): string {
  const names: string[] = [];
  let node = unwrap(expression);
  for (; node.type === 'MemberExpression' && names.length < LONGEST_PATH; node = unwrap(node.object)) {
    const name = memberName(node);
    if (name === null) return names.join('.');
    names.unshift(name);
  }
  const root = node.type === 'ThisExpression' ? 'this' : node.type === 'Identifier' ? node.name : null;
  if (root !== null && names.length < LONGEST_PATH) names.unshift(root);
  return names.join('.');
}

const keyText = (member: Keyed): string => keyName(member) ?? `[${pathOf(member.key) || '…'}]`;

function memberFunctionName(member: Keyed): string | null {
  const name = keyText(member);
  if (member.type !== 'Property' && member.type !== 'MethodDefinition') return name;
  if (member.kind === 'get' || member.kind === 'set') return `${member.kind} ${name}`;
  if (member.type === 'MethodDefinition')
    return member.kind === 'constructor' ? inferredName(member.parent.parent) : name;
  // `{ __proto__: value }` sets the prototype and defines no property.
  return name === '__proto__' && !member.computed && !member.method ? null : name;
}

/**
 * The `name` that a function or class has at run time; null where that is empty. A key that is computed at run time
 * is shown in brackets, as `[kind]`.
 */
export function inferredName(node: Definition): string | null {
  if (node.id) return node.id.name;
  const { parent, role } = withWrappers(node);
  switch (parent?.type) {
    case 'VariableDeclarator':
      return parent.id.type === 'Identifier' ? parent.id.name : null;
    case 'AssignmentExpression':
      return NAMING_OPERATORS.has(parent.operator) && parent.left.type === 'Identifier' ? parent.left.name : null;
    case 'AssignmentPattern':
      return parent.left.type === 'Identifier' ? parent.left.name : null;
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return role === 'value' ? memberFunctionName(parent) : null;
    case 'ExportDefaultDeclaration':
      return 'default';
    default:
      return null;
  }
}

/** What a place is called inside the brackets of a hint. */
function placeLabel({ kind, name, holder }: Place): string {
  switch (holder.type) {
    case 'Identifier':
      return holder.name;
    case 'MemberExpression':
      return pathOf(holder) || '…';
    case 'Property':
    case 'MethodDefinition':
    case 'PropertyDefinition':
    case 'AccessorProperty':
      return keyText(holder);
    case 'CallExpression':
    case 'NewExpression': {
      if (kind === 'invoked') return '()';
      // `const onSave = useCallback(() => …)` is known by its variable.
      const result = lastName(holder.callee) === 'useCallback' ? placeOf(holder).name : null;
      return result ?? `${holder.type === 'NewExpression' ? 'new ' : ''}${pathOf(holder.callee)}()`;
    }
    case 'JSXAttribute':
      return `<${tagName(holder.parent)}>.${name}`;
    case 'JSXElement':
      return `<${tagName(holder.openingElement)}>.children`;
    case 'JSXFragment':
      return '<>.children';
    default:
      return kind === 'returned' ? 'return' : kind === 'export' ? 'default' : 'anonymous';
  }
}

/** `A` in `const A = memo(forwardRef(() => …))`: the variable at the top level that holds the calls round a function. */
function variableBehindCalls(node: Node): string | null {
  const place = placeBehindCalls(placeOf(node));
  return place.kind === 'variable' ? place.name : null;
}

function hintFor(node: Definition, depth: number): string {
  const owner = closest(node, isFunctionOrClass);
  const label = inferredName(node) ?? (owner ? null : variableBehindCalls(node)) ?? placeLabel(placeOf(node));
  if (!owner) return label;
  if (owner.id) return `${owner.id.name}[${label}]`;
  return `${depth < DEEPEST_HINT ? hintFor(owner, depth + 1) : '…'}[${label}]`;
}

/**
 * Says where a function or class is, by the function round it and the place that it fills: `Cart[onSave]`,
 * `Cart[useEffect()]`, `Cart[items.map()]`, `Cart[<button>.onClick]`. At the top level it is the name or place alone.
 */
export const nameHint = (node: Definition): string => hintFor(node, 1);

/** What a message calls a function or class: its name or, where it has none, its hint. */
export const nameOrHint = (node: Definition): string => inferredName(node) ?? nameHint(node);
