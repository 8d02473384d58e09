// Where the type of a component's props is stated.
import type { ClassNode, FunctionNode, Node } from '../../syntax/nodes.js';
import { enclosingFunction } from '../code/ancestors.js';
import type { Component, FunctionComponent, Wrapper } from '../components/component.js';
import { isReactWrapper } from '../components/names.js';
import { allWrappersOf } from '../components/wrappers.js';
import { isWrapper } from '../code/expressions.js';
import { annotationOf, propsParameter } from '../functions/parameters.js';
import type { SourceFile } from '../file/source-file.js';
import { OUTPUT_TYPES, PROPS_ARGUMENT } from './component-types.js';
import { UNKNOWN_PROPS, type PropSet } from './prop-set.js';
import { isTypedPropsField } from './static-names.js';
import { isFlowFile, withChildren, type TypeProps } from './type-props.js';
import { asWritten, type Generics, type Type } from './types.js';

/** The type on a target that takes one value. That of a rest or an array pattern describes a list instead. */
function typeOfValue(target: Node | null): Node | null {
  const type = annotationOf(target);
  const owner = type?.parent?.parent?.type;
  return owner === 'RestElement' || owner === 'ArrayPattern' ? null : type;
}

function classPropsType(file: SourceFile, node: ClassNode): Node | null {
  for (const member of node.body.body) {
    if (member.type === 'PropertyDefinition' && isTypedPropsField(member))
      return member.typeAnnotation?.typeAnnotation ?? null;
  }
  const args = node.superTypeArguments?.params ?? [];
  // Before 0.53, Flow's order was default props, props, state.
  const isOldFlow = isFlowFile(file) && args.length > (file.settings.flowAtLeast(0, 53) ? 2 : 1);
  return args[isOldFlow ? 1 : 0] ?? null;
}

function wrappedPropsType(file: SourceFile, wrappers: readonly Wrapper[]): Node | null {
  for (const { name, call } of wrappers) {
    const args = call.typeArguments?.params;
    if (!args || !isReactWrapper(name)) continue;
    // TypeScript's forwardRef takes the ref first, and Flow's the props.
    const type = args[name === 'forwardRef' && !isFlowFile(file) ? 1 : 0];
    if (type) return type;
  }
  return null;
}

/** The type that is written for the props themselves, as opposed to one for the whole component. */
export function statedPropsType(file: SourceFile, component: Component): Node | null {
  if (component.kind === 'class') return classPropsType(file, component.node);
  if (component.kind === 'createClass') return null;
  return typeOfValue(propsParameter(component.node)) ?? wrappedPropsType(file, component.wrappers);
}

function firstKnown(resolver: TypeProps, members: readonly Node[], generics: Generics): PropSet | null {
  const found = members.map((node) => propsOfComponentType(resolver, { node, generics }));
  return found.find((props) => props && props !== UNKNOWN_PROPS) ?? found.find((props) => props) ?? null;
}

/** The props in a type such as `FC<Props>` or `(props: Props) => Element`. Null where it is not a component's type. */
function propsOfComponentType(resolver: TypeProps, type: Type): PropSet | null {
  const meaning = resolver.meaningOf(type);
  if (meaning.kind === 'unknown') return UNKNOWN_PROPS;
  if (meaning.kind === 'foreign') {
    const place = PROPS_ARGUMENT.get(meaning.name);
    const props = place === undefined ? undefined : meaning.args[place];
    if (props) return withChildren(resolver.propsOf(props));
    return OUTPUT_TYPES.has(meaning.name) ? null : UNKNOWN_PROPS;
  }
  if (meaning.kind === 'interface') {
    const found = meaning.parts.map(({ node, generics }) =>
      firstKnown(resolver, [...node.body.body, ...node.extends], generics),
    );
    return found.find((props) => props) ?? null;
  }
  const { node, generics } = meaning;
  switch (node.type) {
    case 'TSIntersectionType':
      return firstKnown(resolver, node.types, generics);
    case 'TSTypeLiteral':
      return firstKnown(resolver, node.members, generics);
    case 'TSFunctionType':
    case 'TSCallSignatureDeclaration': {
      const annotation = typeOfValue(propsParameter(node));
      return annotation ? resolver.propsOf({ node: annotation, generics }) : UNKNOWN_PROPS;
    }
    case 'TSPropertySignature':
    case 'TSMethodSignature':
      return null;
    default:
      return UNKNOWN_PROPS;
  }
}

/**
 * The props that the place of a function gives it: the type of its variable, a cast, or the return type round it.
 * Where it is part of something typed, such as an argument, the compiler knows its props and this file does not.
 */
function propsFromContext(resolver: TypeProps, start: Node): PropSet | null {
  let isWhole = true;
  const typedAs = (type: Node): PropSet | null =>
    isWhole ? propsOfComponentType(resolver, asWritten(type)) : UNKNOWN_PROPS;
  for (let node: Node | null = start; node?.parent;) {
    const parent: Node = node.parent;
    switch (parent.type) {
      case 'VariableDeclarator': {
        const annotation = typeOfValue(parent.id);
        return annotation && typedAs(annotation);
      }
      case 'PropertyDefinition':
        return parent.typeAnnotation && typedAs(parent.typeAnnotation);
      case 'TSAsExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
        if (parent.typeAnnotation.raw !== 'const') return typedAs(parent.typeAnnotation);
        break;
      case 'ReturnStatement':
      case 'ArrowFunctionExpression': {
        const factory: FunctionNode | null = enclosingFunction(node);
        if (factory?.returnType) return typedAs(factory.returnType);
        isWhole = false;
        node = factory;
        continue;
      }
      case 'Property':
      case 'ObjectExpression':
      case 'ArrayExpression':
        isWhole = false;
        break;
      case 'CallExpression':
      case 'NewExpression':
      case 'JSXExpressionContainer':
      case 'AssignmentExpression':
      case 'AssignmentPattern':
        return isFlowFile(resolver.file) ? null : UNKNOWN_PROPS;
      default:
        if (!isWrapper(parent) && parent.type !== 'ConditionalExpression' && parent.type !== 'LogicalExpression') {
          return null;
        }
    }
    node = parent;
  }
  return null;
}

/** Whether it is written in Flow's `component Name(…)` syntax, whose pattern is the parenthesized list itself. */
function hasComponentSyntax({ node }: FunctionComponent, text: string): boolean {
  const [props] = node.params;
  return props?.type === 'ObjectPattern' && text[props.start] === '(';
}

/** Null where no type says anything of the component's props. */
export function propsOfTypes(resolver: TypeProps, component: Component): PropSet | null {
  const stated = statedPropsType(resolver.file, component);
  if (stated) return resolver.propsOf(asWritten(stated));
  if (component.kind !== 'function') return null;
  // Each prop is declared where it is bound, so none can be missing.
  if (hasComponentSyntax(component, resolver.file.text)) return UNKNOWN_PROPS;
  const [innermost] = component.wrappers;
  const isCast = innermost && component.node.parent !== innermost.call;
  const inPlace = propsFromContext(resolver, isCast ? component.node : component.outermost);
  if (inPlace || !propsParameter(component.node)) return inPlace;
  const later = wrappedPropsType(resolver.file, allWrappersOf(resolver.file, component));
  return later && resolver.propsOf(asWritten(later));
}
