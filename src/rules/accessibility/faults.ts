// What is wrong with an element, and which tag answers for it when components are followed.
import { mayBeGiven } from '../../analysis/accessibility/given-props.js';
import type { Attribute, PageElement } from '../../analysis/accessibility/page-element.js';
import { keepsProp, RenderedElement } from '../../analysis/accessibility/rendered-element.js';
import { WrittenElement } from '../../analysis/accessibility/written-element.js';
import type { Node } from '../../syntax/nodes.js';
import { describeWay } from '../markup-ways.js';
import type { MessageData, RuleFile } from '../rule.js';

export interface Fault<Id extends string> {
  readonly id: Id;
  readonly data?: MessageData;
  /** The attribute to report. Without it, the finding is at the opening tag. */
  readonly at?: Attribute;
  /** The props, in lower case, of which any could put it right. */
  readonly mendedBy?: readonly string[];
  /** Set where the ESLint plugin reports code that is likely right. With `followComponents`, that is accepted. */
  readonly isDoubtful?: boolean;
}

export type Check<Id extends string> = (element: PageElement) => Fault<Id> | readonly Fault<Id>[] | null;

const NO_FAULTS: readonly never[] = [];

export function faultsOf<Id extends string>(element: PageElement, check: Check<Id>): readonly Fault<Id>[] {
  const found = check(element);
  return found === null ? NO_FAULTS : 'id' in found ? [found] : found;
}

const isCertain = (element: PageElement, { mendedBy, isDoubtful }: Fault<string>): boolean =>
  !isDoubtful && !mendedBy?.some((key) => mayBeGiven(element, key));

/** Whether the fault is there whatever the caller does, and so is reported in the component. */
function isFaultOfComponent<Id extends string>(element: RenderedElement, fault: Fault<Id>, check: Check<Id>): boolean {
  const alone = element.forAnyCaller;
  const isSame = ({ id, at, data }: Fault<Id>): boolean =>
    id === fault.id && at?.key === fault.at?.key && data?.name === fault.data?.name;
  return alone !== null && faultsOf(alone, check).some((own) => isSame(own) && isCertain(alone, own));
}

/** As in `<Message role="user">`, where the prop never reaches the page. */
const staysInComponent = (element: PageElement, { name }: Attribute): boolean =>
  element instanceof WrittenElement && element.isFollowed && keepsProp(element.file, element.tag, name);

/** Reports each fault in the component where no caller can mend it, and else at the tag that uses the component. */
export function reportOnce<Id extends string>(
  file: RuleFile<Id>,
  elements: Iterable<PageElement>,
  check: Check<Id>,
): void {
  let reported: Map<Node, PageElement> | null = null;
  for (const element of elements) {
    for (const fault of faultsOf(element, check)) {
      const { id, data, at } = fault;
      const place = at?.node ?? element.tag;
      if ((reported?.get(place) ?? element) !== element || !isCertain(element, fault)) continue;
      if (element instanceof RenderedElement) {
        if (isFaultOfComponent(element, fault, check)) continue;
        const { text, related } = describeWay(file, element.way, `the \`<${element.type}>\``);
        file.report(place, id, data, { related, detail: text });
      } else {
        if (at?.key === 'role' && staysInComponent(element, at)) continue;
        file.report(place, id, data);
      }
      (reported ??= new Map()).set(place, element);
    }
  }
}
