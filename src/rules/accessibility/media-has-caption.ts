import { COMPUTED } from '../../analysis/accessibility/attribute-values.js';
import { certainValue, type PageElement } from '../../analysis/accessibility/page-element.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import { names } from './options.js';

export default defineRule({
  name: 'jsx-a11y/media-has-caption',
  summary: 'Add captions to audio and video.',
  details: 'Deaf users need them to follow. Media that is `muted` needs none.',
  options: [
    option
      .group({
        audio: names('Components to check as `<audio>`.'),
        video: names('Components to check as `<video>`.'),
        track: names('Components that act as `<track>`.'),
      })
      .open(),
  ],
  messages: {
    noCaptions: { text: 'This `<{{type}}>` has no captions.', help: 'Put a `<track kind="captions">` in it.' },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<video src={film} />;'],
    right: ['<video src={film}><track kind="captions" src={captions} /></video>;', '<video src={loop} muted />;'],
  },
  create([{ audio, video, track }]) {
    const isCaptions = (child: PageElement | string): boolean =>
      typeof child !== 'string' &&
      (child.type === 'track' || track.includes(child.type)
        ? child.text('kind')?.toLowerCase() === 'captions'
        : (child.rendered?.some((inner) => inner === COMPUTED || isCaptions(inner)) ?? false));
    return checkTypes(['audio', 'video', ...audio, ...video], (element) =>
      certainValue(element.attribute('muted')) === true || element.children.some(isCaptions)
        ? null
        : { id: 'noCaptions', data: { type: element.type }, mendedBy: ['muted', 'children'] },
    );
  },
});
