import { option } from '../option.js';

/** The plugin's rules take any object, as options for the React Compiler. So ours let unknown keys pass. */
export const compilerOptions = <S extends Parameters<typeof option.group>[0]>(shape: S) =>
  [option.group(shape).open()] as const;
