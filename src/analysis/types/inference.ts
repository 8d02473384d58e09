// The questions that rules ask about types.
import type { Node } from '../../syntax/nodes.js';
import { modulesOf, type Modules } from '../modules/modules.js';
import type { SourceFile } from '../file/source-file.js';
import { isExhausted, renewBudget } from './budget.js';
import { Context } from './context.js';
import { typeOfProp } from './expected.js';
import { typeOfExpression } from './expressions.js';
import { falsyValuesOf, FALSY_CONTENT, FALSY_UNKNOWN } from './falsy.js';
import { falsySources } from './falsy-sources.js';
import { narrowed } from './narrowing.js';
import { admitsComponent } from './react-types.js';
import { UNKNOWN, type Type } from './type.js';

/** What is learnt of other files stays with the modules that have recorded it. */
const memory = (): { context: Context | null } => ({ context: null });

function ask(asker: Modules, file: SourceFile, question: (context: Context) => Type): Type {
  const modules = asker.entering('types');
  const kept = modules.fact(memory);
  const context = (kept.context ??= new Context(modules, file));
  renewBudget();
  const type = question(context.in(file));
  if (!isExhausted()) return type;
  // What was cut short must not be taken for an answer, now or by a later question.
  kept.context = null;
  return UNKNOWN;
}

export const typeOf = (linted: SourceFile, expression: Node): Type =>
  ask(modulesOf(linted), linted, (context) => typeOfExpression(context, expression));

const checkedValues = (linted: SourceFile, expression: Node): number =>
  linted.project.falsyValuesAt(linted, expression);

/**
 * The falsy values that an expression can have and React does not skip, as a sum of the flags in `falsy.ts`. Where the
 * inference leaves part of the type unknown and a compiler is at hand, the compiler decides.
 */
export function falsyValuesAt(linted: SourceFile, expression: Node): number {
  const inferred = falsyValuesOf(typeOf(linted, expression));
  if (!(inferred & FALSY_UNKNOWN)) return inferred;
  const checked = checkedValues(linted, expression);
  if (checked === 0 || checked & FALSY_UNKNOWN) return checked && inferred;
  const sources = falsySources(linted, expression);
  if (sources[0] === expression) return checked;
  const values = sources.reduce((sum, source) => {
    const own = falsyValuesOf(typeOf(linted, source));
    return sum | (own & FALSY_UNKNOWN ? checkedValues(linted, source) : own);
  }, 0);
  return values & FALSY_CONTENT ? FALSY_CONTENT : values;
}

/** Whether the tests that lead to a use of a variable show that it is truthy there. */
export const isKnownTruthy = (linted: SourceFile, use: Node): boolean =>
  falsyValuesOf(ask(modulesOf(linted), linted, (context) => narrowed(context, use, use, UNKNOWN))) === 0;

/** Whether the type of a component, named in `file`, says that a prop takes a component. */
export const propTakesComponent = (modules: Modules, file: SourceFile, tag: Node, name: string): boolean =>
  admitsComponent(ask(modules, file, (context) => typeOfProp(context, tag, name)));
