import { hasLineBreak, isEmpty, spaceAfter, spaceBefore } from '../../analysis/layout/gaps.js';
import type { Span } from '../../syntax/nodes.js';
import { option, type ValueOf } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';
import { setSpace } from './space-edits.js';

const when = option.oneOf('never', 'always');

const refinements = {
  allowMultiline: option.boolean().doc('Whether a line break is allowed inside a brace. By default it is.'),
  spacing: option
    .object({ objectLiterals: when.doc('Overrides `when` for an object literal.') })
    .open()
    .doc('Exceptions by the kind of expression.'),
};

const styleShape = {
  when: when.doc('Whether to put a space inside each brace. By default there is none.'),
  ...refinements,
};
const style = option.object(styleShape).open();
const styleOrSwitch = option.either(option.boolean(), style);

type GivenStyle = NonNullable<ValueOf<typeof style>>;

interface Style {
  readonly spaced: boolean;
  readonly objectsSpaced: boolean;
  readonly allowMultiline: boolean;
}

function resolveStyle(given: GivenStyle | boolean, general: GivenStyle): Style | null {
  if (!given) return null;
  const own = given === true ? general : given;
  const usual = own.when ?? general.when;
  return {
    spaced: usual === 'always',
    objectsSpaced: (own.spacing?.objectLiterals ?? general.spacing?.objectLiterals ?? usual) === 'always',
    allowMultiline: own.allowMultiline ?? general.allowMultiline ?? true,
  };
}

type Side = 'After' | 'Before';
type Fault = 'noNewline' | 'noSpace' | 'spaceNeeded';
type File = RuleFile<`${Fault}${Side}`>;

function faultOf(file: File, space: Span, spaced: boolean, allowMultiline: boolean): Fault | null {
  if (isEmpty(space)) return spaced ? 'spaceNeeded' : null;
  if (hasLineBreak(file, space)) return allowMultiline ? null : 'noNewline';
  return spaced ? null : 'noSpace';
}

function checkBraces(file: File, { start, end }: Span, { spaced, objectsSpaced, allowMultiline }: Style): void {
  const left = spaceAfter(file, start + 1);
  const right = spaceBefore(file, end - 1);
  const wanted = file.text[left.end] === '{' ? objectsSpaced : spaced;
  const space = wanted ? ' ' : '';
  const after = faultOf(file, left, wanted, allowMultiline);
  const before = faultOf(file, right, wanted, allowMultiline);
  if (after) file.report(start, `${after}After`, null, { fix: setSpace(file, left, space) });
  if (before) file.report(end - 1, `${before}Before`, null, { fix: setSpace(file, right, space) });
}

export default defineRule({
  name: 'react/jsx-curly-spacing',
  summary: 'Put a space inside the braces of JSX expressions always, or never.',
  fixable: true,
  options: [
    option
      .either(
        when,
        option
          .object({
            ...styleShape,
            attributes: styleOrSwitch.doc('Whether props are checked, or a style for them. By default they are.'),
            children: styleOrSwitch.doc('Whether children are checked, or a style for them. By default they are not.'),
          })
          .open(),
      )
      .default('never')
      .doc('The style, or just its `when`.'),
    option.object(refinements).doc('The rest of the style, where the first option is a string.'),
  ],
  messages: {
    noNewlineAfter: { text: 'A line break follows this `{`.', help: 'Join the lines.' },
    noNewlineBefore: { text: 'A line break precedes this `}`.', help: 'Join the lines.' },
    noSpaceAfter: { text: 'A space follows this `{`.', help: 'Remove it.' },
    noSpaceBefore: { text: 'A space precedes this `}`.', help: 'Remove it.' },
    spaceNeededAfter: { text: 'No space follows this `{`.', help: 'Add one.' },
    spaceNeededBefore: { text: 'No space precedes this `}`.', help: 'Add one.' },
  },
  examples: {
    wrong: ['<Meter value={ level } />;', { code: '<p>{ level }</p>;', options: [{ children: true }] }],
    right: ['<Meter value={level} />;', { code: '<Meter value={ level } />;', options: ['always'] }],
  },
  differences: [
    {
      note: 'No fix pulls a `}` up into a line comment.',
      example: { code: '<Meter value={level // in percent\n} />;', options: [{ allowMultiline: false }] },
      findings: 1,
      output: '<Meter value={level // in percent\n} />;',
    },
  ],
  create([first, second]) {
    const general: Exclude<typeof first, string> = typeof first === 'string' ? { when: first, ...second } : first;
    const inProps = resolveStyle(general.attributes ?? true, general);
    const inChildren = resolveStyle(general.children ?? false, general);
    return {
      JSXExpressionContainer(container, file) {
        const chosen = container.role === 'children' ? inChildren : inProps;
        if (chosen) checkBraces(file, container, chosen);
      },
      JSXSpreadAttribute(spread, file) {
        if (inProps) checkBraces(file, spread, inProps);
      },
    };
  },
});
