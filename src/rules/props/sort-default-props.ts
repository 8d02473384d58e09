import { staticObjects } from '../../analysis/props/static-objects.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { alphabetical, entryRuns } from '../sorting/entries.js';
import { reportOrder } from '../sorting/report.js';

const NAMES = ['defaultProps', 'getDefaultProps'];

/** Themes and other libraries use the same names for properties and methods of their own. */
function givesDefaults(file: SourceFile, member: Node): boolean {
  if (member.type === 'MethodDefinition') return member.static && member.kind === 'get';
  return member.type !== 'Property' || file.components.statefulAround(member)?.node === member.parent;
}

export default defineRule({
  name: 'react/sort-default-props',
  summary: 'Keep the entries of `defaultProps` in alphabetical order.',
  details: 'Entries are compared between spreads, never across one.',
  options: [option.group({ ignoreCase: option.flag('Compare names without regard to case.') })],
  messages: {
    propsNotSorted: {
      text: 'The default for `{{name}}` is out of alphabetical order.',
      help: 'Move `{{name}}` before `{{other}}`.',
    },
  },
  examples: {
    wrong: ["Photo.defaultProps = { width: 80, alt: '' };"],
    right: ["Photo.defaultProps = { alt: '', width: 80 };"],
  },
  differences: [
    {
      note: 'The quotes around a key are not part of its name.',
      example: "Photo.defaultProps = { alt: '', 'data-size': 80 };",
      findings: 0,
    },
    {
      note: 'What `getDefaultProps` or a static getter returns is checked too.',
      example: "createReactClass({\n  getDefaultProps() {\n    return { width: 80, alt: '' };\n  },\n});",
      findings: 1,
    },
  ],
  mentions: NAMES,
  create([{ ignoreCase }]) {
    const criteria = [alphabetical(ignoreCase)];
    return {
      Program(_, file) {
        for (const object of staticObjects(file, NAMES, (member) => givesDefaults(file, member))) {
          for (const run of entryRuns(object)) reportOrder(file, run, criteria);
        }
      },
    };
  },
});
