// From a name to the code that defines its value, in whichever file.
import type { Node } from '../../syntax/nodes.js';
import { isClass } from '../code/ancestors.js';
import { membersOf } from '../components/members.js';
import { findProperty, keyName, memberName, unwrap } from '../code/expressions.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';
import { accessOn } from '../code/value-uses.js';
import type { Origin } from './imports.js';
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

export class ValueFinder {
  /** Where no value was found since the way leads to a global or into a module that is not read: its end. */
  foreign: Origin | null = null;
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

  /** The value at a path of names in a module: an export, and then members of it. */
  exported(file: SourceFile, names: readonly string[]): Value | null {
    let entity: Entity = { kind: 'module', file };
    let used = 0;
    for (const name of names) {
      const member: Entity | null = this.#modules.member(entity, name, 'value');
      if (!member) break;
      entity = member;
      used++;
    }
    if (used === 0 && names.length > 0) return null;
    return names.slice(used).reduce((owner, name) => this.#memberOf(owner, name), this.#ofEntity(entity));
  }

  #ofEntity(entity: Entity | null): Value | null {
    if (entity?.kind === 'foreign') this.foreign = { module: entity.module, path: entity.path };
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
    return this.#memberOf(this.find(from, object), name);
  }

  #memberOf(owner: Value | null, name: string): Value | null {
    this.foreign &&= { module: this.foreign.module, path: [...this.foreign.path, name] };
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
