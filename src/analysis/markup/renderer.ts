// The markup of the linted file, and the way from its tags into the components that they name.
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import { placeIn, type FilePlace } from '../file/places.js';
import { parseVersion } from '../file/settings.js';
import type { SourceFile } from '../file/source-file.js';
import { ownModulesOf } from '../modules/modules.js';
import { summaryOf } from '../modules/summaries.js';
import type { Bound, Instance } from './instances.js';
import { nodeOf } from './markup-scans.js';
import { OUTLINE, PROVIDER, type Outline } from './outlines.js';
import { ShapeReader } from './shape-reader.js';
import type { Name, Tag } from './shapes.js';
import type { Extent } from './snapshot.js';

/** The most work for one tag of the linted file. docs/across-files.md states both. */
const MOST_STEPS = 4000;
const MOST_NESTED = 12;

/** How a tag of the linted file comes to render an element. */
export interface Way {
  /** `Panel → Card`. */
  readonly names: string;
  /** Where the element is written; null where a package renders it for a tag of the linted file. */
  readonly place: FilePlace | null;
}

export class Renderer {
  private readonly linted: SourceFile;
  private readonly reader: ShapeReader;
  private readonly outlines = new Map<Name, Outline | null>();
  private readonly extent: Extent;

  constructor(linted: SourceFile, extent: Extent) {
    this.extent = extent;
    this.linted = linted;
    this.reader = new ShapeReader(linted, null);
  }

  tagOf(node: JSXOpeningElement): Tag {
    return this.reader.tagOf(node);
  }

  /** The file in which the shapes of an instance are written. */
  private fileOf(instance: Instance | null): SourceFile | null {
    if (!instance || instance.outline.isLinted) return this.linted;
    const { project, reading } = ownModulesOf(this.linted);
    return instance.outline.path === null ? null : project.load(instance.outline.path, reading);
  }

  private lookUp({ shape, instance }: Bound<Name>): Outline | null {
    if (shape.text.endsWith('.Provider')) return PROVIDER;
    const linted = this.linted;
    const file = this.fileOf(instance);
    const outline = file && summaryOf(OUTLINE, ownModulesOf(linted), file, nodeOf(file, shape.index), this.extent);
    if (outline?.module !== 'next/link') return outline;
    // Before Next.js 13, a link rendered no element of its own.
    return (parseVersion(linted.project.declaredRange(linted.filename, 'next') ?? '')?.[0] ?? 13) < 13 ? null : outline;
  }

  /** The instance that a tag in `outer` makes of a component, which may read another file. Null where it is unknown. */
  instantiate(component: Bound<Name>, tag: Tag, outer: Instance | null): Instance | null {
    let outline = this.outlines.get(component.shape);
    if (outline === undefined) this.outlines.set(component.shape, (outline = this.lookUp(component)));
    if (!outline) return null;
    let depth = 0;
    for (let above = outer; above; above = above.outer) {
      if (above.outline === outline || ++depth >= MOST_NESTED) return null;
    }
    return { name: component.shape.text, outline, tag, outer, use: outer?.use ?? { steps: MOST_STEPS } };
  }

  /** The way to the tag with that index in an instance. */
  wayTo(index: number, instance: Instance): Way {
    const names: string[] = [];
    let place: FilePlace | null = null;
    let at = index;
    for (let step: Instance | null = instance; step; at = step.tag.index, step = step.outer) {
      if (names[0] !== step.name) names.unshift(step.name);
      const file: SourceFile | null = place || at === 0 ? null : this.fileOf(step);
      if (file) place = placeIn(file, nodeOf(file, at));
    }
    return { names: names.join(' → '), place };
  }
}

const newRenderer = (linted: SourceFile): Renderer => new Renderer(linted, 'all');
const newContentRenderer = (linted: SourceFile): Renderer => new Renderer(linted, 'content');

export const rendererOf = (linted: SourceFile): Renderer => linted.fact(newRenderer);

/** A cheaper one, whose elements have no attributes. */
export const contentRendererOf = (linted: SourceFile): Renderer => linted.fact(newContentRenderer);
