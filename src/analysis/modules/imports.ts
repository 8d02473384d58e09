// Where a value comes from, as far as this file shows.
import type {
  Expression,
  FunctionNode,
  Identifier,
  ImportDeclaration,
  Literal,
  Node,
  SpreadElement,
} from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { keyName, memberName, staticString, unwrap } from '../code/expressions.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';

/** A value reached from a module, or from a global, through a path of property names. */
export interface Origin {
  /** The module's specifier; null for a global, whose name then opens the path. */
  readonly module: string | null;
  /** Empty for a namespace import and for `require(…)`. A default import is `['default']`. */
  readonly path: readonly string[];
}

/** Real code renames a value a few times; a longer chain is a cycle. */
const MOST_ALIASES = 24;

export const moduleExportName = (name: Identifier | Literal): string =>
  name.type === 'Identifier' ? name.name : String(name.value);

const extend = (origin: Origin | null, name: string | null): Origin | null =>
  origin && name !== null ? { module: origin.module, path: [...origin.path, name] } : null;

/** The origin of a binding that an `import` declares. */
export function importOf({ declaration }: Binding): Origin | null {
  switch (declaration.type) {
    case 'ImportSpecifier':
      return { module: String(declaration.parent.source.value), path: [moduleExportName(declaration.imported)] };
    case 'ImportDefaultSpecifier':
      return { module: String(declaration.parent.source.value), path: ['default'] };
    case 'ImportNamespaceSpecifier':
      return { module: String(declaration.parent.source.value), path: [] };
    case 'TSImportEqualsDeclaration':
      return declaration.moduleReference.type === 'TSExternalModuleReference'
        ? { module: String(declaration.moduleReference.expression.value), path: [] }
        : null;
    default:
      return null;
  }
}

export const importsFrom = ({ tree }: SourceFile, module: string): ImportDeclaration[] =>
  tree.spelled(module).flatMap(({ parent }) => (parent?.type === 'ImportDeclaration' ? parent : []));

/** The uses of what the file imports from a module, under any name; with `exported`, of that export only. */
export function usesOfImport(file: SourceFile, module: string, exported?: string): Node[] {
  return importsFrom(file, module)
    .flatMap(({ specifiers }) => specifiers.flatMap(({ local }) => file.scopes.resolve(local) ?? []))
    .filter((binding) => exported === undefined || importOf(binding)?.path[0] === exported)
    .flatMap((binding) => binding.references);
}

function originOfTarget(file: SourceFile, target: Node, budget: number): Origin | null {
  const { parent } = target;
  if (parent?.type === 'VariableDeclarator') return parent.init && trace(file, parent.init, budget);
  if (parent?.type !== 'Property') return null;
  return extend(originOfTarget(file, parent.parent, budget), keyName(parent));
}

function trace(file: SourceFile, expression: Node, budget: number): Origin | null {
  const node = unwrap(expression);
  if (budget === 0) return null;
  switch (node.type) {
    case 'Identifier':
    case 'JSXIdentifier': {
      const binding = file.scopes.resolve(node);
      if (!binding) return { module: null, path: [node.name] };
      if (binding.kind === 'import') return importOf(binding);
      if (binding.declaration.type !== 'VariableDeclarator') return null;
      const origin = originOfTarget(file, binding.identifier, budget - 1);
      return origin && binding.isConstant ? origin : null;
    }
    case 'MemberExpression':
      return extend(trace(file, node.object, budget - 1), memberName(node));
    case 'JSXMemberExpression':
      return extend(trace(file, node.object, budget - 1), node.property.name);
    case 'CallExpression': {
      const module =
        node.callee.type === 'Identifier' && node.callee.name === 'require' ? staticString(node.arguments[0]) : null;
      return module === null ? null : { module, path: [] };
    }
    default:
      return null;
  }
}

/** Follows an expression or a tag name through imports, `require`, members, destructuring and constant aliases. */
export const originOf = (file: SourceFile, node: Node): Origin | null => trace(file, node, MOST_ALIASES);

/** The expression itself or, for a variable that keeps its first value, that value; without wrappers. */
export function resolveAlias(file: SourceFile, expression: Expression): Expression {
  let value = unwrap(expression);
  for (let step = 0; step < MOST_ALIASES && value.type === 'Identifier'; step++) {
    const binding = file.scopes.resolve(value);
    if (!binding?.init || !binding.isConstant) break;
    value = unwrap(binding.init);
  }
  return value;
}

/** The function that an expression is or names. */
export function functionBehind(
  file: SourceFile,
  callback: Expression | SpreadElement | undefined,
): FunctionNode | null {
  if (!callback || callback.type === 'SpreadElement') return null;
  const value = resolveAlias(file, callback);
  if (isFunction(value)) return value;
  const binding = value.type === 'Identifier' ? file.scopes.resolve(value) : null;
  return binding?.kind === 'function' && isFunction(binding.declaration) ? binding.declaration : null;
}
