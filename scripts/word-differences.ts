import { KIND_NAMES, ROLE_NAMES } from '../src/syntax/codes.generated.js';
import { HEAD, HEADER_WORDS, RECORD_WORDS } from '../src/syntax/layout.js';
import type { Tree } from '../src/syntax/tree.js';
import type { Difference } from './estree-differences.js';

function describe(tree: Tree, index: number): string {
  if (index >= tree.count) return 'nothing';
  const flags = (tree.words[HEADER_WORDS + index * RECORD_WORDS + HEAD] as number) >>> 16;
  const name = `${ROLE_NAMES[tree.roleAt(index)]}: ${KIND_NAMES[tree.kindAt(index)]}`;
  return `${name} ${tree.startAt(index)}-${tree.endAt(index)}, flags ${flags}, parent ${tree.parentAt(index)}`;
}

/** Where the words of two trees first differ. One record too many shifts all the rest, so only the first is given. */
export function differencesInWords(expected: Tree, actual: Tree): Difference[] {
  const { words } = expected;
  if (words.length === actual.words.length && words.every((word, at) => word === actual.words[at])) return [];
  for (let index = 0; index < Math.max(expected.count, actual.count); index++) {
    const [wanted, found] = [describe(expected, index), describe(actual, index)];
    if (wanted === found) continue;
    const offset = (index < expected.count ? expected : actual).startAt(index);
    return [{ offset, description: `expected ${wanted}; found ${found}` }];
  }
  return [{ offset: 0, description: 'the headers or the extents of subtrees differ' }];
}
