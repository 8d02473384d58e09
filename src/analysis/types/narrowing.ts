// What earlier tests tell of a value.
import type { BinaryExpression, CallExpression, Expression, Node } from '../../syntax/nodes.js';
import { lastName, rootName, staticString, unwrap } from '../code/expressions.js';
import { writeBefore } from '../code/last-write.js';
import { resolveAlias } from '../modules/imports.js';
import { isExhausted, step } from './budget.js';
import type { Context } from './context.js';
import { typeOfExpression } from './expressions.js';
import { falsyPart, falsyValuesOf, truthyPart } from './falsy.js';
import { guardsAt, type Guard } from './guards.js';
import { findMember, memberOf, overlaps, variantsOf } from './members.js';
import { isNatural, numberIn } from './operators.js';
import { pathOf, SEPARATOR } from './paths.js';
import {
  alternativesOf,
  BIGINT,
  BOOLEAN,
  filterType,
  isNullishType,
  mapType,
  NULLISH,
  NUMBER,
  OBJECT,
  presentAlternatives,
  STRING,
  union,
  UNKNOWN,
  type Type,
} from './type.js';

type Change = (type: Type) => Type;

const BY_TYPEOF: ReadonlyMap<string | null, Type> = new Map([
  ['bigint', BIGINT],
  ['boolean', BOOLEAN],
  ['number', NUMBER],
  ['string', STRING],
  ['undefined', NULLISH],
]);

const MIRRORED: Readonly<Record<string, string>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

const hasVariants = (type: Type): boolean =>
  type.kind === 'object' ? type.variants !== undefined : presentAlternatives(type).length > 1;

/** After a test that is not understood, such as a type guard, it is not known which alternative is left. */
function inDoubt(type: Type): Type {
  const present = presentAlternatives(variantsOf(type));
  return present.length > 1 || present[0]?.kind === 'content' ? UNKNOWN : type;
}

function withTypeof(type: Type, name: string | null, holds: boolean): Type {
  const named = BY_TYPEOF.get(name);
  return mapType(type, (one) => {
    if (one.kind === 'unknown') return holds && !one.truthy ? (named ?? OBJECT) : one;
    if (one.kind === 'content') return holds ? (named ?? OBJECT) : named === NUMBER ? UNKNOWN : one;
    if (named) return overlaps(one, named) === holds ? one : null;
    return holds && one.kind === 'primitive' && !isNullishType(one) ? null : one;
  });
}

function withEquality(type: Type, other: Type, holds: boolean): Type {
  if (other.kind !== 'primitive' || (other.value === undefined && !isNullishType(other))) return type;
  if (holds) return alternativesOf(type).some((one) => overlaps(one, other)) ? other : union([]);
  return mapType(type, (one) => {
    if (isNullishType(other) || !overlaps(one, other)) return one;
    if (one.kind === 'primitive' && one.value !== undefined) return null;
    // `NaN` is left after `!== 0`, but code that tests for 0 has no fault that is worth a finding.
    return falsyValuesOf(other) ? truthyPart(one) : one;
  });
}

/** Whether `value operator bound` rules out 0, where it holds or fails. */
function excludesZero(operator: string, bound: Type, holds: boolean): boolean {
  const limit = numberIn(bound);
  if (limit === null) return isNatural(bound) && operator === (holds ? '>' : '<=');
  const atZero =
    operator === '<' ? 0 < limit : operator === '<=' ? 0 <= limit : operator === '>' ? 0 > limit : 0 >= limit;
  return atZero !== holds;
}

/** Applies tests to the type of the value at one path. */
class Narrowing {
  readonly #context: Context;
  readonly #path: string;

  constructor(context: Context, path: string) {
    this.#context = context;
    this.#path = path;
  }

  byGuard(type: Type, { test, holds, equals }: Guard): Type {
    if (equals === undefined) return this.#byTest(type, test, holds);
    if (equals) return this.#byEquality(type, test, equals, holds);
    const subject = test.type === 'UnaryExpression' ? test.argument : test;
    return this.#concerns(subject) ? inDoubt(type) : type;
  }

  #concerns(node: Node): boolean {
    const path = pathOf(this.#context.file, node);
    return path === this.#path || this.#memberAt(path) !== null;
  }

  #isSubject(node: Node): boolean {
    return pathOf(this.#context.file, node) === this.#path;
  }

  #memberAt(path: string | null): string | null {
    const name = path?.startsWith(this.#path + SEPARATOR) ? path.slice(this.#path.length + 1) : null;
    return name?.includes(SEPARATOR) ? null : name;
  }

