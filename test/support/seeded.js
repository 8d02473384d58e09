/** Choices that are the same for the same seed. */
export function seeded(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return Math.floor(((state >>> 0) / 2 ** 32) * count);
  };
  const pick = (list) => list[below(list.length)];
  const some = (least, most, make) => Array.from({ length: least + below(most - least + 1) }, make);
  return { below, pick, some };
}
