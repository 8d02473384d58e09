import { isNullLiteral, isUndefined, unwrap, withWrappers } from '../../analysis/code/expressions.js';
import { attributeName, isJsx } from '../../analysis/jsx/jsx.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXExpressionContainer, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { coerce, isCoerced, keepAlternate, keepConsequent, toTernary } from './leak-fixes.js';

const isFalse = (node: Node): boolean => node.type === 'Literal' && node.value === false;

/** `void work()` renders nothing too, but cannot be dropped. */
const isNothing = (node: Node): boolean =>
  node.type === 'UnaryExpression'
    ? isUndefined(node) && node.argument.type === 'Literal'
    : isUndefined(node) || isNullLiteral(node) || isFalse(node);

function startsAsBoolean(file: SourceFile, node: Node): boolean {
  const init = node.type === 'Identifier' ? file.scopes.resolve(node)?.init : null;
  const value = init && unwrap(init);
  return value?.type === 'Literal' && value.kind === 'boolean';
}

/** `null` and `false` render alike, but as the value of a prop they differ. */
const isRendered = ({ parent }: JSXExpressionContainer): boolean =>
  parent.type !== 'JSXAttribute' || attributeName(parent) === 'children';

const strategies = option.list(option.oneOf('ternary', 'coerce', 'cast'));

export default defineRule({
  name: 'react/jsx-no-leaked-render',
  aliases: ['react/jsx-no-leaked-zero'],
  summary: 'Write conditions in JSX so that a falsy value such as `0` cannot be rendered.',
  fixable: true,
  options: [
    option.group({
      validStrategies: strategies
        .default(['ternary', 'coerce'])
        .doc(
          'The accepted forms: `ternary` is `n ? <A /> : null`, and `coerce` or `cast` is `!!n && <A />`. The first is the fix.',
        ),
      validFixStrategies: strategies.doc('An earlier name of `validStrategies`.'),
      ignoreAttributes: option.flag('Skips the values of props, but not the JSX inside them.'),
    }),
  ],
  messages: {
    noPotentialLeakedRender: { text: '{{problem}}', help: 'Write it as {{form}}.' },
  },
  details: `\`count && <Badge />\` renders \`0\` when the count is 0. In React Native such text crashes the
screen. This rule looks only at how the condition is written, not at its type.`,
  examples: {
    wrong: [
      '<p>{unread && <Badge />}</p>;',
      { code: '<p>{unread ? <Badge /> : null}</p>;', options: [{ validStrategies: ['coerce'] }] },
    ],
    right: ['<p>{unread > 0 && <Badge />}</p>;', '<p>{unread ? <Badge /> : null}</p>;'],
  },
  differences: [
    {
      note: 'An `&&` in a branch of a rendered ternary leaks in the same way.',
      example: '<p>{busy ? <Spinner /> : unread && <Badge />}</p>;',
      findings: 1,
    },
    {
      note: 'Arithmetic gives a number, so it does not count as coerced. `true` and `false` do.',
      example: '<p>{total - seen && <Badge />}</p>;',
      findings: 1,
      output: '<p>{total - seen ? <Badge /> : null}</p>;',
    },
    {
      note: 'With `coerce` alone, a ternary with content in both branches is accepted. The plugin reports it, and its fix drops one branch.',
      example: { code: '<p>{art ? <Cover /> : drawBlank()}</p>;', options: [{ validStrategies: ['coerce'] }] },
      findings: 0,
    },
    {
      note: 'A fix keeps brackets and layout, adds the brackets that the new operator needs, and negates a test as a whole.',
      example: { code: '<p>{busy && slow ? false : label}</p>;', options: [{ validStrategies: ['coerce'] }] },
      findings: 1,
      output: '<p>{!(busy && slow) && label}</p>;',
    },
    {
      note: 'In a prop other than `children`, no fix turns `false` into `null` or the reverse, since the receiver can tell them apart.',
      example: '<button aria-expanded={ready && open} />;',
      findings: 1,
      output: '<button aria-expanded={ready && open} />;',
    },
  ],
  create([{ validStrategies, validFixStrategies, ignoreAttributes }], settings) {
    const accepted = (validFixStrategies ?? validStrategies).map((name) => (name === 'cast' ? 'coerce' : name));
    const [preferred] = accepted;
    const form = preferred === 'coerce' ? '`!!condition && …`' : '`condition ? … : null`';
    const leak = {
      form,
      problem: 'If this condition is `0` or `NaN`, React renders that value as text.',
    };
    const style = { form, problem: 'This condition is safe, but not in a form that `validStrategies` accepts.' };

    function containerOf(node: Node): JSXExpressionContainer | null {
      const { parent } = withWrappers(node);
      return parent?.type === 'JSXExpressionContainer' && !(ignoreAttributes && parent.role === 'value')
        ? parent
        : null;
    }

    /** A branch of a rendered ternary is rendered too. */
    function containerOfBranch(node: Node): JSXExpressionContainer | null {
      let outer = withWrappers(node);
      while (outer.parent?.type === 'ConditionalExpression' && outer.role !== 'test')
        outer = withWrappers(outer.parent);
      const container = containerOf(outer);
      return container && isRendered(container) ? container : null;
    }

    return {
      LogicalExpression(node, file) {
        const container = node.operator === '&&' && (containerOf(node) ?? containerOfBranch(node));
        if (!container) return;
        const { left } = node;
        const isSafe = isCoerced(left) || startsAsBoolean(file, left);
        if (isSafe && accepted.includes('coerce')) return;
        if (left.type === 'Literal' && left.value === '' && settings.reactAtLeast(18)) return;
        let fix = preferred === 'coerce' ? coerce(file.source, left) : null;
        if (preferred === 'ternary' && isRendered(container)) fix = toTernary(file.source, node);
        file.report(node, 'noPotentialLeakedRender', isSafe ? style : leak, { fix });
      },
      ...(!accepted.includes('ternary') && {
        ConditionalExpression(node, file) {
          const container = containerOf(node);
          const { consequent, alternate } = node;
          const empty = isNothing(alternate) ? alternate : consequent;
          if (!container || !isNothing(empty)) return;
          if (empty === consequent && (isJsx(alternate) || alternate.type === 'Literal')) return;
          const rewrite = empty === alternate ? keepConsequent : keepAlternate;
          const fixes = preferred === 'coerce' && (isRendered(container) || isFalse(empty));
          file.report(node, 'noPotentialLeakedRender', style, { fix: fixes ? rewrite(file.source, node) : null });
        },
      }),
    };
  },
});
