import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-pascal-case');

accepts('accepts PascalCase', '[<PriceTag />, <H1 />, <CSSBox />, <Éclair />, <Kit.Row />, <T />, <$.x_y />];');
accepts('skips lower-case tags', '[<my-tag />, <motion.div />, <svg:path />];');
reports('reports other names', '[«<Price_tag />», «<FAQ />», «<_Row />», «<Kit.row>»</Kit.row>];', 'usePascalCase');
reports('allowAllCaps', '[<FAQ_LIST />, «<FAQ_ />», «<FAQ_list />»];', 'usePascalOrSnakeCase', {
  options: [{ allowAllCaps: true }],
});
reports('allowLeadingUnderscore', '[<_Row />, «<__Row />»];', 'usePascalCase', {
  options: [{ allowLeadingUnderscore: true }],
});
reports('allowNamespace', '[<Kit.row />, «<KIT.Row />»];', 'usePascalCase', { options: [{ allowNamespace: true }] });
reports('ignore', '[<Old_row />, <FAQ />, «<New_row />»];', 'usePascalCase', {
  options: [{ ignore: ['Old_*', 'FAQ'] }],
});
