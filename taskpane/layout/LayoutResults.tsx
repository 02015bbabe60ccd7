import { verdictOf } from "../../src/api/drives";
import { notesOn, rotationOf, shaftLoadOf, type Layout, type Loads } from "../../src/api/layouts";
import { at, show } from "../../src/api/values";
import { StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";

export function LayoutResults({ layout, loads }: { layout: Layout; loads: Loads }) {
  const { quantity, say } = useUnits();
  const { path } = layout;
  const { tension, stations } = loads;
  return (
    <section>
      <h2>At each pulley</h2>
      {tension && (
        <small>
          Static tension {quantity(tension, "N")} per span; {layout.choice.range?.name} ratings.
        </small>
      )}
      {stations.map((station, index) => {
        const { pulley, wrap, teethInMesh, rpm, rating } = station;
        const verdict = verdictOf(station.findings);
        const notes = notesOn(layout, loads, station, {}, say).join(" ");
        return (
          <div key={index} className="card stack">
            <div className="row">
              <strong className="grow">{pulley.name}</strong>
              {(loads.weakest || verdict !== "OK") && <StatusBadge status={verdict} />}
            </div>
            <small className="facts">
              <span>{show(wrap)}° of wrap</span>
              <span>{teethInMesh ? `${show(teethInMesh)} teeth in mesh` : "Flat idler"}</span>
              <span>{rotationOf(at(path.wheels, index), path.sense) > 0 ? "Anticlockwise" : "Clockwise"}</span>
              {rpm && <span>{show(rpm)} rpm</span>}
              <span>{quantity(at(path.spans, index).length, "mm")} to the next</span>
              {tension && <span>{quantity(shaftLoadOf(tension, wrap), "N")} on its shaft</span>}
              {rating && <span>Rated {quantity(rating, "kW")}</span>}
            </small>
            {notes && <small>{notes}</small>}
          </div>
        );
      })}
    </section>
  );
}
