// The tags that lead to a URL, each with the props that hold it.
import type { Settings } from '../../analysis/file/settings.js';

export type UrlProps = ReadonlyMap<string, readonly string[]>;

/** A setting may be one entry in place of a list. */
const listOf = <T>(given: T | readonly T[] | undefined): readonly T[] => ([] as T[]).concat(given ?? []);

export const PLAIN_LINKS: UrlProps = new Map([['a', ['href']]]);

export function linkComponents({ shared }: Settings): UrlProps {
  const links = new Map(PLAIN_LINKS);
  for (const link of listOf(shared.linkComponents)) {
    if (typeof link === 'string') links.set(link, ['href']);
    else links.set(link.name, listOf(link.linkAttribute ?? 'href'));
  }
  return links;
}

export function formComponents({ shared }: Settings): UrlProps {
  const forms = new Map<string, readonly string[]>([['form', ['action']]]);
  for (const form of listOf(shared.formComponents)) {
    if (typeof form === 'string') forms.set(form, ['action']);
    else forms.set(form.name, listOf(form.formAttribute ?? 'action'));
  }
  return forms;
}
