import { unwrap, withWrappers } from '../../analysis/code/expressions.js';
import { remembered } from '../../analysis/file/remembered.js';
import { isJsx } from '../../analysis/jsx/jsx.js';
import type { Binding } from '../../analysis/scopes/binding.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXElement, JSXFragment, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';

type Jsx = JSXElement | JSXFragment;

const isNested = (child: Node): boolean => isJsx(child.type === 'JSXExpressionContainer' ? child.expression : child);

/** How many elements lie round the node. An attribute, or any expression other than JSX, starts the count anew. */
function depthOf(node: Node): number {
  let depth = 0;
  for (let { parent } = node; isJsx(parent) || parent?.type === 'JSXExpressionContainer'; parent = parent.parent) {
    if (isJsx(parent)) depth++;
  }
  return depth;
}

/** How many levels of JSX lie below the node. It is kept, since a variable may be rendered many times. */
const heightOf = remembered((file, node: Node): number => {
  let height = 0;
  for (const child of isJsx(node) ? node.children : []) {
    if (isNested(child)) height = Math.max(height, heightOf(file, child) + 1);
  }
  return height;
});

function lastValueOf(binding: Binding): Node | null {
  const { parent, role } = (binding.kind === 'const' ? null : binding.writes.at(-1)) ?? binding.identifier;
  const isTarget = role === 'left' && (parent.type === 'AssignmentExpression' || parent.type === 'AssignmentPattern');
  return isTarget ? parent.right : binding.init;
}

const isAssigned = ({ role, parent }: Node): boolean =>
  role === 'init' || (role === 'right' && parent?.type !== 'LogicalExpression');

const isStored = (node: Node): boolean => node.role !== 'children' && isAssigned(withWrappers(node));

/** Whether any variable may be given JSX, without which no name needs to be resolved. */
const storesJsx = ({ tree }: SourceFile): boolean =>
  tree.all('JSXElement').some(isStored) || tree.all('JSXFragment').some(isStored);

/** The JSX that a variable was last given, through other variables. */
function jsxBehind(file: SourceFile, expression: Node): Jsx | null {
  const seen = new Set<Binding>();
  let value: Node | null = expression;
  while (value?.type === 'Identifier') {
    const binding = file.scopes.resolve(value);
    if (!binding || seen.has(binding)) return null;
    seen.add(binding);
    value = lastValueOf(binding);
    value &&= unwrap(value);
  }
  return isJsx(value) ? value : null;
}

export default defineRule({
  name: 'react/jsx-max-depth',
  summary: 'Limit how deeply JSX is nested.',
  options: [option.group({ max: option.integer(0).default(2).doc('The maximum depth of nesting.') })],
  messages: {
    wrongDepth: {
      text: 'This element is nested {{depth}} levels deep, and the limit is {{max}}.',
      help: 'Move a part of the tree into a component of its own.',
    },
  },
  details: 'JSX that a variable holds counts from the depth at which the variable is rendered.',
  examples: {
    wrong: ['<nav><ul><li><a href="/" /></li></ul></nav>;'],
    right: ['<nav><ul><HomeItem /></ul></nav>;'],
  },
  create([{ max }]) {
    function checkLeaf(node: Jsx, file: RuleFile<'wrongDepth'>): void {
      const depth = depthOf(node);
      if (depth > max && !node.children.some(isNested)) file.report(node, 'wrongDepth', { depth, max });
    }
    function checkChildren(node: Jsx, depth: number, file: RuleFile<'wrongDepth'>): void {
      if (depth + heightOf(file, node) <= max + 1) return;
      for (const child of node.children.filter(isNested)) {
        if (depth > max) file.report(child, 'wrongDepth', { depth, max });
        else if (isJsx(child)) checkChildren(child, depth + 1, file);
      }
    }
    return {
      JSXElement: checkLeaf,
      JSXFragment: checkLeaf,
      JSXExpressionContainer(container, file) {
        const held =
          container.expression.type === 'Identifier' &&
          (!file.shortcuts || file.fact(storesJsx)) &&
          jsxBehind(file, container.expression);
        if (held) checkChildren(held, depthOf(container) + 1, file);
      },
    };
  },
});
