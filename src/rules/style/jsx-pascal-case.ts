import { tagName } from '../../analysis/jsx/jsx.js';
import { nameMatcher } from '../name-pattern.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const PASCAL_CASE = /^\p{Lu}+[\p{Ll}\d][\p{Lu}\p{Ll}\d]*$/u;
const ALL_CAPS = /^[\p{Lu}\d](?:[\p{Lu}\d_]*[\p{Lu}\d])?$/u;

export default defineRule({
  name: 'react/jsx-pascal-case',
  summary: 'Name components in PascalCase.',
  options: [
    option.group({
      allowAllCaps: option.flag('Accepts names such as `FAQ_LIST`.'),
      allowLeadingUnderscore: option.flag('Accepts one underscore before the name.'),
      allowNamespace: option.flag('Checks only the first part of a name such as `Styled.button`.'),
      ignore: option.list(option.string()).default([]).doc('Globs for the names to accept.'),
    }),
  ],
  messages: {
    usePascalCase: {
      text: 'The component name `{{name}}` is not in PascalCase.',
      help: 'Start each word with a capital, go on in lower case, and put nothing between the words.',
    },
    usePascalOrSnakeCase: {
      text: 'The component name `{{name}}` is neither in PascalCase nor all in capitals.',
      help: 'Name it as in `PriceTag` or `PRICE_TAG`.',
    },
  },
  examples: { wrong: ['<Price_tag />;', '<PRICE />;'], right: ['<PriceTag />;', '<HTMLPreview />;'] },
  create([{ allowAllCaps, allowLeadingUnderscore, allowNamespace, ignore }]) {
    const isIgnored = nameMatcher(ignore);
    function isAccepted(name: string): boolean {
      const bare = allowLeadingUnderscore && name.startsWith('_') ? name.slice(1) : name;
      return PASCAL_CASE.test(bare) || (allowAllCaps && ALL_CAPS.test(bare)) || isIgnored(name);
    }
    return {
      JSXOpeningElement(tag, file) {
        if (/[a-z]/.test(file.text.charAt(tag.name.start))) return;
        for (const name of tagName(tag).split(/[.:]/, allowNamespace ? 1 : undefined)) {
          // One character, such as `$` or `T`, shows no case, and stands for a namespace with its own conventions.
          if (name.length === 1) return;
          if (!isAccepted(name))
            return file.report(tag, allowAllCaps ? 'usePascalOrSnakeCase' : 'usePascalCase', { name });
        }
      },
    };
  },
});