  /** A test of the value changes its type. A test of one of its members picks among its variants. */
  #about(type: Type, node: Node, change: Change): Type {
    const path = pathOf(this.#context.file, node);
    if (path === this.#path) return change(type);
    const name = hasVariants(type) ? this.#memberAt(path) : null;
    if (name === null) return type;
    const remains = (one: Type): boolean => alternativesOf(change(findMember(one, name) ?? NULLISH)).length > 0;
    return filterType(variantsOf(type), remains);
  }

  #byTest(type: Type, test: Node, holds: boolean): Type {
    return step((inner, node) => this.#apply(inner, node, holds), type, unwrap(test), UNKNOWN);
  }

  #apply(type: Type, test: Node, holds: boolean): Type {
    switch (test.type) {
      case 'UnaryExpression':
        return test.operator === '!' ? this.#byTest(type, test.argument, !holds) : type;
      case 'LogicalExpression': {
        const left = this.#byTest(type, test.left, holds);
        if ((test.operator === '&&') === holds) return this.#byTest(left, test.right, holds);
        return left === type ? type : union([left, this.#byTest(type, test.right, holds)]);
      }
      case 'BinaryExpression':
        return this.#byComparison(type, test, holds);
      case 'CallExpression':
        return this.#byCall(type, test, holds);
      case 'Identifier': {
        const direct = this.#about(type, test, holds ? truthyPart : falsyPart);
        // As in `const isEmpty = count === 0`.
        const value = resolveAlias(this.#context.file, test);
        return value.type === 'Identifier' || this.#isSubject(test) ? direct : this.#byTest(direct, value, holds);
      }
      default:
        return this.#about(type, test, holds ? truthyPart : falsyPart);
    }
  }

  #byCall(type: Type, { callee, arguments: [first] }: CallExpression, holds: boolean): Type {
    if (first && lastName(callee) === 'Boolean') return this.#byTest(type, first, holds);
    return first && this.#isSubject(first) ? inDoubt(type) : type;
  }

  #byEquality(type: Type, subject: Node, other: Node, holds: boolean): Type {
    if (subject.type === 'UnaryExpression' && subject.operator === 'typeof') {
      return this.#about(type, subject.argument, (one) => withTypeof(one, staticString(other), holds));
    }
    if (!this.#concerns(subject)) return type;
    const value = typeOfExpression(this.#context, other);
    if (value.kind === 'unknown' && !this.#isSubject(subject)) return inDoubt(type);
    if (!isNullishType(value) || holds || this.#isSubject(subject)) {
      return this.#about(type, subject, (one) => withEquality(one, value, holds));
    }
    return this.#about(type, subject, (one) => filterType(one, (option) => !isNullishType(option)));
  }

  #byOrder(type: Type, subject: Node, operator: string, bound: Node, holds: boolean): Type {
    const inner = unwrap(subject);
    const value = inner.type === 'LogicalExpression' && inner.right.raw === '0' ? inner.left : inner;
    if (!this.#isSubject(value)) return type;
    return excludesZero(operator, typeOfExpression(this.#context, bound), holds) ? truthyPart(type) : type;
  }

  #byComparison(type: Type, { left, operator, right }: BinaryExpression, holds: boolean): Type {
    const mirrored = MIRRORED[operator];
    if (mirrored) return this.#byOrder(this.#byOrder(type, left, operator, right, holds), right, mirrored, left, holds);
    if (operator === 'instanceof') return holds && this.#isSubject(left) ? OBJECT : type;
    if (operator === 'in') {
      const name = staticString(left);
      if (name === null || !this.#isSubject(right)) return type;
      const has = (one: Type): boolean => findMember(one, name) !== null;
      const mayLack = (one: Type): boolean =>
        alternativesOf(memberOf(one, name)).some((m) => m === UNKNOWN || isNullishType(m));
      return filterType(variantsOf(type), holds ? has : mayLack);
    }
    if (!/^[=!]=/.test(operator)) return type;
    const equal = operator.startsWith('=') === holds;
    return this.#byEquality(this.#byEquality(type, left, right, equal), right, left, equal);
  }
}

/** Where the variable at the root of a reference was last assigned before the use. Earlier tests are of no worth. */
function lastChange({ file }: Context, reference: Node, use: Node): number {
  const root = rootName(reference);
  const binding = root && file.scopes.resolve(root);
  if (!binding || binding.isConstant) return 0;
  return writeBefore(binding, use)?.start ?? 0;
}

/** The type of a variable, a member or a pattern, after the tests that lead to `use`. */
export function narrowed(context: Context, reference: Node, use: Node, type: Type): Type {
  if (!falsyValuesOf(type) && !hasVariants(type)) return type;
  const innermost = guardsAt(context.file, use);
  const path = innermost && pathOf(context.file, reference);
  if (path === null) return type;
  const narrowing = new Narrowing(context, path);
  const since = lastChange(context, reference, use);
  let result = type;
  for (let guard = innermost; guard && guard.test.end > since; guard = guard.outer) {
    if (isExhausted()) return UNKNOWN;
    result = narrowing.byGuard(result, guard);
  }
  return result;
}

/** The type of a variable where one test has failed. */
export function afterFailing(context: Context, reference: Node, test: Expression, type: Type): Type {
  const path = pathOf(context.file, reference);
  return path === null ? type : new Narrowing(context, path).byGuard(type, { test, holds: false, outer: null });
}
