// From a name to its declaration, through imports, re-exports and namespaces.
import type { Identifier, JSXIdentifier, Node } from '../../syntax/nodes.js';
import { dialectOf } from '../../syntax/parser.js';
import { memberName } from '../code/expressions.js';
import { isInPackage } from '../file/installed.js';
import { importOf, originOf, type Origin } from './imports.js';
import type { Binding } from '../scopes/binding.js';
import type { SourceFile } from '../file/source-file.js';
import type { Project, Reading } from '../file/project.js';
import { guessInBarrel, starsNamedLike } from './barrel-guesses.js';
import { readBarrel, type Barrel } from './barrels.js';
import { exportsOf, type Export } from './exports.js';

/** A name can mean three things. A namespace is what stands before the dot in a type's name. */
export type Space = 'value' | 'type' | 'namespace';

export type Entity =
  /** A declared name that is no import. */
  | { readonly kind: 'binding'; readonly file: SourceFile; readonly binding: Binding }
  /** An exported expression, or a declaration that has no name. */
  | { readonly kind: 'expression'; readonly file: SourceFile; readonly node: Node }
  | { readonly kind: 'module'; readonly file: SourceFile }
  /** A global, or something of a module that is not read: React, or one that cannot be found. */
  | ({ readonly kind: 'foreign' } & Origin);

/** Which files of installed packages are read. A package that has no types is compiled code, which tells little. */
export type Packages = 'none' | 'types' | 'all';

/** Real names pass through a few barrels; a longer way is a cycle. */
const MOST_HOPS = 48;

const holdsNames = ({ kind, declarations }: Binding): boolean =>
  kind === 'import' || kind === 'enum' || declarations.some(({ type }) => type === 'TSModuleDeclaration');

function lookUp({ scopes }: SourceFile, name: string, at: Node, space: Space): Binding | null {
  if (space === 'value') return scopes.lookUp(name, at);
  const type = scopes.lookUpType(name, at);
  return space === 'type' || (type && holdsNames(type)) ? type : scopes.lookUp(name, at);
}

/** The other files, as a linted file or a summary sees them. It reads a file only when a name leads into it. */
export class Modules {
  /** It records all that is read. */
  readonly project: Project;
  readonly reading: Reading;
  /** The file being linted, whose path leads to itself, saved or not. Null in the work for a shared summary. */
  readonly linted: SourceFile | null;
  readonly packages: Packages;
  private siblings: Map<Packages, Modules> | null = null;
  private exports: Map<string, Entity | null> | null = null;
  private facts: Map<unknown, unknown> | null = null;
  private hops = 0;

  constructor(project: Project, reading: Reading, linted: SourceFile | null, packages: Packages) {
    this.project = project;
    this.reading = reading;
    this.linted = linted;
    this.packages = packages;
  }

  /** As `file.fact`. A `WeakMap` would do, but V8 keeps its values, and so whole trees, until a full collection. */
  fact<T extends object>(make: () => T): T {
    const facts = (this.facts ??= new Map<unknown, unknown>());
    if (!facts.has(make)) facts.set(make, make());
    return facts.get(make) as T;
  }

  /** The same modules with the same record, reading that much of installed packages. */
  entering(packages: Packages): Modules {
    if (packages === this.packages) return this;
    const siblings = (this.siblings ??= new Map<Packages, Modules>([[this.packages, this]]));
    let sibling = siblings.get(packages);
    if (!sibling) {
      siblings.set(packages, (sibling = new Modules(this.project, this.reading, this.linted, packages)));
      sibling.siblings = siblings;
    }
    return sibling;
  }

  /** The saved modules, for work that is shared. */
  recordingIn(project: Project): Modules {
    return new Modules(project, this.reading, null, this.packages);
  }

  /** The file that an import leads to; null where it is not read. React's exports are known by name. */
  pathOf(from: SourceFile, specifier: string): string | null {
    if (specifier === 'react') return null;
    if (this.packages === 'none') return this.project.resolveOwn(from.filename, specifier);
    const path = this.project.resolve(from.filename, specifier);
    if (path === null || this.packages === 'all' || !isInPackage(path)) return path;
    return dialectOf(path) === 'js' ? null : path;
  }

  /** Null where the file cannot be read or parsed. */
  load(path: string): SourceFile | null {
    return path === this.linted?.filename ? this.linted : this.project.load(path, this.reading);
  }

  /** The module that an import leads to; null where it is not read. */
  imported(from: SourceFile, specifier: string): SourceFile | null {
    const path = this.pathOf(from, specifier);
    return path === null ? null : this.load(path);
  }

  private open(from: SourceFile, specifier: string): Entity {
    const file = this.imported(from, specifier);
    return file ? { kind: 'module', file } : { kind: 'foreign', module: specifier, path: [] };
  }

  /** What a plain or dotted name stands for. Null for any other node, and for a member that is no export. */
  named(file: SourceFile, node: Node, space: Space): Entity | null {
    const outer = space === 'value' ? space : 'namespace';
    switch (node.type) {
      case 'Identifier':
      case 'JSXIdentifier':
        return this.identifier(file, node, space);
      case 'TSQualifiedName':
        return this.member(this.named(file, node.left, outer), node.right.name, space);
      case 'JSXMemberExpression':
        return this.member(this.named(file, node.object, outer), node.property.name, space);
      case 'MemberExpression':
        return this.member(this.named(file, node.object, outer), memberName(node), space);
      default:
        return null;
    }
  }

  private identifier(file: SourceFile, node: Identifier | JSXIdentifier, space: Space): Entity | null {
    const binding = lookUp(file, node.name, node, space);
    return binding ? this.follow(file, binding, space) : { kind: 'foreign', module: null, path: [node.name] };
  }

