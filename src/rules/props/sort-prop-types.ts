import { lastName } from '../../analysis/code/expressions.js';
import { isHandlerName } from '../../analysis/components/names.js';
import { annotationOf, propsParameter } from '../../analysis/functions/parameters.js';
import { shapeObjects, staticObjects } from '../../analysis/props/static-objects.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { alphabetical, entryList, entryRuns, type Entry, type Holder } from '../sorting/entries.js';
import { first, last, type Criterion } from '../sorting/order.js';
import { reportOrder } from '../sorting/report.js';

const isRequired = ({ node }: Entry): boolean => node.type === 'Property' && lastName(node.value) === 'isRequired';

/** The object type of a function's first parameter, written in place or as an alias. */
function parameterType(file: SourceFile, fn: FunctionNode): Holder[] {
  let type = annotationOf(propsParameter(fn));
  if (type?.type === 'TSTypeReference' && type.typeName.type === 'Identifier') {
    const alias: Node | undefined = file.scopes.lookUpType(type.typeName.name, type)?.declaration;
    type = alias?.type === 'TSTypeAliasDeclaration' ? alias.typeAnnotation : null;
  }
  return type?.type === 'TSTypeLiteral' ? [type] : [];
}

function parameterTypes(file: SourceFile): Holder[] {
  const { tree } = file;
  if (!tree.has('TSTypeLiteral')) return [];
  const functions = [...tree.all('FunctionDeclaration'), ...tree.all('ArrowFunctionExpression')];
  return functions.flatMap((fn) => parameterType(file, fn));
}

const moveUp = 'Move `{{name}}` before `{{other}}`.';

export default defineRule({
  name: 'react/sort-prop-types',
  summary: 'Keep the declarations in `propTypes` in order.',
  details:
    'Declarations are sorted between spreads, never across one. The fix moves each with the comments above it and ' +
    'those after it on its line. There is no fix where a comment belongs to no declaration, or where a key is computed.',
  fixable: true,
  options: [
    option.group({
      requiredFirst: option.flag('Put validators that end in `isRequired` first.'),
      callbacksLast: option.flag('Put props such as `onClick` last.'),
      noSortAlphabetically: option.flag('Do not sort alphabetically, and apply only the other options.'),
      ignoreCase: option.flag('Compare names without regard to case.'),
      sortShapeProp: option.flag('Also sort the fields of `shape`.'),
      checkTypes: option.flag("Also sort the object type of a function's first parameter."),
    }),
  ],
  messages: {
    propsNotSorted: { text: 'The declaration of `{{name}}` is out of alphabetical order.', help: moveUp },
    requiredPropsFirst: { text: '`{{name}}` is required, and such props come first.', help: moveUp },
    callbackPropsLast: {
      text: '`{{name}}` is a callback, and those come last.',
      help: 'Move `{{name}}` after `{{other}}`.',
    },
  },
  examples: {
    wrong: ['Photo.propTypes = { src: PropTypes.string, alt: PropTypes.string };'],
    right: ['Photo.propTypes = { alt: PropTypes.string, src: PropTypes.string };'],
  },
  differences: [
    {
      note: 'The value of a typed field named `props` declares no prop types.',
      example: {
        code: 'class Shape {\n  static props: Schema = { width: T.number, height: T.number };\n}',
        filename: 'example.ts',
      },
      findings: 0,
    },
    {
      note: 'A comment after the separator moves with the declaration on its line, not with the next one.',
      example: 'Box.propTypes = {\n  width: number, // in pixels\n  label: string,\n};',
      findings: 1,
      output: 'Box.propTypes = {\n  label: string,\n  width: number, // in pixels\n};',
    },
    {
      note: 'Static getters are checked too, and an object that several components share is reported once.',
      example:
        'class Box extends React.Component {\n  static get propTypes() {\n    return { width: number, label: string };\n  }\n}',
      findings: 1,
    },
  ],
  create([options]) {
    const criteria: Criterion<Entry, 'propsNotSorted' | 'requiredPropsFirst' | 'callbackPropsLast'>[] = [];
    if (options.requiredFirst) criteria.push({ ...first('requiredPropsFirst', isRequired), restarts: true });
    if (options.callbacksLast) criteria.push(last('callbackPropsLast', ({ name }) => isHandlerName(name)));
    if (!options.noSortAlphabetically) criteria.push(alphabetical(options.ignoreCase));
    return {
      Program(_, file) {
        const holders = new Set<Holder>([
          ...staticObjects(file, ['propTypes']),
          ...(options.sortShapeProp ? shapeObjects(file) : []),
          ...(options.checkTypes ? parameterTypes(file) : []),
        ]);
        for (const holder of holders) {
          for (const run of entryRuns(holder)) {
            // A computed key may turn out to be the same as another.
            reportOrder(file, run, criteria, () =>
              run.items.some(({ computed }) => computed) ? null : entryList(holder),
            );
          }
        }
      },
    };
  },
});
