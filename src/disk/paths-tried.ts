import path from 'node:path';
import { upwards } from '../config/folders.js';
import { hasPathValue, type Observation } from './dependency.js';

function candidatesOf([kind, file, detail]: Observation): string[] {
  const items = detail.split('|');
  if (kind === 'target') return items.map((ending) => file + ending);
  return kind === 'above' ? upwards(file).flatMap((folder) => items.map((name) => path.join(folder, name))) : [file];
}

/** The paths at which a change can alter an observation: those that were tried in vain, and the one that was found. */
export function pathsTried(observation: Observation): string[] {
  const [kind, , , value] = observation;
  const candidates = candidatesOf(observation);
  if (value === null || !hasPathValue(kind)) return candidates;
  const found = candidates.indexOf(value);
  // Behind a link, the path that was found is none of those that were tried.
  return found < 0 ? [...candidates, value] : candidates.slice(0, found + 1);
}
