import { staticString } from '../../analysis/code/expressions.js';
import { attributesNamed } from '../../analysis/jsx/attribute-scans.js';
import { attributeName, attributeValue, tagName } from '../../analysis/jsx/jsx.js';
import { outcomesOf, type Outcome } from '../../analysis/code/outcomes.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXAttribute, Node } from '../../syntax/nodes.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { linkComponents, PLAIN_LINKS } from './link-components.js';

function isScriptUrl(outcome: Outcome): boolean {
  let value: Node = outcome.value;
  while (value.type === 'BinaryExpression' && value.operator === '+') value = value.left;
  const start = value.type === 'TemplateLiteral' ? value.quasis[0]?.value.cooked : staticString(value);
  // A URL parser drops tabs and line breaks anywhere, and control characters and spaces at the start.
  return !!start && /^[\0- ]*javascript:/i.test(start.replace(/[\t\n\r]/g, ''));
}

/** Besides links, the tags whose `javascript:` URL React replaces. */
const OTHER_URLS: readonly (readonly [tag: string, props: readonly string[]])[] = [
  ['area', ['href']],
  ['form', ['action']],
  ['button', ['formAction']],
  ['input', ['formAction']],
  ['iframe', ['src']],
  ['embed', ['src']],
  ['object', ['data']],
];

const components = option.list(
  option.object({
    name: option.string().required().doc('The component.'),
    props: option.list(option.string()).required().doc('Its props that hold a URL.'),
  }),
);

const choices = option
  .object({ includeFromSettings: option.flag('Also check the components of `settings.linkComponents`.') })
  .open();

export default defineRule({
  name: 'react/jsx-no-script-url',
  summary: 'Run code from event handlers instead of `javascript:` URLs.',
  options: [
    option
      .either(components, choices)
      .doc('More components to check. You can leave this out and give only the options object.'),
    choices,
  ],
  messages: {
    noScriptURL: {
      text: 'This is a `javascript:` URL. React 19 replaces it with one that throws, and earlier versions warn.',
      help: 'Use a `<button>` with `onClick`.',
    },
  },
  examples: {
    wrong: [
      '<a href="javascript:void(0)" onClick={open}>Open</a>;',
      { code: '<Link to="javascript:open()" />;', options: [[{ name: 'Link', props: ['to'] }]] },
    ],
    right: ['<button type="button" onClick={open}>Open</button>;'],
  },
  differences: [
    {
      note: 'The URLs of forms, submit buttons, frames, embedded objects and `<area>` are checked too, since React blocks them alike.',
      example: '<form action="javascript:void 0" />;',
      findings: 1,
    },
    {
      note: 'The URL is also found in braces, templates, sums, constants and branches.',
      example: "<a href={url ?? 'javascript:void(0)'} />;",
      findings: 1,
    },
  ],
  create([first, second], settings) {
    const [listed, chosen] = first && 'length' in first ? [first, second] : [[], first];
    const urlProps = new Map([
      ...OTHER_URLS,
      ...(chosen?.includeFromSettings ? linkComponents(settings) : PLAIN_LINKS),
    ]);
    for (const { name, props } of listed) urlProps.set(name, props);
    const props = [...new Set([...urlProps.values()].flat())];
    // A name with a colon has no spelling of its own.
    const pick = ({ tree }: SourceFile): readonly JSXAttribute[] =>
      props.some((prop) => prop.includes(':'))
        ? tree.all('JSXAttribute')
        : props.flatMap((prop) => attributesNamed(tree, prop));
    return onEach(pick, (attribute, file) => {
      if (!urlProps.get(tagName(attribute.parent))?.includes(attributeName(attribute))) return;
      const value = attributeValue(attribute);
      if (value && outcomesOf(file, value).some(isScriptUrl)) file.report(attribute, 'noScriptURL');
    });
  },
});
