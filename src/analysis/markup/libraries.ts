// What the components of some packages render. Packages are not read, so these few are known by name.
import type { CallExpression, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { keyName, memberName, unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { originOf, type Origin } from '../modules/imports.js';
import { ShapeReader } from './shape-reader.js';
import { choice, constant, list, prop, tag, UNKNOWN, UNKNOWN_SPREAD, type Entry, type Shape } from './shapes.js';

const propsWithout = (...omitted: string[]): Entry => ({ kind: 'props', omitted });

const ifGiven = (name: string, yes: Shape, no: Shape): Shape => choice({ kind: 'truthy', of: prop(name) }, yes, no);

const link = (): Shape =>
  tag(constant('a'), [propsWithout(), { kind: 'attribute', name: 'href', value: UNKNOWN, index: 0 }]);

const ROUTERS = /^(?:react-router(?:-dom)?|@remix-run\/react|@tanstack\/react-router|gatsby)$/;
const ANIMATORS = /^(?:framer-motion|motion\/react|react-spring|@react-spring\/web)$/;

export function libraryShape({ module, path }: Origin): Shape | null {
  const name = path.join('.');
  if (module === 'react' || (module === null && path[0] === 'React')) {
    if (path.at(-1) === 'Suspense') return list([prop('children'), prop('fallback')]);
    return /^(?:Fragment|StrictMode|Profiler|Activity|ViewTransition)$/.test(path.at(-1) ?? '')
      ? prop('children')
      : null;
  }
  switch (`${module} ${name}`) {
    case 'next/link default':
      return ifGiven('legacyBehavior', prop('children'), tag(constant('a'), [propsWithout()]));
    case 'next/image default':
      return tag(constant('img'), [propsWithout()]);
    case '@radix-ui/react-slot Slot':
    case '@radix-ui/react-slot Root':
    case 'radix-ui Slot.Root':
    case 'radix-ui Slot.Slot':
      return prop('children');
  }
  if (ROUTERS.test(module ?? '')) return /^(?:Nav)?Link$/.test(name) ? ifGiven('component', UNKNOWN, link()) : null;
  if (!ANIMATORS.test(module ?? '')) return null;
  if (name === 'AnimatePresence') return prop('children');
  const animated = /^(?:motion|m|animated)\.([a-z]\w*)$/.exec(name)?.[1];
  return animated ? tag(constant(animated), [propsWithout()]) : null;
}

const STYLERS =
  /^(?:styled-components(?:\/macro)?|@emotion\/styled(?:\/macro)?|@linaria\/react|@mui\/(?:system|material)(?:\/styles)?)$/;

/** The package whose `styled` the expression is. */
function stylerOf(file: SourceFile, node: Node): string | null {
  const { module, path } = originOf(file, node) ?? {};
  const isStyled = path?.length === 1 && (path[0] === 'styled' || path[0] === 'default');
  return isStyled && STYLERS.test(module ?? '') ? (module as string) : null;
}

/** The argument of `attrs`: an object, or a function that gives one. */
function attrsEntries(reader: ShapeReader, { arguments: [argument] }: CallExpression): Entry[] {
  const given = argument && unwrap(argument);
  const object = isFunction(given) ? unwrap(given.body) : given;
  if (object?.type !== 'ObjectExpression') return [UNKNOWN_SPREAD];
  return object.properties.map((property): Entry => {
    const name = property.type === 'Property' ? keyName(property) : null;
    if (property.type !== 'Property' || name === null) return UNKNOWN_SPREAD;
    return { kind: 'attribute', name, value: reader.read(property.value), index: property.index };
  });
}

/** What ``styled.div`…` `` and `styled(Card).attrs(…)(…)` render; null for any other expression. */
export function styledShape(file: SourceFile, definition: Node): Shape | null {
  if (definition.type !== 'TaggedTemplateExpression' && definition.type !== 'CallExpression') return null;
  const reader = new ShapeReader(file, null);
  let node = unwrap(definition.type === 'CallExpression' ? definition.callee : definition.tag);
  let attrs: Entry[] = [];
  while (node.type === 'CallExpression' && node.callee.type === 'MemberExpression') {
    const method = memberName(node.callee);
    if (method === 'attrs') attrs = attrsEntries(reader, node).concat(attrs);
    else if (method !== 'withConfig') return null;
    node = unwrap(node.callee.object);
  }
  let styler: string | null = null;
  let base: Shape = UNKNOWN;
  if (node.type === 'MemberExpression') [styler, base] = [stylerOf(file, node.object), constant(memberName(node))];
  if (node.type === 'CallExpression' && node.arguments[0]) {
    [styler, base] = [stylerOf(file, node.callee), reader.read(node.arguments[0])];
  }
  if (styler === null) return null;
  // Only styled-components lets `as` replace a component. The others hand it on to that.
  const takesAs = base.kind === 'constant' || styler.startsWith('styled-components');
  const fixedType = attrs.findLast((entry) => entry.kind === 'attribute' && entry.name === 'as');
  const type = fixedType?.kind === 'attribute' ? fixedType.value : takesAs ? prop('as', base) : base;
  const forwardedAs: Entry = { kind: 'attribute', name: 'as', value: prop('forwardedAs'), index: 0 };
  const entries = takesAs ? [propsWithout('as', 'forwardedAs'), forwardedAs] : [propsWithout()];
  return tag(type, [...entries, ...attrs.filter((entry) => entry !== fixedType)], null, node.index);
}