  /** The binding itself, or what it imports. */
  private follow(file: SourceFile, binding: Binding, space: Space): Entity | null {
    const origin = binding.kind === 'import' ? importOf(binding) : this.required(file, binding);
    if (origin) return this.reach(file, origin, space);
    const { declaration } = binding;
    if (declaration.type !== 'TSImportEqualsDeclaration') return { kind: 'binding', file, binding };
    return this.hop(() => this.named(file, declaration.moduleReference, space));
  }

  private required(file: SourceFile, { declaration, identifier }: Binding): Origin | null {
    const init = declaration.type === 'VariableDeclarator' ? declaration.init : null;
    return init && file.text.startsWith('require(', init.start) ? originOf(file, identifier) : null;
  }

  /** What a path of names leads to in a module that `from` imports. */
  reach(from: SourceFile, { module, path }: Origin, space: Space): Entity | null {
    let entity = module === null ? null : this.open(from, module);
    path.forEach((name, place) => {
      entity = this.member(entity, name, place === path.length - 1 || space === 'value' ? space : 'namespace');
    });
    return entity;
  }

  /** An export of a module or a namespace. */
  member(owner: Entity | null, name: string | null, space: Space): Entity | null {
    if (!owner || name === null || owner.kind === 'expression') return null;
    if (owner.kind === 'foreign') return { kind: 'foreign', module: owner.module, path: [...owner.path, name] };
    const { file } = owner;
    if (owner.kind === 'module') return this.export(file, name, space);
    for (const part of owner.binding.declarations) {
      const body = part.type === 'TSModuleDeclaration' ? part.body : null;
      const binding = body && lookUp(file, name, body, space);
      if (binding?.scope === body) return this.hop(() => this.follow(file, binding, space));
    }
    return null;
  }

  private hop(step: () => Entity | null): Entity | null {
    if (this.hops >= MOST_HOPS) return null;
    this.hops++;
    try {
      return step();
    } finally {
      this.hops--;
    }
  }

  private export(file: SourceFile, name: string, space: Space): Entity | null {
    const key = `${file.filename}\0${space}\0${name}`;
    const exports = (this.exports ??= new Map<string, Entity | null>());
    let entity = exports.get(key);
    if (entity !== undefined) return entity;
    // A cycle that leads back here finds nothing.
    exports.set(key, null);
    exports.set(key, (entity = this.hop(() => this.search(file, name, space))));
    return entity;
  }

  private search(file: SourceFile, name: string, space: Space): Entity | null {
    const { named, stars, whole } = exportsOf(file);
    const entries = named.get(name);
    for (const entry of entries ?? []) {
      const entity = this.entry(file, entry, space);
      if (entity) return entity;
    }
    if (entries) return null;
    if (whole && name === 'default') return this.own(file, whole, space);
    if (whole) return this.member(this.own(file, whole, 'namespace'), name, space);
    if (name === 'default') return null;
    // In a declaration file, what is declared at the top level is exported without saying so.
    const implied = dialectOf(file.filename) === 'dts' ? lookUp(file, name, file.tree.program, space) : null;
    if (implied && implied.kind !== 'import') return { kind: 'binding', file, binding: implied };
    return stars.length > 0 ? this.searchStars(file, name, space) : null;
  }

  private searchStars(file: SourceFile, name: string, space: Space): Entity | null {
    const guess = guessInBarrel(this, file, name, (module) => this.export(module, name, space));
    if (guess) return guess.found;
    const unreadStar = starsNamedLike(file, name).find((specifier) => !this.imported(file, specifier));
    let unread: Entity | null = unreadStar ? { kind: 'foreign', module: unreadStar, path: [name] } : null;
    const barrel = this.barrelAt(file.filename);
    for (const path of [...(barrel?.byName.get(name) ?? []), ...(barrel?.unlisted ?? [])]) {
      const module = this.load(path);
      const entity = module && this.export(module, name, space);
      if (entity && entity.kind !== 'foreign') return entity;
      unread ??= entity;
    }
    return unread ?? (barrel?.unread ? { kind: 'foreign', module: barrel.unread, path: [name] } : null);
  }

  /** All that lies behind the `export *` statements of a saved module, which is read once in a run. */
  barrelAt(path: string): Barrel | null {
    return this.project.once(`barrel ${this.packages} ${path}`, (project) => {
      const modules = this.recordingIn(project);
      const file = modules.load(path);
      return file && readBarrel(file, (from, specifier) => modules.imported(from, specifier));
    });
  }

  private entry(file: SourceFile, entry: Export, space: Space): Entity | null {
    if (entry.kind === 'own') return this.own(file, entry.node, space);
    const module = this.open(file, entry.specifier);
    return entry.name === null ? module : this.member(module, entry.name, space);
  }

  private own(file: SourceFile, node: Node, space: Space): Entity | null {
    if (node.type !== 'Identifier') return { kind: 'expression', file, node };
    const binding = lookUp(file, node.name, file.tree.program, space);
    return binding && this.follow(file, binding, space);
  }
}

const newModules = (linted: SourceFile): Modules =>
  new Modules(linted.project, { settings: linted.settings, shortcuts: linted.shortcuts }, linted, 'types');

/** For the file being linted. The work for a summary is given its own. */
export const modulesOf = (linted: SourceFile): Modules => linted.fact(newModules);

/** As `modulesOf`, but installed packages stay unread. */
export const ownModulesOf = (linted: SourceFile): Modules => modulesOf(linted).entering('none');
