// Puts the body of a tree's accessor in the place of its call.
import fs from 'node:fs';
import ts from 'typescript';
import * as layout from '../../src/syntax/layout.js';
import { parse, rewritten, type Rewrite } from './rewrite.js';

const TREE = 'src/syntax/tree.ts';

/** The body of a method that is tagged `@inline`, with the layout's numbers in place, and `$0` and `$1` as its gaps. */
function templateOf({ name, body, parameters }: ts.MethodDeclaration): string {
  const [statement] = body?.statements ?? [];
  const result = statement && ts.isReturnStatement(statement) ? statement.expression?.getText() : undefined;
  const meanings = new Map<string | undefined, unknown>([
    ...Object.entries(layout),
    ['this', '$0'],
    [parameters[0]?.name.getText(), '$1'],
  ]);
  const template = rewritten(parse(TREE, result ?? ''), [
    (node) => (meanings.has(node.getText()) ? String(meanings.get(node.getText())) : null),
  ]);
  // So the tree and the argument are each evaluated once, and in the order of the call.
  if (template.match(/\$\d/g)?.join() === '$0,$1') return template;
  throw new Error(`To be inlined, ${name.getText()} must be one \`return\` that uses \`this\` and then its parameter.`);
}

const TEMPLATES = new Map(
  parse(TREE, fs.readFileSync(TREE, 'utf8'))
    .statements.flatMap((statement) => (ts.isClassDeclaration(statement) ? statement.members : []))
    .filter(ts.isMethodDeclaration)
    .filter((method) => ts.getJSDocTags(method).some(({ tagName }) => tagName.text === 'inline'))
    .map((method) => [method.name.getText(), templateOf(method)]),
);

/** A call is known by its name alone, so nothing else may have a member of that name. */
export const accessors: Rewrite = (node, print) => {
  const isMember = ts.isClassElement(node) || ts.isTypeElement(node) || ts.isObjectLiteralElement(node);
  const { fileName } = node.getSourceFile();
  if (isMember && TEMPLATES.has(node.name?.getText() ?? '') && !fileName.replaceAll('\\', '/').endsWith(TREE))
    throw new Error(`${fileName} has a member ${node.name?.getText()}, which is the name of an accessor of the tree.`);
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node) || !ts.isPropertyAccessExpression(node.expression))
    return null;
  const gaps = [node.expression.expression, ...node.arguments];
  const template = TEMPLATES.get(node.expression.name.text);
  return template ? `(${template.replace(/\$(\d)/g, (_, i: string) => `(${print(gaps[+i] as ts.Node)})`)})` : null;
};
