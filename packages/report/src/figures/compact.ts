const ONLY_LINES = /^M[-\d.,MLZ]+$/;
const POINT = /([ML])(-?[\d.]+),(-?[\d.]+)|Z/g;

/** Tenths of a pixel, as pixels with no needless digit: "-.5". */
const pixelsText = (tenths: number): string => String(tenths / 10).replace(/^(-?)0\./, "$1.");

/** A path of straight lines as steps from point to point, which have fewer digits than the points. */
function inSteps(path: string): string {
  let [lastX, lastY] = [0, 0];
  return path.replace(POINT, (whole, command?: string, x?: string, y?: string) => {
    if (!command) return whole;
    const [atX, atY] = [Math.round(10 * Number(x)), Math.round(10 * Number(y))];
    const [across, down] = command === "M" ? [atX, atY] : [atX - lastX, atY - lastY];
    [lastX, lastY] = [atX, atY];
    return `${command === "M" ? "M" : "l"}${pixelsText(across)}${down < 0 ? "" : ","}${pixelsText(down)}`;
  });
}

const rounded = (text: string): string =>
  text.replace(/-?\d+\.\d{2,}(?:e-\d+)?/g, (digits) => String(Number(Number(digits).toFixed(1))));

/** Writes the paths and transforms of some SVG in few bytes, to a tenth of a pixel. */
export const compact = (svg: string): string =>
  svg.replace(
    / (d|transform)="([^"]*)"/g,
    (_, name: string, text: string) => ` ${name}="${ONLY_LINES.test(text) ? inSteps(text) : rounded(text)}"`,
  );
