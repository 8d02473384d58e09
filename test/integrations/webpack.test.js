import { rspack } from '@rspack/core';
import test from 'ava';
import FastreactPlugin from 'fastreact/webpack';
import { createRequire } from 'node:module';
import { isDeepStrictEqual, promisify } from 'node:util';
import webpack from 'webpack';
import { Events } from '../support/events.js';
import { project } from '../support/project.js';

// Neither bundler reads JSX by itself.
const HEAD = "import React from 'react';\n";
const ERROR = `${HEAD}React.createElement('a', { children: 1 });\n`;
const WARNING = `${HEAD}React.createElement('a', { style: 'x' });\n`;
const RULES = { 'react/no-children-prop': 'error', 'react/style-prop-object': 'warn' };
const APP = { 'fastreact.config.json': { rules: RULES }, 'package.json': {} };

/** The first line of each error and warning. */
function headings(stats) {
  const { errors, warnings } = stats.toJson({ all: false, errors: true, warnings: true });
  const heading = ({ message }) => message.match(/\S+:\d+:\d+ +\w+ +\S+|fastreact: /)[0].replace(/ +/g, ' ');
  return { errors: errors.map(heading), warnings: warnings.map(heading) };
}

for (const [name, bundler] of Object.entries({ webpack, rspack })) {
  function compilerFor(t, folder, options) {
    const compiler = bundler({
      mode: 'development',
      context: folder.root,
      entry: './src/main.js',
      externals: { react: 'React' },
      output: { path: folder.path('dist') },
      plugins: [new FastreactPlugin(options)],
    });
    t.teardown(() => promisify(compiler.close).call(compiler));
    return compiler;
  }
  const compile = (compiler) => promisify(compiler.run).call(compiler);

  test(`${name}: findings are the compilation's errors and warnings`, async (t) => {
    const folder = project(t, { ...APP, 'src/main.js': ERROR, 'src/b.js': WARNING, 'dist/old.js': ERROR });
    const compiler = compilerFor(t, folder);
    const stats = await compile(compiler);
    t.deepEqual(headings(stats), {
      errors: ['src/main.js:2:1 error react/no-children-prop'],
      warnings: ['src/b.js:2:35 warning react/style-prop-object'],
    });
    t.regex(stats.toString({ colors: false }), /ERROR in src\/main\.js[^]*2 │ React\.createElement/);
    t.notRegex(stats.toString({ colors: false }), /^\s+at /m);
    folder.write({ 'src/main.js': HEAD });
    t.deepEqual(headings(await compile(compiler)).errors, []);
  });

  test(`${name}: failOnError false makes warnings of errors`, async (t) => {
    const folder = project(t, { ...APP, 'src/main.js': ERROR, 'src/b.js': WARNING });
    t.deepEqual(headings(await compile(compilerFor(t, folder, { failOnError: false, quiet: true }))), {
      errors: [],
      warnings: ['src/main.js:2:1 error react/no-children-prop'],
    });
  });

  test(`${name}: watch mode follows modules, other files and the configuration, and never fails`, async (t) => {
    const folder = project(t, { ...APP, 'src/main.js': HEAD });
    const builds = new Events();
    const watching = compilerFor(t, folder).watch({}, (error, stats) =>
      error ? builds.end(error.stack) : builds.push(headings(stats)),
    );
    t.teardown(() => promisify(watching.close).call(watching));
    const warns = (...warnings) => builds.next((one) => isDeepStrictEqual(one, { errors: [], warnings }));
    t.deepEqual(await builds.next(), { errors: [], warnings: [] });
    folder.write({ 'src/main.js': ERROR });
    await warns('src/main.js:2:1 error react/no-children-prop');
    folder.write({ 'src/new/b.js': WARNING });
    await warns('src/main.js:2:1 error react/no-children-prop', 'src/new/b.js:2:35 warning react/style-prop-object');
    folder.write({ 'fastreact.config.json': '{' });
    await warns('fastreact: ');
    folder.write({ 'fastreact.config.json': { rules: { 'react/no-children-prop': 'warn' } } });
    await warns('src/main.js:2:1 warning react/no-children-prop');
    folder.write({ 'src/main.js': HEAD });
    await warns();
  });
}

test('require gives the class, and wrong options are named', (t) => {
  const required = createRequire(import.meta.url)('fastreact/webpack');
  t.is(required, FastreactPlugin);
  t.is(required.default, FastreactPlugin);
  t.throws(() => new FastreactPlugin({ path: 'src' }), { message: /Did you mean "paths"/ });
});
