import ts from 'typescript';

/** The text of a node, with all rewrites applied to it. */
export type Print = (node: ts.Node) => string;

/** The text that takes a node's place; null leaves the node as it is. */
export type Rewrite = (node: ts.Node, print: Print) => string | null;

export const parse = (file: string, text: string): ts.SourceFile =>
  ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);

export function rewritten(source: ts.SourceFile, rewrites: readonly Rewrite[]): string {
  const print: Print = (node) => {
    for (const rewrite of rewrites) {
      const text = rewrite(node, print);
      if (text !== null) return text;
    }
    let text = '';
    let done = node.getStart(source);
    ts.forEachChild(node, (child) => {
      text += source.text.slice(done, child.getStart(source)) + print(child);
      done = child.end;
    });
    return text + source.text.slice(done, node.end);
  };
  return print(source);
}
