// Follows the names in a TypeScript or Flow type to what they stand for in this file.
import type { Node, TSInterfaceDeclaration, TSTypeParameter, TSTypeParameterDeclaration } from '../../syntax/nodes.js';
import { importOf } from '../modules/imports.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';

/** A type as it is written, with the arguments of the generic types that it stands in. */
export interface Type {
  readonly node: Node;
  readonly generics: Generics;
}

export type Generics = ReadonlyMap<string, Type> | null;

export type Meaning =
  /** Anything but a name: an object type, a union, a keyword. */
  | ({ readonly kind: 'written' } & Type)
  | { readonly kind: 'interface'; readonly parts: readonly Part[] }
  /** A global or imported type, under the last name that its module gives it. */
  | { readonly kind: 'foreign'; readonly name: string; readonly args: readonly Type[] }
  | { readonly kind: 'unknown' };

/** One of the declarations that merge into an interface. */
interface Part {
  readonly node: TSInterfaceDeclaration;
  readonly generics: Generics;
}

const UNKNOWN: Meaning = { kind: 'unknown' };

/** Real props take tens of steps. The limit ends cycles, and types that double at each level. */
const MOST_STEPS = 600;

export const asWritten = (node: Node): Type => ({ node, generics: null });

export const isNullishKeyword = ({ type }: Node): boolean => type === 'TSUndefinedKeyword' || type === 'TSNullKeyword';

/** The first identifier of a name such as `React.FC`, and the last name in it. */
function nameParts(name: Node): { first: Node; last: string | null } {
  let first = name;
  while (first.type === 'TSQualifiedName' || first.type === 'MemberExpression') {
    first = first.type === 'TSQualifiedName' ? first.left : first.object;
  }
  const last = name.type === 'TSQualifiedName' ? name.right : name.type === 'MemberExpression' ? name.property : name;
  return { first, last: last.type === 'Identifier' ? last.name : null };
}

function instantiate(parameters: TSTypeParameterDeclaration | null, args: readonly Type[]): Generics {
  if (!parameters) return null;
  const generics = new Map<string, Type>();
  parameters.params.forEach((parameter, place) => {
    const argument = args[place] ?? (parameter.default && { node: parameter.default, generics });
    if (argument) generics.set(parameter.name.name, argument);
  });
  return generics;
}

function memberOfNamespace(namespace: Binding, name: Node, file: SourceFile): Binding | null {
  if (name.type !== 'TSQualifiedName' || name.left.type !== 'Identifier') return null;
  for (const part of namespace.declarations) {
    if (part.type !== 'TSModuleDeclaration' || !part.body) continue;
    const member = file.scopes.lookUpType(name.right.name, part.body);
    if (member?.scope === part.body) return member;
  }
  return null;
}

/** Serves one question about types, with one limit on the work. */
export class TypeResolver {
  readonly file: SourceFile;
  #steps = MOST_STEPS;

  constructor(file: SourceFile) {
    this.file = file;
  }

  /** Sees through aliases, type parameters, `?T` and the node of an annotation. */
  meaningOf({ node, generics }: Type): Meaning {
    if (this.#steps-- <= 0) return UNKNOWN;
    switch (node.type) {
      case 'TSTypeAnnotation':
      case 'FlowNullableType':
        return this.meaningOf({ node: node.typeAnnotation, generics });
      case 'TSTypeReference':
      case 'TSInterfaceHeritage': {
        const args = node.typeArguments?.params.map((argument) => ({ node: argument, generics })) ?? [];
        return this.#named(node.type === 'TSTypeReference' ? node.typeName : node.expression, args, generics);
      }
      default:
        return { kind: 'written', node, generics };
    }
  }

  #named(name: Node, args: readonly Type[], generics: Generics): Meaning {
    const { first, last } = nameParts(name);
    if (first.type !== 'Identifier' || last === null) return UNKNOWN;
    const owner = this.file.scopes.lookUpType(first.name, first);
    if (!owner) return { kind: 'foreign', name: last, args };
    if (owner.kind === 'import') {
      const imported = first === name ? importOf(owner)?.path[0] : last;
      return imported === undefined ? UNKNOWN : { kind: 'foreign', name: imported, args };
    }
    const binding = first === name ? owner : memberOfNamespace(owner, name, this.file);
    if (!binding) return UNKNOWN;
    const { declaration, declarations } = binding;
    if (declaration.type === 'TSTypeParameter') return this.#parameter(declaration, generics);
    if (declaration.type === 'TSTypeAliasDeclaration') {
      const inner = instantiate(declaration.typeParameters, args);
      return this.meaningOf({ node: declaration.typeAnnotation, generics: inner });
    }
    if (declarations.some((part) => part.type === 'ClassDeclaration')) return UNKNOWN;
    const parts = declarations
      .filter((part) => part.type === 'TSInterfaceDeclaration')
      .map((node) => ({ node, generics: instantiate(node.typeParameters, args) }));
    return parts.length > 0 ? { kind: 'interface', parts } : UNKNOWN;
  }

  /** Code may rely on no more of a parameter than its bound. */
  #parameter({ name, constraint }: TSTypeParameter, generics: Generics): Meaning {
    const type = generics?.get(name.name) ?? (constraint && { node: constraint, generics });
    return type ? this.meaningOf(type) : UNKNOWN;
  }
}
