import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-newline');

reports('requires a blank line by default', '<p>\n  <a />\n  «{b}»\n</p>;', 'require', {
  output: '<p>\n  <a />\n\n  {b}\n</p>;',
});
reports('adds it after text between the siblings', '<>\r\n<a />\r\nor\r\n«<b />»</>;', 'require', {
  output: '<>\r\n<a />\r\nor\r\n\r\n<b /></>;',
});
reports('has no fix for siblings on one line', '<p><a /> «<b />»</p>;', 'require');
accepts('lets a comment stay with what follows it', '<p>\n  {/* next */}\n  <a />\n</p>;');
reports('removes blank lines on request', '<p>\r\n<a />\r\n \r\n\r\n«<b />»\r\n</p>;', 'prevent', {
  options: [{ prevent: true }],
  output: '<p>\r\n<a />\r\n<b />\r\n</p>;',
});
reports(
  'sets apart siblings that span lines',
  '<p>\n<a />\n«{/* c */}»\n<b\n/>\n«<i />»\n<u />\n</p>;',
  'allowMultilines',
  {
    options: [{ prevent: true, allowMultilines: true }],
    output: '<p>\n<a />\n\n{/* c */}\n<b\n/>\n\n<i />\n<u />\n</p>;',
  },
);
