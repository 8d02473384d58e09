// What a source compiles to, by a compiler that shares no code with our rules, in a form that can be compared.
import swc from '@swc/core';
import esbuild from 'esbuild';
import type { CallExpression, Node } from '../src/syntax/nodes.js';
import type { Tree } from '../src/syntax/tree.js';

/** Gives JavaScript without comments or layout, in which JSX is calls of `$h` and `<>` is `$F`. */
export type Compiler = (code: string, typed: boolean) => string;

export const withEsbuild: Compiler = (code, typed) =>
  esbuild.transformSync(code, {
    loader: typed ? 'tsx' : 'jsx',
    jsxFactory: '$h',
    jsxFragment: '$F',
    minifyWhitespace: true,
    legalComments: 'none',
    logLevel: 'silent',
    // Without the first, an import would go once a fix has removed its last use.
    tsconfigRaw: { compilerOptions: { verbatimModuleSyntax: true, experimentalDecorators: true } },
  }).code;

export const withSwc: Compiler = (code, typed) =>
  swc.transformSync(code, {
    swcrc: false,
    minify: true,
    jsc: {
      target: 'esnext',
      parser: typed ? { syntax: 'typescript', tsx: true } : { syntax: 'ecmascript', jsx: true },
      minify: { compress: false, mangle: false, format: { comments: false } },
      transform: { verbatimModuleSyntax: true, react: { pragma: '$h', pragmaFrag: '$F', throwIfNamespace: false } },
    },
  }).code;

/** The changes that rules mean to make. Any other difference is a fault. */
export interface Intended {
  /** Neighbouring strings among children may be split or joined. */
  readonly strings?: boolean;
  /** A fragment without props may go, where it is a child or holds one element. */
  readonly fragments?: boolean;
}

const FRAGMENT = /^(?:\$F|(?:[\w$]+\.)*Fragment)$/;

function stringOf(node: Node): string | null {
  if (node.type === 'Literal') return typeof node.value === 'string' ? node.value : null;
  if (node.type !== 'TemplateLiteral' || node.role === 'quasi' || node.expressions.length > 0) return null;
  return node.quasis[0]?.value.cooked ?? null;
}

const isElement = (node: Node | undefined): node is CallExpression =>
  node?.type === 'CallExpression' && node.callee.raw === '$h';

const isBareFragment = (node: Node): node is CallExpression =>
  isElement(node) && FRAGMENT.test(node.arguments[0]?.raw ?? '') && node.arguments[1]?.raw === 'null';

/** The compiled code with one spelling for each string and for fragments, and without the intended differences. */
export function normalForm(compiled: Tree, intended: Intended): string {
  const childrenOf = (element: CallExpression): Node[] =>
    element.arguments
      .slice(2)
      .flatMap((child): Node[] => (intended.fragments && isBareFragment(child) ? childrenOf(child) : [child]));

  function printChildren(children: readonly Node[]): string[] {
    const printed: string[] = [];
    let run: string | null = null;
    for (const child of children) {
      const value = stringOf(child);
      if (intended.strings && value !== null && run !== null) {
        printed.pop();
        run += value;
      } else run = value;
      printed.push(run === null ? print(child) : JSON.stringify(run));
    }
    return printed;
  }

  function printElement(element: CallExpression): string {
    const [tag, props] = element.arguments.slice(0, 2).map(print);
    const children = childrenOf(element);
    const [only] = children;
    if (intended.fragments && isBareFragment(element) && children.length === 1 && isElement(only)) return print(only);
    return `$h(${[FRAGMENT.test(tag ?? '') ? '$F' : tag, props, ...printChildren(children)].join(',')})`;
  }

  function print(node: Node): string {
    const value = stringOf(node);
    if (value !== null) return JSON.stringify(value);
    if (isElement(node)) return printElement(node);
    let printed = '';
    let done = node.start;
    for (const child of compiled.childrenOf(node)) {
      // The key and the value of `{ a }` have one range.
      if (child.start < done) continue;
      printed += compiled.text.slice(done, child.start) + print(child);
      done = child.end;
    }
    return printed + compiled.text.slice(done, node.end);
  }

  return print(compiled.program);
}
