import type { FileConfig } from '../config/config.js';
import { countRulesOn } from '../config/rule-entries.js';
import { warn } from './output.js';

/** Such a run passes whatever the code is, and its configuration was seldom meant to say so. */
export function warnIfNoRuleIsOn(files: readonly { readonly config: FileConfig | null }[]): void {
  const configs = new Set<FileConfig>();
  for (const { config } of files) {
    if (!config || configs.has(config)) continue;
    if (countRulesOn(config) > 0) return;
    configs.add(config);
  }
  if (configs.size > 0)
    warn(
      'No rule is on for the linted files. Add "extends": ["recommended"] to the configuration, or turn rules on in "rules".',
    );
}
