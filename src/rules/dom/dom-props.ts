// The props of DOM elements as React spells them: those that react-dom 19.3 and its types know, and newer attributes
// of the standards, which React passes on in lower case.
import { MATHML_TAGS, SVG_TAGS, words } from './dom-tags.js';

export const REACT_PROPS = words(`
  children dangerouslySetInnerHTML defaultChecked defaultValue key ref suppressContentEditableWarning
  suppressHydrationWarning
`);

export const HTML_PROPS = words(`
  abbr about accept acceptCharset accessKey action align allow alpha alt anchor as async attributionsrc autoCapitalize
  autoComplete autoCorrect autoFocus autoPictureInPicture autoPlay autoSave bgcolor blocking border browsingtopics
  buffered capture cellPadding cellSpacing challenge checked cite classID className closedby code codeBase color
  colorspace cols colSpan command commandfor content contentEditable contextMenu controls controlsList coords
  credentialless crossOrigin csp data datatype dateTime decoding default defer dir dirName disabled
  disablePictureInPicture disableRemotePlayback download draggable elementtiming encType enterKeyHint exportparts
  exportParts fetchPriority form formAction formEncType formMethod formNoValidate formTarget frame frameBorder headers
  height hidden high href hrefLang htmlFor httpEquiv icon id imageSizes imageSrcSet importance inert inlist inputMode
  integrity interestfor is isMap itemID itemProp itemRef itemScope itemType keyParams keyType kind label lang language
  list loading loop low manifest marginHeight marginWidth max maxLength media mediaGroup method min minLength multiple
  muted name noModule nonce noValidate open optimum part pattern ping placeholder playsInline popover poster prefix
  preload profile property radioGroup readOnly referrerPolicy rel required resource results returnValue rev reversed
  role rows rowSpan rules sandbox scope scoped scrolling seamless security selected shadowrootclonable
  shadowrootcustomelementregistry shadowrootdelegatesfocus shadowrootmode shadowrootserializable shape size sizes slot
  span spellCheck src srcDoc srcLang srcSet start step style summary switch tabIndex target title translate type
  typeof unselectable useMap valign value virtualkeyboardpolicy vocab width wmode wrap writingsuggestions
`);

export const SVG_PROPS = words(`
  accentHeight accumulate additive alignmentBaseline allowReorder alphabetic amplitude arabicForm ascent attributeName
  attributeType autoReverse azimuth baseFrequency baselineShift baseProfile bbox begin bias by calcMode capHeight clip
  clipPath clipPathUnits clipRule colorInterpolation colorInterpolationFilters colorProfile colorRendering
  contentScriptType contentStyleType cursor cx cy d decelerate descent diffuseConstant direction display divisor
  dominantBaseline dur dx dy edgeMode elevation enableBackground end exponent externalResourcesRequired fill
  fillOpacity fillRule filter filterRes filterUnits floodColor floodOpacity focusable fontFamily fontSize
  fontSizeAdjust fontStretch fontStyle fontVariant fontWeight format fr from fx fy g1 g2 glyphName
  glyphOrientationHorizontal glyphOrientationVertical glyphRef gradientTransform gradientUnits hanging horizAdvX
  horizOriginX ideographic imageRendering in in2 intercept k k1 k2 k3 k4 kernelMatrix kernelUnitLength kerning
  keyPoints keySplines keyTimes lengthAdjust letterSpacing lightingColor limitingConeAngle local markerEnd
  markerHeight markerMid markerStart markerUnits markerWidth mask maskContentUnits maskType maskUnits mathematical
  mode numOctaves offset opacity operator order orient orientation origin overflow overlinePosition overlineThickness
  paintOrder panose1 path pathLength patternContentUnits patternTransform patternUnits pointerEvents points pointsAtX
  pointsAtY pointsAtZ preserveAlpha preserveAspectRatio primitiveUnits r radius refX refY renderingIntent repeatCount
  repeatDur requiredExtensions requiredFeatures restart result rotate rx ry scale seed shapeRendering side slope spacing
  specularConstant specularExponent speed spreadMethod startOffset stdDeviation stemh stemv stitchTiles stopColor
  stopOpacity strikethroughPosition strikethroughThickness string stroke strokeDasharray strokeDashoffset
  strokeLinecap strokeLinejoin strokeMiterlimit strokeOpacity strokeWidth surfaceScale systemLanguage tableValues
  targetX targetY textAnchor textDecoration textLength textRendering to transform transformOrigin u1 u2
  underlinePosition underlineThickness unicode unicodeBidi unicodeRange unitsPerEm vAlphabetic values vectorEffect
  version vertAdvY vertOriginX vertOriginY vHanging vIdeographic viewBox viewTarget visibility vMathematical widths
  wordSpacing writingMode x x1 x2 xChannelSelector xHeight xlinkActuate xlinkArcrole xlinkHref xlinkRole xlinkShow
  xlinkTitle xlinkType xmlBase xmlLang xmlns xmlnsXlink xmlSpace y y1 y2 yChannelSelector z zoomAndPan
`);

export const MATHML_PROPS = words(`
  accent accentunder actiontype columnalign columnlines columnspacing columnspan depth displaystyle encoding fence
  framespacing largeop linethickness lspace mathbackground mathcolor mathsize mathvariant maxsize minsize
  movablelimits notation rowalign rowlines rowspacing rspace scriptlevel selection separator stretchy symmetric
  voffset
`);

