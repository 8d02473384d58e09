// The objects that React holds and that may still be made to be changed, such as DOM nodes and observable stores.
import type { MemberExpression, Node } from '../../syntax/nodes.js';
import { memberName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { isRef } from './refs.js';
import type { Owned } from './sources.js';

/** `current`, and the properties of DOM nodes that are there to be set. */
const SETTABLE =
  /^(?:current|style|dataset|scroll(?:Top|Left)|inner(?:HTML|Text)|textContent|className|tabIndex|src(?:Object)?|currentTime|volume|muted|playbackRate|indeterminate|selection(?:Start|End)|location|on(?:load|error|message|open|close|click|change|ended))$/;

/** Whether some member on the way from the root to this one passes the test. */
function goesThrough(member: MemberExpression, test: (member: MemberExpression) => boolean): boolean {
  let node: Node = member;
  while (node.type === 'MemberExpression' && !test(node)) node = unwrap(node.object);
  return node.type === 'MemberExpression';
}

export const isPartOfRef = (file: SourceFile, member: MemberExpression): boolean =>
  goesThrough(member, ({ object }) => isRef(file, object));

const importsMobx = ({ tree }: SourceFile): boolean =>
  tree.all('ImportDeclaration').some(({ source }) => /^mobx(?:-|$)/.test(String(source.value)));

/** Whether the member may belong to an object whose owner expects it to be changed. */
export function mayBeMutable(file: SourceFile, member: MemberExpression, { kind, hook }: Owned): boolean {
  if (kind === 'argument' || kind === 'context' || (kind === 'result' && hook !== 'useMemo')) return true;
  return (
    (kind === 'props' && file.fact(importsMobx)) || goesThrough(member, (one) => SETTABLE.test(memberName(one) ?? ''))
  );
}
