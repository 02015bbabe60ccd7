// The embedded spreadsheet has no charts, so one is drawn as a picture.
import type { Chart, Picture } from "../files/plan/plan";

/** Pixels in the file to each one on the sheet. */
const DENSITY = 2;
const MARGIN = { top: 40, right: 12, bottom: 48, left: 56 };
const [INK, RULE, BAR] = ["#424242", "#e0e0e0", "#0f548c"];

/** 1, 2 or 5 times a power of ten, so that about five steps reach the tallest bar. */
function stepFor(tallest: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(tallest / 5, 1)));
  return power * ([1, 2, 5].find((factor) => factor * power * 5 >= tallest) ?? 10);
}

/** `cells` are those of the chart's data. */
export function chartPicture({ title, colours, width, height }: Chart, [headings = [], ...bars]: unknown[][]): Picture {
  const canvas = Object.assign(document.createElement("canvas"), { width: width * DENSITY, height: height * DENSITY });
  const pen = canvas.getContext("2d") as CanvasRenderingContext2D;
  pen.scale(DENSITY, DENSITY);
  const box = (fill: string, ...frame: [number, number, number, number]): void => {
    pen.fillStyle = fill;
    pen.fillRect(...frame);
  };
  const text = (words: unknown, x: number, y: number, most = width, font = "12px"): void => {
    Object.assign(pen, {
      fillStyle: INK,
      font: `${font} Arial, sans-serif`,
      textAlign: "center",
      textBaseline: "middle",
    });
    pen.fillText(String(words ?? ""), x, y, most);
  };

  const values = bars.map(([, value]) => (typeof value === "number" ? value : 0));
  const tallest = Math.max(1, ...values);
  const step = stepFor(tallest);
  const top = Math.ceil(tallest / step) * step;
  const [across, base] = [width - MARGIN.left - MARGIN.right, height - MARGIN.bottom];
  const yOf = (value: number): number => base - (value / top) * (base - MARGIN.top);
  const slot = across / bars.length;

  box(RULE, 0, 0, width, height);
  box("#ffffff", 1, 1, width - 2, height - 2);
  text(title, width / 2, 16, width, "bold 14px");
  for (let value = 0; value <= top; value += step) {
    box(RULE, MARGIN.left, yOf(value), across, 1);
    text(value, MARGIN.left - 18, yOf(value), 32);
  }
  values.forEach((value, index) => {
    const middle = MARGIN.left + (index + 0.5) * slot;
    box(colours?.[index] ?? BAR, middle - slot * 0.3, yOf(value), slot * 0.6, base - yOf(value));
    text(Number(value.toFixed(1)), middle, yOf(value) - 7, slot);
    text(bars[index]?.[0], middle, base + 13, slot - 4);
  });
  text(headings[0], MARGIN.left + across / 2, height - 14);
  pen.rotate(-Math.PI / 2);
  text(headings[1], -(base + MARGIN.top) / 2, 13);
  return { png: canvas.toDataURL("image/png").replace(/^.*,/, ""), width, height, description: title };
}
