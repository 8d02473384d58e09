import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/hook-use-state');

const id = 'useStateErrorMessage';
const head = "import React, { useState } from 'react';\n";

accepts('accepts pairs', `${head}const [tab, setTab] = useState(); const [url, setURL] = React.useState();`);
accepts('accepts a returned pair', `${head}function useA() { return useState(); } const useB = () => useState();`);
accepts('accepts another useState', "import { useState } from './store'; const store = useState();");
reports('reports a pair that is kept whole', `${head}const pair = «useState()»;`, id);
reports('finds a renamed import', "import { useState as keep } from 'react'; const «[, force]» = keep();", id);
reports('renames the setter with its uses', `${head}const «[tab, pick]» = useState(); pick({ pick });`, id, {
  suggestions: [`${head}const [tab, setTab] = useState(); setTab({ pick: setTab });`],
});
reports('offers no name that is taken', `${head}const «[tab, pick]» = useState(); const setTab = 1;`, id);
reports('offers useMemo, with its import', `${head}const «[box]» = useState({});`, id, {
  suggestions: [
    "import React, { useState, useMemo } from 'react';\nconst box = useMemo(() => ({}), []);",
    `${head}const [box, setBox] = useState({});`,
  ],
});
reports('hands a lazy initial value to useMemo as it is', `${head}const «[box]» = React.useState(() => 1);`, id, {
  suggestions: [
    `${head}const box = React.useMemo(() => 1, []);`,
    `${head}const [box, setBox] = React.useState(() => 1);`,
  ],
});
reports(
  'reports a destructured value',
  `${head}const «[{ x }, setPoint]» = useState();`,
  'useStateErrorMessageOrAddOption',
);
accepts('allowDestructuredState accepts it', `${head}const [{ x }, setPoint] = useState();`, {
  options: [{ allowDestructuredState: true }],
});
