// Reads a range of rating cards, and proofreads them.
import type { RatingUnit } from "../../../catalog/types";
import { show } from "../../base/format";
import { at, last } from "../../base/lookup";
import { attempt, badInput, Problem } from "../../base/problem";
import { pullOfRating } from "../../engineering/rating/grid";
import { cardWidths, type Card, type CardLabel, type CardTable } from "../../parts/card";
import { Catalogue } from "../../parts/catalogue";
import { barePitch } from "../../parts/profiles";
import { sameWidth } from "../../parts/stock";
import type { Grid } from "../cell";
import { wholeLength } from "../length";
import { readLength, readMass, readRatio, type Reader } from "../read";
import { MOST_SLIPS, proofread, readAdditions, readPulleyTeeth, readRatings, readRising } from "./figures";
import { blocksOf, CardCell, Slip, type Block, type Setting } from "./lines";
import { profileReader, rangeReader, readSource, readUnit } from "./names";

/** In N for each mm of width and of pitch. Poly Chain reaches 25, and watts taken for kilowatts give thousands. */
const MOST_PULL = 300;

/** The one value of a label. */
function valueCell({ labels }: Block, label: CardLabel): CardCell | undefined {
  const line = labels.get(label);
  const [cell, extra] = line?.cells ?? [];
  if (extra) throw extra.slip("", `but ${label} takes one value, in the cell beside it.`);
  return cell;
}

function neededCell(block: Block, label: CardLabel): CardCell {
  const cell = valueCell(block, label) ?? block.labels.get(label)?.head.blankAt(1);
  if (cell) return cell;
  throw block.first.slip("", `and the card that starts there needs a row labelled ${label}, above its table.`);
}

/** A label that is left empty counts as absent, so that a template need not be pruned. */
const listCells = ({ labels }: Block, label: CardLabel): CardCell[] | undefined =>
  labels.get(label)?.cells.length ? labels.get(label)?.cells : undefined;

function readList(block: Block, label: CardLabel, read: Reader<number>): number[] | undefined {
  const cells = listCells(block, label);
  return cells && readRising(cells, read, label);
}

/** A wider or longer belt never carries less, and the search relies on that. */
function readFactors(block: Block, label: CardLabel, of: CardLabel): number[] | undefined {
  const cells = listCells(block, label);
  if (!cells) return undefined;
  const wanted = listCells(block, of)?.length ?? 0;
  if (cells.length !== wanted) {
    const odd = cells[wanted] ?? at(cells, cells.length - 1);
    throw odd.slip(label, `but there are ${cells.length} factors for ${wanted} ${of.toLowerCase()}.`);
  }
  return readRising(cells, readRatio, label, true);
}

/** No maker's factor is further than this from proportion to width, or from 1 for a length. */
const MOST_FACTOR = { width: 2, length: 2.5 };
const beyond = (ratio: number, most: number): boolean => ratio > most || ratio < 1 / most;

function readTable(block: Block, unit: RatingUnit, slips: Slip[]): CardTable {
  if (!block.ratings) {
    throw block.first.slip("", "but no table follows. It comes last, and starts with rpm and the pulleys' teeth.");
  }
  const width = neededCell(block, "Table width").read(readLength, "Table width");
  const widths = readList(block, "Widths", readLength)?.map((listed) => (sameWidth(listed, width) ? width : listed));
  const widthFactors = readFactors(block, "Width factors", "Widths");
  widthFactors?.forEach((factor, index) => {
    const share = at(widths ?? [], index) / width;
    if (Math.sign(factor - 1) === Math.sign(share - 1) && !beyond(factor / share, MOST_FACTOR.width)) return;
    const cell = at(listCells(block, "Width factors") ?? [], index);
    throw cell.slip(
      "Width factors",
      `but that belt is ${show(share)} times as wide as the table's, whose factor is 1.`,
    );
  });
  const ratings = readRatings(block.ratings);
  for (const slip of proofread(block.ratings, ratings, unit)) slips.push(slip);
  const additions = block.additions && readAdditions(block.additions, ratings);
  return { ...ratings, width, widths, widthFactors, additions };
}

/** Each further table is for a wider belt than the one before, and must rate it no lower. */
function checkWider(block: Block, table: CardTable, before: CardTable[]): void {
  const narrower = last(before);
  if (table.width <= narrower.width) {
    const complaint = `but a further table is for a belt wider than the ${show(narrower.width)} mm before it.`;
    throw neededCell(block, "Table width").slip("Table width", complaint);
  }
  const taken = before.flatMap(({ width, widths = [] }) => [width, ...widths]);
  const cells = [neededCell(block, "Table width"), ...(listCells(block, "Widths") ?? [])];
  const twice = [table.width, ...(table.widths ?? [])].findIndex((width) => taken.some((one) => sameWidth(one, width)));
  if (twice >= 0) throw at(cells, twice).slip("", "but an earlier table of the card rates that width already.");
  const columns = table.columns.map((teeth) => narrower.columns.indexOf(teeth));
  const share = table.width / narrower.width;
  block.ratings?.rows.forEach(({ cells }, row) => {
    const others = narrower.figures[narrower.speeds.indexOf(at(table.speeds, row))];
    at(table.figures, row).forEach((figure, column) => {
      const other = others?.[at(columns, column)];
      if (!figure || !other || (figure >= other && figure < other * share * MOST_FACTOR.width)) return;
      throw at(cells, column).slip("", `but the ${show(narrower.width)} mm table has ${other} there.`);
    });
  });
}

