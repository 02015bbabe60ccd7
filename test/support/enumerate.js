// DESIGN by plain enumeration: every pair of pulleys, every belt and every width, each evaluated in full.
// It shares the evaluation of one drive with the product, and nothing of the search.
const { BUILT_IN } = require("../../lib/src/parts/catalogue");
const { stockPulleys } = require("../../lib/src/parts/pulleys");
const { listedLengths } = require("../../lib/src/parts/stock");
const { driveOn, evaluate } = require("../../lib/src/engineering/drive");
const { defaultSections, sectionsIn } = require("../../lib/src/engineering/rating/sections");

const MOST_TEETH = 300;
const diameter = (pitch, teeth) => (pitch * teeth) / Math.PI;
const fine = (value) => Math.round(value * 1e7) / 1e7;

/** `service` is a factor, or a duty as the core describes it. */
function enumerate({ power, rpm1, rpm2, centre, service }, options = {}) {
  const { speedTol = 2, centreTol = 5, count = 10, rank = "size", parts = "stock", maxWidth = Infinity } = options;
  const { minDia1 = 0, maxDia1 = Infinity, minDia2 = 0, maxDia2 = Infinity, startTorque, range, profile } = options;
  const sections = (
    range ? sectionsIn(BUILT_IN).filter((section) => section.range.name === range) : defaultSections(BUILT_IN)
  ).filter((section) => !profile || section.profile.name === profile);
  const found = [];
  for (const section of sections) {
    const { pitch } = section.profile;
    const listed = parts === "stock" ? stockPulleys(section) : [];
    const pulleys = listed.length > 0 ? listed : Array.from({ length: MOST_TEETH }, (_, index) => index + 1);
    const belts = listedLengths(section).filter(({ availability }) => parts === "any" || availability === "stock");
    for (const z1 of pulleys) {
      for (const z2 of pulleys) {
        const [d1, d2] = [diameter(pitch, z1), diameter(pitch, z2)];
        const speedError = Math.abs(((rpm1 * z1) / z2 / rpm2 - 1) * 100);
        if (speedError > speedTol + 1e-9 || d1 < minDia1 || d1 > maxDia1 || d2 < minDia2 || d2 > maxDia2) continue;
        const shortest =
          (Math.PI * (d1 + d2)) / 2 +
          2 * Math.sqrt(d1 * d2) +
          Math.abs(d2 - d1) * Math.asin(Math.abs(d2 - d1) / (d1 + d2));
        const passing = [];
        for (const { length } of belts.filter((belt) => belt.length > shortest + 1e-6)) {
          for (const width of section.rater.stockWidths.filter((width) => width <= maxWidth)) {
            const drive = driveOn(section, z1, z2, { length, width, sides: 1 });
            const offset = Math.abs(drive.geometry.centre - centre);
            if (offset > (centre * centreTol) / 100 + 1e-9) continue;
            const { verdict, shaftLoad } = evaluate(drive, { power, rpm: rpm1, service, startTorque });
            if (verdict === "FAIL") continue;
            const scores = {
              size: width * (d1 * d1 + d2 * d2),
              width,
              centre: fine(offset),
              speed: fine(speedError),
              shaftload: fine(shaftLoad),
            };
            passing.push({
              scores,
              warned: verdict === "WARN",
              row: [section.range.name, section.profile.name, z1, z2, length, width],
            });
          }
        }
        found.push(
          ...passing.sort((a, b) => a.scores.width - b.scores.width || a.scores.centre - b.scores.centre).slice(0, 1),
        );
      }
    }
  }
  const order = (a, b) =>
    a.warned - b.warned ||
    [rank, "size", "centre", "speed"].map((key) => a.scores[key] - b.scores[key]).find(Boolean) ||
    0;
  return found
    .sort(order)
    .slice(0, count)
    .map(({ row }) => row);
}

module.exports = { enumerate };
