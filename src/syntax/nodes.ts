export type * from './nodes.generated.js';
export type { Span } from './node-base.js';
