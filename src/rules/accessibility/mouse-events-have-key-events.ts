import type { PageElement } from '../../analysis/accessibility/page-element.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { checkElements } from './checks.js';
import type { Fault } from './faults.js';
import { lowerCased } from './options.js';

function checkPair(element: PageElement, hoverKeys: readonly string[], partner: string): Fault<'unpaired'>[] {
  const key = hoverKeys.find((one) => element.isSet(one));
  const at = key === undefined ? null : element.attribute(key);
  const partnerKey = partner.toLowerCase();
  if (!at || element.isSet(partnerKey)) return [];
  return [{ id: 'unpaired', data: { name: at.name, partner }, at, mendedBy: [partnerKey] }];
}

export default defineRule({
  name: 'jsx-a11y/mouse-events-have-key-events',
  summary: 'Pair hover handlers with `onFocus` and `onBlur`.',
  options: [
    option
      .group({
        hoverInHandlers: option.list(option.string()).default(['onMouseOver']).doc('The handlers that need `onFocus`.'),
        hoverOutHandlers: option.list(option.string()).default(['onMouseOut']).doc('The handlers that need `onBlur`.'),
      })
      .open(),
  ],
  messages: {
    unpaired: { text: 'A keyboard never triggers `{{name}}`.', help: 'Do the same in `{{partner}}`.' },
  },
  withoutMessageIds: true,
  examples: { wrong: ['<div onMouseOver={show} />;'], right: ['<div onMouseOver={show} onFocus={show} />;'] },
  create([{ hoverInHandlers, hoverOutHandlers }]) {
    const [entering, leaving] = [lowerCased(hoverInHandlers), lowerCased(hoverOutHandlers)];
    const hovering = [...entering, ...leaving];
    return checkElements({ having: ['handler'], all: hovering.some((key) => !key.startsWith('on')) }, (element) =>
      element.hasAny(hovering) && element.html
        ? [...checkPair(element, entering, 'onFocus'), ...checkPair(element, leaving, 'onBlur')]
        : null,
    );
  },
});
