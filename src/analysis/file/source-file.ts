import { SourceText } from '../../syntax/source-text.js';
import type { Tree } from '../../syntax/tree.js';
import type { ComponentRegistry } from '../components/component.js';
import { Registry } from '../components/registry.js';
import { NO_PROJECT, type Project } from './project.js';
import { Scopes } from '../scopes/scopes.js';
import type { Settings } from './settings.js';

const IDENTIFIER = /^[$_\p{ID_Start}][$\p{ID_Continue}]*$/u;

function pragmaOf(file: SourceFile): string {
  if (!file.mayHold('@jsx')) return file.settings.pragma;
  for (const comment of file.source.comments) {
    const name = /@jsx\s+([^\s.]+)/.exec(comment.value)?.[1];
    if (name !== undefined) return IDENTIFIER.test(name) ? name : 'React';
  }
  return file.settings.pragma;
}

/** A parsed file and what is known of it. Each analysis runs on first request and is then shared by all rules. */
export class SourceFile {
  /** An absolute path, with the platform's separators. */
  readonly filename: string;
  readonly text: string;
  readonly tree: Tree;
  readonly settings: Settings;
  /** The way to other files. Only the file being linted has one that leads anywhere. */
  project: Project = NO_PROJECT;
  /** False opens every text gate, for the test that no finding depends on one. */
  shortcuts = true;
  private knownSource: SourceText | null;
  private knownScopes: Scopes | null;
  private knownComponents: ComponentRegistry | null;
  private knownPragma: string | null;
  private knownFacts: Map<unknown, unknown> | null;

  constructor(filename: string, tree: Tree, settings: Settings) {
    this.filename = filename;
    this.text = tree.text;
    this.tree = tree;
    this.settings = settings;
    this.knownSource = this.knownScopes = this.knownComponents = this.knownPragma = this.knownFacts = null;
  }

  get source(): SourceText {
    return (this.knownSource ??= new SourceText(this.tree));
  }

  get scopes(): Scopes {
    return (this.knownScopes ??= new Scopes(this.tree));
  }

  get components(): ComponentRegistry {
    return (this.knownComponents ??= new Registry(this));
  }

  /** The name of React's namespace here: from a `@jsx` comment, or else from the settings. */
  get pragma(): string {
    return (this.knownPragma ??= pragmaOf(this));
  }

  /** The result of `analyse` for this file, computed once. Pass the same function object each time. */
  fact<T>(analyse: (file: SourceFile) => T): T {
    const facts = (this.knownFacts ??= new Map<unknown, unknown>());
    let fact = facts.get(analyse);
    if (fact === undefined && !facts.has(analyse)) facts.set(analyse, (fact = analyse(this)));
    return fact as T;
  }

  /**
   * False only where no identifier, JSX identifier or string in the file is exactly `name`. It is a shortcut: true
   * proves nothing, and no finding may depend on it.
   */
  mentions(name: string): boolean {
    return !this.shortcuts || this.tree.spells(name);
  }

  /** A gate before costly work: false only where the raw text lacks the part. Like `mentions`, true proves nothing. */
  mayHold(part: string | RegExp): boolean {
    return !this.shortcuts || (typeof part === 'string' ? this.text.includes(part) : part.test(this.text));
  }
}
