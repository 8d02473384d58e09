// The rules about focus and handlers.
import { casesOf } from '../../support/accessibility.js';

casesOf('anchor-is-valid')
  .reports('noHref', '«<a />»', '«<a href={null} />»')
  .reports('invalidHref', '«<a href="" />»', '«<a href={`javascript:${a}`} />»')
  .reports('preferButton', '«<a onClick={f} />»', '«<a href="#" onClick={f} />»')
  .accepts('<a {...props} />', '<a href={`#${id}`} />', '<a href={`${a}javascript:`} />')
  .with({ components: ['Link'], specialLink: ['to'], aspects: ['invalidHref'] })
  .reports('invalidHref', '«<Link to="#" onClick={f} />»')
  .accepts('<Link />');

casesOf('aria-activedescendant-has-tabindex')
  .reports('notFocusable', '«<input aria-activedescendant={a} tabIndex={-2} />»')
  .accepts('<input aria-activedescendant={a} />', '<p aria-activedescendant={a} tabIndex="-1" />');

casesOf('click-events-have-key-events')
  .reports('noKeyHandler', '«<a onClick={f} />»', '«<p onClick={f} aria-hidden={!a} />»', '«<p {...{ onClick }} />»')
  .accepts('<a href="/" onClick={f} />', '<p onClick={f} role="none" />', '<Box onClick={f} />', '<svg onClick={f} />');

casesOf('interactive-supports-focus')
  .with({ tabbable: ['button'] })
  .reports('notTabbable', '«<b role="button" onKeyUp={f} />»')
  .reports('notFocusable', '«<b role="tab" onClick={f} tabIndex={undefined} />»')
  .accepts('<b role="tab" onClick={f} tabIndex={a} />', '<b role="tab" onClick={f} aria-disabled />')
  .accepts('<b role="toolbar" onKeyDown={f} />', '<b role="tab" />');

casesOf('mouse-events-have-key-events')
  .reports('unpaired', '<p «onMouseOver={f}» «onMouseOut={f}» onBlur={undefined} />')
  .accepts('<p onMouseEnter={f} />', '<Box onMouseOver={f} />')
  .with({ hoverInHandlers: ['onPointerEnter'] })
  .reports('unpaired', '<p «onPointerEnter={f}» onMouseOver={f} />');

casesOf('no-access-key').reports('accessKey', '«<Box accesskey={a} />»').accepts('<p accessKey={undefined} />');

casesOf('no-aria-hidden-on-focusable')
  .reports('focusable', '«<p aria-hidden tabIndex="0" />»')
  .accepts('<p aria-hidden />', '<button aria-hidden="false" />');

casesOf('no-autofocus')
  .reports('autoFocus', '<Field «autoFocus={a}» />')
  .with({ ignoreNonDOM: true })
  .accepts('<Field autoFocus />');

casesOf('no-distracting-elements')
  .with({ elements: ['blink'] })
  .reports('distracting', '«<blink />»')
  .accepts('<marquee />');

casesOf('no-noninteractive-element-interactions')
  .reports('handler', '«<img onLoad={f} />»', '«<b role="dialog" onKeyUp={f} />»')
  .accepts('<li role="tab" onClick={f} />', '<li onClick={null} />', '<p contentEditable="true" onKeyUp={f} />')
  .with({ handlers: ['onLoad', 'onClick'], img: ['onLoad'] })
  .reports('handler', '«<img onLoad={f} onClick={f} />»')
  .accepts('<img onLoad={f} onKeyUp={f} />');

casesOf('no-noninteractive-tabindex')
  .reports('needlessStop', '<p «tabIndex={a ? 0 : -1}» />', '<p role={a} «tabIndex="0"» />')
  .accepts('<p tabIndex={a} />', '<Box tabIndex={0} />')
  .with({ tags: ['pre'], roles: ['tabpanel'], allowExpressionValues: true })
  .accepts('<pre tabIndex={0} />', '<p role="tabpanel" tabIndex={0} />', '<p role={a} tabIndex={0} />');

casesOf('no-onchange').reports('changeOnly', '«<option onChange={f} />»').accepts('<input onChange={f} />');

casesOf('no-static-element-interactions')
  .reports('noRole', '«<b onFocus={f} />»', '«<b role={a} onClick={f} />»', '«<b role="nothing" onClick={f} />»')
  .accepts('<b onScroll={f} />', '<li onClick={f} />', '<b onClick={undefined} />')
  .with({ handlers: ['onClick'], allowExpressionValues: true })
  .accepts('<b role={a} onClick={f} />', '<b onFocus={f} />');

casesOf('tabindex-no-positive')
  .reports('positive', '<Box «tabIndex="1"» />')
  .accepts('<p tabIndex={-1} />', '<p tabIndex={a} />');
