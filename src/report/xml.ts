import { printable } from './terminal.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\t': '&#9;',
};

/** For content and attributes. XML has no way to write most control characters, so they are shown as in a terminal. */
export const xmlText = (text: string): string =>
  printable(text).replace(/[&<>"\t\ufffe\uffff\p{Cs}]/gu, (found) => ENTITIES[found] ?? '\ufffd');

export const attributes = (values: Readonly<Record<string, string | number>>): string =>
  Object.entries(values)
    .map(([name, value]) => ` ${name}="${xmlText(String(value))}"`)
    .join('');
