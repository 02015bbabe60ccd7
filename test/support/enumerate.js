// DESIGN by plain enumeration: every pair of pulleys, every belt and every width, each evaluated in full.
// It shares the evaluation of one drive with the product, and nothing of the search.
const { BUILT_IN } = require("../../lib/src/parts/catalogue");
const { listedPulley, stockPulleys } = require("../../lib/src/parts/pulleys");
const { offeredLengths } = require("../../lib/src/parts/stock");
const { evaluate } = require("../../lib/src/engineering/drive");
const { geometryOnBelt } = require("../../lib/src/engineering/geometry");
const { defaultSections, sectionsIn } = require("../../lib/src/engineering/rating/sections");
const { driverEnd } = require("../../lib/src/engineering/shafts");

// Globals are slow to reach from inside a test.
const { abs, asin, max, PI, round, sqrt } = Math;
const ANY_TEETH = Array.from({ length: 300 }, (_, index) => index + 1);
const diameter = (pitch, teeth) => (pitch * teeth) / PI;
const fine = (value) => round(value * 1e7) / 1e7;

const orderBy =
  (...keys) =>
  (a, b) =>
    keys.map((key) => a[key] - b[key]).find(Boolean) ?? 0;

// The cost index, as docs/reference/design.md gives it.
const PREMIUMS = [
  [1.3, "synchroflex pu22052 mulco"],
  [1.4, "omega-hp gt2 gt3"],
  [1.8, "gen3"],
  [2.6, "omega-hl"],
  [4.8, "polychain synchrochain synchrochain-carbon"],
];

function estimate({ range, profile: { pitch } }, d1, d2, length, width) {
  const [premium = 1] = PREMIUMS.find(([, names]) => names.split(" ").includes(range.name)) ?? [];
  const pulley = (d) => 20 + (78 * (d / 100) ** 1.2 * (width + 20)) / 50;
  return pulley(d1) + pulley(d2) + ((length * width) / 1000) * (pitch >= 14 ? 2.1 : 1.1) * premium;
}

/** The warnings that the size of a drive is to blame for. */
const isOfSize = ({ severity, check }) =>
  severity === "warn" &&
  !/^(temperature|oil|antistatic|peakTension|motorPeak|motorRms|inertiaRatio|no[A-Z]\w+)$/.test(check);

const LOAD_OPTIONS = `startTorque idlers shaft1 shaft2 maxShaftLoad reversing temperature oil antistatic
  inertia accelTime runTime cycle motorInertia motorTorque motorPeak`.split(/\s+/);

function sectionsFor(catalogue, { rank, range, profile, material }) {
  const every = sectionsIn(catalogue);
  const usual = [...defaultSections(catalogue), ...every.filter((section) => section.range.card)];
  const isNamed = (section) =>
    range && range !== "all" ? section.range.name === range : rank !== "best" || section.range.name !== "pu22052";
  return (range || rank === "best" ? every.filter(isNamed) : usual)
    .filter((section) => !profile || section.profile.name === profile)
    .filter((section) => !material || section.range.material === material);
}

/** The parts of the catalogue. A test of a price list passes a shop of its own, which has a `price` too. */
const catalogueShop = (parts) => ({
  pulleys: (section) => (parts === "stock" && stockPulleys(section).length > 0 ? stockPulleys(section) : ANY_TEETH),
  lengths: (section) => offeredLengths(section, parts).map(({ length }) => length),
  has: () => true,
  isListed: (section, teeth, width) => parts === "any" || !!listedPulley(section, teeth, width),
});

function pairsOf(section, shop, { rpm1, rpm2 }, options) {
  const { speedTol = 2, minDia1 = 0, maxDia1 = Infinity, minDia2 = 0, maxDia2 = Infinity } = options;
  const { minRpm2 = rpm2 * (1 - speedTol / 100), maxRpm2 = rpm2 * (1 + speedTol / 100) } = options;
  const within = (chosen, least, most) =>
    (chosen ? [chosen] : shop.pulleys(section)).filter((teeth) => {
      const d = diameter(section.profile.pitch, teeth);
      return d >= least && d <= most;
    });
  const driven = within(options.z2, minDia2, maxDia2);
  const isOnSpeed = (speed) => speed >= minRpm2 * (1 - 1e-11) && speed <= maxRpm2 * (1 + 1e-11);
  return within(options.z1, minDia1, maxDia1).flatMap((z1) =>
    driven.filter((z2) => isOnSpeed((rpm1 * z1) / z2)).map((z2) => [z1, z2]),
  );
}

