// The rules about what a screen reader reads out.
import { casesOf } from '../../support/accessibility.js';

casesOf('alt-text')
  .reports('missingAlt', '«<img src={a} />»', '«<img {...props} />»', '«<area />»', '«<input type="image" />»')
  .reports('altWithoutText', '«<img alt />»', '«<img alt={undefined} />»', '«<area alt={null} />»')
  .reports('emptyLabel', '«<img aria-label="" />»')
  .reports('roleForAlt', '«<img role="none" />»')
  .reports('unlabelledObject', '«<object>»<i aria-hidden /></object>')
  .accepts('<img ALT="a" />', '<img alt={a && b} />', '<img {...{ alt }} />', '<input />', '<object>Map</object>')
  .with({ elements: ['img'], img: ['Ui.Photo'], area: ['Spot'] })
  .reports('missingAlt', '«<Ui.Photo />»')
  .accepts('<area />', '<Spot />', '<Photo />');

casesOf('accessible-emoji')
  .reports('unlabelled', '«<i role="img" aria-label="Fox">»🦊</i>', '«<p>»{a} &#9731;</p>')
  .accepts('<p aria-hidden>🦊</p>', '<p>No. 1 #</p>');

casesOf('anchor-ambiguous-text')
  .reports('ambiguous', '«<a>» Learn\n<b>more</b>!</a>', '«<a>»<img alt="link" /><i aria-hidden>to us</i></a>')
  .accepts('<a aria-label="Prices">here</a>', '<a>here we go</a>')
  .with({ words: ['hier'] })
  .reports('ambiguous', '«<a>»Hier</a>')
  .accepts('<a>here</a>');

casesOf('anchor-has-content')
  .reports('empty', '«<a>»{undefined}</a>', '«<a>»<input type="hidden" /></a>')
  .accepts('<a title="Home" />', '<a children={a} />', '<a dangerouslySetInnerHTML={a} />', '<a><Logo /></a>');

casesOf('heading-has-content')
  .with({ components: ['Title'] })
  .reports('empty', '«<Title />»')
  .accepts('<h1 aria-hidden />');

casesOf('iframe-has-title')
  .reports('missing', '«<iframe title="" />»', '«<iframe title />»', '«<iframe title={4} />»')
  .accepts('<iframe title={`${a}`} />');

casesOf('img-redundant-alt')
  .with({ words: ['写真'] })
  .reports('redundant', '«<img alt={`An IMAGE of ${a}`} />»', '«<img alt="港の写真" />»')
  .accepts('<img alt="Photography" />', '<img alt={photo} />', '<img alt="photo" aria-hidden />');

casesOf('html-has-lang').reports('missing', '«<html lang="" />»').accepts('<html lang={locale} />');

casesOf('lang')
  .reports('invalid', '<html «lang="zz"» />', '<html «lang="en-ZY"» />', '<html «lang="en_US"» />', '<html «lang» />')
  .accepts('<html lang="zh-Hant-TW" />', '<html lang="gsw" />', '<html lang="de-CH-1996-x-mine" />')
  .accepts('<html lang="es-419" />', '<html lang="i-klingon" />', '<html lang={a} />', '<p lang="zz" />');

casesOf('media-has-caption')
  .reports('noCaptions', '«<audio muted={false} />»', '«<video>»<track kind="subtitles" /></video>')
  .with({ video: ['Film'], track: ['Cues'] })
  .reports('noCaptions', '«<Film />»')
  .accepts('<Film><Cues kind="Captions" /></Film>');

casesOf('control-has-associated-label')
  .reports('unlabelled', '«<a href="/" />»', '«<i role="tab" />»', '«<button>»<i><b><u>Deep</u></b></i></button>')
  .accepts('<a />', '<button><Icon /></button>', '<button {...props} />', '<button><img alt="Save" /></button>')
  .with({ controlComponents: ['Knob'], labelAttributes: ['hint'], ignoreElements: ['td'], ignoreRoles: ['tab'] })
  .reports('unlabelled', '«<Knob hint=" " />»')
  .accepts('<Knob hint="Volume" />', '<td />', '<i role="tab" />');

casesOf('label-has-associated-control')
  .reports('noText', '«<label>»<input /></label>')
  .reports('noControl', '«<label htmlFor="">»A</label>', '«<label>»A<i><b><input /></b></i></label>')
  .accepts('<label>{children}</label>', '<label>A<i><select /></i></label>')
  .with({ labelComponents: ['*Label'], controlComponents: ['My*'], assert: 'both' })
  .reports('noControl', '«<FormLabel htmlFor="a">»A</FormLabel>', '«<label>»A<input /></label>')
  .accepts('<FormLabel htmlFor="a">A<MyField /></FormLabel>');

casesOf('label-has-for')
  .reports('untied', '«<label>»<input /></label>')
  .with({ required: { some: ['nesting', 'id'] } })
  .accepts('<label><i><input /></i></label>', '<label htmlFor="a" />')
  .with({ required: 'id', allowChildren: true })
  .accepts('<label>{children}</label>');

casesOf('autocomplete-valid')
  .reports('invalid', '«<input autocomplete="home url" />»', '«<input autoComplete="name email" />»')
  .accepts('<input autoComplete="section-a shipping work tel webauthn" />', '<input autoComplete={a} />')
  .accepts('<input autoComplete="" />', '<input type="hidden" autoComplete="no" />', '<Field autoComplete="no" />');
