// The time of a RECOMMEND in two stages, against that of one in a single stage.
const { BELT, report, timesOf } = require("./measure");
const { duties } = require("./workloads");

const CALLS = 20;

function measureStages() {
  const calls = (listed) => () =>
    listed.map((duty) => BELT.RECOMMEND(...Object.values(duty).map((value) => [[value]]), null, null, null));
  const plain = duties(CALLS);
  // From 12:1 to 25:1, at a power that two stages can carry.
  const steep = plain.map((duty, index) => ({
    ...duty,
    power: Math.min(duty.power, 4),
    rpm2: duty.rpm1 / (12 + (13 * index) / (CALLS - 1)),
  }));
  const inTwo = calls(steep)().filter((table) => table[2]?.[1] === 2).length;
  const [two, one] = timesOf(calls(steep), calls(plain));
  const detail = `${(two / CALLS).toFixed(1)} ms against ${(one / CALLS).toFixed(2)} ms; ${inTwo} of ${CALLS} in two stages`;
  report("RECOMMEND in two stages over one", two / one, "≤ 30", detail);
}

module.exports = { measureStages };
