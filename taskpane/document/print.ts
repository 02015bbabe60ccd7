// Fits a document to one page by measuring it, and prints it.
import { PAGE, pageOf, type CalculationDocument } from "../../src/api/documents";

const PIXELS_PER_MM = 96 / 25.4;
const [LARGEST_TYPE, SMALLEST_TYPE, TYPE_STEP] = [9.5, 3, 0.25];
/** Room for a printer's fonts to run longer than the screen's. */
const RESERVE = 0.98;

interface Fitted {
  frame: HTMLIFrameElement;
  html: string;
}

/** The page in a frame out of sight, in the largest type that fits both A4 and Letter. */
async function fitted(it: CalculationDocument): Promise<Fitted> {
  document.querySelector("iframe.printed")?.remove();
  const frame = Object.assign(document.createElement("iframe"), {
    className: "printed",
    srcdoc: pageOf(it),
    inert: true,
  });
  frame.style.cssText = "position:fixed;left:-300mm;top:0;width:210mm;height:297mm;border:0";
  await new Promise((loaded) => {
    frame.onload = loaded;
    document.body.append(frame);
  });
  const { body } = frame.contentDocument as Document;
  let points = LARGEST_TYPE;
  for (; ; points -= TYPE_STEP) {
    body.style.fontSize = `${points}pt`;
    if (points <= SMALLEST_TYPE || body.offsetHeight <= RESERVE * PAGE.height * PIXELS_PER_MM) break;
  }
  return { frame, html: pageOf(it, points) };
}

export async function fittedPage(it: CalculationDocument): Promise<string> {
  const { frame, html } = await fitted(it);
  frame.remove();
  return html;
}

/** The frame stays until the next page is made, since some browsers return before they have printed. */
export async function printPage(it: CalculationDocument): Promise<void> {
  (await fitted(it)).frame.contentWindow?.print();
}
