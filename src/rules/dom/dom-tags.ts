// The names of the DOM's elements, obsolete ones included.

export const words = (list: string): string[] => list.trim().split(/\s+/);

export const HTML_TAGS = words(`
  a abbr acronym address applet area article aside audio b base basefont bdi bdo bgsound big blink blockquote body br
  button canvas caption center cite code col colgroup content data datalist dd del details dfn dialog dir div dl dt em
  embed fieldset figcaption figure font footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html i
  iframe img input ins kbd keygen label legend li link main map mark marquee menu menuitem meta meter nav nobr noembed
  noframes noindex noscript object ol optgroup option output p param picture plaintext portal pre progress q rb rp rt
  rtc ruby s samp script search section select selectedcontent shadow slot small source spacer span strike strong
  style sub summary sup table tbody td template textarea tfoot th thead time title tr track tt u ul var video wbr xmp
`);

export const SVG_TAGS = words(`
  altGlyph animate animateColor animateMotion animateTransform circle clipPath defs desc ellipse feBlend feColorMatrix
  feComponentTransfer feComposite feConvolveMatrix feDiffuseLighting feDisplacementMap feDistantLight feDropShadow
  feFlood feFuncA feFuncB feFuncG feFuncR feGaussianBlur feImage feMerge feMergeNode feMorphology feOffset
  fePointLight feSpecularLighting feSpotLight feTile feTurbulence filter foreignObject g glyph image line
  linearGradient marker mask metadata mpath path pattern polygon polyline radialGradient rect set stop svg switch
  symbol text textPath tref tspan use view
`);

export const MATHML_TAGS = words(`
  annotation maction math menclose merror mfenced mfrac mi mmultiscripts mn mo mover mpadded mphantom mprescripts
  mroot mrow ms mspace msqrt mstyle msub msubsup msup mtable mtd mtext mtr munder munderover semantics
`);

export const DOM_TAGS: ReadonlySet<string> = new Set([...HTML_TAGS, ...SVG_TAGS, ...MATHML_TAGS]);

/** The elements that React DOM refuses to give content. */
export const VOID_TAGS: ReadonlySet<string> = new Set(
  words('area base br col embed hr img input keygen link menuitem meta param source track wbr'),
);

/** The elements that run on within a line of text. */
export const INLINE_TAGS: ReadonlySet<string> = new Set(
  words(`
    a abbr acronym b bdo big br button cite code dfn em i img input kbd label map object q samp script select small span
    strong sub sup textarea time tt var
  `),
);
