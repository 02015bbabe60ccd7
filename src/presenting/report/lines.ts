// The lines of a drive's report. Cells look a line up by its name, so a released name stays.
import { line, linesOf } from "../steps";

/** A sonic meter takes millimetres whatever the user's units, and this name is never converted. */
export const METER_LENGTH = "millimetres";

export const LINES = linesOf({
  profile: ["Belt profile"],
  range: ["Range"],
  pitch: ["Tooth pitch", "mm", "t"],
  ratio: ["Transmission ratio", "", "i"],
  length: ["Belt pitch length", "mm", "L"],
  beltTeeth: ["Teeth of the belt", "", "z"],
  centre: ["Centre distance", "mm", "a"],
  wrap: ["Wrap angle on the small pulley", "deg", "β"],
  teethInMesh: ["Teeth in mesh on the small pulley", "", "z_e"],
  span: ["Free span", "mm", "L_f"],
  beltSpeed: ["Belt speed", "m/s", "v"],
  flexFrequency: ["Belt flex frequency", "Hz", "f_B"],

  power: ["Power to be transmitted", "kW", "P"],
  torque: ["Torque at the driver", "Nm", "M"],
  pull: ["Effective pull", "N", "F_u"],
  startTorque: ["Start torque at the driver", "Nm", "M_A"],
  startPull: ["Pull at start", "N", "F_A"],
  service: ["Service factor", "", "c"],
  designPower: ["Design power", "kW", "P_B"],

  tableRating: ["Power rating of the table's width", "kW", "P_N"],
  widthFactor: ["Width factor", "", "c5"],
  meshFactor: ["Teeth in mesh factor", "", "c1"],
  lengthFactor: ["Length factor", "", "c7"],
  toothForce: ["Specific tooth force", "N/cm", "F_Uspez"],
  countedTeeth: ["Teeth in mesh that count", "", "z_e"],
  tensileLoad: ["Allowable tensile load", "N", "F_zul"],
  leastWidth: ["Calculated belt width", "mm", "b_min"],
  width: ["Chosen belt width", "mm", "b"],
  rating: ["Power rating for the belt width", "kW", "P_R"],
  actualService: ["Calculated service factor", "", "c_R"],

  pastLimit: ["Limits of the range"],
  warning: ["Recommendation"],
  note: ["Note"],
  verdict: ["Verdict"],
  governing: ["Governing check"],
  utilisation: ["Utilisation", "%"],

  baseTension: ["Base static tension", "N", "T_st"],
  tension: ["Static belt tension per span", "N", "T"],
  shaftLoad: ["Static shaft load", "N", "F_v"],
  testForce: ["Tension test force", "N", "F_e"],
  testDeflection: ["Tension test deflection", "mm", "δ"],
  greatestTestForce: ["Greatest tension test force", "N"],
  mass: ["Belt mass", "kg/m", "m"],
  frequency: ["Natural frequency of the span", "Hz", "f"],
  fittingTravel: ["Least centre adjustment for fitting", "mm", "y"],
  tensioningTravel: ["Least centre adjustment for tensioning", "mm", "x"],
  travelOverOne: ["Adjustment with one pulley flanged", "mm"],
  travelPulleysOff: ["Adjustment with the pulleys off", "mm"],
  centreFrom: ["Recommended centre distance, from", "mm"],
  centreTo: ["Recommended centre distance, to", "mm"],
  flanges: ["Flanges"],
  balancing: ["Balancing"],

  motor: ["Motor"],
  driverShaft: ["Driver shaft", "mm"],
  drivenShaft: ["Driven shaft", "mm"],
  runningShaftLoad: ["Running shaft load", "N", "F_r"],
  radialLoad: ["Radial load that the motor allows", "N"],

  meterMass: ["Sonic meter: mass", "g/m/mm"],
  meterWidth: ["Sonic meter: width", METER_LENGTH],
  meterSpan: ["Sonic meter: span", METER_LENGTH],
});

const pulleyLines = (size: string, mark: string) => ({
  teeth: line(`${size}Teeth`, `Teeth of the ${size} pulley`, "", `z_${mark}`),
  pitchDiameter: line(`${size}PitchDiameter`, `Pitch diameter of the ${size} pulley`, "mm", `d_${mark}`),
  outsideDiameter: line(`${size}OutsideDiameter`, `Outside diameter of the ${size} pulley`, "mm"),
  speed: line(`${size}Speed`, `Speed of the ${size} pulley`, "rpm", `n_${mark}`),
});

export const SMALL_PULLEY = pulleyLines("small", "k");
export const LARGE_PULLEY = pulleyLines("large", "g");
