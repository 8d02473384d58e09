import test from 'ava';
import { openPage } from '../support/browser.js';
import { devServer, viteExample } from '../support/vite.js';

test('a thrown error carries its hint, also after a hot update that keeps the state', async (t) => {
  const folder = viteExample(t);
  const { url } = await devServer(t, folder);
  const page = await openPage(t);
  await page.goto(url);
  const stackOfClick = async (name) => {
    const [error] = await Promise.all([page.waitForEvent('pageerror'), page.getByRole('button', { name }).click()]);
    return error.stack;
  };
  const frame = /The till is closed\.\n\s+at Checkout\[<button>\.onClick\] \(http.*\/src\/Checkout\.jsx/;
  t.regex(await stackOfClick('Pay 179 cents'), frame);

  await page.getByRole('button', { name: 'Add fruit' }).click();
  for (const [file, from, to] of [
    ['src/Cart.jsx', '<h1>Cart', '<h1>Basket'],
    ['src/Checkout.jsx', 'Pay {', 'Spend {'],
  ]) {
    folder.write({ [file]: folder.read(file).replace(from, to) });
  }
  await page.getByRole('heading', { name: 'Basket' }).waitFor();
  t.regex(await stackOfClick('Spend 179 cents'), frame);
  t.is(await page.locator('li').count(), 3);
});
