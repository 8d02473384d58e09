import test from 'ava';
import { lintText } from '#src/index.js';
import { project } from '../../support/project.js';

/** Each line of the files that ends in `// rule, …` has just those findings. */
function finds(title, files) {
  test(title, async (t) => {
    const config = { extends: ['jsx-a11y/recommended'], settings: { 'jsx-a11y': { followComponents: true } } };
    const folder = project(t, files);
    for (const [name, code] of Object.entries(files)) {
      const expected = code.split('\n').flatMap(
        (line, i) =>
          /\/\/ (.*)/
            .exec(line)?.[1]
            .split(', ')
            .map((rule) => `${i + 1} jsx-a11y/${rule}`) ?? [],
      );
      const { messages } = await lintText(code, { filename: name, config, cwd: folder.root });
      t.deepEqual(messages.map(({ line, ruleId }) => `${line} ${ruleId}`).sort(), expected.sort(), name);
    }
  });
}

finds('a missing `alt` is reported at the use, unless no caller can give one', {
  'photo.tsx': `export const Photo = ({ tone, ...rest }) => <img className={tone} {...rest} />;
    export const Decor = (props) => <img alt="" {...props} />;
    export const Named = ({ src, text }) => <img src={src} alt={text} />;
    export const Kind = ({ src, alt = '' }) => <img src={src} alt={alt} />;
    export const Deaf = ({ src }) => <img src={src} />; // alt-text
    export const Closed = ({ src }) => <Photo src={src} />; // alt-text
    export const Open = (props) => <Photo {...props} />;
    export const Logo = (props) => <img src={logo} {...props} />;`,
  'a.tsx': `import { Closed, Deaf, Decor, Kind, Logo, Named, Open, Photo } from './photo';
    import Image from 'next/image';
    <Photo src="a.png" />; // alt-text
    <Photo src="b.png" alt="The harbour" />;
    <Photo src="b.png" alt="A photo" />; // img-redundant-alt
    <Photo {...picture} />;
    <Decor src="c.png" />;
    <Named src={a} />; // alt-text
    <Named src={a} text={b} />;
    <Kind src={a} />;
    <Deaf src={a} />;
    <Closed src={a} />;
    <Open src={a} />; // alt-text
    <Logo />; // alt-text
    <Image src={a} />; // alt-text`,
});

finds('styled components are their elements', {
  'parts.ts': `import styled from 'styled-components';
    import emotion from '@emotion/styled';
    export const Tile = styled.div\`color: red;\`;
    export const Key = styled.button\`color: red;\`;
    export const Wide = emotion('span')({});
    export const Backdrop = styled(Tile).attrs(() => ({ role: 'presentation' }))\`\`;`,
  'a.tsx': `import { Backdrop, Key, Tile, Wide } from './parts';
    <Tile onClick={pick}>1</Tile>; // click-events-have-key-events, no-static-element-interactions
    <Key onClick={pick}>2</Key>;
    <Tile as="button" onClick={pick}>3</Tile>;
    <Key as="h2" />; // heading-has-content
    <Backdrop onClick={close} />;
    <Wide tabIndex={0} />; // no-noninteractive-tabindex
    <Tile role="checkbox" />; // role-has-required-aria-props
    <Tile aria-lable="a" />; // aria-props`,
});

finds('a label is judged by what is rendered in it', {
  'field.tsx': `export function Field(props) { return <span><input {...props} /></span>; }
    export const Star = () => <b>*</b>;
    export const Label = (props) => <label {...props} />;`,
  'a.tsx': `import { Field, Label, Star } from './field';
    import { Switch } from 'some-kit';
    <label>Town <Field name="town" /></label>;
    <label>Street</label>; // label-has-associated-control
    <label>Street <Star /></label>; // label-has-associated-control
    <label>Dark <Switch /></label>;
    <Label>Street</Label>; // label-has-associated-control
    <Label htmlFor="street">Street</Label>;
    <Label>Town <Field /></Label>;`,
});

finds('the props choose the element', {
  'action.tsx': `import { Slot } from '@radix-ui/react-slot';
    export const Action = ({ href, ...rest }) => (href ? <a href={href} {...rest} /> : <button {...rest} />);
    export function Anchor({ asChild, ...rest }) { const Tag = asChild ? Slot : 'a'; return <Tag {...rest} />; }
    export const Row = ({ onClick, children }) => <div onClick={onClick}>{children}</div>; // click-events-have-key-events, no-static-element-interactions
    export const Message = ({ role, text }) => <p className={role}>{text}</p>;
    export const Mark = () => <svg aria-hidden="true" />;`,
  'a.tsx': `import { Action, Anchor, Mark, Message, Row } from './action';
    import { Trigger } from 'some-kit';
    <Action onClick={go}>Go</Action>;
    <Action href="#">Go</Action>; // anchor-is-valid
    <Action href={url} />;
    <Anchor>Home</Anchor>; // anchor-is-valid
    <Anchor asChild><button>Home</button></Anchor>;
    <Trigger asChild><Anchor>Home</Anchor></Trigger>;
    <Anchor href="/"><Mark /></Anchor>; // anchor-has-content
    <Row onClick={go}>Go</Row>;
    <Message role="user" />;
    <Trigger role="user" />; // aria-role`,
});

