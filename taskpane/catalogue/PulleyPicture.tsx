// A pulley to scale, with its dimensions. Coordinates are the picture's pixels, with y downwards.
import { planPath } from "../../src/api/pulleyFiles";
import type { DrawnPulley } from "../../src/api/pulleys";
import { useLength } from "./length";

const WIDTH = 280;
const ARROW = 5;

interface DimensionProps {
  /** The ends of the dimension line. */
  from: number;
  to: number;
  /** Where that line lies, and where its extension lines start. */
  level: number;
  feature: number;
  label: string;
  upright?: boolean;
}

function Dimension({ from, to, level, feature, label, upright }: DimensionProps) {
  const beyond = level + 3 * Math.sign(level - feature);
  const arrow = (tip: number, way: number): string => `M${tip} ${level}l${way * ARROW} -1.6v3.2Z`;
  // Arrows go outside a short line.
  const inwards = to - from > 3 * ARROW ? 1 : -1;
  // An upright dimension is a level one turned a quarter, so that its label reads from the right.
  const middle = (from + to) / 2;
  return (
    <g className="size" transform={upright ? `translate(0 ${2 * middle}) rotate(-90)` : undefined}>
      <path d={`M${from} ${feature}V${beyond}M${to} ${feature}V${beyond}M${from} ${level}H${to}`} />
      <path className="arrows" d={arrow(from, inwards) + arrow(to, -inwards)} />
      <text x={middle} y={level > feature ? level + 13 : level - 4} textAnchor="middle">
        {label}
      </text>
    </g>
  );
}

function Leader({ x, y, toX, toY, label }: { x: number; y: number; toX: number; toY: number; label: string }) {
  return (
    <g className="size">
      <path d={`M${x} ${y}L${toX} ${toY}`} />
      <text x={toX} y={toY + 11} textAnchor="middle">
        {label}
      </text>
    </g>
  );
}

interface ViewProps {
  pulley: DrawnPulley;
  /** Where the pulley's centre lies, and the pixels to a mm. */
  x: number;
  y: number;
  scale: number;
}

function Teeth({ pulley, x, y, scale }: ViewProps) {
  return (
    <>
      <path className="metal" transform={`translate(${x} ${y}) scale(${scale})`} d={planPath(pulley)} />
      <circle className="pitch" cx={x} cy={y} r={(scale * pulley.pitchDiameter) / 2} />
    </>
  );
}

function FrontView(view: ViewProps) {
  const length = useLength();
  const { pulley, x, y, scale } = view;
  const { outline, pitchDiameter, flange, bore } = pulley;
  const rim = (scale * (flange?.diameter ?? pitchDiameter)) / 2;
  const across = (diameter: number) => ({
    from: x - (scale * diameter) / 2,
    to: x + (scale * diameter) / 2,
    feature: y,
  });
  const outside = 2 * outline.outsideRadius;
  return (
    <>
      {flange && <circle className="flange" cx={x} cy={y} r={rim} />}
      <Teeth {...view} />
      <path className="centre" d={`M${x - 6} ${y}h12M${x} ${y - 6}v12`} />
      <Dimension {...across(outside)} level={y - rim - 8} label={`Ø${length(outside)} outside`} />
      <Dimension {...across(pitchDiameter)} level={y + rim + 8} label={`Ø${length(pitchDiameter)} pitch`} />
      {bore && (
        <Dimension
          {...across(bore.diameter)}
          level={y + (scale * bore.diameter) / 2 + 4}
          label={`Ø${length(bore.diameter)}`}
        />
      )}
    </>
  );
}

