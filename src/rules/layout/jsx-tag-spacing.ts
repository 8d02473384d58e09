import { gapAfter, hasLineBreak, hasSpace, spansLines } from '../../analysis/layout/gaps.js';
import { gapBeforeBracket } from '../../analysis/layout/tags.js';
import type { JSXClosingElement, JSXOpeningElement, Span } from '../../syntax/nodes.js';
import { dialectOf } from '../../syntax/parser.js';
import { insertAfter } from '../edit.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';
import { setSpace } from './space-edits.js';

const REMOVE = 'Remove it.';
const ADD = 'Add one.';
const MOVE = 'Move it to a line of its own.';

const messages = {
  selfCloseSlashNoSpace: { text: 'White space splits this `/>`.', help: REMOVE },
  selfCloseSlashNeedSpace: { text: 'There is no space between this `/` and its `>`.', help: ADD },
  closeSlashNoSpace: { text: 'White space splits this `</`.', help: REMOVE },
  closeSlashNeedSpace: { text: 'There is no space between this `<` and its `/`.', help: ADD },
  beforeSelfCloseNoSpace: { text: 'A space precedes this `/>`.', help: REMOVE },
  beforeSelfCloseNeedSpace: { text: 'No space precedes this `/>`.', help: ADD },
  beforeSelfCloseNeedNewline: { text: 'The `/>` of this multiline tag is not on its own line.', help: MOVE },
  afterOpenNoSpace: { text: "White space precedes the tag's name.", help: REMOVE },
  afterOpenNeedSpace: { text: "No space precedes the tag's name.", help: ADD },
  beforeCloseNoSpace: { text: 'A space precedes this `>`.', help: REMOVE },
  beforeCloseNeedSpace: { text: 'No space precedes this `>`.', help: ADD },
  beforeCloseNeedNewline: { text: 'The `>` of this multiline tag is not on its own line.', help: MOVE },
};

type File = RuleFile<keyof typeof messages>;
type Tag = JSXOpeningElement | JSXClosingElement;
type Spot = 'selfCloseSlash' | 'closeSlash' | 'beforeSelfClose' | 'afterOpen' | 'beforeClose';

/** The range of a finding at each spot, as eslint-plugin-react gives it. */
function placeOf(spot: Spot, gap: Span): Span | number {
  if (spot === 'beforeSelfClose') return gap.end;
  if (spot === 'beforeClose') return gap;
  return { start: gap.start - 1, end: spot === 'afterOpen' ? gap.end : gap.end + 1 };
}

function checkSpace(file: File, spot: Spot, gap: Span, wanted: boolean): void {
  if (hasSpace(file, gap) === wanted) return;
  if (!wanted) return file.report(placeOf(spot, gap), `${spot}NoSpace`, null, { fix: setSpace(file, gap, '') });
  // To TypeScript, `</` is one token.
  const parses = spot !== 'closeSlash' || dialectOf(file.filename) === 'js';
  file.report(placeOf(spot, gap), `${spot}NeedSpace`, null, { fix: parses ? insertAfter(gap, ' ') : null });
}

export default defineRule({
  name: 'react/jsx-tag-spacing',
  summary: 'Keep the spaces next to the brackets and slashes of tags consistent.',
  details:
    'Only Babel and esbuild compile the `< /` that `closingSlash: "always"` asks for; TypeScript and SWC do not.',
  fixable: true,
  options: [
    option.group({
      closingSlash: option.oneOf('never', 'always', 'allow').default('never').doc('A space inside `</` and `/>`.'),
      beforeSelfClosing: option
        .oneOf('always', 'proportional-always', 'never', 'allow')
        .default('always')
        .doc('A space before `/>`. `proportional-always` wants a line break there in a tag that spans lines.'),
      afterOpening: option
        .oneOf('never', 'allow-multiline', 'always', 'allow')
        .default('never')
        .doc("A space before the tag's name. `allow-multiline` is `never`, but allows a line break."),
      beforeClosing: option
        .oneOf('allow', 'never', 'always', 'proportional-always')
        .default('allow')
        .doc('A space before `>`. `proportional-always` wants a line break in a tag that spans lines, else nothing.'),
    }),
  ],
  messages,
  examples: {
    wrong: [
      '<Divider/>;',
      '< Note>Saved</ Note>;',
      { code: '<Note >Saved</Note>;', options: [{ beforeClosing: 'never' }] },
    ],
    right: ['<Divider />;', '<Note>Saved</Note>;'],
  },
  differences: [
    {
      note: 'The space before `/>` is looked for after type arguments, not before them.',
      example: { code: '<List<Row> />;', filename: 'example.tsx' },
      findings: 0,
    },
    {
      note: 'With `beforeClosing: "proportional-always"`, a space before the `>` of a one-line tag is removed. The plugin asks for more and more spaces.',
      example: { code: '<Note >Saved</Note>;', options: [{ beforeClosing: 'proportional-always' }] },
      findings: 1,
      output: '<Note>Saved</Note>;',
    },
    {
      note: 'No fix writes `< /` in a TypeScript file, because TypeScript cannot parse it.',
      example: { code: '<b>Saved</b>;', options: [{ closingSlash: 'always' }], filename: 'example.tsx' },
      findings: 1,
      output: '<b>Saved</b>;',
    },
  ],
  create([{ closingSlash, beforeSelfClosing, afterOpening, beforeClosing }]) {
    function checkSlash(file: File, spot: Spot, gap: Span): void {
      if (closingSlash !== 'allow') checkSpace(file, spot, gap, closingSlash === 'always');
    }

    function checkName(file: File, gap: Span): void {
      if (afterOpening === 'allow' || (afterOpening === 'allow-multiline' && hasLineBreak(file, gap))) return;
      checkSpace(file, 'afterOpen', gap, afterOpening === 'always');
    }

    function checkBracket(file: File, tag: Tag, spot: 'beforeSelfClose' | 'beforeClose'): void {
      const when = spot === 'beforeClose' ? beforeClosing : beforeSelfClosing;
      if (when === 'allow') return;
      const gap = gapBeforeBracket(file, tag);
      if (hasLineBreak(file, gap)) return;
      if (when !== 'proportional-always') checkSpace(file, spot, gap, when === 'always');
      else if (spansLines(file, tag))
        file.report(gap.start, `${spot}NeedNewline`, null, { fix: insertAfter(gap, '\n') });
      else if (tag.type === 'JSXOpeningElement') checkSpace(file, spot, gap, tag.selfClosing);
    }

    return {
      JSXOpeningElement(tag, file) {
        checkName(file, { start: tag.start + 1, end: tag.name.start });
        checkBracket(file, tag, tag.selfClosing ? 'beforeSelfClose' : 'beforeClose');
        if (!tag.selfClosing) return;
        checkSlash(file, 'selfCloseSlash', { start: gapBeforeBracket(file, tag).end + 1, end: tag.end - 1 });
      },
      JSXClosingElement(tag, file) {
        const beforeSlash = gapAfter(file, tag.start + 1);
        checkSlash(file, 'closeSlash', beforeSlash);
        checkName(file, { start: beforeSlash.end + 1, end: tag.name.start });
        checkBracket(file, tag, 'beforeClose');
      },
    };
  },
});
