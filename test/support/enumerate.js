// DESIGN by plain enumeration: every pair of pulleys, every belt and every width, each evaluated in full.
// It shares the evaluation of one drive with the product, and nothing of the search.
const { BUILT_IN } = require("../../lib/src/parts/catalogue");
const { listedPulley, stockPulleys } = require("../../lib/src/parts/pulleys");
const { offeredLengths } = require("../../lib/src/parts/stock");
const { driveOn, evaluate } = require("../../lib/src/engineering/drive");
const { defaultSections, sectionsIn } = require("../../lib/src/engineering/rating/sections");

// Globals are slow to reach from inside a test.
const { abs, asin, PI, round, sqrt } = Math;
const MOST_TEETH = 300;
const diameter = (pitch, teeth) => (pitch * teeth) / PI;
const fine = (value) => round(value * 1e7) / 1e7;

/** `service` is a factor, or a duty as the core describes it. `centreTol` is in per cent. */
function enumerate({ power, rpm1, rpm2, centre, service }, options = {}, catalogue = BUILT_IN) {
  const { speedTol = 2, centreTol = 5, rank = "size", parts = "stock", maxWidth = Infinity, range, profile } = options;
  const { minDia1 = 0, maxDia1 = Infinity, minDia2 = 0, maxDia2 = Infinity, per = Infinity } = options;
  const {
    count = options.per ? Infinity : 10,
    motor = "auto",
    startTorque,
    idlers,
    shaft1,
    shaft2,
    maxShaftLoad,
  } = options;
  const load = { power, rpm: rpm1, service, startTorque, idlers, shaft1, shaft2, motor, maxShaftLoad };
  const sections = (
    range
      ? sectionsIn(catalogue)
      : [...defaultSections(catalogue), ...sectionsIn(catalogue).filter(({ range }) => range.card)]
  )
    .filter((section) => !range || range === "all" || section.range.name === range)
    .filter((section) => !profile || section.profile.name === profile);
  const orderBy =
    (...keys) =>
    (a, b) =>
      keys.map((key) => a[key] - b[key]).find(Boolean) ?? 0;
  const best = orderBy("warned", "unlisted", rank, "size", "centre", "speed");

  const found = sections.flatMap((section) => {
    const { pitch } = section.profile;
    const listed = parts === "stock" ? stockPulleys(section) : [];
    const pulleys = listed.length > 0 ? listed : Array.from({ length: MOST_TEETH }, (_, index) => index + 1);
    const belts = offeredLengths(section, parts);
    const ofSection = [];
    for (const z1 of options.z1 ? [options.z1] : pulleys) {
      for (const z2 of options.z2 ? [options.z2] : pulleys) {
        const speedError = abs(((rpm1 * z1) / z2 / rpm2 - 1) * 100);
        if (speedError > speedTol + 1e-9) continue;
        const [d1, d2] = [diameter(pitch, z1), diameter(pitch, z2)];
        if (d1 < minDia1 || d1 > maxDia1 || d2 < minDia2 || d2 > maxDia2) continue;
        const shortest = (PI * (d1 + d2)) / 2 + 2 * sqrt(d1 * d2) + abs(d2 - d1) * asin(abs(d2 - d1) / (d1 + d2));
        const passing = [];
        // Whatever the wrap, a belt is between this much and |d2 − d1| more, at each end of the centre's tolerance.
        const around = (share) => 2 * centre * (1 + (share * centreTol) / 100) + (PI * (d1 + d2)) / 2;
        const [from, to] = options.everyBelt ? [0, Infinity] : [around(-1) - 1e-6, around(1) + abs(d2 - d1) + 1e-6];
        for (const { length } of belts) {
          if (length <= shortest + 1e-6 || length < from || length > to) continue;
          for (const width of section.rater.stockWidths.filter((width) => width <= maxWidth)) {
            const drive = driveOn(section, z1, z2, { length, width, sides: 1 });
            const offset = abs(drive.geometry.centre - centre);
            if (offset > (centre * centreTol) / 100 + 1e-9) continue;
            const { verdict, shaftLoad } = evaluate(drive, load);
            if (verdict === "FAIL") continue;
            passing.push({
              warned: verdict === "WARN",
              unlisted: parts === "stock" && [z1, z2].some((teeth) => !listedPulley(section, teeth, width)),
              size: width * (d1 * d1 + d2 * d2),
              width,
              centre: fine(offset),
              speed: fine(speedError),
              shaftload: fine(shaftLoad),
              row: [section.range.name, section.profile.name, z1, z2, length, width],
            });
          }
        }
        ofSection.push(...passing.sort(orderBy("warned", "unlisted", "width", "centre")).slice(0, 1));
      }
    }
    return ofSection.sort(best).slice(0, per);
  });
  return found
    .sort(best)
    .slice(0, count)
    .map(({ row }) => row);
}

module.exports = { enumerate };
