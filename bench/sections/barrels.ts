// A design system whose index passes on a barrel of icons and one of types, and half as many pages that use both.

export function barrels(icons: number, rules: object): Record<string, string> {
  const numbers = (count: number): number[] => Array.from({ length: count }, (_, i) => i);
  const pages = numbers(icons / 2);
  const page = (i: number): string => `import { Icon${i}, Icon${i + 1}, type Settings${i} } from '../../ui';
export const Page${i} = (props: Settings${i}) => <p>{props.count && <Icon${i} />}{Icon${i + 1}()}</p>;
`;
  return Object.fromEntries([
    ['package.json', '{}'],
    ['fastreact.config.json', JSON.stringify({ rules })],
    ['ui/index.ts', "export * from './icons';\nexport * from './types';\n"],
    [
      'ui/icons/index.ts',
      numbers(icons)
        .map((i) => `export * from './Icon${i}';\n`)
        .join(''),
    ],
    ['ui/types.ts', pages.map((i) => `export type Settings${i} = { count: number };\n`).join('')],
    ...numbers(icons).map((i) => [`ui/icons/Icon${i}.tsx`, `export const Icon${i} = () => <svg />;\n`]),
    ...pages.map((i) => [`pages/${i % 50}/Page${i}.tsx`, page(i)]),
  ]) as Record<string, string>;
}