/** `x` is the left side of the pulley. */
function SideView({ pulley: { outline, flange, bore, face = 0 }, x, y, scale }: ViewProps) {
  const length = useLength();
  const [cheek, teeth] = [scale * (flange?.thickness ?? 0), scale * face];
  const rim = scale * (flange ? flange.diameter / 2 : outline.outsideRadius);
  const right = x + teeth + 2 * cheek;
  const block = (left: number, width: number, radius: number) => ({
    x: left,
    y: y - radius,
    width,
    height: 2 * radius,
  });
  return (
    <>
      <rect className="metal" {...block(x + cheek, teeth, scale * outline.outsideRadius)} />
      {flange && [x, right - cheek].map((left) => <rect key={left} className="flange" {...block(left, cheek, rim)} />)}
      {bore && (
        <path
          className="unseen"
          d={[-1, 1].map((side) => `M${x} ${y + (side * scale * bore.diameter) / 2}H${right}`).join("")}
        />
      )}
      <path className="centre" d={`M${x - 4} ${y}H${right + 4}`} />
      <Dimension from={x + cheek} to={right - cheek} feature={y - rim} level={y - rim - 8} label={length(face)} />
      {flange && (
        <Dimension
          upright
          from={y - rim}
          to={y + rim}
          feature={right}
          level={right + 8}
          label={`Ø${length(flange.diameter)} flange`}
        />
      )}
    </>
  );
}

/** From the front, and from the side when its width is known. */
export function PulleyPicture({ pulley }: { pulley: DrawnPulley }) {
  const { flange, face, pitchDiameter, designation } = pulley;
  const diameter = flange?.diameter ?? pitchDiameter;
  const width = face ? face + 2 * (flange?.thickness ?? 0) : 0;
  const [gap, label] = [face ? 24 : 0, flange && face ? 24 : 0];
  const scale = Math.min(170 / diameter, (WIDTH - 36 - gap - label) / (diameter + width));
  const left = (WIDTH - scale * (diameter + width) - gap - label) / 2;
  const height = scale * diameter + 52;
  const view = { pulley, y: height / 2, scale };
  return (
    <svg
      className="pulley"
      role="img"
      aria-label={`${designation}, with its dimensions`}
      viewBox={`0 0 ${WIDTH} ${height}`}
    >
      <FrontView {...view} x={left + (scale * diameter) / 2} />
      {face && <SideView {...view} x={left + scale * diameter + gap} />}
    </svg>
  );
}

/** The groove on +y, with a part of its neighbours. */
export function GroovePicture({ pulley }: { pulley: DrawnPulley }) {
  const length = useLength();
  const { outline, pitchDiameter } = pulley;
  const { outsideRadius, depth, mouth, tipRadius, tipMiddle, teeth } = outline;
  const scale = 170 / ((Math.PI * pitchDiameter) / teeth);
  const [x, pitchLine] = [WIDTH / 2, 26];
  const y = pitchLine + (scale * pitchDiameter) / 2;
  const [top, half] = [y - scale * outsideRadius, (scale * mouth) / 2];
  const floor = top + scale * depth;
  const lip = y - Math.sqrt((scale * outsideRadius) ** 2 - half ** 2);
  return (
    <svg className="pulley" role="img" aria-label="A groove, enlarged" viewBox={`0 0 ${WIDTH} ${floor + 34}`}>
      <Teeth pulley={{ ...pulley, bore: undefined }} x={x} y={y} scale={scale} />
      <Dimension from={x - half} to={x + half} feature={lip} level={pitchLine - 10} label={`${length(mouth)} mouth`} />
      <path className="unseen" d={`M${x - half} ${top}H${x + half}`} />
      <g className="size">
        <path d={`M${x} ${top}V${floor}`} />
        <path className="arrows" d={`M${x} ${top}l-1.6 ${ARROW}h3.2ZM${x} ${floor}l-1.6 ${-ARROW}h3.2Z`} />
        <text x={x} y={floor + 15} textAnchor="middle">
          {length(depth)} deep
        </text>
      </g>
      <Leader
        x={x + scale * tipMiddle.x}
        y={y - scale * tipMiddle.y}
        toX={x + 58}
        toY={floor + 4}
        label={`R${length(tipRadius)}`}
      />
    </svg>
  );
}
