import { createRequire } from 'node:module';
import path from 'node:path';

export const PROJECT_FILES: readonly string[] = ['tsconfig.json', 'jsconfig.json'];

/** The files that a link in a `tsconfig.json` may stand for. */
export function linkedFiles(from: string, link: string): string[] {
  const forms = [link, `${link}.json`, `${link}/tsconfig.json`].filter((form) => form.endsWith('.json'));
  return forms.flatMap((form) => {
    const beside = path.resolve(path.dirname(from), form);
    try {
      return [beside, createRequire(from).resolve(form)];
    } catch {
      return [beside];
    }
  });
}