function geometriesOf(section, [z1, z2], lengths, centre, centreTol) {
  const { pitch } = section.profile;
  const [d1, d2] = [diameter(pitch, z1), diameter(pitch, z2)];
  const shortest = (PI * (d1 + d2)) / 2 + 2 * sqrt(d1 * d2) + abs(d2 - d1) * asin(abs(d2 - d1) / (d1 + d2));
  // Whatever the wrap, a belt is between this much and |d2 − d1| more, at each end of the centre's tolerance.
  const around = (share) => 2 * centre * (1 + (share * centreTol) / 100) + (PI * (d1 + d2)) / 2;
  const [from, to] = [max(shortest + 1e-6, around(-1) - 1e-6), around(1) + abs(d2 - d1) + 1e-6];
  return lengths
    .filter((length) => length > from && length < to)
    .map((length) => geometryOnBelt(pitch, z1, z2, length))
    .filter((geometry) => abs(geometry.centre - centre) <= (centre * centreTol) / 100 + 1e-9);
}

/** All that any ranking asks of a drive. Lower is better. */
function factsOf(evaluation, shop, { rpm1, rpm2, centre }, { rank, reserve = rank === "best" ? 10 : 0 }) {
  const { drive, findings, verdict, shaftLoad, runningShaftLoad, bearing } = evaluation;
  const { section, geometry, width } = drive;
  const { z1, z2, length } = geometry;
  const [d1, d2] = [z1, z2].map((teeth) => diameter(section.profile.pitch, teeth));
  const price = shop.price?.(drive);
  return {
    illSized: findings.some(isOfSize),
    illSuited: verdict === "WARN" && !findings.some(isOfSize),
    unlisted: [z1, z2].some((teeth) => !shop.isListed(section, teeth, width)),
    overbearing: rank === "best" && runningShaftLoad > bearing?.value,
    strained: findings.some(
      ({ bearsLoad, needed, allowed }) => bearsLoad && fine(needed / allowed) > 1 - reserve / 100,
    ),
    inch: rank === "best" && section.profile.style === "inch",
    unpriced: rank === "best" && !!shop.price && price === undefined,
    best: fine(price ?? estimate(section, d1, d2, length, width)),
    size: width * (d1 * d1 + d2 * d2),
    width,
    centre: fine(abs(geometry.centre - centre)),
    speed: fine(abs(((rpm1 * z1) / z2 / rpm2 - 1) * 100)),
    shaftload: fine(shaftLoad),
    row: [section.range.name, section.profile.name, z1, z2, length, width],
  };
}

const WISHES = ["illSized", "illSuited", "unlisted", "overbearing", "strained", "inch", "unpriced"];

/** The drives in order, with their facts. `service` is a factor, or a duty as the core describes it. */
function enumerateDrives(duty, options = {}, catalogue = BUILT_IN, shop = catalogueShop(options.parts ?? "stock")) {
  const { rank = "size", centreTol = 5, maxWidth = Infinity, motor = "auto", per = Infinity } = options;
  const given = Object.fromEntries(LOAD_OPTIONS.map((name) => [name, options[name]]));
  const load = { power: duty.power, rpm: duty.rpm1, service: duty.service, motor, ...given };
  const driver = driverEnd(catalogue, load);
  const inOrder = orderBy(...WISHES, rank, "size", "centre", "speed");
  const ofPair = rank === "best" ? inOrder : orderBy(...WISHES, "width", "centre");

  const found = sectionsFor(catalogue, options).flatMap((section) => {
    const [lengths, widths] = [shop.lengths(section), section.rater.stockWidths.filter((width) => width <= maxWidth)];
    const bestOf = (pair) =>
      geometriesOf(section, pair, lengths, duty.centre, centreTol)
        .flatMap((geometry) => widths.map((width) => ({ section, geometry, width, sides: 1 })))
        .filter(shop.has)
        .map((drive) => evaluate(drive, load, driver))
        .filter(({ verdict }) => verdict !== "FAIL")
        .map((evaluation) => factsOf(evaluation, shop, duty, options))
        .sort(ofPair)
        .slice(0, 1);
    return pairsOf(section, shop, duty, options).flatMap(bestOf).sort(inOrder).slice(0, per);
  });
  const sizes = new Set();
  const isFirstOfItsSize = ({ row }) => sizes.size < sizes.add(String(row.slice(1))).size;
  return found
    .sort(inOrder)
    .filter((drive) => rank !== "best" || isFirstOfItsSize(drive))
    .slice(0, options.count ?? (options.per ? Infinity : 10));
}

/** The same as DESIGN's columns from Range to Width. */
const enumerate = (...args) => enumerateDrives(...args).map(({ row }) => row);

/** "2.292" could be read as thousands. */
const cellOf = (value) => (value === true ? "yes" : String(value).replace(/^\d+\.\d{3}$/, "$&0"));

/** Options as a cell has them. */
const optionsText = (options) =>
  Object.entries(options)
    .map(([name, value]) => `${name}=${cellOf(value)}`)
    .join(";");

module.exports = { catalogueShop, enumerate, enumerateDrives, optionsText, orderBy, WISHES };