export const ARIA_PROPS = words(`
  activedescendant atomic autocomplete braillelabel brailleroledescription busy checked colcount colindex colindextext
  colspan controls current describedby description details disabled dropeffect errormessage expanded flowto grabbed
  haspopup hidden invalid keyshortcuts label labelledby level live modal multiline multiselectable orientation owns
  placeholder posinset pressed readonly relevant required roledescription rowcount rowindex rowindextext rowspan
  selected setsize sort valuemax valuemin valuenow valuetext
`).map((name) => `aria-${name}`);

const handlers = (events: readonly string[]): string[] => events.flatMap((name) => [`on${name}`, `on${name}Capture`]);

const EVENTS = words(`
  Abort AnimationEnd AnimationIteration AnimationStart AuxClick BeforeInput BeforeToggle Blur Cancel CanPlay
  CanPlayThrough Change Click Close CompositionEnd CompositionStart CompositionUpdate ContextMenu Copy Cut DoubleClick
  Drag DragEnd DragEnter DragExit DragLeave DragOver DragStart Drop DurationChange Emptied Encrypted Ended Error Focus
  FullscreenChange FullscreenError Input Invalid KeyDown KeyPress KeyUp Load LoadedData LoadedMetadata LoadStart
  MouseDown MouseMove MouseOut MouseOver MouseUp Paste Pause Play Playing Progress RateChange Reset Resize Scroll
  ScrollEnd Seeked Seeking Select Stalled Submit Suspend TimeUpdate Toggle TouchCancel TouchEnd TouchMove TouchStart
  TransitionCancel TransitionEnd TransitionRun TransitionStart VolumeChange Waiting Wheel
`);

export const EVENT_PROPS = [...handlers(EVENTS), 'onMouseEnter', 'onMouseLeave'];

/** Since React 16.4. */
export const POINTER_PROPS = handlers(
  words(`
  GotPointerCapture LostPointerCapture PointerCancel PointerDown PointerEnter PointerLeave PointerMove PointerOut
  PointerOver PointerUp
`),
);

/** Props that are accepted in any letter case. */
export const ANY_CASE_PROPS = words(`
  allowFullScreen charSet mozAllowFullScreen popoverTarget popoverTargetAction webkitAllowFullScreen webkitDirectory
`);

/** SVG attributes that React learnt late or never, so that their own spelling is the one that works everywhere. */
export const HYPHENATED_PROPS = ['mask-type', 'transform-origin'];

/** The attributes whose props differ by more than letter case and the hyphens or colons of SVG. */
export const RENAMED: readonly (readonly [attribute: string, prop: string])[] = [
  ['accept-charset', 'acceptCharset'],
  ['class', 'className'],
  ['for', 'htmlFor'],
  ['http-equiv', 'httpEquiv'],
];

const only = (props: string, tags: string | readonly string[]): [string, readonly string[]][] =>
  words(props).map((prop) => [prop, typeof tags === 'string' ? words(tags) : tags]);

const TABLE_PARTS = 'col colgroup tbody td tfoot th thead tr';
const LOADING = 'body embed feImage iframe image img input link object picture script source style svg track use';

/** The props that mean something on some elements only. */
export const TAGS_BY_PROP: ReadonlyMap<string, readonly string[]> = new Map([
  ...only('abbr', 'td th'),
  ...only('align', `applet caption hr iframe img mtable table ${TABLE_PARTS}`),
  ...only('allowFullScreen mozAllowFullScreen webkitAllowFullScreen', 'iframe video'),
  ...only('as imageSizes imageSrcSet', 'link'),
  ...only('autoPictureInPicture disablePictureInPicture poster', 'video'),
  ...only('charSet', 'meta'),
  ...only('checked webkitDirectory', 'input'),
  ...only('closedby onClose returnValue', 'dialog'),
  ...only('crossOrigin', 'audio feImage image img link script use video'),
  ...only('displaystyle', MATHML_TAGS),
  ...only('download', 'a area'),
  ...only('fill focusable mask-type transform-origin', [...SVG_TAGS, 'a']),
  ...only('noModule', 'script'),
  ...only('onCancel', 'dialog input'),
  ...only('onError', `audio video ${LOADING}`),
  ...only('onLoad', LOADING),
  ...only('scrolling', 'frame iframe'),
  ...only('shadowrootclonable shadowrootdelegatesfocus shadowrootmode shadowrootserializable', 'template'),
  ...only('valign', TABLE_PARTS),
  ...only('viewBox', 'marker pattern svg symbol view'),
  ...only(
    `controls controlsList disableRemotePlayback loop muted playsInline preload onAbort onCanPlay onCanPlayThrough
     onDurationChange onEmptied onEncrypted onEnded onLoadedData onLoadedMetadata onLoadStart onPause onPlay onPlaying
     onProgress onRateChange onResize onSeeked onSeeking onStalled onSuspend onTimeUpdate onVolumeChange onWaiting`,
    'audio video',
  ),
]);

/** Props that a styling library takes off an element before React sees it, and the packages that do. */
export const STYLING_PROPS: ReadonlyMap<string, RegExp> = new Map([
  ['css', /@emotion\/|@compiled\/react|styled-components|theme-ui|twin\.macro/],
  ['sx', /theme-ui|@pigment-css\//],
  ['tw', /twin\.macro|next\/og|@vercel\/og|satori/],
]);

/** Packages in which `<line>` is an object of three.js. */
export const THREE_RENDERER = /^@react-three\//m;

/** Packages that draw elements into an image, and take the names of SVG as SVG spells them. */
export const IMAGE_RENDERER = /^(?:next\/og|@vercel\/og|satori)$/m;
