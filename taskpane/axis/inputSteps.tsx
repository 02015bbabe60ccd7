// The steps that ask what an axis moves, and what it must keep to.
import { frictionAdvice, KIND_NAMES, KINDS, stocksFor, type AxisKind } from "../../src/api/axes";
import { useCards } from "../widgets/cards";
import { SelectField, TextField, type Form } from "../widgets/fields";
import { frictionField, type AxisField } from "./fields";

interface StepProps {
  form: Form<AxisField>;
}

const ABOUT: Record<AxisKind, string> = {
  slide: "An open belt round two pulleys, clamped to a carriage.",
  lift: "A slide that raises its load.",
  omega:
    "The motor travels on a belt that is clamped at both ends. The centre distance is that of the clamps, and the mass includes the motor.",
  conveyor: "A welded belt that carries its load over a bed.",
};

const kindOf = ({ values }: Form<AxisField>): AxisKind => KINDS.find((kind) => kind === values.kind) ?? "slide";

export function MotionStep({ form }: StepProps) {
  const kind = kindOf(form);
  const { catalogue } = useCards();
  return (
    <>
      <section>
        <SelectField form={form} name="kind" choices={Object.entries(KIND_NAMES)} />
        <small>{ABOUT[kind]}</small>
        <div className="pairs">
          {(["mass", "centre", "speed", "acceleration"] as const).map((name) => (
            <TextField key={name} form={form} name={name} />
          ))}
        </div>
        <small>A value may carry its own unit, such as 500 g, 300 mm/s or 0.5 g.</small>
      </section>
      <section>
        <h2>Load</h2>
        <div className="pairs">
          <TextField form={form} name={frictionField(form.values)} placeholder={kind === "lift" ? "0" : "Needed"} />
          <TextField form={form} name="incline" placeholder={kind === "lift" ? "90" : "0"} />
          <TextField form={form} name="force" placeholder="0" />
          <TextField form={form} name="service" />
        </div>
        <small>Friction is a coefficient. {frictionAdvice(catalogue, kind)}</small>
      </section>
    </>
  );
}

export function LimitsStep({ form }: StepProps) {
  const names = stocksFor(useCards().catalogue, kindOf(form)).map(({ section }) => section.profile.name);
  return (
    <>
      <section>
        <h2>Belt and pulleys</h2>
        <div className="pairs">
          <SelectField
            form={form}
            name="profile"
            choices={[["", "Any"], ...names.map((name) => [name, name] as const)]}
          />
          <TextField form={form} name="teeth" placeholder="Any" />
          <TextField form={form} name="maxDia" placeholder="None" />
          <TextField form={form} name="maxWidth" placeholder="None" />
          <TextField form={form} name="belts" placeholder="1" />
        </div>
      </section>
      <section>
        <h2>Motor</h2>
        <div className="pairs">
          <TextField form={form} name="peakTorque" placeholder="Not known" />
          <TextField form={form} name="shaft1" placeholder="Not known" />
        </div>
        <small>The belt must also take the motor&apos;s peak torque, as it reaches the pulley.</small>
      </section>
      <section>
        <h2>Stiffness</h2>
        <div className="pairs">
          <TextField form={form} name="minFrequency" placeholder="None" />
          <TextField form={form} name="maxDeflection" placeholder="None" />
        </div>
        <small>The frequency is that at which the load swings on the belt.</small>
      </section>
    </>
  );
}