function readLengths(block: Block, pitch: number): Pick<Card, "lengths" | "factorLengths" | "lengthFactors"> {
  const readWhole: Reader<number> = (cell, name, notation) => {
    const length = readLength(cell, name, notation);
    const whole = attempt(() => wholeLength(barePitch(pitch), length));
    if (whole instanceof Problem) throw badInput(`${name}: ${whole.message}`);
    return whole;
  };
  const lengths = readList(block, "Lengths", readWhole);
  const factorLengths = readList(block, "Factor lengths", readLength);
  const lengthFactors = readFactors(block, "Length factors", factorLengths ? "Factor lengths" : "Lengths");
  const odd = listCells(block, "Length factors")?.find((_, i) =>
    beyond(at(lengthFactors ?? [], i), MOST_FACTOR.length),
  );
  if (odd)
    throw odd.slip("Length factors", `but must lie between ${1 / MOST_FACTOR.length} and ${MOST_FACTOR.length}.`);
  return { lengths, factorLengths, lengthFactors };
}

function readStockWidths(block: Block, tables: CardTable[]): number[] | undefined {
  const rated = cardWidths({ tables }).map(({ width }) => width);
  return readList(block, "Stock widths", readLength)?.map((width, index) => {
    const listed = rated.find((known) => sameWidth(known, width));
    if (listed) return listed;
    throw at(listCells(block, "Stock widths") ?? [], index).slip("Stock widths", "which is not among the Widths.");
  });
}

/** That of a built-in profile or of an earlier card's, which a pitch that is given must agree with. */
function readPitch(block: Block, profile: string, known?: number): number {
  const cell = known ? valueCell(block, "Pitch") : neededCell(block, "Pitch");
  if (!cell) return known as number;
  const pitch = cell.read(readLength, "Pitch");
  if (known && Math.abs(pitch - known) > 0.005) throw cell.slip("Pitch", `but that of ${profile} is ${known} mm.`);
  if (pitch < 0.5 || pitch > 100) throw cell.slip("Pitch", "but must be from 0.5 to 100 mm.");
  return known ?? pitch;
}

function checkUnit(
  block: Block,
  { width, speeds, columns, figures }: CardTable,
  unit: RatingUnit,
  pitch: number,
): void {
  const pull = pullOfRating(figures[0]?.[0] ?? 0, unit, pitch, at(columns, 0), at(speeds, 0));
  if (pull <= MOST_PULL * width * pitch) return;
  const complaint = `so the first figure is a pull of ${Math.round(pull)} N on ${show(width)} mm, which no belt carries.`;
  throw neededCell(block, "Unit").slip("Unit", complaint);
}

function readCard(catalogue: Catalogue, blocks: Block[], earlier: Card[], slips: Slip[]): Card {
  const block = at(blocks, 0);
  const range = neededCell(block, "Range").read(rangeReader(catalogue, earlier), "Range");
  const profileCell = neededCell(block, "Profile");
  const { name: profile, pitch: knownPitch } = profileCell.read(profileReader(catalogue, earlier), "Profile");
  if (earlier.some((card) => card.range === range && card.profile === profile)) {
    throw profileCell.slip("Profile", `but an earlier card rates ${range}:${profile} already.`);
  }
  const pitch = readPitch(block, profile, knownPitch);
  const unit = neededCell(block, "Unit").read(readUnit, "Unit");
  const tables = blocks.map((one) => readTable(one, unit, slips));
  tables.slice(1).forEach((table, index) => checkWider(at(blocks, index + 1), table, tables.slice(0, index + 1)));
  if (slips.every(({ doubt }) => doubt)) checkUnit(block, at(tables, 0), unit, pitch);
  return {
    range,
    profile,
    pitch,
    source: valueCell(block, "Source")?.read(readSource, "Source"),
    unit,
    tables,
    stockWidths: readStockWidths(block, tables),
    ...readLengths(block, pitch),
    pulleys: readList(block, "Pulleys", readPulleyTeeth),
    mass: valueCell(block, "Mass")?.read(readMass, "Mass"),
  };
}

/** The cards that could be read, and the slips in the order of the cards. They are usable when all slips are doubts. */
export function readCards(catalogue: Catalogue, grid: Grid, name: Setting["name"]): { cards: Card[]; slips: Slip[] } {
  const cards: Card[] = [];
  const slips: Slip[] = [];
  const noting = (work: () => void): void => {
    const outcome = attempt(work);
    if (outcome instanceof Slip) slips.push(outcome);
    else if (outcome instanceof Problem) throw outcome;
  };
  noting(() => {
    for (const blocks of blocksOf(grid, name)) {
      if (slips.filter(({ doubt }) => !doubt).length >= MOST_SLIPS) return;
      noting(() => cards.push(readCard(catalogue, blocks, cards, slips)));
    }
  });
  return { cards, slips };
}
