// The wrappers of common libraries, which are known by their import.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { callOf, unwrap, withWrappers } from '../code/expressions.js';
import { accessOn } from '../code/value-uses.js';
import type { SourceFile } from '../file/source-file.js';
import { originOf } from '../modules/imports.js';
import type { Wrapper } from './component.js';

const MOBX = ['mobx-react', 'mobx-react-lite', 'mobx-preact'];
const STYLED_BY_DEFAULT = ['styled-components', 'styled-components/native', '@emotion/styled', '@emotion/native'];
const STYLED_BY_NAME = ['styled-components', '@mui/material', '@mui/material/styles', '@mui/system', '@linaria/react'];

/** By the name of each wrapper, the packages that export it. */
const PACKAGES: ReadonlyMap<string, readonly string[]> = new Map([
  ['observer', [...MOBX, '@legendapp/state/react']],
  ['inject', MOBX],
  ['connect', ['react-redux']],
  ['styled', STYLED_BY_NAME],
]);

/** These take their options first, as in `connect(mapState)(Card)`. */
const isCurried = (name: string): boolean => name === 'connect' || name === 'inject';

const findWrapperImport = (file: SourceFile): boolean =>
  STYLED_BY_DEFAULT.some((module) => file.mentions(module)) ||
  [...PACKAGES].some(([name, modules]) => file.mentions(name) && modules.some((module) => file.mentions(module)));

/** False only where the file imports none of these wrappers. */
export const mayImportWrapper = (file: SourceFile): boolean => file.fact(findWrapperImport);

function importedWrapper(file: SourceFile, callee: Node): string | null {
  const origin = originOf(file, callee);
  const name = origin?.path.length === 1 ? origin.path[0] : undefined;
  if (!origin?.module || name === undefined) return null;
  if (name === 'default') return STYLED_BY_DEFAULT.includes(origin.module) ? 'styled' : null;
  return PACKAGES.get(name)?.includes(origin.module) ? name : null;
}

/** `styled(Card)` gives the component once it has its styles, as a template or a call, perhaps after `.attrs(…)`. */
function withStyles(call: CallExpression): Node {
  let maker: Node = call;
  for (let method = accessOn(maker); method; method = accessOn(maker)) maker = callOf(method) ?? method;
  const { parent, role } = withWrappers(maker);
  return parent && (role === 'tag' || role === 'callee') ? parent : maker;
}

/** The call as a library's wrapper round its first argument; null where it is none. */
export function libraryWrapper(file: SourceFile, call: CallExpression): Wrapper | null {
  if (!mayImportWrapper(file)) return null;
  const callee = unwrap(call.callee);
  const takesOptions = callee.type === 'CallExpression';
  const name = importedWrapper(file, takesOptions ? callee.callee : callee);
  if (name === null || isCurried(name) !== takesOptions) return null;
  return { name, call, result: name === 'styled' ? withStyles(call) : call, isLibrary: true };
}

/** What a library's wrapper was given to make the value: `Card` in `observer(Card)`, or in `styled(Card)` with its styles. */
export function wrappedByLibrary(file: SourceFile, value: Node): Node | null {
  let node = value;
  while (node.type !== 'CallExpression' || libraryWrapper(file, node)?.result !== value) {
    if (node.type === 'CallExpression') node = unwrap(node.callee);
    else if (node.type === 'TaggedTemplateExpression') node = unwrap(node.tag);
    else if (node.type === 'MemberExpression') node = unwrap(node.object);
    else return null;
  }
  return node.arguments[0] ?? null;
}