finds('a trigger’s props reach an element through a component that hands them on', {
  'a.tsx': `import { Slot } from '@radix-ui/react-slot';
    import { Trigger } from 'some-kit';
    const Control = (props) => <Slot {...props} />;
    const Frame = ({ children }) => <div>{children}</div>;
    <Trigger asChild><Control><button role="combobox" /></Control></Trigger>;
    <Trigger asChild><Frame><button role="combobox" /></Frame></Trigger>; // role-has-required-aria-props
    <Control><button role="combobox" /></Control>; // role-has-required-aria-props`,
});

finds('a splitter, an editable element, an option and a label that is named by its id are accepted', {
  'a.tsx': `const Box = (props) => <div {...props} />;
    const Caption = (props) => <label {...props} />;
    <Box role="separator" tabIndex={0} onKeyDown={resize} />;
    <Box role="note" tabIndex={0} />; // no-noninteractive-tabindex
    <Box contentEditable onKeyDown={save} />;
    <Box contentEditable={false} onKeyDown={save} />; // no-static-element-interactions
    <Box role="option" aria-selected tabIndex={-1} onClick={pick} />;
    <Box role="button" tabIndex={0} onClick={pick} />; // click-events-have-key-events
    <><Caption id="size">Size</Caption><Box role="radiogroup" aria-labelledby="size" /></>;
    <Caption>Size</Caption>; // label-has-associated-control`,
});

finds('a link that is disabled needs no `href`', {
  'a.tsx': `const Go = ({ to, off }) => <a href={off ? undefined : to} aria-disabled={off} onClick={stop}>Go</a>;
    <Go to="/" off />;
    <Go to="#" />; // anchor-is-valid`,
});

finds('an element that other code fills or clones is accepted', {
  'a.tsx': `import Link from 'next/link';
    import { Crumbs, Popover, Sheet } from 'some-kit';
    const Trigger = ({ children }) => <div>{children}</div>;
    <Crumbs items={[{ label: 'Home', props: { render: <Link href="/" /> } }]} />;
    <Crumbs link={<Link href="/" />} />;
    <Crumbs><Link href="/" /></Crumbs>; // anchor-has-content
    <Crumbs icon={<img src={home} />} />; // alt-text
    <Sheet trigger={<button role="combobox" />} />;
    <Popover.Target><button role="combobox" /></Popover.Target>;
    <Trigger><button role="combobox" /></Trigger>; // role-has-required-aria-props`,
});

finds('a number input is no textbox, and a label may hold a button', {
  'a.tsx': `const Input = (props) => <input {...props} />;
    const Switch = () => <button role="switch" aria-checked />;
    <Input type="number" aria-valuemin={0} />;
    <Input type={kind} aria-valuemin={0} />;
    <Input type="text" aria-valuemin={0} />; // role-supports-aria-props
    <Input aria-valuemin={0} />; // role-supports-aria-props
    <label>Dark <Switch /></label>;`,
});

finds('a trigger inside the component adds props too', {
  'a.tsx': `import { Opener } from 'some-kit';
    const Button = (props) => <button {...props} />;
    const Combo = (props) => <Opener asChild><Button role="combobox" {...props} /></Opener>;
    const MaybeCombo = ({ asChild, ...rest }) => <Opener asChild={asChild}><Button role="combobox" {...rest} /></Opener>;
    const BoxedCombo = (props) => <Opener asChild><div><Button role="combobox" {...props} /></div></Opener>;
    <Combo />;
    <MaybeCombo />; // role-has-required-aria-props
    <BoxedCombo />; // role-has-required-aria-props`,
});

finds('a prop in `Boolean()` decides what is rendered', {
  'a.tsx': `function File({ url }) { const canOpen = Boolean(url); return canOpen ? <a href={url}>Open</a> : null; }
    <File />;
    <File url="#" />; // anchor-is-valid`,
});

finds('a component that puts its children in two places is searched once, however often it is nested', {
  'a.tsx': `const Twice = ({ children }) => (useWide() ? <b>{children}</b> : <i>{children}</i>);
    <label>${'<Twice>'.repeat(40)}${'</Twice>'.repeat(40)}</label>; // label-has-associated-control`,
});

test('a finding names the way to the element, and without the setting there is none', async (t) => {
  const folder = project(t, {
    'ui/photo.jsx': 'const Inner = (props) =>\n<img {...props} />;\nexport default (props) => <Inner {...props} />;',
  });
  const lint = async (followComponents) => {
    const config = { rules: { 'jsx-a11y/alt-text': 'warn' }, settings: { 'jsx-a11y': { followComponents } } };
    const code = "import Photo from './ui/photo';\n<Photo src={a} />;";
    return (await lintText(code, { filename: 'a.jsx', config, cwd: folder.root })).messages;
  };
  t.deepEqual(await lint(false), []);
  t.like(await lint(true), [
    {
      message:
        'This `<img>` has no `alt`, so screen readers cannot say what it shows. Photo → Inner renders the `<img>` (ui/photo.jsx:2).',
      related: [{ line: 2, column: 1, message: 'Photo → Inner renders the `<img>` here.' }],
    },
  ]);
});
