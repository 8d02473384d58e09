import type { SourceFile } from './source-file.js';

/** As `file.fact`, for a question about one node or variable: each is asked about once in a file. */
export function remembered<Key, Answer extends NonNullable<unknown> | null>(
  analyse: (file: SourceFile, key: Key) => Answer,
): (file: SourceFile, key: Key) => Answer {
  const answers = (): Map<Key, Answer> => new Map();
  return (file, key) => {
    const known = file.fact(answers);
    let answer = known.get(key);
    if (answer === undefined) known.set(key, (answer = analyse(file, key)));
    return answer;
  };
}
