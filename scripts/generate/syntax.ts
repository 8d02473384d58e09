import { estreeBuilders } from './estree-builders.js';
import { nodeCodes, nodeTypes, nodeView } from './node-views.js';
import { rustSchema } from './rust-schema.js';
import { writeIfChanged } from './write.js';

export function generateSyntax(): void {
  writeIfChanged('src/syntax/nodes.generated.ts', nodeTypes());
  writeIfChanged('src/syntax/codes.generated.ts', nodeCodes());
  writeIfChanged('src/syntax/view.generated.ts', nodeView());
  writeIfChanged('src/plugins/estree/builders.generated.ts', estreeBuilders());
  writeIfChanged('crates-bindings/src/schema.rs', rustSchema());
}
