// The parsers and rules are a bundle of their own, which a run that finds all in the cache never loads.
import { requireDist } from '../../../runtime/package-files.js';

type Linter = typeof import('../threads/disk-linter.js');

export const loadLinter = (): Linter => requireDist('linter.cjs') as Linter;
