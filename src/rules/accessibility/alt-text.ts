import { ARIA_LABELS, CONTENT_PROPS, hasAccessibleContent, isFilledIn } from '../../analysis/accessibility/content.js';
import type { PageElement } from '../../analysis/accessibility/page-element.js';
import { isPresentational } from '../../analysis/accessibility/roles.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkTypes } from './checks.js';
import type { Fault } from './faults.js';
import { names } from './options.js';

const IMAGE_INPUT = 'input[type="image"]';
const KINDS = ['img', 'object', 'area', IMAGE_INPUT] as const;
const LABELS = ['alt', 'aria-label', 'aria-labelledby'];

/** The tags that are given an image or the address of one, or that are named after one. */
const IMAGE_HINT =
  /=(?:(?<=\s\w*(?:src|source|url|uri|image|img|photo|picture)\w*=|\sshape=|\salt=)|(?<=\s(?:as|component|type)=)["']\b(?:im|object|area))|^<[\w.]*(?:ima?g|photo|pic|avatar|logo|thumb|banner|cover|hero|poster|illustration|flag|object|area)/i;

type Id = 'missingAlt' | 'altWithoutText' | 'emptyLabel' | 'roleForAlt' | 'unlabelledObject';

const hasAriaLabel = (element: PageElement): boolean => ARIA_LABELS.some((key) => isFilledIn(element, key));

function checkAlt(element: PageElement): Fault<Id> | null {
  const alt = element.attribute('alt');
  if (!alt) return { id: 'missingAlt', data: { type: element.type }, mendedBy: LABELS };
  return alt.form !== 'bare' && (alt.value || alt.value === '') ? null : { id: 'altWithoutText' };
}

function checkImage(element: PageElement): Fault<Id> | null {
  if (element.has('alt')) return checkAlt(element);
  if (isPresentational(element)) return { id: 'roleForAlt', mendedBy: ['alt'] };
  const label = ARIA_LABELS.find((key) => element.has(key));
  if (!label) return checkAlt(element);
  return isFilledIn(element, label) ? null : { id: 'emptyLabel', data: { label }, mendedBy: ['alt'] };
}

function checkObject(element: PageElement): Fault<Id> | null {
  if (hasAriaLabel(element) || element.value('title') || hasAccessibleContent(element)) return null;
  return { id: 'unlabelledObject', mendedBy: ['title', ...ARIA_LABELS, ...CONTENT_PROPS] };
}

export default defineRule({
  name: 'jsx-a11y/alt-text',
  summary: 'Give images and embedded objects a text alternative.',
  details:
    'A screen reader reads the alternative in place of the image. Without one, it may read out the name of the file.',
  options: [
    option
      .group({
        elements: option.list(option.string()).default(KINDS).doc('The elements to check.'),
        img: names('Components to check as `<img>`.'),
        object: names('Components to check as `<object>`.'),
        area: names('Components to check as `<area>`.'),
        [IMAGE_INPUT]: names('Components to check as `<input type="image">`.'),
      })
      .open(),
  ],
  messages: {
    missingAlt: {
      text: 'This `<{{type}}>` has no `alt`, so screen readers cannot say what it shows.',
      help: 'Describe it in `alt`, or write `alt=""` if it is only decoration.',
    },
    altWithoutText: {
      text: 'The `alt` of this image is not a string.',
      help: 'Describe the image, or write `alt=""` if it is only decoration.',
    },
    emptyLabel: { text: 'This image has no `alt`, and its `{{label}}` is empty.', help: 'Describe it in `alt`.' },
    roleForAlt: {
      text: 'This image is marked as decoration by its `role`, which has less support than an empty `alt`.',
      help: 'Write `alt=""` instead.',
    },
    unlabelledObject: {
      text: 'This embedded object has no text alternative.',
      help: 'Give it content, a `title` or an `aria-label`.',
    },
  },
  withoutMessageIds: true,
  examples: {
    wrong: ['<img src={photo} />;', '<input type="image" src={arrow} />;'],
    right: ['<img src={photo} alt="The harbour at dawn" />;', '<img src={border} alt="" />;'],
  },
  differences: [
    { note: 'A computed `title` names an `<object>`.', example: '<object data={url} title={name} />;', findings: 0 },
  ],
  create([options]) {
    const kinds = new Map<string, (typeof KINDS)[number]>();
    for (const kind of KINDS.filter((one) => options.elements.includes(one))) {
      for (const type of [kind === IMAGE_INPUT ? 'input' : kind, ...options[kind]]) kinds.set(type, kind);
    }
    return checkTypes(
      [...kinds.keys()],
      (element) => {
        const kind = kinds.get(element.type);
        if (kind === 'img') return checkImage(element);
        if (kind === 'object') return checkObject(element);
        if (element.type === 'input' && element.value('type') !== 'image') return null;
        return hasAriaLabel(element) ? null : checkAlt(element);
      },
      IMAGE_HINT,
    );
  },
});
