import type { KeyboardEvent } from "react";
import { beltOf, designationOf } from "../../src/api/drives";
import { shaftLoadOf, type Offer } from "../../src/api/recommend";
import { show, unitIn } from "../../src/api/values";
import { useUnits } from "../widgets/units";
import "./recommend.css";

const [WIDTH, HEIGHT] = [300, 176];
const PLOT = { left: 34, right: 284, top: 24, bottom: 146 };

/** Three to six round values that enclose some figures. */
function ticksAround(values: readonly number[]): number[] {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  const rough = Math.max(most - least, most / 10) / 4;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find((size) => size * magnitude >= rough) ?? 10);
  const first = Math.max(0, Math.floor(least / step - 0.1));
  return Array.from({ length: Math.ceil(most / step + 0.1) - first + 1 }, (_, index) => (first + index) * step);
}

/** Where a value lies between the places of the first and the last tick. */
const scale = (ticks: readonly number[], from: number, to: number) => (value: number) =>
  from + ((to - from) * (value - Math.min(...ticks))) / (Math.max(...ticks) - Math.min(...ticks));

const nameOf = ({ stages }: Offer): string =>
  stages
    .map(({ drive }) => `${designationOf(beltOf(drive))} on ${drive.geometry.z1} and ${drive.geometry.z2} teeth`)
    .join(", then ");

interface CostPlotProps {
  /** Those of the list, which are numbered as it is. */
  offers: readonly Offer[];
  /** Others, which are easier on the shafts. */
  easier: readonly Offer[];
  chosen?: Offer;
  onChoose(offer: Offer): void;
}

/** Cost against shaft load, a point for each drive with no warning. With fewer than two there is nothing to plot. */
export function CostPlot({ offers, easier, chosen, onChoose }: CostPlotProps) {
  const { system, figure } = useUnits();
  const [unit, size] = unitIn(system, "N");
  const byPrice = offers[0]?.price !== undefined;
  const all = [...offers, ...easier, ...(chosen ? [chosen] : [])];
  const names = all.map(nameOf);
  const points = all.flatMap((offer, index) => {
    const [name, cost] = [nameOf(offer), byPrice ? offer.price : offer.costIndex];
    if (cost === undefined || offer.misses.includes("sound") || names.indexOf(name) < index) return [];
    return { offer, name, cost, load: shaftLoadOf(offer) / size, rank: index < offers.length && index + 1 };
  });
  if (points.length < 2) return null;

  const [loads, costs] = [ticksAround(points.map(({ load }) => load)), ticksAround(points.map(({ cost }) => cost))];
  const [x, y] = [scale(loads, PLOT.left, PLOT.right), scale(costs, PLOT.bottom, PLOT.top)];
  const costName = byPrice ? "Price" : "Cost index";
  const onKey = (offer: Offer) => (event: KeyboardEvent) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    onChoose(offer);
  };

  return (
    <figure className="cost-plot">
      <svg className="chart" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} role="group" aria-label="Cost against shaft load">
        <g aria-hidden>
          {costs.map((cost) => (
            <g key={cost}>
              <path className="grid" d={`M${PLOT.left} ${y(cost)}H${PLOT.right}`} />
              <text x={PLOT.left - 5} y={y(cost) + 3} textAnchor="end">
                {show(cost)}
              </text>
            </g>
          ))}
          {loads.map((load) => (
            <text key={load} x={x(load)} y={PLOT.bottom + 13} textAnchor="middle">
              {show(load)}
            </text>
          ))}
          <text x={0} y={9}>
            {costName}
          </text>
          <text x={(PLOT.left + PLOT.right) / 2} y={HEIGHT - 3} textAnchor="middle">
            Running shaft load ({unit})
          </text>
        </g>
        {/* The best is drawn last, so that no other hides it. */}
        {points.reverse().map(({ offer, name, cost, load, rank }) => {
          const label = `${rank ? `${rank}: ` : ""}${name}: ${costName.toLowerCase()} ${show(cost)}, ${figure(shaftLoadOf(offer), "N")}`;
          return (
            <g
              key={name}
              className="point"
              transform={`translate(${x(load)} ${y(cost)})`}
              role="button"
              tabIndex={0}
              aria-label={label}
              aria-pressed={!!chosen && name === nameOf(chosen)}
              onClick={() => onChoose(offer)}
              onKeyDown={onKey(offer)}
            >
              <title>{label}</title>
              <circle r={rank ? 7 : 4.5} />
              {rank && <text y={3.3}>{rank}</text>}
            </g>
          );
        })}
      </svg>
      <figcaption>
        <small>
          Lower is cheaper, and further left is easier on the bearings. Click a point to choose that drive.
          {points.some(({ rank }) => !rank) && " Those without a number are not in the list."}
        </small>
      </figcaption>
    </figure>
  );
}
