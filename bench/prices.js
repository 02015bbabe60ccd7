// A long price list, mostly of other goods: how its reading grows with its rows, and that it is read only once.
const { BELT, report, timesOf } = require("./measure");
const { dutyList, generator } = require("./workloads");

const [ROWS, DUTIES] = [50_000, 200];

const BELTS = [
  ["5M", 5, [9, 15, 25]],
  ["8M", 8, [20, 30, 50, 85]],
  ["14M", 14, [40, 55, 85]],
];

/** One row in ten is a belt, a pulley or a bush. */
function priceList(rows, seed) {
  const { next, pick } = generator(seed);
  const from = (least, span) => least + Math.floor(next() * span);
  const ours = () => {
    const [profile, pitch, widths] = pick(BELTS);
    return pick([
      `Timing belt HTD ${pitch * from(60, 240)}-${profile}-${pick(widths)}`,
      `Timing belt HTD ${pitch * from(60, 240)}-${profile}-${pick(widths)}`,
      `Pulley P${from(22, 90)}-${profile}-${pick(widths)}`,
      `Taper bush ${pick([1610, 2012, 2517])}-${from(20, 20)}`,
    ]);
  };
  const other = () =>
    pick([
      `Ball bearing ${from(6000, 400)}-2RS`,
      `V-belt SPZ ${from(500, 3000)}`,
      `Screw M${from(4, 20)}x${from(10, 200)} DIN 933`,
      `Oil seal ${from(10, 90)}x${from(30, 120)}x7`,
      `Hose, ${from(2, 50)} m`,
    ]);
  const row = (_, index) => [
    `${seed}-${100_000 + index}`,
    index % 10 ? other() : ours(),
    from(200, 20_000) / 100,
    from(0, 5),
  ];
  return [["Part no", "Description", "Price", "On hand"], ...Array.from({ length: rows }, row)];
}

function measurePrices() {
  const design = (duties, stock) => BELT.DESIGNLIST(dutyList(duties), [["rank=best"]], stock, null);
  let seed = 0;
  /** Three lists take turns, since the latest two are remembered. */
  const fresh = (rows) => {
    const lists = Array.from({ length: 3 }, () => priceList(rows, ++seed));
    let turn = 0;
    return () => design(1, lists[turn++ % lists.length]);
  };
  const [long, short] = timesOf(fresh(ROWS), fresh(ROWS / 10));
  report(
    `A price list of ${ROWS} rows over one of ${ROWS / 10}`,
    long / short,
    "≤ 15",
    `${long.toFixed(0)} ms against ${short.toFixed(0)} ms`,
  );

  const list = priceList(ROWS, ++seed);
  const [again, many] = timesOf(
    () => design(1, list),
    () => design(DUTIES, list),
  );
  const detail = `${again.toFixed(0)} ms for one duty; ${many.toFixed(0)} ms for ${DUTIES}`;
  report("The same price list again, over its first reading", again / long, "≤ 0.1", detail);
}

module.exports = { measurePrices };
if (require.main === module) measurePrices();
