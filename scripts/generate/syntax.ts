import { nodeCodes, nodeTypes, nodeView } from './node-views.js';
import { rustSchema } from './rust-schema.js';
import { writeIfChanged } from './write.js';

export function generateSyntax(): void {
  writeIfChanged('src/syntax/nodes.generated.ts', nodeTypes());
  writeIfChanged('src/syntax/codes.generated.ts', nodeCodes());
  writeIfChanged('src/syntax/view.generated.ts', nodeView());
  writeIfChanged('crates-bindings/src/schema.rs', rustSchema());
}
