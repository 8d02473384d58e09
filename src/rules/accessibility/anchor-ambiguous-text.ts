import { spokenText } from '../../analysis/accessibility/content.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';

const simplified = (text: string): string =>
  text
    .replace(/[!,.:;?¡¿‽]/g, '')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();

export default defineRule({
  name: 'jsx-a11y/anchor-ambiguous-text',
  summary: 'Say in the text of a link where it leads.',
  details: 'Users of screen readers often go through a list of all links, without the sentences around them.',
  options: [
    option
      .group({
        words: option
          .list(option.string())
          .default(['click here', 'here', 'link', 'a link', 'learn more'])
          .doc('The texts to report, in lower case and without punctuation.'),
      })
      .open(),
  ],
  messages: {
    ambiguous: { text: '"{{text}}" does not say where this link leads.', help: 'Name the page that it opens.' },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<a href="/prices">Click here</a>;'], right: ['<a href="/prices">See our prices</a>;'] },
  differences: [
    {
      note: 'A link whose text or label is partly computed is not judged by the rest.',
      example: '<a href={url}>{name} link</a>;',
      findings: 0,
    },
  ],
  create: ([{ words }]) =>
    checkTypes(['a'], (element) => {
      const text = simplified(spokenText(element));
      return words.includes(text) ? { id: 'ambiguous', data: { text } } : null;
    }),
});
