import { inComponent } from '../../support/in-component.js';
import { ruleTests } from '../../support/rule-tests.js';

const { reports, accepts } = ruleTests('react-hooks/error-boundaries');

reports('each element in the block', inComponent('try { return «<>«<A />»</>»; } catch { return <B />; }'), 'inTry');
reports(
  'an element in nested blocks once',
  inComponent('try { try { f(«<A />»); } catch { f(«<B />»); } } catch {}'),
  'inTry',
);
accepts('a block without `catch`', inComponent('try { return <A />; } finally { f(); }'));
accepts('a handler', inComponent('return <p onClick={() => { try { toast(<A />); } catch {} }} />;'));
