// The time of one AXIS call, against that of one DESIGN over every range.
const { duties } = require("./workloads");

const AXES = [
  [0.5, 0.3, 5, 350, 1.5, "friction=0.02"],
  [25, 2, 10, 1500, 1.5, "friction=0.02"],
  [80, 3, 15, 6000, 1.5, "kind=omega; friction=0.02"],
  [200, 0.8, 2, 3000, 2, "kind=lift; belts=2"],
  [120, 0.5, 0.5, 4000, 1.4, "kind=conveyor; friction=0.3"],
];
const CALLS = 200;

function measureAxis(report, BELT, timesOf) {
  const gridsOf = (values) => values.map((value) => [[value]]);
  const axes = Array.from({ length: CALLS }, (_, call) => gridsOf(AXES[call % AXES.length]));
  const drives = duties(CALLS).map((duty) => gridsOf([...Object.values(duty), "range=all"]));
  const [axis, design] = timesOf(
    () => axes.map((args) => BELT.AXIS(...args)),
    () => drives.map((args) => BELT.DESIGN(...args, null, null)),
  );
  const detail = `${(axis / CALLS).toFixed(2)} ms against ${(design / CALLS).toFixed(2)} ms a call`;
  report("AXIS over DESIGN with range=all", axis / design, "none", detail);
}

module.exports = { measureAxis };
