import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-namespace');

reports('reports the opening tag', '«<svg:g>»«<Menu:Item />»</svg:g>;', 'noNamespace');
reports('reports createElement', '«React.createElement(`svg:g`)»;', 'noNamespace');
accepts(
  'accepts members, attributes and fbt',
  '<Menu.Item xml:lang="a"><fbt:param /></Menu.Item>; document.createElement("o:p");',
);
