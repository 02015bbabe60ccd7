import { Button } from "@fluentui/react-components";
import { useMemo, useState } from "react";
import { tableBlock } from "../../files/plan/table";
import { designTable } from "../../src/api/designs";
import { easierDrives, recommendationTable, whyFirst, type Offer, type Recommendation } from "../../src/api/recommend";
import { at } from "../../src/api/values";
import { CostPlot } from "../recommend/CostPlot";
import type { KeptFields } from "../settings/useForm";
import { useCards } from "../widgets/cards";
import { DeclaredField, SelectField, type Choices } from "../widgets/fields";
import { useUnits } from "../widgets/units";
import type { Work } from "../widgets/useWork";
import { writeAtSelection } from "../workbook/write";
import { Candidate } from "./Candidate";
import { choiceFields, keyOf } from "./choice";
import { isRecommending, type DriveInputs } from "./fields";
import { rangeChoices } from "./inputSteps";
import type { Offers } from "./offers";
import { toggled, useComparison } from "./useComparison";

/** A list's options, or an older workbook, may name several ranges. They are offered together, by their titles. */
function withSeveral(ranges: Choices, current: string): Choices {
  const named = ranges.filter(([name]) => current.split(/\s*,\s*/).includes(name));
  return named.length > 1 ? [[current, named.map(([, title]) => title).join(", ")], ...ranges] : ranges;
}

/** To RECOMMEND a blank means every range, and to DESIGN the usual ones. */
function RangeField({ form }: { form: KeptFields<DriveInputs> }) {
  const ranges = withSeveral(rangeChoices(useCards().catalogue), form.values.range);
  const best = isRecommending(form.values);
  const values = { ...form.values, range: form.values.range || (best ? "all" : "") };
  const usual: Choices = best ? [] : [["", "Each profile's usual range"]];
  return (
    <SelectField form={{ ...form, values }} name="range" choices={[["all", "Every range"], ...usual, ...ranges]} />
  );
}

/** Ranked drives by belt family, the family of the best drive first. */
function familiesOf(offers: readonly Offer[]): [family: string, offers: Offer[]][] {
  const families = new Map<string, Offer[]>();
  for (const offer of offers) {
    const { family } = at(offer.stages, 0).drive.section.range;
    families.set(family, [...(families.get(family) ?? []), offer]);
  }
  return [...families];
}

interface ReasonsProps {
  recommendation: Recommendation;
  chosen?: Offer;
  choose(offer: Offer): void;
}

/** Why the first drive is first, and what more money would take off the shafts. */
function Reasons({ recommendation, chosen, choose }: ReasonsProps) {
  const easier = useMemo(() => easierDrives(recommendation), [recommendation]);
  return (
    <section aria-label="Why the first is first">
      <p>{whyFirst(recommendation)}</p>
      <CostPlot offers={recommendation.offers} easier={easier} chosen={chosen} onChoose={choose} />
    </section>
  );
}

interface ChoiceProps {
  form: KeptFields<DriveInputs>;
  outcome: Offers;
  work: Work;
}

export function ChoiceStep({ form, outcome: { offers, recommendation, chosen }, work }: ChoiceProps) {
  const { system, say } = useUnits();
  const [unfolded, setUnfolded] = useState<string[]>([]);
  const listed = chosen && !offers.includes(chosen) ? [...offers, chosen] : offers;
  const choose = (offer: Offer): void => form.update(choiceFields(offer), "the choice of drive");
  const { compared, tickOf, table } = useComparison(listed, chosen, choose);
  const grouped: [string, Offer[]][] = recommendation ? [["Recommended", listed]] : familiesOf(listed);
  const groups = grouped.map(([title, all]) => {
    const open = unfolded.includes(title) || grouped.length === 1;
    const shown = all.filter((offer, index) => open || index === 0 || offer === chosen || compared.includes(offer));
    return { title, open, shown, more: all.length - shown.length };
  });

  const insert = (): void =>
    work.run(async (task) => {
      const shown = listed.filter((offer) => groups.some((group) => group.shown.includes(offer)));
      const rows = recommendation
        ? recommendationTable({ ...recommendation, offers: shown }, say)
        : designTable(
            shown.flatMap(({ stages }) => stages),
            system,
            "all",
          );
      return `Written to ${await writeAtSelection(task, tableBlock(rows))}.`;
    });

  return (
    <>
      <div className="pairs">
        <DeclaredField form={form} name="rank" />
        <RangeField form={form} />
      </div>
      {recommendation && <Reasons recommendation={recommendation} chosen={chosen} choose={choose} />}
      {groups.map(({ title, open, shown, more }) => (
        <section key={title} aria-label={title}>
          <div className="row">
            <h2 className="grow">{title}</h2>
            {groups.length > 1 && (open || more > 0) && (
              <Button
                size="small"
                appearance="subtle"
                aria-expanded={open}
                onClick={() => setUnfolded(toggled(unfolded, title))}
              >
                {open ? "Show the best only" : `Show ${more} more`}
              </Button>
            )}
          </div>
          {shown.map((offer) => (
            <Candidate
              key={keyOf(offer)}
              offer={offer}
              rank={(recommendation && offers.indexOf(offer) + 1) || undefined}
              chosen={offer === chosen}
              onChoose={() => choose(offer)}
            >
              {tickOf(offer)}
            </Candidate>
          ))}
        </section>
      ))}
      {table}
      {listed.length > 0 && (
        <Button disabledFocusable={work.busy} onClick={insert}>
          Insert these drives at the selection
        </Button>
      )}
    </>
  );
}
