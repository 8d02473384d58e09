import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/incompatible-library');

const form = (code) => `import { useForm } from 'react-hook-form';\n${inComponent(code)}`;

reports('the first `watch` of a form', form('const form = useForm(); «form.watch»("a"); form.watch("b");'), 'watch');
reports('a renamed `watch`', form('const { watch: see } = useForm(); «see»();'), 'watch');
accepts('the rest of a form', form('const { register, watch } = useForm(); register("a");'));
reports(
  'a table',
  `import { useReactTable as useTable } from '@tanstack/react-table';\n${inComponent('«useTable»({});')}`,
  'result',
);
accepts(
  'a hook of the same name from elsewhere',
  `import '@tanstack/react-table';\nimport { useReactTable } from './table';\n${inComponent('useReactTable({});')}`,
);
