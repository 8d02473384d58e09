import { startsLine } from '../../analysis/layout/gaps.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { Indentation, WRONG_INDENT } from './indentation.js';

const mode = option.either(option.oneOf('tab', 'first'), option.integer()).default(4);

/** Whether the line that holds `offset` starts with the `?` or `:` of a conditional. */
function isBranchLine({ source, text }: SourceFile, offset: number): boolean {
  const first = text[source.lineStart(source.line(offset)) + source.indentAt(offset).length];
  return first === '?' || first === ':';
}

export default defineRule({
  name: 'react/jsx-indent-props',
  summary: 'Indent props one level deeper than their tag.',
  fixable: true,
  options: [
    option
      .either(
        mode,
        option
          .object({
            indentMode: mode.doc('The same choice, as a property.'),
            ignoreTernaryOperator: option.flag('Adds no further level for a tag whose line starts with `?` or `:`.'),
          })
          .open(),
      )
      .default(4)
      .doc('The spaces in one level, `tab`, or `first` to align all props with the first.'),
  ],
  messages: { wrongIndent: WRONG_INDENT },
  examples: {
    wrong: ['<Avatar\n  round\n/>;'],
    right: ['<Avatar\n    round\n/>;', { code: '<Avatar size="large"\n        round />;', options: ['first'] }],
  },
  differences: [
    {
      note: 'After `?` or `:`, props take the further level whatever they hold. The plugin drops it where the first one has a `<`.',
      example: { code: 'saved\n  ? <Tip\n      icon={<Tick />}\n    />\n  : null;', options: [2] },
      findings: 0,
    },
    {
      note: 'The fix keeps a comment before the prop.',
      example: '<Avatar\n/* new */ round\n/>;',
      findings: 1,
      output: '<Avatar\n    /* new */ round\n/>;',
    },
  ],
  create([given]) {
    const { indentMode, ignoreTernaryOperator } =
      typeof given === 'object' ? given : { indentMode: given, ignoreTernaryOperator: false };
    const indentation = new Indentation(indentMode === 'first' ? 0 : indentMode);
    function depthOfProps(file: SourceFile, tag: number, firstProp: number): number {
      if (indentMode === 'first') return file.source.column(firstProp);
      const levels = !ignoreTernaryOperator && isBranchLine(file, tag) ? 2 : 1;
      return indentation.depthAt(file, tag) + levels * indentation.step;
    }
    return {
      JSXOpeningElement({ start, attributes }, file) {
        let depth: number | undefined;
        for (const prop of attributes) {
          if (!startsLine(file, prop.start)) continue;
          depth ??= depthOfProps(file, start, (attributes[0] ?? prop).start);
          indentation.report(file, prop, prop.start, depth);
        }
      },
    };
  },
});
