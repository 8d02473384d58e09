import { rules } from '#src/rules/index.generated.js';
import { ruleTests } from './rule-tests.js';

/**
 * Tests of one `jsx-a11y` rule, each named by its code. `with` gives the options of the cases after it. Findings carry
 * no message id, so `reports` demands the text of the message with that id.
 */
export function casesOf(name, settings, options = []) {
  const rule = rules.find((one) => one.name === `jsx-a11y/${name}`);
  const { reports, accepts } = ruleTests(rule.name);
  const setup = { options, settings: { 'jsx-a11y': settings } };
  const title = (code) => `${name} ${JSON.stringify([settings ?? [], options].flat())}: ${code}`;
  const cases = {
    with: (given) => casesOf(name, settings, [given]),
    accepts(...codes) {
      for (const code of codes) accepts(title(code), code, setup);
      return cases;
    },
    reports(id, ...codes) {
      const pattern = rule.messages[id].text.replace(/[.*?()[\]]/g, '\\$&').replace(/\{\{\w+\}\}/g, '.*');
      const identify = ({ message }) => (new RegExp(`^${pattern}$`).test(message) ? id : message);
      for (const code of codes) reports(title(code), code, id, { ...setup, identify });
      return cases;
    },
  };
  return cases;
}
