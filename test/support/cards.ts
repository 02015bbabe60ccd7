// Rating cards for tests. Their figures are made up: they show the form, and rate no real belt.

export const acmeCard = (): (string | number | null)[][] => [
  ["Range", "acme"],
  ["Profile", "C8M"],
  ["Pitch", 8],
  ["Source", "Acme catalogue 2026, page 4"],
  ["Unit", "kW"],
  ["Table width", 10],
  ["Widths", 12, 21, 36],
  ["Width factors", 1.2, 2.1, 3.6],
  ["Lengths", 640, 800, 1200],
  ["Length factors", 0.8, 0.9, 1],
  ["Pulleys", 22, 28, 36, 56],
  ["Mass", 0.047],
  ["rpm", 22, 28, 36],
  [100, 0.38, 0.51, 0.7],
  [1000, 3.04, 4.12, 5.67],
];

/** As a range of cells is: every row as long as the longest. */
export function rectangle(rows, blank: unknown = "") {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill(blank)]);
}

export const renamed = (card, name) => card.map((row) => (row[0] === "Range" ? ["Range", name, ...row.slice(2)] : row));

/** Numbers from 0 up to 1, the same for the same seed. */
export function seeded(seed) {
  let state = seed;
  return () => (state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/**
 * A card in any unit, with uneven figures whose pull rises or falls with the teeth and may rise a little with speed. It
 * may have short rows, additions for the ratio, a table for a wider belt that starts at a larger pulley, and no lists.
 */
export function randomCard(random, name = "random") {
  const between = (least, most) => least + (most - least) * random();
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const maybe = (share, rows) => (random() < share ? rows : []);
  const rising = (count, first, step) => {
    let value = first;
    return Array.from({ length: count }, (_, index) => (value = index === 0 ? value : step(value)));
  };
  const figure = (value) => Number(value.toPrecision(4));

  const [profile, pitch] = pick([
    ["C8M", 8],
    ["X5", 5],
    ["8M", 8],
    ["S5M", 5],
    ["Z11", 11],
  ]);
  const [unit, ofPull] = pick([
    ["kW", (teeth, rpm) => (teeth * pitch * rpm) / 6e7],
    ["W", (teeth, rpm) => (teeth * pitch * rpm) / 6e4],
    ["hp", (teeth, rpm) => (teeth * pitch * rpm) / 6e7 / 0.7457],
    ["Nm", (teeth) => (teeth * pitch) / (2000 * Math.PI)],
    ["lbf·in", (teeth) => (teeth * pitch) / (2000 * Math.PI) / 0.113],
  ]);
  const teeth = rising(pick([3, 6, 10]), pick([12, 18, 24]), (z) => z + pick([2, 4, 8]));
  const speeds = rising(pick([4, 7, 9]), pick([20, 100, 400]), (rpm) => Math.round(rpm * between(1.3, 2.4)));
  const [strength, byTeeth, bySpeed] = [between(3, 10) * pitch, between(-0.5, 0.8), between(-0.25, 0.03)];
  const short = pick([0, 1, 2]);
  const table = (width, columns) => {
    const rating = (z, rpm) => strength * width * (z / 24) ** byTeeth * (rpm / 100) ** bySpeed * ofPull(z, rpm);
    const rows = speeds.map((rpm, row) => {
      const count = Math.max(1, columns.length - Math.max(0, row - speeds.length + 1 + short));
      return [rpm, ...columns.slice(0, count).map((z) => figure(rating(z, rpm) * between(0.97, 1.03)))];
    });
    const additions = speeds.map((rpm) => [
      rpm,
      ...[0, 0.1, 0.3].map((share) => figure(share * rating(columns[0], rpm))),
    ]);
    return [["rpm", ...columns], ...rows, ...maybe(0.4, [["Ratio", 1, 1.3, 2.5], ...additions])];
  };

  const widths = rising(pick([1, 2, 4]), 10, (width) => width + pick([5, 10, 15]));
  const lengths = rising(pick([8, 25]), 50, (belt) => belt + pick([3, 7, 15])).map((belt) => belt * pitch);
  const lengthFactors = rising(lengths.length, 0.7, (factor) => figure(factor + pick([0, 0, 0.02, 0.06])));
  // Enumeration is slow without lists, so few cards lack one, and none lacks both.
  const unlisted = pick([...Array(10).fill("none"), "lengths", "pulleys"]);
  return [
    ["Range", name],
    ["Profile", profile],
    ["Pitch", pitch],
    ["Unit", unit],
    ["Table width", 10],
    ["Widths", ...widths],
    ...maybe(0.7, [["Width factors", ...widths.map((width) => figure((width / 10) ** 1.1))]]),
    ...maybe(unlisted === "lengths" ? 0 : 1, [
      ["Lengths", ...lengths],
      ...maybe(0.8, [["Length factors", ...lengthFactors]]),
    ]),
    ...maybe(unlisted === "pulleys" ? 0 : 1, [["Pulleys", ...rising(12, teeth[0], (z) => z + pick([1, 2, 6, 14]))]]),
    ...table(10, teeth),
    ...maybe(0.4, [["Table width", 80], ...table(100, teeth.slice(1))]),
  ];
}
