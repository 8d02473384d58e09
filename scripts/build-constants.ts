import { createHash } from 'node:crypto';
import fs from 'node:fs';

/** The value of `FASTREACT_BUILD` in `src/runtime/build-id.ts`. The id is the same wherever the same sources are built. */
export function buildConstants(): Record<string, string> {
  const sources = fs
    .readdirSync('src', { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.generated.ts'))
    .map((file) => `src/${file.replaceAll('\\', '/')}`)
    .sort();
  const hash = createHash('sha256');
  for (const file of [...sources, 'crates-bindings/parser.wasm', 'package.json']) hash.update(fs.readFileSync(file));
  const { version } = JSON.parse(fs.readFileSync('package.json', 'utf8')) as { version: string };
  return { 'FASTREACT_BUILD.id': `"${hash.digest('hex').slice(0, 16)}"`, 'FASTREACT_BUILD.version': `"${version}"` };
}
