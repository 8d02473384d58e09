import type { Node } from '../../syntax/nodes.js';
import type { Tree } from '../../syntax/tree.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

function firstJsx(tree: Tree): Node | null {
  const element = tree.first('JSXElement');
  const fragment = tree.first('JSXFragment');
  return element && fragment && fragment.start < element.start ? fragment : (element ?? fragment);
}

export default defineRule({
  name: 'react/jsx-filename-extension',
  summary: 'Write JSX only in files with an allowed extension, such as `.jsx`.',
  options: [
    option.group({
      allow: option
        .oneOf('always', 'as-needed')
        .default('always')
        .doc('With `as-needed`, a file without JSX may not have one of the extensions.'),
      extensions: option
        .list(option.string())
        .default(['.jsx'])
        .doc('The extensions of the files that may contain JSX.'),
      ignoreFilesWithoutCode: option.flag('With `as-needed`, skips files that are empty but for comments.'),
    }),
  ],
  messages: {
    noJSXWithExtension: {
      text: 'This file contains JSX, which its extension does not allow.',
      help: 'End the name with {{extensions}}.',
    },
    extensionOnlyForJSX: {
      text: 'The extension `{{extension}}` is for files with JSX, but this file has none.',
      help: 'Give the file a plain extension.',
    },
  },
  examples: {
    wrong: [
      { code: 'export const Rule = () => <hr />;', filename: 'rule.js' },
      { code: 'export const gap = 8;', filename: 'gap.jsx', options: [{ allow: 'as-needed' }] },
    ],
    right: [{ code: 'export const Rule = () => <hr />;', filename: 'rule.jsx' }],
  },
  create([{ allow, extensions, ignoreFilesWithoutCode }]) {
    const data = { extensions: extensions.map((one) => `\`${one}\``).join(' or ') };
    return {
      Program(program, file) {
        // Text that comes from no file has no name to correct.
        if (file.filename.endsWith('<text>')) return;
        const extension = extensions.find((one) => file.filename.endsWith(one));
        const jsx = firstJsx(file.tree);
        if (extension === undefined) {
          if (jsx) file.report(jsx, 'noJSXWithExtension', data);
        } else if (!jsx && allow === 'as-needed' && !(ignoreFilesWithoutCode && program.body.length === 0)) {
          file.report(program, 'extensionOnlyForJSX', { extension });
        }
      },
    };
  },
});
