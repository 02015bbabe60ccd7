// The steps that ask where a new drive must fit, and what an existing one is made of.
import { everySection } from "../../src/api/designs";
import type { Catalogue } from "../../src/api/values";
import { useCards } from "../widgets/cards";
import {
  DeclaredField,
  DeclaredFields,
  FoldedFields,
  SelectField,
  TextField,
  type Choices,
  type Form,
} from "../widgets/fields";
import { SEARCH_GROUPS, shownSearch, type DriveField } from "./fields";

export interface StepProps {
  form: Form<DriveField>;
}

export const rangeChoices = ({ ranges }: Catalogue): Choices => ranges.map(({ name, title }) => [name, title]);

export function SpaceStep({ form }: StepProps) {
  const names = new Set(everySection(useCards().catalogue).map(({ profile }) => profile.name));
  const profiles = [...names].map((name) => [name, name] as const);
  return (
    <>
      <section>
        <h2>Centres and speed</h2>
        <div className="pairs">
          <TextField form={form} name="centre" />
          <DeclaredFields form={form} names={SEARCH_GROUPS.tolerances} />
        </div>
      </section>
      <section>
        <h2>Limits</h2>
        <div className="pairs">
          {SEARCH_GROUPS.limits.map((name) => (
            <DeclaredField key={name} form={form} name={name} otherwise="None" />
          ))}
          <SelectField form={form} name="profile" choices={[["", "Any"], ...profiles]} />
        </div>
        <small>Ø is the pitch diameter.</small>
      </section>
      <section>
        <h2>Pulleys that are already chosen</h2>
        <div className="pairs">
          <TextField form={form} name="fixedZ1" placeholder="Any" />
          <TextField form={form} name="fixedZ2" placeholder="Any" />
        </div>
      </section>
      <FoldedFields title="More limits" form={form} names={SEARCH_GROUPS.more} />
      <FoldedFields
        title="Two stages"
        form={form}
        names={SEARCH_GROUPS.stages.filter((name) => shownSearch(form.values).includes(name))}
      />
    </>
  );
}

export function DriveStep({ form }: StepProps) {
  const ranges = rangeChoices(useCards().catalogue);
  return (
    <section>
      <h2>Belt and pulleys</h2>
      <TextField form={form} name="belt" placeholder="As printed on it, such as 1200-8M-30" />
      <div className="pairs">
        <TextField form={form} name="z1" />
        <TextField form={form} name="z2" />
      </div>
      <SelectField form={form} name="beltRange" choices={[["", "As the belt's marks say"], ...ranges]} />
    </section>
  );
}
