import { verdictOf } from "../../src/engineering/drive";
import { show } from "../../src/base/format";
import type { Layout, LayoutOptions } from "../../src/engineering/layout/layout";
import type { Loads } from "../../src/engineering/layout/loads";
import { rotationOf } from "../../src/engineering/layout/path";
import { notesOn } from "../../src/presenting/layout";
import { at } from "../../src/base/lookup";
import { shaftLoadOf } from "../../src/engineering/mechanics";
import { StatusBadge } from "../widgets/Notice";
import { useUnits } from "../widgets/units";

export function LayoutResults({ layout, loads, options }: { layout: Layout; loads: Loads; options: LayoutOptions }) {
  const { quantity, sentence } = useUnits();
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
        const verdict = verdictOf(station);
        const notes = notesOn(layout, loads, station, options).join(" ");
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
            {notes && <small>{sentence(notes)}</small>}
          </div>
        );
      })}
    </section>
  );
}
