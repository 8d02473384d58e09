import test from 'ava';
import { lintText } from '#src/index.js';
import { casesOf } from '../../support/accessibility.js';

const components = { Photo: 'img', 'Ui.Tile': 'div', img: 'span' };
casesOf('alt-text', { components }).reports('missingAlt', '«<Photo />»').accepts('<img />', '<constructor />');
casesOf('click-events-have-key-events', { components }).reports('noKeyHandler', '«<Ui.Tile onClick={f} />»');

casesOf('alt-text', { polymorphicPropName: 'as', components })
  .reports('missingAlt', '«<Box as="Photo" />»', '«<Photo as={a} />»')
  .accepts('<Photo as="p" />');
casesOf('alt-text', { polymorphicPropName: 'as', polymorphicAllowList: ['Box'] })
  .reports('missingAlt', '«<Box as="img" />»')
  .accepts('<Card as="img" />');

casesOf('label-has-associated-control', { attributes: { for: ['for'] } })
  .reports('noControl', '«<label htmlFor="a">»A</label>')
  .accepts('<label for="a">A</label>');

test("`jsx-a11y/recommended` accepts the patterns of ARIA's guides, and `jsx-a11y/strict` does not", async (t) => {
  const found = async (preset) => {
    const code = '<ul role="menu"><div role="tabpanel" tabIndex={0} onFocus={f} /><img /></ul>;';
    const { messages } = await lintText(code, { filename: 'a.jsx', config: { extends: [preset] } });
    return messages.map(({ ruleId }) => ruleId.replace('jsx-a11y/', ''));
  };
  t.deepEqual(await found('jsx-a11y/recommended'), ['alt-text']);
  t.deepEqual(await found('jsx-a11y/strict'), [
    'no-noninteractive-element-to-interactive-role',
    'no-noninteractive-element-interactions',
    'no-noninteractive-tabindex',
    'alt-text',
  ]);
});
