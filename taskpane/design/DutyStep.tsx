import { Combobox, Field, Option } from "@fluentui/react-components";
import { machinesIn, motorText, type Evaluation } from "../../src/api/drives";
import { useCards } from "../widgets/cards";
import { Radios, SelectField, TextField, type Choices } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import type { DriveField } from "./fields";
import type { StepProps } from "./inputSteps";

/** `chosen` is the drive that the fields now give. */
type DutyProps = StepProps & { chosen?: Evaluation };

function MachineField({ form }: StepProps) {
  const text = form.values.machine;
  const { all, everydayNames } = machinesIn(useCards().catalogue);
  const words = all.some(({ label }) => label === text) ? [] : text.toLowerCase().split(/\s+/);
  const fitting = all.filter((machine) => {
    const names = [machine.label, ...everydayNames(machine)].join(" ").toLowerCase();
    return words.every((word) => names.includes(word));
  });
  return (
    <Field label={form.labels.machine} validationMessage={form.errors.machine}>
      <Combobox
        freeform
        placeholder="Type to search"
        value={text}
        selectedOptions={[text]}
        onFocus={(event) => event.target.select()}
        onChange={(event) => form.set("machine", event.target.value)}
        onOptionSelect={(_, { optionValue }) => optionValue && form.set("machine", optionValue)}
      >
        {fitting.map(({ label }) => (
          <Option key={label}>{label}</Option>
        ))}
      </Combobox>
    </Field>
  );
}

const STANDARDS: Choices = [
  ["iec", "IEC, 50 Hz"],
  ["nema", "NEMA, 60 Hz"],
];
/** A blank is the default, which for an existing drive assumes nothing: it evidently fits its shafts. */
const MOTORS: Record<"new" | "existing", Choices> = {
  new: [["", "By the speed"], ...STANDARDS, ["none", "Assume no shafts"]],
  existing: [["", "Not known"], ["auto", "By the speed"], ...STANDARDS],
};

function Mounting({ form, chosen }: DutyProps) {
  const { figure, say } = useUnits();
  const mode = form.values.mode === "existing" ? "existing" : "new";
  // The default may also be stored by its name.
  const motor = form.values.motor === (mode === "new" ? "auto" : "none") ? "" : form.values.motor;
  const assumed = chosen?.shafts.flatMap((shaft, end) =>
    shaft && !shaft.given ? `a ${end ? "driven" : "driver"} shaft of ${figure(shaft.diameter, "mm")}` : [],
  );
  const assumptions = [...(chosen?.motor ? [motorText(chosen.motor, say)] : []), ...(assumed ?? [])];
  return (
    <section>
      <h2>Motor and shafts</h2>
      <div className="pairs">
        <SelectField form={{ ...form, values: { ...form.values, motor } }} name="motor" choices={MOTORS[mode]} />
        <TextField form={form} name="maxShaftLoad" placeholder="None" />
        <TextField form={form} name="shaft1" placeholder="Optional" />
        <TextField form={form} name="shaft2" placeholder="Optional" />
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

export function DutyStep({ form, chosen }: DutyProps) {
  const { loadBy, serviceBy, mode } = form.values;
  return (
    <>
      <section>
        <GivenAs form={form} title="Load" name="loadBy" ways={["power", "torque"]} />
        <div className="pairs">
          <TextField form={form} name={loadBy === "torque" ? "torque" : "power"} />
          <TextField form={form} name="startTorque" placeholder="Optional" />
          <TextField form={form} name="rpm1" />
          {mode !== "existing" && <TextField form={form} name="rpm2" />}
        </div>
        <small>A value may carry its unit, as in 3 hp or 750 W.</small>
      </section>
      <Mounting form={form} chosen={chosen} />
      <section>
        <GivenAs form={form} title="Service" name="serviceBy" ways={["machine", "factor"]} />
        {serviceBy === "machine" ? (
          <>
            <MachineField form={form} />
            <div className="pairs">
              <SelectField
                form={form}
                name="driver"
                choices={[
                  ["low", "Low start torque"],
                  ["normal", "Normal"],
                  ["high", "High start torque"],
                ]}
              />
              <TextField form={form} name="hours" placeholder="8" />
            </div>
          </>
        ) : (
          <TextField form={form} name="service" />
        )}
      </section>
    </>
  );
}
