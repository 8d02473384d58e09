// The plain objects that ESLint rules read.
import type { Node, Span } from '../../syntax/nodes.js';

export type Range = readonly [start: number, end: number];

/** Lines count from 1 and columns from 0. */
export interface Position {
  readonly line: number;
  readonly column: number;
}

export interface Location {
  readonly start: Position;
  readonly end: Position;
}

/** A node, token or comment. */
export interface Located {
  readonly type: string;
  readonly range: Range;
  readonly loc: Location;
}

export interface EsNode extends Located {
  parent: EsNode | null;
  [field: string]: unknown;
}

/** A token or comment. */
export interface EsToken extends Located {
  readonly value: string;
  readonly regex?: { readonly pattern: string; readonly flags: string };
}

export interface NodeCopier {
  child(node: Node | null): EsNode | null;
  list(nodes: readonly (Node | null)[]): (EsNode | null)[];
  locate(span: Span): Location;
}
