// Sets of kinds and roles for the scans that read records: a table holds 1 at the code of each member.
import { KIND, ROLE } from '../../syntax/codes.generated.js';
import type { Node, NodeType } from '../../syntax/nodes.js';

function tableOf(codes: readonly number[]): Uint8Array {
  const table = new Uint8Array(256);
  for (const code of codes) table[code] = 1;
  return table;
}

export const kindTable = (...types: NodeType[]): Uint8Array => tableOf(types.map((type) => KIND[type]));

export const isOfKind = (node: Node, kinds: Uint8Array): boolean => kinds[node.head & 255] === 1;

export const roleTable = (...roles: (keyof typeof ROLE)[]): Uint8Array => tableOf(roles.map((role) => ROLE[role]));
