// What `this` stands for, and which expressions are a component's instance.
import type { ClassNode, Node, ObjectExpression, ThisExpression } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import { unwrap } from '../code/expressions.js';
import type { SourceFile } from '../file/source-file.js';
import { targetOf } from '../code/value-uses.js';
import type { StatefulComponent } from './component.js';
import { isMemberNode, memberOf, type Member } from './members.js';

/** The member whose code holds a node, and the class or object that `this` is there. */
export interface Host {
  readonly owner: ClassNode | ObjectExpression;
  readonly member: Member;
}

const LENDS_THIS = new WeakMap<ObjectExpression, boolean>();

/** Options such as `{ context: this, success() {} }` lend the outer `this` to their methods. */
function lendsThis(object: ObjectExpression): boolean {
  const lends =
    LENDS_THIS.get(object) ??
    object.properties.some((one) => one.type === 'Property' && one.value.type === 'ThisExpression');
  LENDS_THIS.set(object, lends);
  return lends;
}

/** A function that is no method keeps the host round it, because callbacks are usually bound. */
export function hostOf(node: Node): Host | null {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (parent.type === 'StaticBlock') return null;
    if (inner.role !== 'value' || !isMemberNode(parent)) continue;
    const body = parent.parent;
    if (body.type === 'ClassBody') return { owner: body.parent, member: memberOf(parent) };
    if (body.type === 'ObjectExpression' && unwrap(inner).type === 'FunctionExpression' && !lendsThis(body)) {
      return { owner: body, member: memberOf(parent) };
    }
  }
  return null;
}

/** The member of a component in which `this` is that component's instance. */
export function instanceHost(file: SourceFile, node: Node): Host | null {
  const component = file.components.statefulAround(node);
  const host = component && hostOf(node);
  return host && host.owner === component.node && !host.member.static ? host : null;
}

/** Whether the node runs as part of the member itself, not in a function inside it. */
export function runsDirectlyIn({ fn, node: member }: Member, node: Node): boolean {
  for (let above = node.parent; above && above !== member; above = above.parent) {
    if (isFunction(above)) return above === fn;
  }
  return true;
}

function thisByComponent(file: SourceFile): Map<StatefulComponent, ThisExpression[]> {
  const found = new Map<StatefulComponent, ThisExpression[]>();
  for (const node of file.tree.all('ThisExpression')) {
    const component = file.components.statefulAround(node);
    const host = component && hostOf(node);
    if (!component || (host && host.owner.type !== 'ObjectExpression' && !instanceHost(file, node))) continue;
    if (!found.get(component)?.push(node)) found.set(component, [node]);
  }
  return found;
}

/**
 * Every expression that may be the component's instance: `this`, also in the methods of objects inside it, and the
 * uses of a variable such as `const self = this`.
 */
export function instanceReferences(file: SourceFile, component: StatefulComponent): Node[] {
  const references = new Set<Node>(file.fact(thisByComponent).get(component));
  const aliases = new Set<unknown>();
  for (const reference of references) {
    const target = targetOf(reference);
    const binding = target?.type === 'Identifier' ? file.scopes.resolve(target) : null;
    if (!binding || aliases.has(binding)) continue;
    aliases.add(binding);
    for (const use of binding.references) references.add(use);
  }
  return [...references];
}
