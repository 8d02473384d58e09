// Which of our presets suits a project.
import { isRecord } from './check-value.js';
import { nearestFile } from './folders.js';
import { readManifest } from './json-file.js';

/** Each preset bears the name of its package. Vite comes last, since the others' projects may have it for their tests. */
const FRAMEWORKS = [
  { preset: 'next', name: 'Next.js' },
  { preset: 'expo', name: 'Expo' },
  { preset: 'vite', name: 'Vite' },
] as const;

/** By the nearest `package.json`; undefined where it lists none of them. */
export function frameworkOf(folder: string): (typeof FRAMEWORKS)[number] | undefined {
  const file = nearestFile(folder, 'package.json');
  const manifest = file === null ? null : readManifest(file);
  const lists = [manifest?.dependencies, manifest?.devDependencies].filter(isRecord);
  return FRAMEWORKS.find(({ preset }) => lists.some((list) => Object.hasOwn(list, preset)));
}
