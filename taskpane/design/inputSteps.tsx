// The wizard's steps that ask for something.
import { Combobox, Field, Option } from "@fluentui/react-components";
import { defaultSections, machinesIn } from "../../src/api/drives";
import { BUILT_IN } from "../../src/api/values";
import { Radios, SelectField, TextField, type Choices, type Form } from "../widgets/fields";
import type { DriveField } from "./fields";

interface StepProps {
  form: Form<DriveField>;
}

export const RANGE_CHOICES: Choices = BUILT_IN.ranges.map(({ name, material }) => [name, `${name} (${material})`]);

function MachineField({ form }: StepProps) {
  const text = form.values.machine;
  const { all } = machinesIn(BUILT_IN);
  const words = all.some(({ label }) => label === text) ? [] : text.toLowerCase().split(/\s+/);
  const fitting = all.filter(({ label }) => words.every((word) => label.toLowerCase().includes(word)));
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

export function DutyStep({ form }: StepProps) {
  const { loadBy, serviceBy, mode } = form.values;
  return (
    <>
      <section>
        <div className="row spread">
          <h2>Load</h2>
          <Radios
            label="Load given as"
            value={loadBy}
            onChange={(by) => form.set("loadBy", by)}
            choices={[
              ["power", "By power"],
              ["torque", "By torque"],
            ]}
          />
        </div>
        <div className="pairs">
          <TextField form={form} name={loadBy === "torque" ? "torque" : "power"} />
          <TextField form={form} name="startTorque" placeholder="Optional" />
          <TextField form={form} name="rpm1" />
          {mode !== "existing" && <TextField form={form} name="rpm2" />}
        </div>
        <small>A value may carry its unit, as in 3 hp or 750 W.</small>
      </section>
      <section>
        <div className="row spread">
          <h2>Service</h2>
          <Radios
            label="Service given as"
            value={serviceBy}
            onChange={(by) => form.set("serviceBy", by)}
            choices={[
              ["machine", "By machine"],
              ["factor", "By factor"],
            ]}
          />
        </div>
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

export function SpaceStep({ form }: StepProps) {
  const limits = ["minDia1", "maxDia1", "minDia2", "maxDia2", "maxWidth"] as const;
  const profiles = defaultSections(BUILT_IN).map(({ profile }) => [profile.name, profile.name] as const);
  return (
    <>
      <section>
        <h2>Shafts</h2>
        <div className="pairs">
          <TextField form={form} name="centre" />
          <TextField form={form} name="centreTol" placeholder="5" />
          <TextField form={form} name="speedTol" placeholder="2" />
        </div>
      </section>
      <section>
        <h2>Limits</h2>
        <div className="pairs">
          {limits.map((name) => (
            <TextField key={name} form={form} name={name} placeholder="None" />
          ))}
          <SelectField form={form} name="profile" choices={[["", "Any"], ...profiles]} />
        </div>
        <small>Ø is the pitch diameter.</small>
      </section>
    </>
  );
}

export function DriveStep({ form }: StepProps) {
  return (
    <section>
      <h2>Belt and pulleys</h2>
      <TextField form={form} name="belt" placeholder="As printed on it, such as 1200-8M-30" />
      <div className="pairs">
        <TextField form={form} name="z1" />
        <TextField form={form} name="z2" />
      </div>
      <SelectField form={form} name="beltRange" choices={[["", "The profile's default"], ...RANGE_CHOICES]} />
    </section>
  );
}
