import type { CallExpression, ClassNode, FunctionNode, Node, ObjectExpression } from '../../syntax/nodes.js';
import type { Binding } from '../scopes/binding.js';
import type { MountPoint } from './mount-points.js';
import type { Place } from './place.js';

interface ComponentBase {
  /** The name that users know it by: its variable, its own name, or its property. Null where it has none. */
  readonly name: string | null;
  /** The variable that holds it, wrappers included: `A` in `const A = memo(() => …)`. */
  readonly binding: Binding | null;
  /** The calls that wrap it where it is defined, innermost first: `memo`, `forwardRef`, `observer` and the like. */
  readonly wrappers: readonly Wrapper[];
  /** The result of the outermost wrapper, or `node` where there is none. */
  readonly outermost: Node;
  /** What receives it, wrappers included: a variable, a property, a `return`. */
  readonly place: Place;
  /** The component inside whose definition it stands. */
  readonly parent: Component | null;
  /** Set where only its place shows that it is a component, as for the `cell` of a table. */
  readonly mountPoint: MountPoint | null;
}

export interface Wrapper {
  /** `memo`, `forwardRef`, a library's wrapper such as `observer`, or the configured name. */
  readonly name: string;
  readonly call: CallExpression;
  /** What gives the wrapped component: the call or, for `styled`, the template or call that follows it. */
  readonly result: Node;
  /** Whether it is known by its import from a library, and is not in the settings. */
  readonly isLibrary: boolean;
}

export interface FunctionComponent extends ComponentBase {
  readonly kind: 'function';
  readonly node: FunctionNode;
}

export interface ClassComponent extends ComponentBase {
  readonly kind: 'class';
  readonly node: ClassNode;
  /** Whether it extends `PureComponent`. */
  readonly pure: boolean;
}

export interface CreateClassComponent extends ComponentBase {
  readonly kind: 'createClass';
  /** The object that is passed to `createReactClass`. */
  readonly node: ObjectExpression;
}

export type StatefulComponent = ClassComponent | CreateClassComponent;

export type Component = FunctionComponent | StatefulComponent;

/** The components of one file. Each function is judged once, when it is first asked about, and apart from all others. */
export interface ComponentRegistry {
  /** In source order. */
  readonly all: readonly Component[];
  /**
   * `all` without the functions that only a library's wrapper or a mount point shows to be components. The rules on
   * names, form and prop types use these, so that they ask of a project no more than their ESLint namesakes do.
   */
  readonly explicit: readonly Component[];
  /** At least those of `explicit` that the language gives no name. Few functions are judged for these. */
  readonly nameless: readonly Component[];
  /** The class and `createReactClass` components, in source order. Asking for these alone classifies no function. */
  readonly stateful: readonly StatefulComponent[];
  /** The component whose `node` this is, or one of whose wrapping calls this is. */
  definedBy(node: Node): Component | null;
  /** The innermost component whose `node` lies above this one. */
  around(node: Node): Component | null;
  /** The innermost class or `createReactClass` component that holds the node. It classifies no function. */
  statefulAround(node: Node): StatefulComponent | null;
  /** The component that an expression or tag name stands for, through scopes, aliases and members such as `a.B`. */
  referredToBy(node: Node): Component | null;
}
