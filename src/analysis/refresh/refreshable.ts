// Which values Fast Refresh takes for components. It decides at run time and mostly by name, so a function counts
// here even where the registry has no evidence that it renders.
import type { ClassNode, Expression, Node, ObjectExpression } from '../../syntax/nodes.js';
import { keyName, memberName, unwrap } from '../code/expressions.js';
import { hasRender } from '../components/classes.js';
import { isReactWrapper } from '../components/names.js';
import { wrapperName } from '../components/wrappers.js';
import type { SourceFile } from '../file/source-file.js';

/** `unnamed` is a component once a variable or a key gives it a name. */
export type Refreshable = 'component' | 'unnamed' | 'other';

export interface RefreshOptions {
  /** More functions that give a component. */
  readonly extraHOCs: readonly string[];
  /** Whether an object of components counts as one. */
  readonly allowCompoundComponents: boolean;
}

export const isRefreshName = (name: string | null): boolean => name !== null && /^[A-Z]\w*$/.test(name);

const byName = (name: string | null): Refreshable => (isRefreshName(name) ? 'component' : 'other');

export const isRefreshClass = (file: SourceFile, node: ClassNode): boolean =>
  node.superClass !== null && (hasRender(node) || file.components.stateful.some((one) => one.node === node));

/** The known function that a chain such as `styled.div.attrs(…)` or `connect(…)` comes from. */
function makerOf(callee: Node, options: RefreshOptions): string | null {
  const known = (name: string | null): string | null =>
    name !== null && (isReactWrapper(name) || name === 'lazy' || options.extraHOCs.includes(name)) ? name : null;
  const node = unwrap(callee);
  if (node.type === 'CallExpression') return makerOf(node.callee, options);
  if (node.type === 'MemberExpression') return known(memberName(node)) ?? makerOf(node.object, options);
  return node.type === 'Identifier' ? known(node.name) : null;
}

function isCompound(file: SourceFile, { properties }: ObjectExpression, options: RefreshOptions): boolean {
  return (
    properties.length > 0 &&
    properties.every((part) => {
      if (part.type !== 'Property' || part.kind !== 'init' || unwrap(part.value).type === 'ObjectExpression')
        return false;
      const kind = refreshable(file, part.value as Expression, options);
      return kind === 'unnamed' ? isRefreshName(keyName(part)) : kind === 'component';
    })
  );
}

export function refreshable(file: SourceFile, value: Node, options: RefreshOptions): Refreshable {
  const node = unwrap(value);
  switch (node.type) {
    case 'Identifier':
      return byName(node.name);
    case 'MemberExpression':
      return node.computed ? 'other' : byName(memberName(node));
    case 'ArrowFunctionExpression':
    case 'FunctionExpression':
      return node.params.length > 2 ? 'other' : node.id ? byName(node.id.name) : 'unnamed';
    case 'ConditionalExpression': {
      const kinds = [node.consequent, node.alternate].map((branch) => refreshable(file, branch, options));
      return kinds.includes('other') ? 'other' : kinds.includes('unnamed') ? 'unnamed' : 'component';
    }
    case 'TaggedTemplateExpression':
      return makerOf(node.tag, options) === null ? 'other' : 'unnamed';
    case 'CallExpression': {
      const maker = makerOf(node.callee, options) ?? wrapperName(file, node);
      if (!isReactWrapper(maker)) return maker === null ? 'other' : 'component';
      return node.arguments[0] ? refreshable(file, node.arguments[0], options) : 'other';
    }
    case 'ObjectExpression':
      return options.allowCompoundComponents && isCompound(file, node, options) ? 'component' : 'other';
    default:
      return 'other';
  }
}
