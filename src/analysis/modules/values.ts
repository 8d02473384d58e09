// From a name to the code that defines its value, in whichever file.
import type { Node } from '../../syntax/nodes.js';
import { isClass } from '../code/ancestors.js';
import { membersOf } from '../components/members.js';
import { findProperty, keyName, memberName, unwrap } from '../code/expressions.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';
import { accessOn } from '../code/value-uses.js';
import type { Entity, Modules } from './modules.js';

export interface Value {
  readonly file: SourceFile;
  /** A function, a class, or an expression that is no name. For a variable that has no value here, its name. */
  readonly node: Node;
  /** The variables that hold it on the way, the nearest to it last. */
  readonly holders: readonly Holder[];
}

interface Holder {
  readonly file: SourceFile;
  readonly binding: Binding;
}

/** Real code renames a value a few times; a longer way is a cycle. */
const MOST_STEPS = 48;

/** `Object.assign(Menu, { Item })` has the value of its first argument. */
export const assignedObjects = (node: Node): readonly Node[] =>
  node.type === 'CallExpression' && node.callee.raw === 'Object.assign' ? node.arguments : [];

class ValueFinder {
  readonly #modules: Modules;
  #steps = MOST_STEPS;

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  find(file: SourceFile, expression: Node): Value | null {
    const node = unwrap(expression);
    if (this.#steps-- <= 0) return null;
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        return this.#ofEntity(this.#modules.named(file, node, 'value'));
      case 'MemberExpression':
        return this.#member(file, node.object, memberName(node));
      case 'JSXMemberExpression':
        return this.#member(file, node.object, node.property.name);
      default:
        return { file, node, holders: [] };
    }
  }

  #ofEntity(entity: Entity | null): Value | null {
    if (entity?.kind === 'expression') return this.find(entity.file, entity.node);
    // The value of `require(…)`.
    if (entity?.kind === 'module') return this.#ofEntity(this.#modules.member(entity, 'default', 'value'));
    if (entity?.kind !== 'binding') return null;
    const value = this.#ofBinding(entity);
    return value && { ...value, holders: [entity, ...value.holders] };
  }

  #ofBinding({ file, binding }: Holder): Value | null {
    const { declaration, identifier, kind, init } = binding;
    if (kind === 'function' || kind === 'class') return { file, node: declaration, holders: [] };
    if (declaration.type !== 'VariableDeclarator' || !binding.isConstant) return null;
    if (init) return this.find(file, init);
    if (!declaration.init) return { file, node: identifier, holders: [] };
    const { parent } = identifier;
    const isMember = parent.type === 'Property' && parent.parent === declaration.id;
    return isMember ? this.#member(file, declaration.init, keyName(parent)) : null;
  }

  #member(from: SourceFile, object: Node, name: string | null): Value | null {
    const exported = this.#modules.member(this.#modules.named(from, object, 'value'), name, 'value');
    if (exported || name === null) return this.#ofEntity(exported);
    const owner = this.find(from, object);
    if (!owner) return null;
    for (const { file, binding } of owner.holders) {
      for (const use of binding.references) {
        const set = accessOn(use, name);
        if (set?.role === 'left' && set.parent.type === 'AssignmentExpression')
          return this.find(file, set.parent.right);
      }
    }
    const { file, node } = owner;
    const written = isClass(node)
      ? membersOf(node).find((member) => member.static && member.name === name)?.value
      : [node, ...assignedObjects(node)]
          .map((part) => (part.type === 'ObjectExpression' ? findProperty(part, name)?.value : null))
          .findLast((value) => value);
    return written ? this.find(file, written) : null;
  }
}

/** Follows constants, imports, and the members of modules, object literals and components. */
export const valueBehind = (modules: Modules, file: SourceFile, node: Node): Value | null =>
  new ValueFinder(modules).find(file, node);
