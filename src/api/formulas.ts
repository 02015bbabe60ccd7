// The front door for formulas that give one value. Each takes a catalogue, then the cells of its function in order.
import { METRIC } from "../base/voice";
import { tensionOf } from "../engineering/drive";
import { evaluateExisting } from "../engineering/existing";
import { centreFor, type Geometry } from "../engineering/geometry";
import {
  accelerationTorque,
  beltSpeed,
  effectivePull,
  inertiaOf,
  powerOf,
  shaftLoadOf,
  spanFrequency,
  tensionAtFrequency,
  torqueOf,
} from "../engineering/mechanics";
import { rated } from "../engineering/rating/sections";
import { ratingOf, widthFor } from "../engineering/sizing";
import { Catalogue } from "../parts/catalogue";
import { pulleyOutside, valueOf } from "../parts/figures";
import { pitchDiameter } from "../parts/profiles";
import { verdictText } from "../presenting/wording/findings";
import { readBeltLength } from "../reading/belt";
import { isBlank } from "../reading/cell";
import { driveOf, loadOf, readDrive, readGeometry, readLoad } from "../reading/drive";
import { dutyOf, readDriver, soleFactor } from "../reading/duty";
import { readMachine } from "../reading/machines";
import { readBeltMass, readDensity } from "../reading/mass";
import { readProfile } from "../reading/profile";
import {
  optional,
  readBore,
  readForce,
  readFrequency,
  readHours,
  readIdlers,
  readInertia,
  readLength,
  readPowerAt,
  readRatio,
  readRpm,
  readSeconds,
  readTeeth,
  readTorque,
} from "../reading/read";
import { entry } from "./answer";

type Formula<T = number> = (catalogue: Catalogue, ...cells: unknown[]) => T;
const formula = <T>(work: Formula<T>): Formula<T> => entry(work);

export const centreOn = formula((catalogue, profile, z1, z2, belt) => {
  const choice = readProfile(catalogue, profile);
  return centreFor(choice.profile.pitch, readTeeth(z1, "z1"), readTeeth(z2, "z2"), readBeltLength(choice, belt));
});

/** One figure of the geometry at a centre distance. */
export const geometryFigure = (figure: keyof Geometry): Formula =>
  formula(
    (catalogue, profile, z1, z2, centre) => readGeometry(readProfile(catalogue, profile), z1, z2, centre)[figure],
  );

export const pitchDiameterOf = formula((catalogue, profile, teeth) =>
  pitchDiameter(readProfile(catalogue, profile).profile.pitch, readTeeth(teeth, "teeth")),
);

export const outsideDiameterOf = formula((catalogue, profile, teeth) =>
  valueOf(pulleyOutside(readProfile(catalogue, profile), readTeeth(teeth, "teeth"))),
);

export const speedOf = formula((catalogue, profile, teeth, rpm) =>
  beltSpeed(readProfile(catalogue, profile).profile.pitch, readTeeth(teeth, "teeth"), readRpm(rpm, "rpm")),
);

export const pullOf = formula((catalogue, profile, teeth, rpm, power) =>
  effectivePull(readPowerAt(power, "power", readRpm(rpm, "rpm")), speedOf(catalogue, profile, teeth, rpm)),
);

export const torqueAt = formula((_, power, rpm) =>
  torqueOf(readPowerAt(power, "power", readRpm(rpm, "rpm")), readRpm(rpm, "rpm")),
);

export const powerAt = formula((_, torque, rpm) => powerOf(readTorque(torque, "torque"), readRpm(rpm, "rpm")));

export const cylinderInertia = formula((_, outsideDia, bore, width, density) =>
  inertiaOf(
    readLength(outsideDia, "outsideDia"),
    readBore(bore, "bore"),
    readLength(width, "width"),
    readDensity(density, "density"),
  ),
);

export const torqueToAccelerate = formula((_, inertia, rpmChange, seconds) =>
  accelerationTorque(readInertia(inertia, "inertia"), readRpm(rpmChange, "rpmChange"), readSeconds(seconds, "seconds")),
);

export const serviceFor = formula((catalogue, profile, machine, driver, hours, ratio, idlers) => {
  const duty = dutyOf(readMachine(catalogue, machine, "machine"), {
    driver: optional(readDriver)(driver, "driver"),
    hours: optional(readHours)(hours, "hours"),
    idlers: optional(readIdlers)(idlers, "idlers"),
  });
  return soleFactor(rated(readProfile(catalogue, profile)), duty, optional(readRatio)(ratio, "ratio") ?? 1, "machine");
});

export const ratingFor = formula((catalogue, profile, z1, z2, centre, rpm, width) => {
  const choice = readProfile(catalogue, profile);
  const geometry = readGeometry(choice, z1, z2, centre);
  return ratingOf(rated(choice), geometry, readRpm(rpm, "rpm"), readLength(width, "width"));
});

const starting = (startTorque: unknown) => ({ startTorque: optional(readTorque)(startTorque, "startTorque") });

export const widthNeeded = (kind: "stock" | "calculated"): Formula =>
  formula((catalogue, profile, z1, z2, centre, rpm, power, service, startTorque) => {
    const choice = readProfile(catalogue, profile);
    const geometry = readGeometry(choice, z1, z2, centre);
    const load = loadOf(readLoad(catalogue, { rpm, power, service }), starting(startTorque));
    return widthFor(rated(choice), geometry, load, kind);
  });

export const verdictOn = formula((catalogue, profile, z1, z2, belt, width, rpm, power, service, startTorque) => {
  const drive = driveOf(readDrive(catalogue, { profile, z1, z2, belt, width }));
  return verdictText(
    evaluateExisting(drive, loadOf(readLoad(catalogue, { rpm, power, service }), starting(startTorque))),
    METRIC,
  );
});

/** The static force in a span, or on a shaft. */
export const staticForce = (on: "span" | "shaft"): Formula =>
  formula((catalogue, profile, z1, z2, centre, rpm, power, startTorque, service, width) => {
    const choice = readProfile(catalogue, profile);
    const geometry = readGeometry(choice, z1, z2, centre);
    const load = loadOf(
      readLoad(catalogue, { rpm, power, service: isBlank(service) ? 1 : service }),
      starting(startTorque),
    );
    const tension = tensionOf({ section: rated(choice), geometry, width: optional(readLength)(width, "width") }, load);
    return on === "span" ? tension : shaftLoadOf(tension, geometry.wrap);
  });

const massOf = (catalogue: Catalogue, profile: unknown, width: unknown, mass: unknown): number =>
  readBeltMass(readProfile(catalogue, profile), readLength(width, "width"), mass, "mass");

export const frequencyOf = formula((catalogue, profile, width, span, tension, mass) =>
  spanFrequency(readForce(tension, "tension"), massOf(catalogue, profile, width, mass), readLength(span, "span")),
);

export const tensionHeard = formula((catalogue, profile, width, span, frequency, mass) =>
  tensionAtFrequency(
    readFrequency(frequency, "frequency"),
    massOf(catalogue, profile, width, mass),
    readLength(span, "span"),
  ),
);
