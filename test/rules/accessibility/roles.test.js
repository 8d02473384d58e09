// The rules about roles and `aria-*` attributes.
import { casesOf } from '../../support/accessibility.js';

casesOf('aria-props').reports('unknown', '<Box «aria-lable="a"» «aria-Hidden» />').accepts('<p ariaLabel="a" />');

casesOf('aria-proptypes')
  .reports('invalid', '<p «aria-label» />', '<p «aria-level="two"» />', '<p «aria-relevant="text more"» />')
  .reports('invalid', '<p «aria-checked={1}» />', '<p «aria-sort="up"» />')
  .accepts(
    '<p aria-checked="mixed" aria-level={-1} aria-current aria-sort="NONE" aria-hidden={!a} aria-busy={null} />',
  );

casesOf('aria-role')
  .reports('invalid', '<p «role="Button"» />', '<p «role="tab widget"» />', '<Box «role=""» />', '<p «role» />')
  .accepts('<p role="switch checkbox" />', '<p role={a ? "x" : "y"} />', '<p role="constructor" {...{ role }} />')
  .with({ ignoreNonDOM: true, allowedInvalidRoles: ['text'] })
  .accepts('<Message role="user" />', '<p role="text" />');

casesOf('aria-unsupported-elements')
  .reports('unsupported', '««<html role="main" aria-hidden />»»')
  .accepts('<meta aria-x />');

casesOf('no-interactive-element-to-noninteractive-role')
  .reports('demoted', '<a href="/" «role="img"» />', '<tr «role="none"» />', '<button «role="toolbar"» />')
  .accepts('<a role="img" />', '<button role="tab" />')
  .with({ tr: ['none'] })
  .accepts('<tr role="none" />');

casesOf('no-noninteractive-element-to-interactive-role')
  .reports('promoted', '<ul «role="menu"» />', '<section aria-label="a" «role="tab"» />')
  .accepts('<section role="tab" />', '<header role="button" />')
  .with({ ul: ['menu'] })
  .accepts('<ul role="menu" />');

casesOf('no-redundant-roles')
  .reports(
    'redundant',
    '«<a href="/" role="link" />»',
    '«<input type="range" role="slider" />»',
    '«<h3 role="heading" />»',
  )
  .accepts('<nav role="navigation" />', '<a role="link" />', '<img src="a.svg" role="img" />')
  .with({ nav: [] })
  .reports('redundant', '«<nav role="navigation" />»');

casesOf('prefer-tag-over-role')
  .reports('preferTag', '«<p role="switch checkbox" />»', '«<Box role="heading" />»')
  .accepts('<input role="checkbox" />', '<p role="tab" />', '<p role={a} />');

casesOf('role-has-required-aria-props')
  .reports('missing', '<p «role="combobox"» aria-expanded />', '<input «role="switch"» />')
  .accepts('<select role="combobox" />', '<h2 role="heading" />', '<Box role="slider" />');

casesOf('role-supports-aria-props')
  .reports('unsupported', '«<a href="/" aria-checked />»', '«<Box role="link" aria-selected={a} />»')
  .accepts('<a aria-checked />', '<li aria-checked={undefined} />', '<li role={a} aria-checked />');

casesOf('scope').reports('misplaced', '<p «SCOPE» />').accepts('<Cell scope="row" />');
