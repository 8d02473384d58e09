// What the three rules that ask the project's own React Compiler share.
import type { CompilerError, CompilerOptions } from '../../analysis/react/react-compiler.js';
import type { RuleFile } from '../rule.js';

export const NEEDS_COMPILER =
  'This rule runs the project’s own `babel-plugin-react-compiler`, and **does nothing where that is not installed**. ' +
  'Its options are the compiler’s. [More on these rules](../../compiler-rules.md#rules-that-ask-the-compiler).';

export const notChecked = {
  text: 'This file was not checked, because the React Compiler could not run: {{cause}}.',
  help: 'Fix that problem, or turn this rule off.',
};

/** The compiler's errors of one category. Where it cannot run, that is reported instead. */
export function compilerErrors(
  file: RuleFile<'notChecked'>,
  category: string,
  options: CompilerOptions,
): readonly CompilerError[] {
  const answer = file.project.askReactCompiler(file.filename, file.text, options);
  if (answer?.kind === 'compiled') return answer.errors.filter((error) => error.category === category);
  if (answer) file.report(0, 'notChecked', { cause: answer.cause });
  return [];
}
