// The `propWrapperFunctions` setting: functions that take `propTypes` and return them, such as `Object.freeze`.
import type { CallExpression, Expression } from '../../syntax/nodes.js';
import { dottedName } from '../code/expressions.js';
import { resolveAlias } from '../modules/imports.js';
import type { Settings } from '../file/settings.js';
import type { SourceFile } from '../file/source-file.js';

type Entry = NonNullable<Settings['shared']['propWrapperFunctions']>[number];

/** Real code stacks two or three wrappers; more is a cycle of aliases. */
const MOST_WRAPPERS = 16;

function fullName(entry: Entry): string {
  if (typeof entry === 'string') return entry;
  return entry.object ? `${entry.object}.${entry.property}` : entry.property;
}

const isExact = (entry: Entry): boolean => typeof entry !== 'string' && entry.exact === true;

function entriesCalledBy(settings: Settings, call: CallExpression): Entry[] {
  const entries = settings.shared.propWrapperFunctions;
  if (!entries) return [];
  const name = dottedName(call.callee);
  // A method may also be imported on its own, so its bare name counts too.
  return entries.filter((entry) => fullName(entry) === name || (typeof entry !== 'string' && entry.property === name));
}

export const isPropWrapperCall = (settings: Settings, call: CallExpression): boolean =>
  entriesCalledBy(settings, call).length > 0;

/** Whether the call is of a wrapper marked `exact`, which makes a component refuse undeclared props. */
export const isExactPropWrapperCall = (settings: Settings, call: CallExpression): boolean =>
  entriesCalledBy(settings, call).some(isExact);

/** The wrappers marked `exact`, as they are written in a call. */
export const exactPropWrapperNames = (settings: Settings): string[] =>
  (settings.shared.propWrapperFunctions ?? []).filter(isExact).map(fullName);

/** The value behind casts, constant variables and the first arguments of prop wrappers. */
export function withoutPropWrappers(file: SourceFile, expression: Expression): Expression {
  let value = resolveAlias(file, expression);
  for (let step = 0; step < MOST_WRAPPERS && value.type === 'CallExpression'; step++) {
    const [first] = value.arguments;
    if (!first || first.type === 'SpreadElement' || !isPropWrapperCall(file.settings, value)) break;
    value = resolveAlias(file, first);
  }
  return value;
}
