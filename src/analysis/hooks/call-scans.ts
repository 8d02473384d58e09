// Most calls and imports have nothing to do with hooks. These pick out the others from the records, with no view made.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { CallExpression, ImportSpecifier } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import type { SourceFile } from '../file/source-file.js';

/** Rules most calls out by one character of the callee. */
function mayNameHook(tree: Tree, call: number): boolean {
  let name = call + 1;
  if (tree.kindAt(name) === KIND.MemberExpression) name = tree.childAt(name, ROLE.property);
  else if (tree.kindAt(name) !== KIND.Identifier) return true;
  const first = tree.text[tree.startAt(name)];
  return first === 'u' || first === '\\';
}

/** The calls whose callee may end in the name of a hook, in source order. */
export function possibleHookCalls({ tree }: SourceFile): CallExpression[] {
  const calls: CallExpression[] = [];
  for (let index = tree.firstOfKind(KIND.CallExpression); index !== 0; index = tree.nextOfKind(index)) {
    if (mayNameHook(tree, index)) calls.push(tree.node(index) as CallExpression);
  }
  return calls;
}

/** Each `a as b` of the imports at the top level. */
export function renamedSpecifiers(tree: Tree): ImportSpecifier[] {
  const found: ImportSpecifier[] = [];
  for (let statement = 1; statement < tree.count; statement = tree.afterAt(statement)) {
    if (tree.kindAt(statement) !== KIND.ImportDeclaration) continue;
    for (let index = statement + 1; index < tree.afterAt(statement); index = tree.afterAt(index)) {
      if (tree.kindAt(index) === KIND.ImportSpecifier && tree.endAt(index + 1) !== tree.endAt(index))
        found.push(tree.node(index) as ImportSpecifier);
    }
  }
  return found;
}
