import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/async-server-action');

const id = 'asyncServerAction';
const body = "{ 'use server'; }";

reports('reports a declaration', `export «function save() ${body}»`, id, {
  suggestions: [`export async function save() ${body}`],
});
reports('says where an unnamed action is', `const Cart = () => <form action={«() => ${body}»} />;`, id, {
  messages: ['`Cart[<form>.action]` is a server action, which the client calls over the network, but it is not async.'],
  suggestions: [`const Cart = () => <form action={async () => ${body}} />;`],
});
reports('reports a computed method', `class A { static [key]«() ${body}» }`, id, {
  suggestions: [`class A { static async [key]() ${body} }`],
});
reports('offers nothing for a getter', `({ get a«() ${body}» });`, id);
reports('finds the directive after another', "«function a() { 'use strict'; 'use server'; }»", id, {
  suggestions: ["async function a() { 'use strict'; 'use server'; }"],
});
accepts('accepts async functions and generators', `async function a() ${body} function* b() ${body}`);
accepts(
  'accepts a string that is no directive',
  "function a() { go(); 'use server'; } function b() { if (ok) { 'use server'; } }",
);
