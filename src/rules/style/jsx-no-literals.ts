import { branchesOf, staticString } from '../../analysis/code/expressions.js';
import { attributeName } from '../../analysis/jsx/jsx.js';
import type { Expression, JSXAttribute, JSXExpressionContainer, JSXText, Node } from '../../syntax/nodes.js';
import { defineRule, type Message, type RuleFile } from '../rule.js';
import { literalOptions, policyFinder, type Policy } from './literal-policy.js';

const TRANSLATE = 'Take it from a translation or a constant, or list it in `allowedStrings`.';

const PLAIN = {
  literalNotInJSXExpression: {
    text: 'The text `{{text}}` is written directly in JSX.',
    help: 'Put it in braces as a string, or take it from a translation.',
  },
  noStringsInJSX: { text: 'The text `{{text}}` is hard-coded in JSX.', help: TRANSLATE },
  noStringsInAttributes: { text: 'The string `{{text}}` is hard-coded in a prop.', help: TRANSLATE },
  invalidPropValue: { text: 'The prop `{{text}}` has a hard-coded string as its value.', help: TRANSLATE },
  restrictedAttributeString: {
    text: '`{{attribute}}` may not have the hard-coded string `{{text}}`.',
    help: TRANSLATE,
  },
};

type Kind = keyof typeof PLAIN;
type MessageId = Kind | `${Kind}InElement`;

/** Each message has a twin for findings under an override. */
const messages = Object.fromEntries(
  Object.entries(PLAIN).flatMap(([id, { text, help }]) => [
    [id, { text, help }],
    [`${id}InElement`, { text: `${text} The options for \`{{element}}\` apply here.`, help }],
  ]),
) as Record<MessageId, Message>;

function report(file: RuleFile<MessageId>, { element }: Policy, node: Node, kind: Kind, attribute = ''): void {
  const shown = attribute && node.type === 'JSXAttribute' && node.value ? node.value : node;
  const text = shown.raw.trim().replace(/\s+/g, ' ');
  file.report(node, element === null ? kind : `${kind}InElement`, { text, attribute, element: element ?? '' });
}

function isAccepted({ allowedStrings }: Policy, node: Node, value: string): boolean {
  return /^\s+$/.test(value) || allowedStrings.has(value.trim()) || allowedStrings.has(node.raw.trim());
}

/** The strings and templates that the value can be, or be joined from. */
function stringsIn(expression: Expression): Node[] {
  const strings: Node[] = [];
  const pending = branchesOf(expression);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.type === 'TemplateLiteral' || staticString(node) !== null) strings.push(node);
    if (node.type === 'BinaryExpression' && node.operator === '+') {
      pending.push(...branchesOf(node.left as Expression), ...branchesOf(node.right));
    }
  }
  return strings;
}

export default defineRule({
  name: 'react/jsx-no-literals',
  summary: 'Keep literal text out of JSX.',
  options: [literalOptions],
  messages,
  details: `By default, text must be in braces as a string. With \`noStrings\` it may not be written in JSX at all, which
keeps untranslated text out of a project.

A key of \`elementOverrides\` is the name of a component, such as \`Trans\` or \`Dialog.Title\`. It matches a tag by the name
that it is imported or required under, by the name as written, or by the part after the last dot. An override inherits
nothing from the outer options.`,
  examples: {
    wrong: ['<h1>Your basket</h1>;', { code: "<h1>{'Your basket'}</h1>;", options: [{ noStrings: true }] }],
    right: [
      "<h1>{'Your basket'}</h1>;",
      { code: "<h1>{t('basket.title')}</h1>;", options: [{ noStrings: true }] },
      { code: '<Trans>Your basket</Trans>;', options: [{ elementOverrides: { Trans: { allowElement: true } } }] },
    ],
  },
  differences: [
    {
      note: '`noStrings` follows the branches of `?:`, `&&`, `||` and `??`, and leaves strings alone that are only compared.',
      example: { code: "<b hidden={mode === 'quiet'}>{paid ? 'Paid' : 'Due'}</b>;", options: [{ noStrings: true }] },
      findings: 2,
    },
    {
      note: '`noAttributeStrings` adds findings and takes none away. With it, the plugin misses text in fragments and strings in braces.',
      example: { code: "<>Paid<b>{'Due'}</b></>;", options: [{ noStrings: true, noAttributeStrings: true }] },
      findings: 2,
    },
    {
      note: '`allowElement` and `allowedStrings` cover templates too, and an override has its own `ignoreProps`.',
      example: {
        code: '<Code>{`ls ${folder}`}</Code>;',
        options: [{ elementOverrides: { Code: { allowElement: true, noStrings: true } } }],
      },
      findings: 0,
    },
  ],
  create([options]) {
    const policyAt = policyFinder(options);
    const all = [options, ...Object.values(options.elementOverrides)];

    function checkText(text: JSXText, file: RuleFile<MessageId>): void {
      if (!/\S/.test(text.raw)) return;
      const policy = policyAt(file, text);
      if (policy.allowElement || isAccepted(policy, text, text.value)) return;
      report(file, policy, text, policy.noStrings ? 'noStringsInJSX' : 'literalNotInJSXExpression');
    }

    function checkBraces(container: JSXExpressionContainer, file: RuleFile<MessageId>): void {
      const strings = container.expression.type === 'JSXEmptyExpression' ? [] : stringsIn(container.expression);
      if (strings.length === 0) return;
      const policy = policyAt(file, container);
      const inProp = container.role === 'value';
      if (!policy.noStrings || (inProp ? policy.ignoreProps : policy.allowElement)) return;
      for (const node of strings) {
        const value = staticString(node);
        const isBlankBranch = value === '' && node !== container.expression;
        if (isBlankBranch || (value !== null && isAccepted(policy, node, value))) continue;
        report(file, policy, node, inProp && policy.noAttributeStrings ? 'noStringsInAttributes' : 'noStringsInJSX');
      }
    }

    function checkQuoted(attribute: JSXAttribute, file: RuleFile<MessageId>): void {
      const { value: literal } = attribute;
      if (literal?.type !== 'Literal') return;
      const policy = policyAt(file, attribute);
      const [name, value] = [attributeName(attribute), String(literal.value)];
      if (policy.allowedStrings.has(value.trim())) return;
      if (policy.restrictedAttributes.has(name)) report(file, policy, attribute, 'restrictedAttributeString', name);
      else if (policy.noStrings && !policy.ignoreProps) report(file, policy, attribute, 'invalidPropValue');
      if (policy.noAttributeStrings && !policy.ignoreProps && !isAccepted(policy, literal, value)) {
        report(file, policy, literal, 'noStringsInAttributes');
      }
    }

    const checksQuoted = all.some(
      (one) => one.noStrings || one.noAttributeStrings || one.restrictedAttributes.length > 0,
    );
    return {
      JSXText: checkText,
      ...(all.some(({ noStrings }) => noStrings) && { JSXExpressionContainer: checkBraces }),
      ...(checksQuoted && { JSXAttribute: checkQuoted }),
    };
  },
});
