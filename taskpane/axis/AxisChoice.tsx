import { Button } from "@fluentui/react-components";
import { tableBlock } from "../../files/plan/table";
import { axisBeltName, axisTable, type Axis } from "../../src/api/axes";
import { sentencesOf } from "../../src/api/drives";
import { Usage } from "../design/Usage";
import { StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { writeAtSelection } from "../workbook/write";
import { keyOf } from "./outcome";

/** What tells one belt from another. */
export function AxisFacts({ axis }: { axis: Axis }) {
  const { figure } = useUnits();
  const { motion } = axis;
  return (
    <small className="facts">
      <span className="whole">
        Ø{figure(axis.diameter, "mm")}, {axis.teeth} teeth; {figure(axis.length, "mm")} of belt
      </span>
      <span>{figure(motion?.rpm ?? axis.point.rpm, "rpm")}</span>
      <span>{motion ? `${figure(motion.peakTorque, "Nm")} at the motor` : figure(axis.torque, "Nm")}</span>
      <span>{figure(axis.deflection, "mm")} deflection</span>
      <span>Swings at {figure(axis.naturalFrequency, "Hz")}</span>
    </small>
  );
}

interface ChoiceProps {
  axes: Axis[];
  chosen?: Axis;
  onChoose(key: string): void;
  work: Work;
}

export function AxisChoice({ axes, chosen, onChoose, work }: ChoiceProps) {
  const { system, say } = useUnits();
  if (axes.length === 0) return null;
  const insert = (): void =>
    work.run(async (task) => `Written to ${await writeAtSelection(task, tableBlock(axisTable(axes, system)))}.`);
  const remarksOn = ({ findings }: Axis): string => {
    const supply = findings.filter(({ check }) => check === "pulleySupply");
    return [...sentencesOf(findings, "warn", say), ...sentencesOf(supply, "note", say)].join(" ");
  };
  return (
    <section aria-label="Belts that fit">
      {axes.map((axis) => (
        <div key={keyOf(axis)} className={`card choice${axis === chosen ? " chosen" : ""}`}>
          <label className="stack">
            <span className="row">
              <input type="radio" name="axis" checked={axis === chosen} onChange={() => onChoose(keyOf(axis))} />
              <strong className="grow">{axisBeltName(axis)}</strong>
              <StatusBadge status={axis.verdict} />
            </span>
            <AxisFacts axis={axis} />
            <Usage findings={axis.findings} />
            {remarksOn(axis) && <small>{remarksOn(axis)}</small>}
          </label>
        </div>
      ))}
      <Button disabledFocusable={work.busy} onClick={insert}>
        Insert these belts at the selection
      </Button>
    </section>
  );
}
