import test from 'ava';
import { openPage } from '../support/browser.js';
import { installTarball, packed } from '../support/extension.js';
import { project } from '../support/project.js';
import { codeServer } from './code-server.js';

const CART = `export function Cart({ items }: { items: string[] }) {
  return (
    <ul class="cart">
      {items.map((item) => (
        <li>{item}</li>
      ))}
    </ul>
  );
}
`;

test('in VS Code: trust, findings, the page of a rule, fixing on save, the log and the schema', async (t) => {
  const { vsix, tarball, version } = await packed(project(t).root);
  const app = project(t, {
    'package.json': { private: true },
    'Cart.tsx': CART,
    'fastreact.config.json': '{ "extends": ["recommended"] }',
  });
  await installTarball(tarball, app.root);
  const url = await codeServer(t, vsix);
  const page = await openPage(t, { viewport: { width: 1280, height: 760 } });
  // This is how the picture in the docs is made.
  const picture = () => process.env.SCREENSHOT && page.screenshot({ path: process.env.SCREENSHOT });
  t.teardown(() => t.passed || picture());
  const status = page.locator('[id="fastreact.fastreact.fastreact.status"]');
  const problems = page.locator('.markers-panel');
  const open = (name) => page.getByRole('treeitem', { name, exact: true }).dblclick();
  async function command(name) {
    await page.keyboard.press('F1');
    await page.locator('.quick-input-box input').fill(`>${name}`);
    await page.locator('.quick-input-list').getByText(name, { exact: true }).first().click();
  }

  await page.goto(`${url}?folder=${encodeURIComponent(app.root)}`);
  await open('Cart.tsx');
  await status.getByText('needs trust').click();
  await page.getByRole('button', { name: 'Trust', exact: true }).click();
  await page.getByText('You trust this folder').first().waitFor();
  await page
    .locator('.monaco-modal-editor-block')
    .getByRole('button', { name: /^Close Modal/ })
    .click();
  await open('Cart.tsx');
  await status.locator('.codicon-check').waitFor();

  await command('Problems: Focus on Problems View');
  await problems.getByText('react/no-unknown-property').waitFor();
  await problems.getByText('react/jsx-key').click();
  const rulePage = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  await rulePage.getByRole('heading', { name: 'react/jsx-key' }).waitFor();
  await command('View: Move Editor into Next Group');
  await page.getByRole('tab', { name: 'Cart.tsx' }).click();
  await rulePage.getByRole('heading', { name: 'react/jsx-key' }).waitFor();
  await status.waitFor();
  await picture();

  await page.keyboard.press('ControlOrMeta+s');
  await problems.getByText('react/no-unknown-property').waitFor({ state: 'detached' });
  await page.locator('.tab.dirty').waitFor({ state: 'detached' });
  t.is(app.read('Cart.tsx'), CART.replace('class=', 'className='));

  await page.keyboard.press('ControlOrMeta+z');
  await problems.getByText('react/no-unknown-property').waitFor();
  await command('fastreact: Fix All Problems in This File');
  await problems.getByText('react/no-unknown-property').waitFor({ state: 'detached' });

  await status.click();
  await page
    .locator('.panel .view-line', { hasText: `fastreact ${version} is running` })
    .first()
    .waitFor();

  app.write({ 'fastreact.config.json': '// A comment.\n{ "rules": { "react/jsx-no-u' });
  await open('fastreact.config.json');
  await page.locator('.view-line', { hasText: 'jsx-no-u' }).click();
  await page.keyboard.press('End');
  await page.keyboard.press('Control+Space');
  await page.locator('.suggest-widget').getByText('react/jsx-no-undef').waitFor();
});
