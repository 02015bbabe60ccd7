import { verdictOf } from "../../src/api/drives";
import type { LayoutWork } from "../../src/api/layoutDocuments";
import { findingsOf, layoutNotes, rotationText, staticLoadOn, testSpanOf, worstOfEach } from "../../src/api/layouts";
import { at } from "../../src/api/values";
import { CheckList } from "../design/CheckList";
import { Usage } from "../design/Usage";
import { Fold } from "../widgets/Fold";
import { StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";

type Solved = Pick<LayoutWork, "layout" | "loads">;

function StationCard({ layout, loads, index }: Solved & { index: number }) {
  const { figure } = useUnits();
  const station = at(loads.stations, index);
  const { pulley, wrap, teethInMesh, rpm, rating, findings } = station;
  const verdict = verdictOf(findings);
  const span = layout.path.spans[index];
  const facts = [
    pulley.clamp ? "Clamp" : `${figure(wrap, "deg")} of wrap`,
    teethInMesh ? `${figure(teethInMesh)} teeth in mesh` : pulley.diameter && "Flat idler",
    !pulley.clamp && `Turns ${rotationText(layout, index)}`,
    rpm && figure(rpm, "rpm"),
    span && `${figure(span.length, "mm")} to the next`,
    loads.tension && `${figure(staticLoadOn(station, loads.tension), "N")} on ${pulley.clamp ? "it" : "its shaft"}`,
    rating && `Rated ${figure(rating, "kW")}`,
  ];
  return (
    <div className="card stack">
      <div className="row">
        <strong className="grow">{pulley.name}</strong>
        {(loads.weakest || verdict !== "OK") && <StatusBadge status={verdict} />}
      </div>
      <small className="facts">{facts.map((fact, place) => (fact ? <span key={place}>{fact}</span> : null))}</small>
      <Usage findings={findings} />
    </div>
  );
}

function Tension({ layout, loads }: Solved) {
  const { figure } = useUnits();
  const { index, frequency } = testSpanOf(layout, loads);
  if (!loads.tension) return <small>Shaft loads need a tension{layout.cut ? "" : ", or a speed and a power"}.</small>;
  return (
    <small>
      Tension at rest: {figure(loads.tension, "N")} per span.{" "}
      {frequency && `The span that leaves ${at(layout.pulleys, index).name} rings at ${figure(frequency.value, "Hz")}.`}
    </small>
  );
}

export function LayoutResults({ layout, loads }: Solved) {
  const { say } = useUnits();
  const findings = findingsOf(layout, loads);
  const rated = loads.weakest
    ? [`Rated as ${layout.choice.range?.title}. Each check is shown at its worst pulley.`]
    : [];
  return (
    <>
      <Fold title="At each pulley" open>
        <Tension layout={layout} loads={loads} />
        {loads.stations.map((_, index) => (
          <StationCard key={index} layout={layout} loads={loads} index={index} />
        ))}
      </Fold>
      <Fold title="Checks and notes" open>
        <CheckList findings={worstOfEach(findings)} />
        <small>{[...rated, ...layoutNotes(layout, findings, say)].join(" ")}</small>
      </Fold>
    </>
  );
}
