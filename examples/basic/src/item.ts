export interface Item {
  id: string;
  name: string;
  /** In percent. */
  discount: number;
}
