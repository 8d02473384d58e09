// A project whose lists of patterns grow with it, as those do that name legacy files one by one.

/** The text of each file, by its path. Each source is named by one pattern: of `ignores`, `.gitignore` or an override. */
export function patternLists(size: number, rules: Readonly<Record<string, string>>): Record<string, string> {
  const numbers = Array.from({ length: size }, (_, i) => i);
  const pathOf = (i: number): string => `src/d${i}/File${i}.tsx`;
  const patternOf = (i: number): string => [pathOf(i), `**/d${i}/**`, `**/File${i}.*`][i % 3] as string;
  const quarter = (...which: number[]): string[] => numbers.filter((i) => which.includes(i % 4)).map(patternOf);
  const overrides = quarter(2, 3).map((files) => ({ files, rules: { 'react/jsx-key': 'off' } }));
  return {
    ...Object.fromEntries(numbers.map((i) => [pathOf(i), `export const List${i} = () => [<li class="a" />];\n`])),
    'package.json': '{}',
    '.gitignore': quarter(0).join('\n'),
    'fastreact.config.json': JSON.stringify({ rules, ignores: quarter(1), overrides }),
  };
}
