import { figure } from './table.js';

const [WIDTH, LABEL_WIDTH, ROW_HEIGHT, BAR_WIDTH] = [760, 270, 28, 420];

/** An SVG bar chart of wall times. A bar far longer than the others is cut, and says so. */
export function barChart(bars: readonly { readonly label: string; readonly seconds: number }[]): string {
  const sorted = bars.toSorted((a, b) => a.seconds - b.seconds);
  const fitting = sorted.filter(({ seconds }) => seconds < 30 * (sorted[0]?.seconds ?? 0));
  const scale = (BAR_WIDTH * 0.7) / (fitting.at(-1)?.seconds ?? 1);
  const rows = sorted.map(({ label, seconds }, i) => {
    const y = 12 + i * ROW_HEIGHT;
    const length = Math.min(seconds * scale, BAR_WIDTH);
    const fill = label.startsWith('fastreact') ? '#1a7f64' : '#8c959f';
    const cut =
      length === BAR_WIDTH
        ? `<path d="M${LABEL_WIDTH + length - 40} ${y + 20}l8 -22" stroke="#fff" stroke-width="6"/>`
        : '';
    return (
      `<text x="${LABEL_WIDTH - 10}" y="${y + 14}" text-anchor="end">${label}</text>` +
      `<rect x="${LABEL_WIDTH}" y="${y}" width="${length.toFixed(1)}" height="18" fill="${fill}"/>${cut}` +
      `<text x="${(LABEL_WIDTH + length + 8).toFixed(1)}" y="${y + 14}">${figure(seconds)} s</text>\n`
    );
  });
  const size = `width="${WIDTH}" height="${sorted.length * ROW_HEIGHT + 16}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="14" fill="#1f2328">\n<rect ${size} fill="#fff"/>\n${rows.join('')}</svg>\n`;
}
