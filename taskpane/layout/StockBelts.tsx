import { Button } from "@fluentui/react-components";
import { useMemo } from "react";
import {
  movedNote,
  nearestStockBelts,
  stockPositions,
  takeUpOf,
  tensionerPositions,
  type Layout,
  type Position,
} from "../../src/api/layouts";
import type { Voice } from "../../src/api/values";
import { withoutCode } from "../widgets/names";
import { useUnits } from "../widgets/units";

const BELTS_OFFERED = 4;

/** The belts that the tensioner can reach or, when there is none, that some other pulley can. */
export const positionsFor = (layout: Layout, index: number, count: number): Position[] =>
  layout.movable || layout.cut
    ? tensionerPositions(layout, count)
    : layout.pulleys[index]
      ? stockPositions(layout, index, count)
      : [];

/** Says why the tensioner is not where it was put, and what else it could do. */
export function TensionerLine({ layout }: { layout: Layout }) {
  const { say, figure } = useUnits();
  const { movable, belt, pulleys } = layout;
  const [shortest, longest] = takeUpOf(layout) ?? [];
  if (!movable || shortest === undefined || longest === undefined) return null;
  const { kind } = movable.slide.track;
  const moved = kind === "slot" ? `It slid ${figure(Math.abs(movable.moved), "mm")}.` : movedNote(movable, say);
  return (
    <small>
      The {kind} of {pulleys[movable.index]?.name} takes belts from {figure(shortest, "mm")} to {figure(longest, "mm")}.{" "}
      {belt && `${moved} That suits the chosen belt.`}
    </small>
  );
}

function nearestText(layout: Layout, say: Voice): string {
  const belts = nearestStockBelts(layout)
    .sort((a, b) => a.length - b.length)
    .map(
      ({ designation, offset }) =>
        `${withoutCode(designation)}, ${say.mm(Math.abs(offset))} ${offset < 0 ? "shorter" : "longer"}`,
    );
  return belts.length > 0 ? `Nearest to this path: ${belts.join("; ")}.` : "";
}

interface StockBeltsProps {
  layout: Layout;
  selected: number;
  onChoose(position: Position): void;
}

export function StockBelts({ layout, selected, onChoose }: StockBeltsProps) {
  const { say } = useUnits();
  const offers = useMemo(
    () => positionsFor(layout, selected, BELTS_OFFERED).sort((a, b) => a.length - b.length),
    [layout, selected],
  );
  const name = layout.pulleys[layout.movable?.index ?? selected]?.name;
  return (
    <div className="row" role="group" aria-label="Stock belts">
      <small className="line">
        {offers.length > 0
          ? `Move ${name} to suit`
          : `No stock belt is in reach of ${name}. ${nearestText(layout, say)}`}
      </small>
      {offers.map((offer) => (
        <Button key={offer.length} size="small" onClick={() => onChoose(offer)}>
          {withoutCode(offer.designation)}
        </Button>
      ))}
    </div>
  );
}
