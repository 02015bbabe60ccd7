// The steps that ask what an axis moves, and what it must keep to.
import { AXIS_MOTOR_OPTIONS, frictionAdvice, stocksFor, type AxisKind } from "../../src/api/axes";
import { namesOf } from "../settings/forms";
import { useCards } from "../widgets/cards";
import { DeclaredField, DeclaredFields, FoldedFields, Radios, SelectField, TextField } from "../widgets/fields";
import type { Form } from "../widgets/fields";
import { applies, frictionField, kindOf, type AxisField } from "./fields";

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

const MOVES = [
  ["speed", "By speed"],
  ["time", "By stroke and time"],
] as const;

export function MotionStep({ form }: StepProps) {
  const { values } = form;
  const kind = kindOf(values);
  const { catalogue } = useCards();
  const timed = values.move === "time";
  const fields = (...names: AxisField[]) => names.map((name) => <TextField key={name} form={form} name={name} />);
  return (
    <>
      <section>
        <DeclaredField form={form} name="kind" />
        <small>{ABOUT[kind]}</small>
        <div className="pairs">{fields("mass", "centre")}</div>
        <Radios label="The move" value={values.move} choices={MOVES} onChange={(move) => form.set("move", move)} />
        <div className="pairs">{timed ? fields("stroke", "moveTime") : fields("speed", "acceleration")}</div>
        <small>
          {timed
            ? "The load speeds up, runs and brakes for a third of the time each."
            : "A value may carry its own unit, such as 500 g, 300 mm/s or 0.5 g."}
        </small>
      </section>
      <section>
        <h2>Load</h2>
        <div className="pairs">
          <DeclaredField form={form} name={frictionField(values)} />
          <DeclaredField form={form} name="incline" otherwise={kind === "lift" ? "90" : "0"} />
          <DeclaredField form={form} name="force" />
          {fields("service")}
        </div>
        <small>Friction is a coefficient. {frictionAdvice(catalogue, kind)}</small>
      </section>
      <FoldedFields
        title="Motor, gearbox and cycle"
        form={form}
        names={[...namesOf(AXIS_MOTOR_OPTIONS), ...(timed ? [] : ["stroke" as const]), "cycle"]}
      >
        <small>Take the motor&apos;s figures from its data sheet. The belt must also take its peak torque.</small>
      </FoldedFields>
    </>
  );
}

export function LimitsStep({ form }: StepProps) {
  const names = stocksFor(useCards().catalogue, kindOf(form.values)).map(({ section }) => section.profile.name);
  const build = (["carriage", "counterweight", "tension", "belts"] as const).filter((it) => applies(form.values, it));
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
          <DeclaredFields form={form} names={["teeth", "maxDia", "maxWidth", "reserve", ...build]} />
        </div>
      </section>
      <section>
        <h2>Stiffness</h2>
        <div className="pairs">
          <DeclaredFields form={form} names={["minFrequency", "maxDeflection"]} />
        </div>
        <small>The frequency is that at which the load swings on the belt.</small>
      </section>
    </>
  );
}
