import { relativePath } from '../config/folders.js';

/** What the user must know besides the configuration. */
export class Notes {
  /** The folder that the new configuration is for. */
  readonly root: string;
  readonly lines = new Set<string>();
  /** The packages that the configuration names, and that are not installed. */
  readonly missing = new Set<string>();
  /** Whether something that may hold React rules could not be read. */
  incomplete = false;

  constructor(root: string) {
    this.root = root;
  }

  add(line: string): void {
    this.lines.add(line);
  }

  addLoss(line: string): void {
    this.add(line);
    this.incomplete = true;
  }

  addUnread(file: string): void {
    this.add(`${this.shown(file)} is a configuration of its own. Run \`fastreact migrate\` in its folder too.`);
  }

  addMissing(name: string): void {
    this.missing.add(name);
    // Plugins and parsers bring rules of their own; shared configurations are what sets those of others.
    this.incomplete ||= !/eslint-plugin|parser|^@eslint\/|^typescript-eslint$/.test(name);
  }

  shown(file: string): string {
    return relativePath(this.root, file) || '.';
  }
}
