// Which of ESLint's globals can change a finding of ours. An environment has hundreds, and few of them can.
import globals from 'globals';
import { isRecord } from '../config/check-value.js';
import { readTextFile } from '../config/json-file.js';
import { presetNamed } from '../config/presets.js';
import { rulesOn, type Layers } from './layers.js';
import type { Notes } from './notes.js';

function textsOf(files: readonly string[]): string[] {
  return files.flatMap((file) => {
    try {
      return readTextFile(file).match(/(?:<|@jsx\s+)[A-Za-z_$][\w$]*\.?/g) ?? [];
    } catch {
      return [];
    }
  });
}

export function neededGlobals(layers: Layers, files: readonly string[], notes: Notes): (name: string) => boolean {
  const pragmas = layers.map(({ settings: { react } }) => (isRecord(react) && react.pragma) || 'React');
  const checksLocation = rulesOn(layers).has('@next/next/no-location-assign-relative-destination');
  const always = [...pragmas, ...Object.keys((checksLocation && presetNamed('@next/next/recommended')?.globals) || {})];
  const allowsGlobals = layers.some(({ rules }) => {
    const [options] = rules['react/jsx-no-undef']?.options ?? [];
    return isRecord(options) && options.allowGlobals;
  });
  if (!allowsGlobals) return (name) => always.includes(name);
  const standard = new Set(Object.values(globals).flatMap(Object.keys));
  // `<name>` is a host element, but `<name.Part>` uses a variable.
  const used = new Set(
    textsOf(files).flatMap((text) => (/^<[a-z][^.]*$/.test(text) ? [] : text.replace(/^<|^@jsx\s+|\.$/g, ''))),
  );
  return (name) => {
    if (always.includes(name) || used.has(name) || !standard.has(name)) return true;
    notes.add("Of the standard environments' globals, only those that a tag uses today are carried over.");
    return false;
  };
}
