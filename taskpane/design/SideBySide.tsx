import type { ReactNode } from "react";
import { beltOutline, driveScene } from "../../src/api/drawings";
import type { Evaluation } from "../../src/api/drives";
import { at } from "../../src/api/values";
import { StatusBadge } from "../widgets/Notice";
import { shownBelt } from "../widgets/names";
import { useUnits } from "../widgets/units";
import { factsOf, type Fact } from "./facts";

/** Drives stand upright, the driver below, and share one view box, which is what puts them to one scale. */
function Uprights({ drives }: { drives: readonly Evaluation[] }) {
  const scenes = drives.map(({ drive }) => driveScene(drive));
  const discs = scenes.flatMap((scene) => scene.discs);
  const half = 1.05 * Math.max(...discs.map(({ radius }) => radius));
  const top = Math.max(...discs.map(({ x, radius }) => x + 1.05 * radius));
  const bottom = Math.min(...discs.map(({ x, radius }) => x - 1.05 * radius));
  return scenes.map((scene, index) => (
    <td key={index}>
      <svg
        className="drawing"
        viewBox={`${-half} ${-top} ${2 * half} ${top - bottom}`}
        role="img"
        aria-label="To one scale"
      >
        <g className="disc" transform="rotate(-90)">
          {scene.discs.map(({ name, x, radius }) => (
            <circle key={name} cx={x} r={radius} />
          ))}
          <path className="belt" d={beltOutline(scene.bends)} />
        </g>
      </svg>
    </td>
  ));
}

interface SideBySideProps {
  label: string;
  drives: readonly Evaluation[];
  /** A word above each. */
  captions?: readonly string[];
  /** Figures that all share are left out. */
  differencesOnly?: boolean;
  /** What stands at the foot of each. */
  action?(index: number): ReactNode;
}

export function SideBySide({ label, drives, captions, differencesOnly, action }: SideBySideProps) {
  const { system } = useUnits();
  const facts = drives.map((evaluation) => factsOf(evaluation, system));
  const differs = (name: Fact): boolean => facts.some((its) => its[name] !== at(facts, 0)[name]);
  const names = (Object.keys(at(facts, 0)) as Fact[]).filter((name) => !differencesOnly || differs(name));
  // Two drives leave room for the names at their side. Three do not, and have them above.
  const beside = drives.length < 3;
  const values = (name: Fact) => facts.map((its, index) => <td key={index}>{its[name]}</td>);
  return (
    <table className="side-by-side" aria-label={label}>
      <tbody>
        <tr>
          {beside && <td rowSpan={2} />}
          {drives.map((evaluation, index) => (
            <th key={index} scope="col">
              {captions && <small>{captions[index]}</small>}
              <div>{shownBelt(evaluation)}</div>
              <StatusBadge status={evaluation.verdict} />
            </th>
          ))}
        </tr>
        <tr>
          <Uprights drives={drives} />
        </tr>
      </tbody>
      {names.map((name) => (
        <tbody key={name} className="fact">
          <tr>
            <th scope="rowgroup" colSpan={beside ? 1 : drives.length} className={beside ? "side" : undefined}>
              {name}
            </th>
            {beside && values(name)}
          </tr>
          {!beside && <tr>{values(name)}</tr>}
        </tbody>
      ))}
      {action && (
        <tbody>
          <tr>
            {beside && <td />}
            {drives.map((_, index) => (
              <td key={index}>{action(index)}</td>
            ))}
          </tr>
        </tbody>
      )}
    </table>
  );
}
