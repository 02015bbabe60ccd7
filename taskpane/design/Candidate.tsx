import { Checkbox, Link } from "@fluentui/react-components";
import { beltOf, designationOf, sentencesOf, type Design } from "../../src/api/drives";
import { StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";
import { factsOf, isAboutBearings } from "./facts";
import { Usage } from "./Usage";

interface CandidateProps {
  design: Design;
  chosen: boolean;
  onChoose(): void;
  compared: boolean;
  /** Missing when no more drives can be compared. */
  onCompare?(): void;
  /** Missing until there are two to compare. */
  onShowComparison?(): void;
}

export function Candidate({ design, chosen, onChoose, compared, onCompare, onShowComparison }: CandidateProps) {
  const { system, say } = useUnits();
  const { drive, findings, ordering, verdict } = design;
  const belt = designationOf(beltOf(drive));
  const facts = factsOf(design, system);
  const remarks = [
    ...sentencesOf(findings, "warn", say),
    ...sentencesOf([...findings.filter(isAboutBearings), ...ordering], "note", say),
  ].join(" ");
  return (
    <div className={chosen ? "card choice chosen" : "card choice"}>
      <label className="stack">
        <span className="row">
          <input type="radio" name="drive" checked={chosen} onChange={onChoose} />
          <strong className="grow">{belt}</strong>
          <StatusBadge status={verdict} />
        </span>
        <small className="facts">
          <span className="whole">{facts.Range}</span>
          <span className="whole">
            Ø{facts["Driver pitch Ø"]} and Ø{facts["Driven pitch Ø"]}, {facts.Teeth} teeth
          </span>
          <span>{facts["Centre distance"]} centres</span>
          <span>{facts["Output speed"]} out</span>
          <span>{facts["Belt width"]} wide</span>
          <span>{facts["Shaft load"]} on the shafts</span>
          <span className="whole">Service factor {facts["Service factor"]}</span>
        </small>
        <Usage findings={findings} />
        {remarks && <small>{remarks}</small>}
      </label>
      <span className="row spread">
        <Checkbox
          label="Compare"
          aria-description={belt}
          checked={compared}
          disabled={!onCompare}
          onChange={onCompare}
        />
        {compared && onShowComparison && <Link onClick={onShowComparison}>See side by side</Link>}
        {compared && !onShowComparison && <small>Tick one or two more</small>}
      </span>
    </div>
  );
}
