type Child = Node | string | false | null | undefined;

/** A string child becomes a text node, so nothing from the source or the link is ever read as markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], 'innerHTML' | 'outerHTML'>>,
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child): child is Node | string => Boolean(child)));
  return made;
}

export const byId = (id: string): HTMLElement => document.getElementById(id) as HTMLElement;

/** Messages set code between backticks. */
export const prose = (text: string): (Node | string)[] =>
  text.split(/`([^`]+)`/).map((piece, i) => (i % 2 ? element('code', {}, piece) : piece));

export const optionsOf = (values: Iterable<string>): HTMLOptionElement[] =>
  [...values].map((value) => new Option(value));

export function setUpTabs(tabs: readonly HTMLElement[]): void {
  const select = (chosen: HTMLElement | undefined): void => {
    for (const tab of tabs) {
      tab.ariaSelected = String(tab === chosen);
      tab.tabIndex = tab === chosen ? 0 : -1;
      byId(tab.getAttribute('aria-controls') as string).hidden = tab !== chosen;
    }
  };
  tabs.forEach((tab, i) => {
    tab.onclick = () => select(tab);
    tab.onkeydown = ({ key }) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
      const next = step && tabs.at((i + step) % tabs.length);
      if (!next) return;
      select(next);
      next.focus();
    };
  });
  select(tabs[0]);
}
