// The types of what no file declares: globals, React, and modules that cannot be found.
import type { Origin } from '../modules/imports.js';
import { globalValue } from './builtins.js';
import { memberOf } from './members.js';
import { reactType, reactValue } from './react-types.js';
import { OBJECT, UNKNOWN, type Later, type Type } from './type.js';
import { globalType } from './utility-types.js';

/** Many packages pass these on from React, so they count as React's where their module cannot be found. */
const PLAINLY_REACT = /^(?:use(?:State|Reducer|Ref|Memo|Callback|Context)|createContext|forwardRef|ReactNode|FC)$/;

/** The path below React's namespace; null for anything else. */
function pathInReact({ module, path }: Origin): readonly string[] | null {
  const [first = ''] = path;
  if (module === 'react') return first === 'default' ? path.slice(1) : path;
  if (module === null && first === 'React') return path.slice(1);
  return PLAINLY_REACT.test(first) && !module?.startsWith('.') ? path : null;
}

export function foreignType(origin: Origin, args: readonly Later[]): Type {
  const name = origin.path.at(-1) ?? '';
  if (origin.path.at(-2) === 'JSX') return name === 'Element' ? OBJECT : UNKNOWN;
  if (pathInReact(origin)) return reactType(name, args);
  return origin.module === null && origin.path.length === 1 ? globalType(name, args) : UNKNOWN;
}

export function foreignValue(origin: Origin): Type {
  const inReact = pathInReact(origin);
  if (inReact) return inReact.reduce(memberOf, { kind: 'object', member: reactValue });
  const [first = '', ...rest] = origin.path;
  return origin.module === null ? rest.reduce(memberOf, globalValue(first)) : UNKNOWN;
}
