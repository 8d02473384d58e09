// Questions about code in any file. Each answer, a summary, is worked out once in a run and shared.
import type { SourceFile } from '../file/source-file.js';
import type { Origin } from './imports.js';
import type { Modules, Packages } from './modules.js';
import { modulesFor, subjectOf, type Target } from './subjects.js';
import type { Value } from './values.js';

/** Define it once, as a constant: summaries are kept by this object. */
export interface Question<T> {
  /** How far installed packages are read; by default not at all. */
  readonly packages?: Packages;
  /** The answer where the code cannot be found, and for all questions that lead back to themselves. */
  readonly unknown: T;
  /** Gives small plain data, with no node in it. It reaches other files only through the `modules` that it is given. */
  answer(modules: Modules, value: Value, detail: string): T;
  /** The answer for a global, or for something of a module that is not read; by default `unknown`. */
  foreign?(origin: Origin, detail: string): T;
}

function answerFor<T>(question: Question<T>, modules: Modules, found: Value | Origin | null, detail: string): T {
  if (found && 'node' in found) return question.answer(modules, found, detail);
  return found && question.foreign ? question.foreign(found, detail) : question.unknown;
}

/** The answer for what `target` means in `file`. `detail` narrows the question, as to one prop. */
export function summaryOf<T>(
  question: Question<T>,
  asker: Modules,
  file: SourceFile,
  target: Target,
  detail: string = '',
): T {
  const modules = asker.entering(question.packages ?? 'none');
  const subject = subjectOf(modules, file, target);
  if (!('table' in subject)) return answerFor(question, modules, subject, detail);
  return subject.table.answer(question, `${subject.key}\0\0${detail}`, modules.project, (summary) => {
    const own = modulesFor(modules, subject, summary);
    return answerFor(question, own, subject.find(own), detail);
  });
}
