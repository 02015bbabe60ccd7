// The entry of functions.js. A function's id is its name in capitals; the metadata comes from the same declarations.
import * as axes from "./axes";
import * as cards from "./cards";
import { forgivingZeros } from "./cells";
import * as designs from "./designs";
import * as drives from "./drives";
import * as geometry from "./geometry";
import * as installation from "./installation";
import * as layouts from "./layouts";
import * as lists from "./lists";
import * as mechanics from "./mechanics";
import * as outlines from "./outlines";
import * as parts from "./parts";
import * as purchasing from "./purchasing";
import * as rating from "./rating";
import * as retrofit from "./retrofit";

for (const [name, run] of Object.entries({
  ...geometry,
  ...mechanics,
  ...rating,
  ...installation,
  ...parts,
  ...drives,
  ...designs,
  ...lists,
  ...layouts,
  ...cards,
  ...outlines,
  ...axes,
  ...purchasing,
  ...retrofit,
})) {
  CustomFunctions.associate(name.toUpperCase(), forgivingZeros(run));
}
