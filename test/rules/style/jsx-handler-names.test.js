import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-handler-names');

accepts(
  'accepts matching names',
  '<A onSave={this.handleSave} onQuit={this.props.onQuit} on2={a.b} onLogIn={form.handle2Factor} ref={this.handleRef} />;',
);
accepts('skips variables and arrows', '<A onSave={save} onQuit={() => this.quit()} onUp="up" onDown />;');
accepts('sees through ?., ! and #', 'class B { #handleUp; c = <A onSave={props?.onSave!} onUp={this.#handleUp} /> }', {
  filename: 'case.tsx',
});
accepts('accepts a property of a handler in any prop', '<A style={handleProps.style} />;');
reports('reports a handler', '<A «onSave={this.save}» «onQuit={menu?.handlequit}» />;', 'badHandlerName');
reports('reports a prop', '<A «save={this.handleSave}» «only={props.onQuit}» />;', 'badPropKey');
reports('checkLocalVariables', '<A «onSave={save}» onQuit={handleQuit} />;', 'badHandlerName', {
  options: [{ checkLocalVariables: true }],
});
reports(
  'checkInlineFunction',
  '<A «onSave={() => this.save()}» onUp={() => up()} onQuit={() => {}} />;',
  'badHandlerName',
  {
    options: [{ checkInlineFunction: true }],
  },
);
reports(
  'takes other prefixes',
  '<A whenUp={this.doUp} whenDown={this.runDown} «whenOut={this.handleOut}» />;',
  'badHandlerName',
  {
    options: [{ eventHandlerPrefix: 'do|run', eventHandlerPropPrefix: 'when' }],
  },
);
accepts('checks nothing with a prefix off', '<A onSave={this.save} up={this.handleUp} />;', {
  options: [{ eventHandlerPrefix: false }],
});
reports('ignoreComponentNames', '<Kit.Menu onUp={a.up}><A «onUp={a.up}» /></Kit.Menu>;', 'badHandlerName', {
  options: [{ ignoreComponentNames: ['Kit.*'] }],
});
