import { Button, Link } from "@fluentui/react-components";
import { useMemo, useRef } from "react";
import { suggestionFor } from "../../src/api/designs";
import type { Evaluation } from "../../src/api/drives";
import type { KeptFields } from "../settings/useForm";
import { Notice } from "../widgets/Notice";
import { withoutCode } from "../widgets/names";
import { useUnits } from "../widgets/units";
import { fixFields, remediesFor, unfixedIn, type Remedy } from "./fixing";
import type { DriveInputs } from "./fields";
import { SideBySide } from "./SideBySide";

const CHANGES: Record<Remedy["change"], [title: string, needs: string]> = {
  stronger: ["A stronger belt", "It runs on the pulleys that you have, at the same centre distance."],
  width: ["A wider belt", "The teeth and the centre distance stay. The pulleys must be wide enough for it."],
  pulleys: ["Other pulleys", "The same kind of belt, on new pulleys."],
  section: ["Another kind of belt", "A new belt, and pulleys to suit it."],
};

/** What would make a failed drive pass. Once a fix is applied, the way back. */
export function Fixes({ before, form }: { before: Evaluation; form: KeptFields<DriveInputs> }) {
  const { say } = useUnits();
  const unfixed = unfixedIn(form.values);
  const top = useRef<HTMLDivElement>(null);
  const failed = before.verdict === "FAIL";
  const fixes = useMemo(() => remediesFor(before), [before]);

  function apply({ after }: Remedy): void {
    form.update(fixFields(form.values, after), "the fix");
    // The button goes, and the new verdict is further up.
    top.current?.focus({ preventScroll: true });
    top.current?.closest("main")?.scrollTo({ top: 0 });
  }

  return (
    <div ref={top} tabIndex={-1} className="stack fixes" hidden={!failed && !unfixed}>
      {unfixed && (
        <Notice intent="info">
          Changed from {withoutCode(unfixed.belt)} on {unfixed.z1} and {unfixed.z2} teeth.{" "}
          <Link inline onClick={() => form.update(unfixed, "the change back")}>
            Change back
          </Link>
        </Notice>
      )}
      {failed && fixes.length === 0 && <p>{suggestionFor(before, say)}</p>}
      {fixes.map((fix) => {
        const [title, needs] = CHANGES[fix.change];
        return (
          <section key={fix.change} className="card" aria-label={title}>
            <div className="row">
              <h2 className="grow">{title}</h2>
              <Button appearance="primary" size="small" aria-label={`Apply: ${title}`} onClick={() => apply(fix)}>
                Apply
              </Button>
            </div>
            <small>{needs}</small>
            <SideBySide label={title} drives={[before, fix.after]} captions={["Before", "After"]} differencesOnly />
          </section>
        );
      })}
    </div>
  );
}
