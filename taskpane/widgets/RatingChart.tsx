import { ratingAt, type Drive } from "../../src/api/drives";
import { attempt, Problem, show, unitIn } from "../../src/api/values";
import { useUnits } from "./units";

const [WIDTH, HEIGHT] = [300, 170];
const PLOT = { left: 34, right: 288, top: 18, bottom: 140 };
const SAMPLES = 120;
const LEGEND_ROW = 13;
/** The style sheets have this many kinds of line. */
const SERIES = 5;

/** Round values from 0 to at least `most`. */
function ticksTo(most: number): number[] {
  const magnitude = 10 ** Math.floor(Math.log10(most / 4));
  const step = magnitude * ([1, 2, 2.5, 5].find((size) => size * magnitude * 5 >= most) ?? 10);
  return Array.from({ length: Math.ceil(most / step - 1e-9) + 1 }, (_, index) => index * step);
}

interface RatingChartProps {
  drives: readonly Drive[];
  /** The driver's speed to chart up to. A line ends sooner where its ratings do. */
  fastest: number;
  /** The speed, and the power times the service factor. */
  duty?: { rpm: number; power: number };
}

/** Rating against the speed of the driver, a line for each drive. */
export function RatingChart({ drives, fastest, duty }: RatingChartProps) {
  const { system, figure } = useUnits();
  const [unit, size] = unitIn(system, "kW");
  const speeds = ticksTo(fastest);
  const lastSpeed = Math.max(...speeds);
  const lines = drives.map((drive) =>
    Array.from({ length: SAMPLES }, (_, index) => (lastSpeed * (index + 1)) / SAMPLES).flatMap((rpm) => {
      const rating = attempt(() => ratingAt(drive, rpm));
      return rating instanceof Problem ? [] : { rpm, power: rating / size };
    }),
  );
  if (lines.every((line) => line.length === 0)) return <small>The drive has no rating at any of these speeds.</small>;
  const powers = ticksTo(Math.max((duty?.power ?? 0) / size, ...lines.flat().map(({ power }) => power)));
  const x = (rpm: number): number => PLOT.left + ((PLOT.right - PLOT.left) * rpm) / lastSpeed;
  const y = (power: number): number => PLOT.bottom - ((PLOT.bottom - PLOT.top) * power) / Math.max(...powers);
  const needed = duty && `${figure(duty.power, "kW")} needed`;

  return (
    <svg
      className="chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT + LEGEND_ROW * drives.length + 3}`}
      role="img"
      aria-label={`Rating against speed${duty ? `; ${needed} at ${show(duty.rpm)} rpm` : ""}`}
    >
      {powers.map((power) => (
        <g key={power}>
          <path className="grid" d={`M${PLOT.left} ${y(power)}H${PLOT.right}`} />
          <text x={PLOT.left - 5} y={y(power) + 3} textAnchor="end">
            {show(power)}
          </text>
        </g>
      ))}
      {speeds.map((rpm) => (
        <text key={rpm} x={x(rpm)} y={PLOT.bottom + 13} textAnchor="middle">
          {show(rpm)}
        </text>
      ))}
      <text x={0} y={9}>
        Rating ({unit})
      </text>
      <text x={(PLOT.left + PLOT.right) / 2} y={HEIGHT - 3} textAnchor="middle">
        Driver speed (rpm)
      </text>
      {lines.map((line, index) => (
        <g key={index} className={`series series-${index % SERIES}`}>
          <polyline points={line.map(({ rpm, power }) => `${x(rpm)},${y(power)}`).join(" ")} />
          <path d={`M${PLOT.left} ${HEIGHT + LEGEND_ROW * (index + 1) - 3}h22`} />
          <text x={PLOT.left + 27} y={HEIGHT + LEGEND_ROW * (index + 1)}>
            {drives[index]?.section.range.title}
          </text>
        </g>
      ))}
      {duty && (
        <g className="duty" transform={`translate(${x(duty.rpm)} ${y(duty.power / size)})`}>
          <circle r={4} />
          <text x={8} y={10}>
            {needed}
          </text>
        </g>
      )}
    </svg>
  );
}
