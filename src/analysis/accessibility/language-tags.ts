// Whether a text is a language tag of BCP 47 whose parts IANA has registered.
import { languageTables } from './tables.generated.js';

/** What `scripts/generate/accessibility-tables.ts` writes, all in lower case. */
export interface LanguageTables {
  /** By the first two letters: a bit for each third letter that makes a language, and bit 26 where the two do. */
  readonly languages: readonly number[];
  /** Scripts, regions and variants, with spaces between. Their forms tell them apart. */
  readonly others: string;
  /** Whole tags that are older than the grammar. */
  readonly irregular: readonly string[];
}

/** The language, its extension, the script, region and variants; and then extensions and private parts. */
const GRAMMAR =
  /^([a-z]{2,3})(?:-([a-z]{3}))?((?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?(?:-(?:[a-z\d]{5,8}|\d[a-z\d]{3}))*)(?:-[a-wyz\d](?:-[a-z\d]{2,8})+)*(?:-x(?:-[a-z\d]{1,8})+)?$/;

const PRIVATE_TAG = /^x(?:-[a-z\d]{1,8})+$/;
const PRIVATE_LANGUAGE = /^q[a-t][a-z]$/;
const PRIVATE_SCRIPT_OR_REGION = /^(?:qa[ab][a-z]|q[m-z]|x[a-z])$/;

let loaded: LanguageTables | null = null;

function isLanguage({ languages }: LanguageTables, code: string): boolean {
  const letter = (at: number): number => (at < code.length ? code.charCodeAt(at) - 97 : 26);
  return ((languages[letter(0) * 26 + letter(1)] as number) & (1 << letter(2))) !== 0 || PRIVATE_LANGUAGE.test(code);
}

export function isLanguageTag(text: string): boolean {
  const tables = (loaded ??= languageTables() as LanguageTables);
  const tag = text.trim().toLowerCase();
  if (tables.irregular.includes(tag) || PRIVATE_TAG.test(tag)) return true;
  const [, language, extension, rest = ''] = GRAMMAR.exec(tag) ?? [];
  if (!language || !isLanguage(tables, language) || (extension && !isLanguage(tables, extension))) return false;
  const isRegistered = (part: string): boolean =>
    ` ${tables.others} `.includes(` ${part} `) || PRIVATE_SCRIPT_OR_REGION.test(part);
  return rest.split('-').slice(1).every(isRegistered);
}
