import { thisOwner } from '../../analysis/code/ancestors.js';
import { CREATE_CLASS_LIFECYCLE, INSTANCE_LIFECYCLE, STATIC_LIFECYCLE } from '../../analysis/components/lifecycle.js';
import { membersOf, type Member } from '../../analysis/components/members.js';
import { dependsOnForm } from '../../analysis/functions/function-form.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { ArrowFunctionExpression, Span } from '../../syntax/nodes.js';
import { replaceBetween, type Edit } from '../edit.js';
import { defineRule, type Fix } from '../rule.js';

const isLifecycle = (name: string, isStatic: boolean): boolean =>
  isStatic ? STATIC_LIFECYCLE.has(name) : INSTANCE_LIFECYCLE.has(name) || CREATE_CLASS_LIFECYCLE.has(name);

/** The type parameters, parameters and return type, as a method writes them. */
function signatureOf({ source, text }: SourceFile, arrow: ArrowFunctionExpression, sign: Span): string {
  const start = arrow.async ? (source.tokenAfter(source.firstToken(arrow)) as Span).start : arrow.start;
  const written = text.slice(start, (source.tokenBefore(sign) as Span).end);
  return arrow.params[0]?.start === start ? `(${written})` : written;
}

/** An expression body, from after the arrow to `end`, as a block. */
function blockOf(
  { source, text }: SourceFile,
  { body }: ArrowFunctionExpression,
  sign: Span,
  end: number,
): string | null {
  const comments = source
    .commentsBetween(sign.end, end)
    .filter((one) => one.end <= body.start || one.start >= body.end);
  // A line break after `return` would end the statement, and a line comment would swallow the brace.
  if (comments.some((one) => one.type === 'Line' || !source.sameLine(one.start, one.end))) return null;
  const parts = [...comments, body].sort((a, b) => a.start - b.start);
  return `{ return ${parts.map((part) => text.slice(part.start, part.end)).join('')}; }`;
}

/** Whether the member says something that a method cannot, or its `this` would change. */
function needsArrow(file: SourceFile, { node }: Member, arrow: ArrowFunctionExpression): boolean {
  if (node.value !== arrow || node.computed) return true;
  // At the top level, `this` is nothing, and the instance is what was meant.
  if (node.type === 'Property') return thisOwner(arrow) !== null && dependsOnForm(file, arrow);
  if (node.type !== 'PropertyDefinition' || node.typeAnnotation || node.readonly || node.decorators.length > 0)
    return true;
  // React calls static lifecycle methods without a receiver.
  return node.static && dependsOnForm(file, arrow);
}

function toMethod(file: SourceFile, member: Member, arrow: ArrowFunctionExpression): Fix {
  if (needsArrow(file, member, arrow)) return null;
  const { source, text } = file;
  const { node } = member;
  const sign = source.tokenBefore(source.withParentheses(arrow.body)) as Span;
  const [modifier, signature] = [arrow.async ? 'async ' : '', signatureOf(file, arrow, sign)];
  const head =
    node.type === 'Property'
      ? `${node.key.raw}: ${modifier}function${signature} `
      : `${modifier}${node.key.raw}${signature} `;
  const edit = (end: number, body: string): Edit => replaceBetween(node.key.start, end, head + body);
  if (arrow.body.type === 'BlockStatement') return source.isParenthesized(arrow) ? null : edit(arrow.body.start, '');
  const after = text[node.end - 1] === ';' ? [] : source.commentsAfter(node);
  const end = after.findLast((one) => one.type === 'Block' && source.sameLine(node.end, one.end))?.end ?? node.end;
  const block = blockOf(file, arrow, sign, end);
  return block === null ? null : edit(end, block);
}

export default defineRule({
  name: 'react/no-arrow-function-lifecycle',
  summary: 'Write lifecycle methods as methods, not as arrow functions.',
  fixable: true,
  messages: {
    lifecycle: {
      text: '`{{name}}` is a lifecycle method written as an arrow function, so subclasses and hot reloading cannot find it.',
      help: 'Make it a method: React calls it with the right `this`.',
    },
  },
  examples: {
    wrong: ['class Rule extends React.Component {\n  render = () => <hr />;\n}'],
    right: ['class Rule extends React.Component {\n  render() {\n    return <hr />;\n  }\n}'],
  },
  differences: [
    {
      note: 'The fix keeps `async`, types, defaults and destructured parameters.',
      example: 'class Feed extends React.Component {\n  componentDidUpdate = async ({ id }) => { await load(id); }\n}',
      findings: 1,
      output: 'class Feed extends React.Component {\n  async componentDidUpdate({ id }) { await load(id); }\n}',
    },
    {
      note: '`getDerivedStateFromError` is a lifecycle method too.',
      example: 'class Guard extends React.Component {\n  static getDerivedStateFromError = (error) => ({ error });\n}',
      findings: 1,
    },
  ],
  create: () => ({
    Program(_, file) {
      for (const component of file.components.stateful) {
        for (const member of membersOf(component.node)) {
          const { name, fn } = member;
          if (fn?.type !== 'ArrowFunctionExpression' || !name || !isLifecycle(name, member.static)) continue;
          file.report(member.node, 'lifecycle', { name }, { fix: toMethod(file, member, fn) });
        }
      }
    },
  }),
});
