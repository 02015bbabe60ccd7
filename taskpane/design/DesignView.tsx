import { Button, Tab, TabList } from "@fluentui/react-components";
import { useMemo, useRef, useState } from "react";
import { beltOf, designationOf, sectionName, type Evaluation } from "../../src/api/drives";
import { useForm } from "../settings/useForm";
import { Radios } from "../widgets/fields";
import { Notice, StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { useWork } from "../widgets/useWork";
import { ChoiceStep } from "./ChoiceStep";
import { DriveStep, DutyStep, SpaceStep } from "./inputSteps";
import { DRIVE_FORM } from "./fields";
import { outcomeOf } from "./outcome";
import { ResultStep } from "./ResultStep";

const keyOf = ({ drive: { section, geometry } }: Evaluation): string =>
  `${sectionName(section)} ${geometry.z1} ${geometry.z2}`;

function Preview({ evaluation: { drive, verdict } }: { evaluation: Evaluation }) {
  const { quantity } = useUnits();
  const { z1, z2, centre } = drive.geometry;
  return (
    <div className="card row" role="status">
      <div className="grow">
        <strong>{designationOf(beltOf(drive))}</strong>
        <br />
        <small>
          {z1} and {z2} teeth, at {quantity(centre, "mm")}
        </small>
      </div>
      <StatusBadge status={verdict} />
    </div>
  );
}

export function DesignView() {
  const kept = useForm(DRIVE_FORM);
  const inputs = kept.values;
  const { system } = useUnits();
  const work = useWork(inputs);
  const { errors, designs, existing, problem } = useMemo(() => outcomeOf(inputs, system), [inputs, system]);
  const [wanted, setWanted] = useState("Duty");
  const [chosenKey, setChosenKey] = useState<string>();
  const chosen = existing ?? designs.find((found) => keyOf(found) === chosenKey) ?? designs[0];

  const form = { ...kept, errors };
  const steps = inputs.mode === "existing" ? ["Duty", "Drive", "Result"] : ["Duty", "Space", "Choice", "Result"];
  const step = steps.includes(wanted) ? wanted : "Duty";
  const next = steps[steps.indexOf(step) + 1];
  const tabs = useRef<HTMLDivElement>(null);
  /** The focus goes to the step's tab, which also brings the top of the step into view. */
  const goTo = (name: string): void => {
    setWanted(name);
    tabs.current?.querySelector<HTMLElement>(`[value="${name}"]`)?.focus();
  };

  return (
    <>
      <Radios
        label="What to do"
        value={inputs.mode}
        onChange={(mode) => form.set("mode", mode)}
        choices={[
          ["new", "New drive"],
          ["existing", "Existing drive"],
        ]}
      />
      <TabList
        ref={tabs}
        className="wizard"
        size="small"
        appearance="filled-circular"
        aria-label="Steps"
        selectedValue={step}
        onTabSelect={(_, { value }) => setWanted(value as string)}
      >
        {steps.map((name, index) => (
          <Tab key={name} value={name}>
            {`${index + 1} ${name}`}
          </Tab>
        ))}
      </TabList>
      {step === "Duty" && <DutyStep form={form} />}
      {step === "Space" && <SpaceStep form={form} />}
      {step === "Drive" && <DriveStep form={form} />}
      {step === "Choice" && (
        <ChoiceStep
          form={form}
          designs={designs}
          chosen={chosen}
          onChoose={(found) => setChosenKey(keyOf(found))}
          work={work}
        />
      )}
      {step === "Result" && chosen && <ResultStep evaluation={chosen} work={work} />}
      {problem && <Notice intent="warning">{problem}</Notice>}
      {next && chosen && step !== "Choice" && <Preview evaluation={chosen} />}
      {next && (
        <Button appearance="primary" onClick={() => goTo(next)}>
          Next: {next.toLowerCase()}
        </Button>
      )}
      {work.status}
    </>
  );
}
