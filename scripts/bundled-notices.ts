import fs from 'node:fs';
import path from 'node:path';

function notice(folder: string): string {
  const { name, version } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8')) as Record<
    string,
    string
  >;
  const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file to pass on.`);
  return `## ${name} ${version}\n\n\`\`\`text\n${fs.readFileSync(path.join(folder, licence), 'utf8').trim()}\n\`\`\`\n`;
}

/** The licences of the packages that the bundles' input files belong to. */
export function bundledNotices(inputs: readonly string[]): string {
  const folders = inputs.flatMap((file) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []);
  return ['# Libraries that are bundled in this folder\n', ...[...new Set(folders)].sort().map(notice)].join('\n');
}
