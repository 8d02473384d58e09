import { isHidden } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { lowerCased, names } from './options.js';

export default defineRule({
  name: 'jsx-a11y/img-redundant-alt',
  summary: 'Leave words such as "image" out of `alt`.',
  options: [
    option
      .group({
        components: names('Components to check as `<img>`.'),
        words: names('Words to report beside "image", "photo" and "picture".'),
      })
      .open(),
  ],
  messages: {
    redundant: {
      text: 'Screen readers already announce an image, so "{{word}}" in its `alt` says that twice.',
      help: 'Describe only what it shows.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<img src={url} alt="Photo of the harbour" />;'],
    right: ['<img src={url} alt="The harbour" />;'],
  },
  create([{ components, words }]) {
    const redundant = lowerCased(['image', 'photo', 'picture', ...words]);
    return checkTypes(['img', ...components], (element) => {
      const alt = element.attribute('alt');
      if (!alt || alt.form === 'expression' || typeof alt.value !== 'string' || isHidden(element)) return null;
      const text = alt.value.toLowerCase();
      // A text with no ASCII in it may be in a script that puts no spaces between words.
      const parts = /[ -~]/.test(text) ? text.split(/\s+/) : text;
      const word = redundant.find((one) => parts.includes(one));
      return word === undefined ? null : { id: 'redundant', data: { word } };
    });
  },
});
