// Takes arrays by index where the language would use an iterator.
import ts from 'typescript';
import type { Print, Rewrite } from './rewrite.js';

/** The names under which rewritten code knows the exports of `src/runtime/iteration.ts`. */
export const IMPORTS = '{ firstItems as firstItems$, flatMap as flatMap$ }';

const isPlainArrayPattern = (name: ts.BindingName): name is ts.ArrayBindingPattern =>
  ts.isArrayBindingPattern(name) &&
  name.elements.length > 0 &&
  name.elements.every((element) => !ts.isBindingElement(element) || !element.dotDotDotToken);

function declarator(name: ts.BindingName, value: string, print: Print): string {
  if (!isPlainArrayPattern(name)) return `${print(name)} = ${value}`;
  const parts = name.elements.flatMap((element, i) => (ts.isBindingElement(element) ? `${i}: ${print(element)}` : []));
  return `{ ${parts.join(', ')} } = firstItems$(${value}, ${name.elements.length})`;
}

export const arrayPatterns: Rewrite = (node, print) =>
  ts.isVariableDeclaration(node) && node.initializer && isPlainArrayPattern(node.name)
    ? declarator(node.name, print(node.initializer), print)
    : null;

/** Anything but an array keeps its iterator. That is not closed on an early exit, which only a generator would notice. */
export const forOfLoops: Rewrite = (node, print) => {
  if (ts.isYieldExpression(node))
    throw new Error(`${node.getSourceFile().fileName} has a generator, which no loop would close.`);
  if (!ts.isForOfStatement(node) || node.awaitModifier || !ts.isVariableDeclarationList(node.initializer)) return null;
  const [items, iterator, index, step] = ['items', 'iterator', 'index', 'step'].map((name) => `${name}$${node.pos}`);
  const { name } = node.initializer.declarations[0] as ts.VariableDeclaration;
  const item = declarator(name, `${iterator} === null ? ${items}[${index}] : ${step}.value`, print);
  return (
    `for (let ${items} = (${print(node.expression)}), ${index} = 0, ${step}, ` +
    `${iterator} = Array.isArray(${items}) ? null : ${items}[Symbol.iterator](); ` +
    `${iterator} === null ? ${index} < ${items}.length : !(${step} = ${iterator}.next()).done; ${index}++) ` +
    `{ ${node.initializer.getFirstToken()?.getText()} ${item}; ${print(node.statement)} }`
  );
};

export const flatMaps: Rewrite = (node, print) => {
  if (!ts.isCallExpression(node) || ts.isOptionalChain(node) || node.arguments.length !== 1) return null;
  const { expression: callee } = node;
  if (!ts.isPropertyAccessExpression(callee) || callee.name.text !== 'flatMap') return null;
  return `flatMap$(${print(callee.expression)}, ${print(node.arguments[0] as ts.Expression)})`;
};
