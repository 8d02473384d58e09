// Props as a TypeScript or Flow type declares them.
import type { Expression, Node, TSTypeQuery, TypeMember } from '../../syntax/nodes.js';
import { dialectOf } from '../../syntax/parser.js';
import { closest, isFunction } from '../code/ancestors.js';
import type { Component } from '../components/component.js';
import { keyName, unwrap } from '../code/expressions.js';
import { resolveAlias } from '../modules/imports.js';
import { returnedExpressions } from '../functions/returns.js';
import type { SourceFile } from '../file/source-file.js';
import { PROPS_ARGUMENT } from './component-types.js';
import { shapeOfFlowType } from './flow-shapes.js';
import {
  anyShape,
  impliedProp,
  intersection,
  NO_PROPS,
  overlay,
  PropSet,
  keptShape,
  union,
  UNKNOWN_PROPS,
  type DeclaredProp,
  type Shape,
} from './prop-set.js';
import { asWritten, isNullishKeyword, TypeResolver, type Generics, type Type } from './types.js';

const CHILDREN = new PropSet(false, () => [impliedProp('children')]);
const REF = new PropSet(false, () => [impliedProp('ref')]);

const isGeneric = (node: Node): boolean =>
  (node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration') && node.typeParameters !== null;

export const isFlowFile = (file: SourceFile): boolean => dialectOf(file.filename) === 'js';

export const withChildren = (props: PropSet): PropSet => overlay([CHILDREN, props]);

export class TypeProps extends TypeResolver {
  readonly #declaredBy: (component: Component) => PropSet | null;

  /** `declaredBy` answers for `ComponentProps<typeof Other>`. */
  constructor(file: SourceFile, declaredBy: (component: Component) => PropSet | null) {
    super(file);
    this.#declaredBy = declaredBy;
  }

  /** The members of an object type. */
  propsOf(type: Type | undefined): PropSet {
    const meaning = type && this.meaningOf(type);
    switch (meaning?.kind) {
      case 'written':
        return this.#written(meaning);
      case 'interface': {
        const bases = meaning.parts.flatMap(({ node, generics }) => this.#each(node.extends, generics));
        const own = meaning.parts.map(({ node, generics }) => this.#members(node.body.body, generics));
        return overlay([...bases, ...own]);
      }
      case 'foreign':
        return this.#utility(meaning.name, meaning.args);
      default:
        return UNKNOWN_PROPS;
    }
  }

  #each(nodes: readonly Node[], generics: Generics): PropSet[] {
    return nodes.map((node) => this.propsOf({ node, generics }));
  }

  #written({ node, generics }: Type): PropSet {
    switch (node.type) {
      case 'TSTypeLiteral':
        return this.#members(node.members, generics);
      case 'TSIntersectionType':
        return intersection(this.#each(node.types, generics));
      case 'TSUnionType': {
        const options = this.#each(
          node.types.filter((one) => !isNullishKeyword(one)),
          generics,
        );
        return options.length > 1 ? union(options).with({ incidental: true }) : union(options);
      }
      case 'TSIndexedAccessType': {
        const [name, ...more] = this.#keys({ node: node.indexType, generics }) ?? [];
        const owner = name === undefined || more.length > 0 ? null : this.propsOf({ node: node.objectType, generics });
        const member = owner?.get(name as string)?.node;
        const type = member?.type === 'TSPropertySignature' ? member.typeAnnotation : null;
        return type && !closest(type, isGeneric) ? this.propsOf(asWritten(type)).with({ node: null }) : UNKNOWN_PROPS;
      }
      default:
        return UNKNOWN_PROPS;
    }
  }

  #members(members: readonly TypeMember[], generics: Generics): PropSet {
    const sets: PropSet[] = [];
    let from = 0;
    members.forEach((member, place) => {
      if (member.type !== 'FlowSpreadType') return;
      sets.push(
        this.#signatures(members.slice(from, place), generics),
        this.propsOf({ node: member.argument, generics }),
      );
      from = place + 1;
    });
    return overlay([...sets, this.#signatures(members.slice(from), generics)]);
  }

  #signatures(members: readonly TypeMember[], generics: Generics): PropSet {
    const named = members.filter((one) => one.type === 'TSPropertySignature' || one.type === 'TSMethodSignature');
    const open = named.length < members.length || named.some((one) => one.computed && keyName(one) === null);
    return new PropSet(open, () => {
      // The compiler checks what is read inside a prop, and narrows unions as no linter can.
      const nests = isFlowFile(this.file);
      const props = new Map<string, DeclaredProp>();
      for (const node of named) {
        const name = keyName(node);
        if (name === null) continue;
        const isField = node.type === 'TSPropertySignature';
        const type = nests && isField && node.typeAnnotation;
        const shape = type ? keptShape(() => this.#shapeOf({ node: type, generics })) : anyShape;
        props.set(name, { name, node, required: !node.optional, readonly: isField && node.readonly, shape });
      }
      return [...props.values()];
    });
  }

  #shapeOf(type: Type): Shape {
    return shapeOfFlowType(() => new TypeProps(this.file, this.#declaredBy), type);
  }

  #utility(name: string, [first, second]: readonly Type[]): PropSet {
    switch (name) {
      case '$Exact':
      case 'NonNullable':
      case 'PropsWithoutRef':
        return this.propsOf(first);
      case 'Readonly':
      case '$ReadOnly':
        return this.propsOf(first).with({ readonly: true });
      case 'Partial':
      case '$Shape':
        return this.propsOf(first).with({ required: false });
      case 'Required':
        return this.propsOf(first).with({ required: true });
      case 'PropsWithChildren':
        return withChildren(first ? this.propsOf(first) : NO_PROPS);
      case 'RefAttributes':
        return REF;
      case 'Pick':
      case 'Omit':
        return this.#subset(this.propsOf(first), this.#keys(second), name === 'Pick');
      case 'Record': {
        const keys = this.#keys(first);
        return keys ? new PropSet(false, () => keys.map((key) => impliedProp(key, true))) : UNKNOWN_PROPS;
      }
      case 'ReturnType':
        return this.#returnedBy(first);
      case 'ComponentProps':
      case 'ComponentPropsWithoutRef':
      case 'ElementConfig':
      case 'ElementProps':
        return this.#takenBy(first);
      case 'ComponentPropsWithRef':
        return overlay([REF, this.#takenBy(first)]);
      default:
        return UNKNOWN_PROPS;
    }
  }

  #subset(props: PropSet, keys: readonly string[] | null, picks: boolean): PropSet {
    if (!keys) return UNKNOWN_PROPS;
    const listed = new Set(keys);
    return props.filter((prop) => listed.has(prop.name) === picks).with({ incidental: true });
  }

  /** The names in a type such as `'a' | 'b'` or `keyof Props`; null where some are not known. */
  #keys(type: Type | undefined): string[] | null {
    const meaning = type && this.meaningOf(type);
    if (meaning?.kind !== 'written') return null;
    const { node, generics } = meaning;
    if (node.type === 'TSLiteralType') return node.literal.type === 'Literal' ? [String(node.literal.value)] : null;
    if (node.type === 'TSUnionType') {
      const lists = node.types.map((member) => this.#keys({ node: member, generics }));
      return lists.every((list) => list !== null) ? lists.flat() : null;
    }
    if (node.type !== 'TSTypeOperator' || node.operator !== 'keyof') return null;
    const props = this.propsOf({ node: node.typeAnnotation, generics });
    return props.open ? null : props.all.map((prop) => prop.name);
  }

  #takenBy(type: Type | undefined): PropSet {
    const meaning = type && this.meaningOf(type);
    if (meaning?.kind === 'foreign') {
      const place = PROPS_ARGUMENT.get(meaning.name);
      return place === undefined ? UNKNOWN_PROPS : withChildren(this.propsOf(meaning.args[place]));
    }
    if (meaning?.kind !== 'written') return UNKNOWN_PROPS;
    const { node } = meaning;
    const component = node.type === 'TSTypeQuery' ? this.file.components.referredToBy(node.exprName) : null;
    const props = component && this.#declaredBy(component);
    return props ? withChildren(props.with({ node: null })) : UNKNOWN_PROPS;
  }

  #returnedBy(type: Type | undefined): PropSet {
    const meaning = type && this.meaningOf(type);
    if (meaning?.kind !== 'written') return UNKNOWN_PROPS;
    const fn = meaning.node.type === 'TSTypeQuery' ? this.#valueOf(meaning.node) : meaning.node;
    if (!isFunction(fn) && fn?.type !== 'TSFunctionType') return UNKNOWN_PROPS;
    if (fn.returnType) return this.propsOf({ node: fn.returnType, generics: meaning.generics });
    const results = isFunction(fn) ? returnedExpressions(fn) : [];
    return results.length > 0 ? union(results.map((result) => this.#inferred(result))) : UNKNOWN_PROPS;
  }

  #valueOf({ exprName }: TSTypeQuery): Node | null {
    if (exprName.type !== 'Identifier') return null;
    const binding = this.file.scopes.resolve(exprName);
    if (binding?.kind === 'function') return binding.declaration;
    return binding?.identifier.typeAnnotation ? null : resolveAlias(this.file, exprName);
  }

  /** The type of an object literal, as `mapStateToProps` and `mapDispatchToProps` return them. */
  #inferred(expression: Expression): PropSet {
    const value = unwrap(expression);
    if (value.type === 'CallExpression') {
      const binds = value.callee.type === 'Identifier' && value.callee.name === 'bindActionCreators';
      const creators = binds ? value.typeArguments?.params[0] : undefined;
      return this.propsOf(creators && asWritten(creators));
    }
    if (value.type !== 'ObjectExpression') return UNKNOWN_PROPS;
    const sets = value.properties.map((node) => {
      if (node.type === 'SpreadElement') return this.#inferred(node.argument);
      const name = keyName(node);
      return name === null ? UNKNOWN_PROPS : new PropSet(false, () => [{ ...impliedProp(name, true), node }]);
    });
    return overlay(sets);
  }
}
