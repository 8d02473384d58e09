// `fastreact/eslint`.
import { configs } from './configs.js';
import { allPlugins, plugins } from './plugins.js';
import { withFastreact } from './with-fastreact.js';

export { allPlugins, configs, plugins, withFastreact };

const fastreact = { plugins, allPlugins, configs, withFastreact };

export default fastreact;
