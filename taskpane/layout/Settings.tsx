// The fields of a layout besides its pulleys.
import type { ReactNode } from "react";
import { bearingOn, type Layout } from "../../src/api/layouts";
import { at } from "../../src/api/values";
import { rangeChoices } from "../design/inputSteps";
import type { KeptFields } from "../settings/useForm";
import { useCards } from "../widgets/cards";
import { DeclaredField, FoldedFields, Radios, SelectField, TextField } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import { nameOf, shownOptions, type LayoutInputs, type LayoutOption, type PulleyInputs } from "./fields";
import { inputsOf, tensionerIn } from "./model";

type Form = KeptFields<LayoutInputs>;

/** What a blank field means here. */
const BLANKS: Partial<Record<LayoutOption, string>> = {
  service: "Or a machine",
  clamp: "None",
  arm: "As drawn",
  direction: "Tightening",
  ...{ travel: "Needed", swing: "Needed", pivotX: "Needed", pivotY: "Needed" },
};

function Options({ form, names }: { form: Form; names: LayoutOption[] }) {
  const blanks = form.values.open === "yes" ? { ...BLANKS, tension: "Optional" } : BLANKS;
  return names.map((name) => <DeclaredField key={name} form={form} name={name} otherwise={blanks[name]} />);
}

export function BeltFields({ form, onOtherBelt, children }: { form: Form; onOtherBelt(): void; children: ReactNode }) {
  const ranges = rangeChoices(useCards().catalogue);
  const open = form.values.open === "yes";
  const shown = shownOptions(form.values);
  return (
    <section>
      <h2>Belt</h2>
      <Radios
        label="Kind of belt"
        value={open ? "yes" : "no"}
        onChange={onOtherBelt}
        choices={[
          ["no", "Endless"],
          ["yes", "Open, between clamps"],
        ]}
      />
      {children}
      <div className="pairs">
        <TextField form={form} name="profile" />
        <Options form={form} names={shown.belt} />
        <SelectField form={form} name="range" choices={[["", "The usual one"], ...ranges]} />
      </div>
      <FoldedFields title="Reversing and surroundings" form={form} names={shown.more} />
    </section>
  );
}

/** A first pivot: beside the pulley and square to its slot, so that the arm swings much as the slot ran. */
function pivotBeside({ movable, path }: Layout) {
  if (!movable) return undefined;
  const { x, y, radius } = at(path.wheels, movable.index);
  const [angle, length] = [((bearingOn(movable.slide.track) + 90) * Math.PI) / 180, Math.max(20, 2 * radius)];
  return { x: Math.round(x + length * Math.cos(angle)), y: Math.round(y + length * Math.sin(angle)) };
}

export function TensionerFields({ form, rows, layout }: { form: Form; rows: PulleyInputs[]; layout?: Layout }) {
  const { system } = useUnits();
  const { values } = form;
  const chosen = tensionerIn(values, rows) >= 0;
  const names = rows.map((row, index) => [row.id, nameOf(row, index)] as const);
  // Another pulley starts on a slot of its own.
  const choose = (_: string, move: string): void =>
    form.update(
      { move, belt: "", mount: "slot", direction: "", pivotX: "", pivotY: "", arm: "" },
      "the choice of tensioner",
    );
  function mountOn(mount: string): void {
    const pivot = mount === "arm" && !values.pivotX && !values.pivotY && layout && pivotBeside(layout);
    const { x: pivotX = "", y: pivotY = "" } = pivot ? inputsOf(pivot, system) : {};
    form.update({ mount, ...(pivot && { pivotX, pivotY }) }, "the change of mounting");
  }

  return (
    <section>
      <div className="pairs">
        <SelectField
          form={{ ...form, values: { ...values, move: chosen ? values.move : "" }, set: choose }}
          name="move"
          choices={[["", "None"], ...names]}
        />
        {chosen && <DeclaredField form={form} name="belt" />}
      </div>
      {chosen && (
        <>
          <Radios
            label="Its mounting"
            value={values.mount}
            onChange={mountOn}
            choices={[
              ["slot", "In a slot"],
              ["arm", "On an arm"],
            ]}
          />
          <div className="pairs">
            <Options form={form} names={shownOptions(values).mount} />
          </div>
        </>
      )}
    </section>
  );
}
