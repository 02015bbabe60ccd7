import { Button } from "@fluentui/react-components";
import { useMemo } from "react";
import { axisBeltName, type Axis } from "../../src/api/axes";
import { axisSketch } from "../../src/api/axisDocuments";
import { Steps } from "../design/Steps";
import { keptForm } from "../settings/project";
import { useForm } from "../settings/useForm";
import { useProject } from "../settings/useProject";
import { useCards } from "../widgets/cards";
import { Notice, StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { AxisChoice } from "./AxisChoice";
import { AxisResult } from "./AxisResult";
import { AXIS_FORM } from "./fields";
import { LimitsStep, MotionStep } from "./inputSteps";
import { outcomeOf } from "./outcome";
import { Picture } from "./Picture";

function Preview({ axis, sketched }: { axis: Axis; sketched: boolean }) {
  const { say } = useUnits();
  return (
    <section className="card">
      <div className="row" role="status">
        <strong className="grow">
          {axisBeltName(axis)}, on {axis.teeth} teeth
        </strong>
        <StatusBadge status={axis.verdict} />
      </div>
      {sketched && <Picture picture={axisSketch(axis, say)} />}
    </section>
  );
}

/** The steps to the belt of a slide, a lift, an omega drive or a conveyor. */
export function AxisView() {
  const { system } = useUnits();
  const { catalogue } = useCards();
  const kept = useForm(AXIS_FORM);
  const { values } = kept;
  const filled = keptForm(useProject().project, AXIS_FORM) !== undefined;
  const work = useWork(values);
  const outcome = useMemo(() => outcomeOf(catalogue, values, system), [catalogue, values, system]);
  const { errors, axes, chosen, lost, problem } = outcome;
  const form = { ...kept, errors };
  return (
    <>
      <Steps
        filled={filled}
        steps={{
          Motion: <MotionStep form={form} />,
          Limits: <LimitsStep form={form} />,
          Choice: <AxisChoice axes={axes} chosen={chosen} onChoose={(key) => form.set("chosen", key)} work={work} />,
          Result: chosen && <AxisResult axis={chosen} work={work} />,
        }}
        footer={(step) => (
          <>
            {problem && <Notice intent="warning">{problem}</Notice>}
            {lost && (
              <Notice intent="warning">
                The belt that you chose no longer fits: {lost}.{" "}
                <Button size="small" onClick={() => form.set("chosen", "")}>
                  Take the best that does
                </Button>
              </Notice>
            )}
            {chosen && step !== "Result" && <Preview axis={chosen} sketched={step === "Motion"} />}
          </>
        )}
      />
      {work.status}
    </>
  );
}
