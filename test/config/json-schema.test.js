import { createRequire } from 'node:module';
import Ajv from 'ajv';
import test from 'ava';
import { loadConfig } from '#src/config/load-config.js';
import { rules } from '#src/rules/index.generated.js';

const schema = createRequire(import.meta.url)('fastreact/schema.json');
const validate = new Ajv().compile(schema);

const loads = (config) =>
  loadConfig(config, { folder: '/', base: '/', chain: [], inputs: new Set() }).then(Boolean, () => false);

test('it accepts every rule with the options and settings of its examples', (t) => {
  for (const { name, aliases = [], examples } of rules) {
    for (const { options = [], settings = {} } of [...examples.wrong, ...examples.right]) {
      const layer = {
        rules: Object.fromEntries([name, ...aliases].map((one) => [one, ['warn', ...options]])),
        settings,
      };
      t.true(
        validate({ $schema: '', extends: 'recommended', ...layer, overrides: [{ files: '*.js', ...layer }] }),
        name,
      );
    }
  }
});

test('it rejects what loading rejects', async (t) => {
  const wrong = [
    { rules: { 'react/jsx-kye': 'error' } },
    { rules: { 'react/jsx-key': 'on' } },
    { rules: { 'react/jsx-key': [] } },
    { rules: { 'react/jsx-key': ['error', { warnOnDuplicate: true }] } },
    { rules: { 'react/jsx-key': ['error', {}, {}] } },
    { rules: { 'react-hooks/exhaustive-deps': ['error', { additionalHooks: '(' }] } },
    { overrides: [{ files: ['*.tsx'], rules: { 'react/jsx-boolean-value': ['error', 'sometimes'] } }] },
    { overrides: [{ rules: {} }] },
    { settings: { react: { verison: '18' } } },
    { extends: [1] },
    { ignore: ['dist'] },
  ];
  for (const config of wrong)
    t.deepEqual([validate(config), await loads(config)], [false, false], JSON.stringify(config));
});
