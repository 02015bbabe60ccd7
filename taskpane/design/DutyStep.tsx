import { motorText, type Evaluation } from "../../src/api/drives";
import { DeclaredField, DeclaredFields, FoldedFields, Radios, SelectField, TextField } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import { LOAD_GROUPS, shownLoad, type DriveField } from "./fields";
import type { StepProps } from "./inputSteps";
import { MachineField } from "./MachineField";

/** `stages` are those of the drive that the fields now give. */
type DutyProps = StepProps & { stages: readonly Evaluation[] };

/** A blank is the default, which for an existing drive assumes nothing: it evidently fits its shafts. */
function MotorField({ form }: StepProps) {
  const isNew = form.values.mode !== "existing";
  const motor = form.values.motor || (isNew ? "auto" : "none");
  const choices = (form.facts?.motor?.choices ?? []).map(
    ([word, label]) => [word, word === "none" && !isNew ? "Not known" : label] as const,
  );
  return <SelectField form={{ ...form, values: { ...form.values, motor } }} name="motor" choices={choices} />;
}

function Mounting({ form, stages }: DutyProps) {
  const { figure, say } = useUnits();
  const [chosen] = stages;
  const assumed = [chosen?.shafts[0], stages[stages.length - 1]?.shafts[1]].flatMap((shaft, end) =>
    shaft && !shaft.given ? `a ${end ? "driven" : "driver"} shaft of ${figure(shaft.diameter, "mm")}` : [],
  );
  const assumptions = [...(chosen?.motor ? [motorText(chosen.motor, say)] : []), ...assumed];
  return (
    <section>
      <h2>Motor and shafts</h2>
      <div className="pairs">
        <MotorField form={form} />
        <DeclaredFields form={form} names={LOAD_GROUPS.mounting} />
      </div>
      <small>
        {assumptions.length > 0 ? `Assumed: ${assumptions.join(", ")}.` : "A pulley must take the shaft that you give."}
      </small>
    </section>
  );
}

/** A heading, beside the ways in which its subject can be given. */
function GivenAs({ form, title, name, ways }: StepProps & { title: string; name: DriveField; ways: string[] }) {
  const choices = ways.map((way) => [way, `By ${way}`] as const);
  return (
    <div className="row spread">
      <h2>{title}</h2>
      <Radios
        label={`${title} given as`}
        value={form.values[name]}
        onChange={(way) => form.set(name, way)}
        choices={choices}
      />
    </div>
  );
}

export function DutyStep({ form, stages }: DutyProps) {
  const { loadBy, serviceBy, mode } = form.values;
  return (
    <>
      <section>
        <GivenAs form={form} title="Load" name="loadBy" ways={["power", "torque"]} />
        <div className="pairs">
          <TextField form={form} name={loadBy === "torque" ? "torque" : "power"} />
          <DeclaredField form={form} name="startTorque" />
          <TextField form={form} name="rpm1" />
          {mode !== "existing" && <TextField form={form} name="rpm2" />}
        </div>
        <small>A value may carry its unit, as in 3 hp or 750 W.</small>
      </section>
      <Mounting form={form} stages={stages} />
      <section>
        <GivenAs form={form} title="Service" name="serviceBy" ways={["machine", "factor"]} />
        {serviceBy === "machine" && <MachineField form={form} />}
        <div className="pairs">
          {serviceBy !== "machine" && <TextField form={form} name="service" />}
          <DeclaredFields
            form={form}
            names={LOAD_GROUPS.service.filter((name) => shownLoad(form.values).includes(name))}
          />
        </div>
      </section>
      <FoldedFields title="Idlers, reversing and surroundings" form={form} names={LOAD_GROUPS.more} />
      <FoldedFields title="Servo motor and move" form={form} names={LOAD_GROUPS.motion} />
    </>
  );
}
