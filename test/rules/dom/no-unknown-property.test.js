import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-unknown-property');

const UNKNOWN = 'unknownProp';
const RENAMED = 'unknownPropWithStandardName';
const on = (version) => ({ settings: { react: { version } } });

reports(
  'reports names that nothing knows',
  '<p «active» «aria-colour="red"» «constructor» «data-xml-id» «data-a:b» />;',
  UNKNOWN,
);
reports(
  'fixes HTML names',
  '<label «class="a"» «for="b"» «tabindex={0}» «onkeyup={f}» «aria-labelledBy="c"» />;',
  RENAMED,
  {
    output: '<label className="a" htmlFor="b" tabIndex={0} onKeyUp={f} aria-labelledby="c" />;',
  },
);
reports('fixes SVG names', '<svg «stroke-width="2"» «xmlns:xlink="x"» «viewbox="0"» />;', RENAMED, {
  output: '<svg strokeWidth="2" xmlnsXlink="x" viewBox="0" />;',
});
reports(
  'offers no fix that would repeat a prop',
  '<p «class="a"» className="b" «onclick={f}» «ONCLICK={g}» />;',
  RENAMED,
);
reports('reports props of other elements', '<p «poster="a"» «onPlay={f}» «charset="b"» />;', 'invalidPropOnTag');
reports(
  'accepts charSet on an external script alone',
  '<><script src="a" charSet="b" /><script «charSet="b"» /></>;',
  'invalidPropOnTag',
);

accepts(
  'accepts current HTML',
  `<dialog closedby="any" popover="manual" onBeforeToggle={f} onScrollEnd={f} onTransitionRunCapture={f} inert>
    <button popoverTarget="a" popoverTargetAction="show" command="close" commandfor="a" />
    <input dirName="d" onCancel={f} webkitdirectory="" /><style precedence="low" blocking="render" onLoad={f} />
    <span property="name" typeof="Person" data-testId="a" />
  </dialog>;`,
);
accepts(
  'accepts SVG and MathML',
  '<svg><defs fill="none" /><mask mask-type="alpha" /><image onError={f} /><mo stretchy="true" /></svg>;',
);
accepts(
  'leaves other tags alone',
  '<A class="a"><a.b class="a" /><x-y class="a" /><p is="x-y" class="a" /><mesh castShadow /></A>;',
);
accepts('accepts styled-jsx', '<style jsx global />;');
reports(
  'accepts styling props with their library',
  `import '@emotion/react'; <p css={a} «tw="b"» «global» />;`,
  UNKNOWN,
);
reports(
  'goes by the version',
  '<p allowTransparency fetchpriority="low" «onPointerUp={f}» «precedence="a"» />;',
  UNKNOWN,
  on('16.0'),
);
reports('knows the spelling of React 19', '<img «fetchpriority="low"» />;', RENAMED, {
  output: '<img fetchPriority="low" />;',
});

reports('ignore accepts the listed names', '<p class="a" tooltip="b" «hint="c"» />;', UNKNOWN, {
  options: [{ ignore: ['class', 'tooltip'] }],
});
reports(
  'requireDataLowercase covers components',
  '<A «data-userId="1"» other><p «data-X» data-y /></A>;',
  'dataLowercaseRequired',
  {
    options: [{ requireDataLowercase: true }],
  },
);
accepts('knows the side of a text path', '<textPath side="right" />;');
