// Most functions that have a name are helpers and methods. This tells them from the records, with no view made.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { Tree } from '../../syntax/tree.js';
import type { SourceFile } from '../file/source-file.js';

/** Past this many uses of a name, `isMounted` is quicker, since it keeps its answer for each name. */
const MOST_USES = 64;

/** The identifier that names a declared function, a variable's function or a class member; 0 for any other. */
function nameRecord(tree: Tree, fn: number): number {
  const owner = tree.kindAt(fn) === KIND.FunctionDeclaration ? fn : tree.parentAt(fn);
  const kind = tree.kindAt(owner);
  const isMember = kind === KIND.MethodDefinition || kind === KIND.PropertyDefinition;
  if (!isMember && kind !== KIND.VariableDeclarator && owner !== fn) return 0;
  const isName =
    tree.kindAt(owner + 1) === KIND.Identifier && tree.roleAt(owner + 1) === (isMember ? ROLE.key : ROLE.id);
  return isName ? owner + 1 : 0;
}

/** True only for a function under a lower-case name, which stands nowhere that could mount it. */
export function isPlainHelper(file: SourceFile, fn: number): boolean {
  const { tree } = file;
  const name = nameRecord(tree, fn);
  const first = name === 0 ? 0 : tree.text.charCodeAt(tree.startAt(name));
  if (first < 97 || first > 122) return false;
  let uses = 0;
  for (let index = tree.spellingAt(name); index !== 0; index = tree.nextSpelled(index)) {
    const use = tree.roleAt(index) === ROLE.property ? tree.parentAt(index) : index;
    const role = tree.roleAt(use);
    if (role === ROLE.init || tree.kindAt(use) === KIND.JSXMemberExpression || ++uses > MOST_USES) return false;
    if (role === ROLE.arguments && file.mentions('createElement')) return false;
  }
  return true;
}
