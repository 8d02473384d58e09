import { isJsx } from '../../analysis/jsx/jsx.js';
import { isPortableAttribute } from '../../analysis/layout/rendered-text.js';
import { siblingAfter, siblingBefore } from '../../analysis/layout/tags.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXExpressionContainer, Node } from '../../syntax/nodes.js';
import { insertAfter, insertBefore, replace, replaceBetween } from '../edit.js';
import { mergeWithNeighbours } from '../layout/text-edits.js';
import { option } from '../option.js';
import { defineRule, type Fix, type RuleFile } from '../rule.js';
import { ENTITY, wrapAttribute, wrapText } from './brace-edits.js';

type File = RuleFile<'unnecessaryCurly' | 'missingCurly'>;

const presence = option.oneOf('never', 'always', 'ignore');

const hasSpaceAtEdge = (value: string): boolean => value.trim() !== value;

/** The content of a string or template that JSX would read just as JavaScript does; null for anything else. */
function plainString(node: Node): string | null {
  const isTemplate = node.type === 'TemplateLiteral' && node.expressions.length === 0;
  if (!isTemplate && (node.type !== 'Literal' || node.kind !== 'string')) return null;
  const content = node.raw.slice(1, -1);
  if (content.includes('\\') || content.includes('/*') || ENTITY.test(content) || !isPortableAttribute(content))
    return null;
  // A template is the usual way to hold both kinds of quotes.
  return isTemplate && (/['"]/.test(content) || hasSpaceAtEdge(content)) ? null : content;
}

function hasComments({ source }: SourceFile, { start, end, expression }: JSXExpressionContainer): boolean {
  if (expression.start === start + 1 && expression.end === end - 1) return false;
  return (
    source.commentsBetween(start, expression.start).length + source.commentsBetween(expression.end, end).length > 0
  );
}

const touchesExpression = (child: Node): boolean =>
  siblingBefore(child).type === 'JSXExpressionContainer' || siblingAfter(child).type === 'JSXExpressionContainer';

function reportBraces(file: File, container: JSXExpressionContainer, fix: Fix): void {
  if (!hasComments(file, container)) file.report(container, 'unnecessaryCurly', null, { fix });
}

function checkElement(file: File, container: JSXExpressionContainer): void {
  const { start, end, expression } = container;
  reportBraces(file, container, [replaceBetween(start, expression.start, ''), replaceBetween(expression.end, end, '')]);
}

function checkProp(file: File, container: JSXExpressionContainer): void {
  const value = plainString(container.expression);
  if (value === null || (value !== '' && value.trim() === '')) return;
  reportBraces(file, container, replace(container, value.includes('"') ? `'${value}'` : `"${value}"`));
}

function checkChild(file: File, container: JSXExpressionContainer): void {
  if (isJsx(container.expression)) return touchesExpression(container) ? undefined : checkElement(file, container);
  const value = plainString(container.expression);
  if (value === null || hasSpaceAtEdge(value) || /[{}<>]|^\/\//.test(value) || touchesExpression(container)) return;
  const covering = mergeWithNeighbours(container, [{ value, code: container.raw }], [value]);
  // An empty string is still a child, which a component can tell from none.
  if (covering) reportBraces(file, container, value === '' ? null : [...covering, replace(container, value)]);
}

export default defineRule({
  name: 'react/jsx-curly-brace-presence',
  summary: 'Write plain strings in JSX without braces, or always in braces.',
  details:
    'Braces are accepted wherever they are needed: around a comment, an escape, an entity or white space that JSX would ' +
    'trim or add, and, among children, around `{`, `}`, `<` and `>`. In the other direction the fix decodes entities ' +
    'and joins lines as JSX does. There is none where compilers disagree: on tabs, and on attribute strings that span lines.',
  fixable: true,
  options: [
    option
      .either(
        presence,
        option.object({
          props: presence.default('never').doc('Braces around a string that is the value of a prop.'),
          children: presence
            .default('never')
            .doc('Braces around a string that is a child. `never` holds for elements too.'),
          propElementValues: presence.default('ignore').doc('Braces around an element that is the value of a prop.'),
        }),
      )
      .default('never')
      .doc('One choice for `props` and `children`, or one for each.'),
  ],
  messages: {
    unnecessaryCurly: { text: 'These braces are not needed.', help: 'Remove them.' },
    missingCurly: { text: 'This value is not in braces.', help: 'Write it as an expression.' },
  },
  examples: {
    wrong: ["<Note kind={'info'}>{'Saved'}</Note>;", { code: '<Note kind="info">Saved</Note>;', options: ['always'] }],
    right: ['<Note kind="info">Saved</Note>;', "<p>{'a < b'}</p>;", "<p>\n  {'Total: '}\n  <Sum />\n</p>;"],
  },
  differences: [
    {
      note: 'Braces are needed where the string would join the text on another line, and so gain a space.',
      example: "<h1>\n  note\n  {'book'}\n</h1>;",
      findings: 0,
    },
    {
      note: 'Braces are accepted around a child that starts with `//`, which would look like a comment without them.',
      example: "<code>{'// to do'}</code>;",
      findings: 0,
    },
    {
      note: 'Only a comment directly in the braces needs them; one further inside the element does not.',
      example: '<p>{<Icon /* small */ />}</p>;',
      findings: 1,
      output: '<p><Icon /* small */ /></p>;',
    },
    {
      note: 'Adding braces decodes entities, which a string would show as they are written.',
      example: { code: '<p title="Q&amp;A">5&nbsp;km</p>;', options: ['always'] },
      findings: 2,
      output: '<p title={"Q&A"}>{"5\\u00a0km"}</p>;',
    },
    {
      note: 'Adding braces to text that spans lines keeps the spaces between the lines, and adds none at their ends.',
      example: { code: '<q>\n  slow and  \n  steady\n</q>;', options: ['always'] },
      findings: 1,
      output: '<q>\n  {"slow and steady"}\n</q>;',
    },
    {
      note: 'With `propElementValues: "never"`, an element without braces is accepted. The plugin reports both forms.',
      example: { code: '<Tip icon={<Tick />} />;', options: [{ propElementValues: 'never' }] },
      findings: 1,
      output: '<Tip icon=<Tick /> />;',
    },
  ],
  create([given]) {
    const { props, children, propElementValues } =
      typeof given === 'string' ? { props: given, children: given, propElementValues: 'ignore' } : given;
    return {
      JSXExpressionContainer(container, file) {
        if (container.role === 'children') {
          if (children === 'never') checkChild(file, container);
        } else if (isJsx(container.expression)) {
          if (propElementValues === 'never') checkElement(file, container);
        } else if (props === 'never') checkProp(file, container);
      },
      ...((props === 'always' || propElementValues === 'always') && {
        JSXAttribute({ value }, file) {
          if (value?.type === 'Literal' && props === 'always') {
            file.report(value, 'missingCurly', null, { fix: wrapAttribute(value) });
          } else if (isJsx(value) && propElementValues === 'always') {
            file.report(value, 'missingCurly', null, { fix: [insertBefore(value, '{'), insertAfter(value, '}')] });
          }
        },
      }),
      ...(children === 'always' && {
        JSXText(text, file) {
          const hasWords = text.raw.split(ENTITY).some((part, i) => i % 2 === 0 && part.trim() !== '');
          if (hasWords) file.report(text, 'missingCurly', null, { fix: wrapText(text) });
        },
      }),
    };
  },
});
