// The grammar of `autocomplete`, from the section on autofill in the HTML standard.

const FIELD = `
  name|honorific-(?:pre|suf)fix|(?:given|additional|family)-name|nickname|username|(?:new|current)-password|
  one-time-code|organization(?:-title)?|street-address|address-line[1-3]|address-level[1-4]|country(?:-name)?|
  postal-code|cc-(?:(?:given-|additional-|family-)?name|number|exp(?:-month|-year)?|csc|type)|
  transaction-(?:currency|amount)|language|bday(?:-day|-month|-year)?|sex|url|photo`;

const CONTACT = 'tel(?:-(?:country-code|national|area-code|local(?:-prefix|-suffix)?|extension))?|email|impp';

/** Beside `on` and `off`: words that are no part of the standard, but do no harm, and that checkers let pass. */
const STATE = 'x?on|x?off|none|false|true|disabled|enabled|undefined|null';
const TOLERATED = 'text|pronouns|gender|message|content';

let grammar: RegExp | null = null;

export function isAutofillValue(value: string): boolean {
  grammar ??= new RegExp(
    `^(?:|${STATE}|(?:section-\\S+ )?(?:billing |shipping )?` +
      `(?:${FIELD.replace(/\s/g, '')}|${TOLERATED}|(?:(?:home|work|mobile|fax|pager) )?(?:${CONTACT}))(?: webauthn)?)$`,
  );
  return grammar.test(value.trim().toLowerCase().replace(/\s+/g, ' '));
}
