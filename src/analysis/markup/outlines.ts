// The summary "what a component renders": its own markup in terms of its props. The components in it are only named.
import type { Node } from '../../syntax/nodes.js';
import { isClass, isFunction } from '../code/ancestors.js';
import { unwrap } from '../code/expressions.js';
import { instanceMember } from '../components/members.js';
import { keepsProps, wrapperOf } from '../components/wrappers.js';
import type { SourceFile } from '../file/source-file.js';
import type { Question } from '../modules/summaries.js';
import { assignedObjects } from '../modules/values.js';
import { isCreateContext } from '../react/contexts.js';
import { libraryShape, styledShape } from './libraries.js';
import { ShapeReader } from './shape-reader.js';
import { prop, tag, type Shape } from './shapes.js';
import { snapshot, type Extent } from './snapshot.js';

export interface Outline {
  readonly shape: Shape;
  /** The file that its indexes point into; null for a component that is known by name. */
  readonly path: string | null;
  /** Whether that is the text being linted, which may differ from the saved file. */
  readonly isLinted: boolean;
  /** The package of a component that is known by name. */
  readonly module: string | null;
  /** Whether `defaultProps` may supply the props that a tag leaves out. */
  readonly mayHaveDefaults: boolean;
}

/** Real components are wrapped a few times. */
const MOST_WRAPPERS = 8;

function wrappedBy(file: SourceFile, node: Node): Node | undefined {
  if (node.type !== 'CallExpression') return undefined;
  return keepsProps(wrapperOf(file, node)) ? node.arguments[0] : assignedObjects(node)[0];
}

function shapeOf(file: SourceFile, definition: Node, wrappers = 0): Shape | null {
  const node = unwrap(definition);
  const render = isClass(node) ? instanceMember(node, 'render')?.fn : node;
  if (isFunction(render)) return new ShapeReader(file, render).resultOf(render);
  if (isCreateContext(file, node)) return prop('children');
  const inner = wrappers < MOST_WRAPPERS ? wrappedBy(file, node) : undefined;
  if (!inner) return styledShape(file, node);
  const named = new ShapeReader(file, null).read(inner);
  return named.kind === 'name'
    ? tag(named, [{ kind: 'props', omitted: [] }], null, inner.index)
    : shapeOf(file, inner, wrappers + 1);
}

/** Its detail is an `Extent`. */
export const OUTLINE: Question<Outline | null> = {
  unknown: null,
  answer(modules, { file, node, holders }, extent) {
    const shape = shapeOf(file, node);
    if (!shape) return null;
    const mayHaveDefaults = [file, ...holders.map((holder) => holder.file)].some(({ tree }) =>
      tree.spells('defaultProps'),
    );
    return {
      shape: snapshot(shape, extent as Extent),
      path: file.filename,
      isLinted: file === modules.linted,
      module: null,
      mayHaveDefaults,
    };
  },
  foreign(origin) {
    const shape = libraryShape(origin);
    return (
      shape && {
        shape: snapshot(shape, 'all'),
        path: null,
        isLinted: false,
        module: origin.module,
        mayHaveDefaults: false,
      }
    );
  },
};

/** Whatever is named `X.Provider` renders its children in its place. */
export const PROVIDER: Outline = {
  shape: prop('children'),
  path: null,
  isLinted: false,
  module: null,
  mayHaveDefaults: false,
};
