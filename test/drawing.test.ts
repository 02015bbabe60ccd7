// What is written on a drawing.
import DxfParser from "dxf-parser";
import fc from "fast-check";
import { annotationsOf, driveScene, dxfOf, layoutScene, svgOf } from "../src/api/drawings";
import { evaluateDrive, layOutBelt } from "../src/api/library";
import { attempt, Problem } from "../src/api/values";
import { boxOfText } from "../src/presenting/drawing/lettering";

// ContiTech Synchrobelt (2002), worked example: 113.19 and 145.53 mm at 1066.67 mm.
const EXAMPLE = driveScene(
  evaluateDrive({ z1: 28, z2: 36, belt: "1000 H 100", rpm: 800, power: 2, service: 1.4 }).drive,
);
const sceneOf = (rows) => layoutScene(layOutBelt("8M", [["name", "x", "y", "teeth", "diameter", "side"], ...rows]));
const on = (layer, dxf) => new DxfParser().parseSync(dxf).entities.filter((entity) => entity.layer === layer);
const textsOn = (layer, dxf) => on(layer, dxf).flatMap(({ text }) => text ?? []);

test("a drive has its centre distance, diameters and centre marks, in either system", () => {
  const dxf = dxfOf(EXAMPLE);
  expect(textsOn("DIMENSIONS", dxf)).toEqual(["1066.7 mm"]);
  expect(textsOn("LABELS", dxf)).toEqual([
    "Driver, 28 teeth",
    "pitch Ø113.2 mm",
    "Driven, 36 teeth",
    "pitch Ø145.5 mm",
  ]);
  const middles = on("CENTRES", dxf).map(({ vertices: [a, b] }) => [Math.round((a.x + b.x) / 2), a.y + b.y]);
  expect(middles).toEqual([
    [0, 0],
    [0, 0],
    [1067, 0],
    [1067, 0],
  ]);
  expect(svgOf(EXAMPLE, "", { system: "inch" })).toMatch(/Ø4.456\sin[^]*>42\sin</);
});

test("a layout has its own coordinates as ordinates, and a name stays one text", () => {
  const name = "A\n0\nEOF";
  const dxf = dxfOf(
    sceneOf([
      [name, 100, 50, 30],
      ["B", 500, 50, 40],
      ["C", 350.5, 300, 30],
    ]),
  );
  expect(textsOn("DIMENSIONS", dxf)).toEqual(["100", "350.5", "500", "50", "300", "mm"]);
  expect(textsOn("LABELS", dxf)[0]).toBe("A 0 EOF, 30 teeth");
});

/** Points along the whole belt, found without the code that places the labels. */
const pointsOn = (bends) =>
  bends.flatMap(({ wheel, start, end, sweep, next }) =>
    Array.from({ length: 100 }, (_, step) => {
      const [share, from] = [step / 100, Math.atan2(start.y - wheel.y, start.x - wheel.x)];
      const angle = from + share * sweep;
      return [
        { x: wheel.x + wheel.radius * Math.cos(angle), y: wheel.y + wheel.radius * Math.sin(angle) },
        { x: end.x + share * (next.x - end.x), y: end.y + share * (next.y - end.y) },
      ];
    }).flat(),
  );
const isIn = ({ left, bottom, width, height }, { x, y }) =>
  x > left && x < left + width && y > bottom && y < bottom + height;

test("the belt strikes through no text, and all text is in view", () => {
  const pulley = fc.record({
    reach: fc.integer({ min: 40, max: 600 }),
    teeth: fc.integer({ min: 22, max: 72 }),
    back: fc.boolean(),
  });
  let drawn = 0;
  const holds = (pulleys, size) => {
    const rows = pulleys.map(({ reach, teeth, back }, index) => {
      const angle = (2 * Math.PI * index) / pulleys.length;
      const [x, y] = [reach * Math.cos(angle), reach * Math.sin(angle)];
      return back && reach < 150 ? [`Idler ${index}`, x, y, "", 60, "back"] : [`Conveyor head ${index}`, x, y, teeth];
    });
    const scene = attempt(() => sceneOf(rows));
    if (scene instanceof Problem) return;
    drawn++;
    const { labels, dimensions, box, size: type } = annotationsOf(scene, { size });
    const texts = [...labels, ...dimensions.texts];
    const belt = pointsOn(scene.bends);
    expect(texts.filter((text) => belt.some((point) => isIn(boxOfText(text, type), point)))).toEqual([]);
    expect(texts.filter((text) => texts.some((other) => other !== text && isIn(boxOfText(text, type), other)))).toEqual(
      [],
    );
    expect(texts.filter((text) => !isIn(box, text))).toEqual([]);
  };
  fc.assert(fc.property(fc.array(pulley, { minLength: 2, maxLength: 7 }), fc.constantFrom(undefined, 30), holds), {
    seed: 3,
    numRuns: 200,
  });
  expect(drawn).toBeGreaterThan(50);
});
