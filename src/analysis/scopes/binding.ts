import type { Expression, Identifier, JSXIdentifier, Node } from '../../syntax/nodes.js';
import { isWrite } from './references.js';

export type BindingKind =
  | 'var'
  | 'let'
  | 'const'
  | 'function'
  | 'class'
  | 'parameter'
  | 'catch'
  | 'import'
  | 'enum'
  | 'namespace'
  | 'type'
  | 'interface'
  | 'typeParameter';

export type Reference = Identifier | JSXIdentifier;

interface ReferenceFinder {
  findReferences(binding: Binding): readonly Reference[];
}

/** One declared name. Bindings are equal by identity. */
export class Binding {
  readonly name: string;
  readonly kind: BindingKind;
  /** The name where it is first declared. */
  readonly identifier: Identifier;
  /**
   * What declares it: a `VariableDeclarator`, a function (for its name and for its parameters), a class, an import
   * specifier, a `CatchClause`, or a TypeScript declaration. Of overloads, it is the implementation.
   */
  declaration: Node;
  /** Every declaration, where there are several: a `var` twice, overloads, merged interfaces. */
  readonly declarations: Node[];
  /** The node that the name is visible in. For the top level of a function's body, that is the function. */
  readonly scope: Node;
  private readonly finder: ReferenceFinder;
  private knownReferences: readonly Reference[] | null = null;
  private knownWrites: readonly Reference[] | null = null;

  constructor(finder: ReferenceFinder, scope: Node, kind: BindingKind, identifier: Identifier, declaration: Node) {
    this.name = identifier.name;
    this.kind = kind;
    this.identifier = identifier;
    this.declaration = declaration;
    this.declarations = [declaration];
    this.scope = scope;
    this.finder = finder;
  }

  /** Each use as a value, in source order: tags, exports and `typeof x` in types too, but no declaration. */
  get references(): readonly Reference[] {
    return (this.knownReferences ??= this.finder.findReferences(this));
  }

  /** The references that assign to it. */
  get writes(): readonly Reference[] {
    return (this.knownWrites ??= this.references.filter(isWrite));
  }

  /** `value` in `const name = value`; null for a destructured name and for any other kind of binding. */
  get init(): Expression | null {
    const { declaration } = this;
    return declaration.type === 'VariableDeclarator' && declaration.id === this.identifier ? declaration.init : null;
  }

  /** Whether it keeps the value that it is declared with. */
  get isConstant(): boolean {
    if (this.kind === 'const' || this.kind === 'import') return true;
    return this.writes.length === 0 && (this.kind !== 'var' || this.declarations.length === 1);
  }
}
