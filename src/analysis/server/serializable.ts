// Which values React is certain to refuse on their way from the server to the client.
import type { ClassNode, Expression, Node } from '../../syntax/nodes.js';
import { isClass, isFunction } from '../code/ancestors.js';
import { branchesOf, keyName } from '../code/expressions.js';
import { hasDirective } from '../code/prologue.js';
import { placeIn, type FilePlace } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';
import type { Modules } from '../modules/modules.js';
import { summaryOf, type Question } from '../modules/summaries.js';
import { isReactCall } from '../react/react-api.js';
import { boundaryOf } from './boundaries.js';
import { directiveOf } from './sides.js';

export interface Unserializable {
  /** The class of an instance; null for a function. */
  readonly className: string | null;
  /** The way to it inside the value, such as `[0].render`. Empty for the value itself. */
  readonly path: string;
  readonly place: FilePlace;
}

/** `Date`, `Map`, `Set`, errors, promises and typed arrays cross as they are, and `URL` as its JSON. */
const REFUSED_GLOBAL = /^(?:RegExp|Weak(?:Map|Set|Ref)|AbortController|Intl\.\w+)$/;

const MAY_BE_REFUSED = /^(?:Identifier|(?:Member|New|Object|Array|Call|Class|(?:Arrow)?Function)Expression)$/;

/** React sends what `toJSON` gives, what `then` resolves to, and the items of an iterable. */
const convertsItself = ({ body }: ClassNode): boolean =>
  body.body.some(
    (member) =>
      (member.type === 'MethodDefinition' || member.type === 'PropertyDefinition') &&
      (member.computed || /^(?:toJSON|then)$/.test(keyName(member) ?? '')),
  );

/** Whether the instances of a class are refused. */
const IS_REFUSED_CLASS: Question<boolean> = {
  unknown: false,
  answer: (modules, { file, node }) =>
    isClass(node) &&
    !convertsItself(node) &&
    (!node.superClass || summaryOf(IS_REFUSED_CLASS, modules, file, node.superClass)),
  foreign: ({ module, path }) => module === null && REFUSED_GLOBAL.test(path.join('.')),
};

/** Both directives make a function into a reference, which the client can call. */
const isServerFunction = (file: SourceFile, body: Node): boolean =>
  hasDirective(body, 'use server') || hasDirective(body, 'use cache') || hasDirective(file.tree.program, 'use cache');

/** The parts of an object or array literal, each with its step of a path. A later spread may replace a property. */
function partsOf(node: Node): (readonly [step: string, value: Expression])[] {
  if (node.type === 'ArrayExpression') {
    return node.elements.flatMap((item, i) =>
      item && item.type !== 'SpreadElement' ? [[`[${i}]`, item] as const] : [],
    );
  }
  if (node.type !== 'ObjectExpression') return [];
  const parts = new Map<string, Expression>();
  for (const part of node.properties) {
    const name = part.type === 'Property' && part.kind === 'init' ? keyName(part) : null;
    if (part.type === 'SpreadElement') parts.clear();
    else if (name !== null) parts.set(`.${name}`, part.value as Expression);
  }
  return parts.has('.toJSON') || parts.has('.then') ? [] : [...parts];
}

const UNSERIALIZABLE: Question<Unserializable | null> = {
  unknown: null,
  answer(modules, { file, node }) {
    const refused = (className: string | null): Unserializable => ({ className, path: '', place: placeIn(file, node) });
    if (directiveOf(file)) return null;
    if (isFunction(node)) return isServerFunction(file, node.body) ? null : refused(null);
    if (isClass(node)) return refused(null);
    if (node.type === 'Literal') return node.kind === 'regex' ? refused('RegExp') : null;
    if (node.type === 'NewExpression')
      return summaryOf(IS_REFUSED_CLASS, modules, file, node.callee) ? refused(node.callee.raw) : null;
    if (node.type === 'ConditionalExpression' || node.type === 'LogicalExpression')
      return unserializableIn(modules, file, node);
    if (node.type === 'CallExpression') {
      const [callback] = isReactCall(file, node, 'useCallback') ? node.arguments : [];
      return callback && callback.type !== 'SpreadElement' ? unserializableIn(modules, file, callback) : null;
    }
    for (const [step, part] of partsOf(node)) {
      const found = unserializableIn(modules, file, part);
      if (found) return { ...found, path: step + found.path };
    }
    return null;
  },
};

/** The first function or instance that an expression is or holds. */
export function unserializableIn(modules: Modules, file: SourceFile, expression: Expression): Unserializable | null {
  for (const branch of branchesOf(expression)) {
    if (branch.type === 'Literal' ? branch.kind !== 'regex' : !MAY_BE_REFUSED.test(branch.type)) continue;
    if (boundaryOf(modules, file, branch)) continue;
    const found = summaryOf(UNSERIALIZABLE, modules, file, branch);
    if (found) return found;
  }
  return null;
}

export function isPlainFunction(modules: Modules, file: SourceFile, expression: Expression): boolean {
  const found = unserializableIn(modules, file, expression);
  return found?.className === null && found.path === '';
}
