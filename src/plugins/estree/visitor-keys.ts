import { visitorKeys } from '@typescript-eslint/visitor-keys';
import type { EsNode } from './types.js';

/** For each node type, the fields that hold children, in the order in which ESLint visits them. */
export const VISITOR_KEYS = {
  ...visitorKeys,
  FlowNullableType: ['typeAnnotation'],
  FlowSpreadType: ['argument'],
} as Readonly<Record<string, readonly string[]>>;

export function forEachChild(node: EsNode, visit: (child: EsNode) => void): void {
  for (const key of VISITOR_KEYS[node.type] ?? []) {
    const value = node[key] as EsNode | (EsNode | null)[] | null | undefined;
    if (!Array.isArray(value)) {
      if (value) visit(value);
    } else for (const child of value) if (child) visit(child);
  }
}
