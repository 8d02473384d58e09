import type { Scope, ScopeManager, ScopeVariable } from '@typescript-eslint/scope-manager';
import type { LintedFile } from '../../engine/file/linted-file.js';
import { positionOf } from '../estree/locations.js';
import { copyProgram } from '../estree/program.js';
import type { EsNode, Located, Location, Position, Range } from '../estree/types.js';
import { forEachChild, VISITOR_KEYS } from '../estree/visitor-keys.js';
import { analyzeScopes, asScopeNode, markUsed, scopeOf } from './scopes.js';
import { TokenStore } from './token-store.js';

/** `context.sourceCode`, as ESLint documents it. The tree and the scopes are made on first request. */
export class SourceCode extends TokenStore {
  readonly text: string;
  readonly hasBOM = false;
  readonly isESTree = true;
  /** There is no type information. */
  readonly parserServices = {};
  readonly visitorKeys = VISITOR_KEYS;
  readonly #file: LintedFile;
  #ast: EsNode | undefined;
  #scopeManager: ScopeManager | undefined;
  #lines: string[] | undefined;

  constructor(file: LintedFile) {
    super(file);
    this.#file = file;
    this.text = file.text;
  }

  get ast(): EsNode {
    return (this.#ast ??= Object.defineProperties(copyProgram(this.#file), {
      tokens: { get: () => this.allTokens, enumerable: true, configurable: true },
      comments: { get: () => this.getAllComments(), enumerable: true, configurable: true },
    }));
  }

  get scopeManager(): ScopeManager {
    return (this.#scopeManager ??= analyzeScopes(this.ast, this.#file.filename, this.#file.globals));
  }

  get lines(): string[] {
    const { source } = this.#file;
    return (this.#lines ??= Array.from({ length: source.lineCount }, (_, i) => source.lineText(i + 1)));
  }

  getLines(): string[] {
    return this.lines;
  }

  getText(node?: Located | null, before = 0, after = 0): string {
    return node ? this.text.slice(Math.max(node.range[0] - before, 0), node.range[1] + after) : this.text;
  }

  getLoc(node: Located): Location {
    return node.loc;
  }

  getRange(node: Located): Range {
    return node.range;
  }

  getLocFromIndex(index: number): Position {
    if (index >= 0 && index <= this.text.length) return positionOf(this.#file.source, index);
    throw new RangeError(`The index ${index} is outside of the text, which has ${this.text.length} characters.`);
  }

  getIndexFromLoc({ line, column }: Position): number {
    const { source } = this.#file;
    const index = source.lineStart(line) + column;
    const last = line === source.lineCount ? this.text.length : source.lineStart(line + 1) - 1;
    if (line >= 1 && line <= source.lineCount && column >= 0 && index <= last) return index;
    throw new RangeError(`Line ${line}, column ${column} is outside of the text.`);
  }

  getNodeByRangeIndex(index: number): EsNode | null {
    let found = null as EsNode | null;
    const search = (node: EsNode): void => {
      if (node.range[0] <= index && index < node.range[1]) forEachChild((found = node), search);
    };
    search(this.ast);
    return found;
  }

  /** From the program down to the node's parent. */
  getAncestors(node: EsNode): EsNode[] {
    const ancestors: EsNode[] = [];
    for (let above = node.parent; above; above = above.parent) ancestors.push(above);
    return ancestors.reverse();
  }

  getScope(node: EsNode): Scope {
    if (!node) throw new TypeError('getScope needs a node.');
    return scopeOf(this.scopeManager, node);
  }

  getDeclaredVariables(node: EsNode): ScopeVariable[] {
    return this.scopeManager.getDeclaredVariables(asScopeNode(node));
  }

  markVariableAsUsed(name: string, node: EsNode = this.ast): boolean {
    return markUsed(this.scopeManager, name, node);
  }

  isGlobalReference(node: EsNode): boolean {
    const variable = node.type === 'Identifier' ? this.scopeManager.globalScope?.set.get(node.name as string) : null;
    return variable?.defs.length === 0 && variable.references.some(({ identifier }) => Object.is(identifier, node));
  }
}
