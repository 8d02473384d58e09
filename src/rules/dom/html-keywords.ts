// The keywords of the HTML attributes that hold a list of them.
import { words } from './dom-tags.js';

export const SANDBOX_PERMISSIONS: ReadonlySet<string> = new Set(
  words(`
    downloads downloads-without-user-activation forms modals orientation-lock pointer-lock popups
    popups-to-escape-sandbox presentation same-origin same-site-none-cookies scripts storage-access-by-user-activation
    top-navigation top-navigation-by-user-activation top-navigation-to-custom-protocols
  `).map((permission) => `allow-${permission}`),
);

export const TAGS_WITH_REL = words('a area form link');

const on = (tags: string, types: string): [string, readonly string[]][] =>
  words(types).map((type) => [type, words(tags)]);

/** The values of `rel` and the tags that each may stand on: the standard's, and the common registered extensions. */
export const LINK_TYPES: ReadonlyMap<string, readonly string[]> = new Map([
  ...on('a area form link', 'help license next prev search'),
  ...on('a area link', 'alternate author me privacy-policy terms-of-service webmention'),
  ...on('a area form', 'external nofollow noopener noreferrer opener'),
  ...on('a area', 'bookmark sponsored tag ugc'),
  ...on(
    'link',
    `apple-touch-icon apple-touch-icon-precomposed apple-touch-startup-image canonical compression-dictionary dns-prefetch
     expect icon manifest mask-icon modulepreload pingback preconnect prefetch preload prerender shortcut sitemap stylesheet`,
  ),
]);
