// Copies the compact tree into the ESTree that @typescript-eslint/parser gives.
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Lines } from '../../syntax/lines.js';
import type { Literal, Node, Span } from '../../syntax/nodes.js';
import { BUILDERS } from './builders.generated.js';
import { locationOf } from './locations.js';
import { regexParts } from './tokens.js';
import type { EsNode, Location, NodeCopier } from './types.js';

function addLiteralFields(copy: EsNode, { kind, raw, value }: Literal): void {
  if (kind === 'regex') copy.regex = regexParts(raw);
  else if (kind === 'bigint') copy.bigint = String(value);
}

const hasPrologue = ({ type, parent }: Node): boolean =>
  type === 'Program' || type === 'TSModuleBlock' || (type === 'BlockStatement' && parent.type.includes('Function'));

/** Marks the strings that open a program or a function, such as `'use client'`. */
function markDirectives(statements: readonly EsNode[]): void {
  for (const statement of statements) {
    const string = statement.type === 'ExpressionStatement' ? (statement.expression as EsNode) : null;
    if (string?.type !== 'Literal' || typeof string.value !== 'string' || string.range[0] > statement.range[0]) return;
    statement.directive = (string.raw as string).slice(1, -1);
  }
}

class Copier implements NodeCopier {
  readonly #lines: Lines;
  /** The copies whose parent is still being made. */
  readonly #orphans: EsNode[] = [];

  constructor(lines: Lines) {
    this.#lines = lines;
  }

  child(node: Node | null): EsNode | null {
    if (node === null) return null;
    const orphans = this.#orphans;
    const first = orphans.length;
    const copy = (BUILDERS[node.type] as (node: Node, copier: NodeCopier) => EsNode)(node, this);
    while (orphans.length > first) (orphans.pop() as EsNode).parent = copy;
    orphans.push(copy);
    if (node.type === 'Literal') addLiteralFields(copy, node);
    else if (hasPrologue(node)) markDirectives(copy.body as EsNode[]);
    return copy;
  }

  list(nodes: readonly (Node | null)[]): (EsNode | null)[] {
    return nodes.map((node) => this.child(node));
  }

  locate(span: Span): Location {
    return locationOf(this.#lines, span);
  }
}

export const sourceTypeOf = (filename: string): 'module' | 'commonjs' =>
  filename.endsWith('.cjs') ? 'commonjs' : 'module';

/** Every node has its `parent`. Tokens and comments are the caller's to add. */
export function copyProgram({ tree, source, filename }: SourceFile): EsNode {
  const program = new Copier(source).child(tree.program) as EsNode;
  program.sourceType = sourceTypeOf(filename) === 'module' ? 'module' : 'script';
  return program;
}
