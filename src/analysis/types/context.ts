import type { Node, TSTypeParameterDeclaration } from '../../syntax/nodes.js';
import type { Modules } from '../modules/modules.js';
import type { SourceFile } from '../file/source-file.js';
import { UNKNOWN, type Later, type Type } from './type.js';

/** Where a node is read: its file, and the arguments of the generic declarations round it. */
export class Context {
  readonly modules: Modules;
  readonly file: SourceFile;
  /** By the node that declares the parameter. */
  readonly generics: ReadonlyMap<Node, Later> | null;
  private readonly known: Map<Node, Type>;
  private readonly files: Map<SourceFile, Context>;

  constructor(
    modules: Modules,
    file: SourceFile,
    generics: Context['generics'] = null,
    files = new Map<SourceFile, Context>(),
  ) {
    this.modules = modules;
    this.file = file;
    this.generics = generics;
    this.known = new Map();
    this.files = files;
    if (!generics) files.set(file, this);
  }

  /** The context of a declaration in that file. */
  in(file: SourceFile): Context {
    return file === this.file ? this : (this.files.get(file) ?? new Context(this.modules, file, null, this.files));
  }

  with(entries: Iterable<readonly [Node, Later]>): Context {
    return new Context(this.modules, this.file, new Map([...(this.generics ?? []), ...entries]), this.files);
  }

  /** `argument` gives each parameter its type, and may read the defaults in the new context. */
  binding(
    parameters: TSTypeParameterDeclaration | null,
    argument: (place: number, inner: () => Context) => Later,
  ): Context {
    if (!parameters) return this;
    const inner: Context = this.with(parameters.params.map((node, place) => [node, argument(place, () => inner)]));
    return inner;
  }

  /** The type of a declaration, worked out once. A cycle that leads back to it finds it unknown. */
  once<N extends Node>(node: N, work: (context: Context, node: N) => Type): Type {
    let type = this.known.get(node);
    if (type) return type;
    this.known.set(node, UNKNOWN);
    this.known.set(node, (type = work(this, node)));
    return type;
  }
}
