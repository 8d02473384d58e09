// JavaScript's backslash escapes and JSX's entities.
import { characterEntitiesHtml4 } from 'character-entities-html4';

const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|(\r\n|[^]))/g;
const CONTROLS: Readonly<Record<string, string>> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };
const ENTITY = /&(?:#(\d+)|#x([\da-fA-F]+)|([\da-zA-Z]+));/g;
const LAST_CODE_POINT = 0x10ffff;

/** The value that escaped text stands for; null where an escape is malformed, which a tagged template allows. */
export function decodeEscapes(text: string, allowOctal: boolean): string | null {
  if (!text.includes('\\')) return text;
  let valid = true;
  const decode = (_: string, braced?: string, unit?: string, byte?: string, octal?: string, other = ''): string => {
    if (octal !== undefined) {
      valid &&= allowOctal || octal === '0';
      return String.fromCharCode(parseInt(octal, 8));
    }
    const hex = braced ?? unit ?? byte;
    if (hex !== undefined) {
      valid &&= parseInt(hex, 16) <= LAST_CODE_POINT;
      return valid ? String.fromCodePoint(parseInt(hex, 16)) : '';
    }
    valid &&= !(allowOctal ? 'ux' : 'ux89').includes(other);
    return /[\r\n\u2028\u2029]/.test(other) ? '' : (CONTROLS[other] ?? other);
  };
  const decoded = text.replace(ESCAPE, decode);
  return valid ? decoded : null;
}

/** JSX knows the entities of XHTML: HTML 4's and `&apos;`. Any other stays as it is written. */
export function decodeEntities(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(ENTITY, (entity: string, decimal?: string, hex?: string, name?: string): string => {
    if (name === 'apos') return "'";
    if (name) return Object.hasOwn(characterEntitiesHtml4, name) ? (characterEntitiesHtml4[name] as string) : entity;
    const codePoint = decimal ? Number(decimal) : parseInt(hex as string, 16);
    return codePoint <= LAST_CODE_POINT ? String.fromCodePoint(codePoint) : entity;
  });
}
