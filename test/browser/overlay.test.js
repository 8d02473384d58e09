import test from 'ava';
import { openPage } from '../support/browser.js';
import { devServer, viteExample } from '../support/vite.js';

const CART = 'src/Cart.jsx';

async function openExample(t, files = {}) {
  const folder = viteExample(t);
  folder.write(files);
  const { url } = await devServer(t, folder);
  const page = await openPage(t, { viewport: { width: 900, height: 640 } });
  await page.goto(url);
  await page.getByRole('heading', { name: 'Cart' }).waitFor();
  const edit = (from, to) => folder.write({ [CART]: folder.read(CART).replace(from, to) });
  return { folder, page, edit, overlay: page.locator('fastreact-overlay') };
}

test.serial('the overlay shows findings, and clears without a reload while hot updates go on', async (t) => {
  const { page, edit, overlay } = await openExample(t);
  await overlay.getByText('1 error, 1 warning').waitFor();
  t.regex(await overlay.locator('article').first().innerText(), /src\/Cart\.jsx:\d+:\d+\s+error\s+react\/jsx-key/);
  t.regex(await overlay.locator('pre').first().innerText(), /│ +<li>\{item\}<\/li>\n +│ +─+/);
  // This is how the picture in the docs is made.
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });

  await page.getByRole('button', { name: 'Add fruit' }).click();
  edit('<h1>Cart', '<h1>Basket');
  await page.getByRole('heading', { name: 'Basket' }).waitFor();
  t.is(await overlay.locator('article').count(), 2);

  edit('<li>', '<li key={item}>');
  await overlay.getByRole('button', { name: 'fastreact: 1 warning' }).waitFor();
  edit('<hr></hr>', '<hr />');
  await overlay.waitFor({ state: 'detached' });
  t.is(await page.locator('li').count(), 3, "the page's state is kept");
});

test.serial('the overlay can be hidden, comes back for a new error, and asks Vite to open a file', async (t) => {
  const { folder, page, overlay } = await openExample(t);
  await overlay.getByRole('button', { name: 'Hide' }).click();
  await overlay.getByRole('button', { name: 'fastreact: 1 error, 1 warning' }).waitFor();
  t.is(await overlay.locator('article').count(), 0);
  folder.write({ 'src/more.jsx': 'export const More = () => [<i />];' });
  await page.route(/__open-in-editor/, (route) => route.fulfill());
  const [request] = await Promise.all([
    page.waitForRequest(/__open-in-editor/),
    overlay.getByRole('button', { name: 'src/more.jsx:1:28' }).click(),
  ]);
  t.is(new URL(request.url()).searchParams.get('file'), `${folder.path('src/more.jsx')}:1:28`);
  folder.write({ 'fastreact.config.json': '{ "<b>": 1 }' });
  await overlay.getByText('unknown property "<b>"').waitFor();
});

test.serial('Escape folds the overlay, and with only warnings it starts folded', async (t) => {
  const { page, edit, overlay } = await openExample(t);
  await overlay.locator('section').waitFor();
  await page.keyboard.press('Escape');
  t.is(await overlay.locator('section').count(), 0);

  edit('<li>', '<li key={item}>');
  const badge = overlay.getByRole('button', { name: 'fastreact: 1 warning' });
  await badge.waitFor();
  await page.reload();
  await badge.waitFor();
  t.is(await overlay.locator('section').count(), 0);
  await badge.click();
  t.is(await overlay.locator('article').count(), 1);
});

test.serial('source text and file names stay text', async (t) => {
  const source = 'export const A = () => [<img src="x" onerror="window.ran = true" />]; // </pre><script>';
  const { page, overlay } = await openExample(t, { 'src/<u>.jsx': source });
  await overlay.getByText('src/<u>.jsx:1:25').waitFor();
  t.true((await overlay.locator('section').innerText()).includes(source));
  t.is(await overlay.locator('img, script, u').count(), 0);
  t.is(await page.evaluate(() => window.ran), undefined);
});
