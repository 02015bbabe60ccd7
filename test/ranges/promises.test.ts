// What the search relies on, for every section.
import { ratedPull, widestRated } from "../../lib/src/engineering/rating/strength";
import { sectionsIn } from "../../lib/src/engineering/rating/sections";
import { BUILT_IN } from "../../lib/src/parts/catalogue";

test("no rating falls as the reduction rises", () => {
  const falling = [];
  let rated = 0;
  for (const { rater, range, profile } of sectionsIn(BUILT_IN, BUILT_IN.ranges)) {
    for (let rpm = 10; rpm < 6000; rpm *= 1.07) {
      const point = { teeth: rater.minTeeth + 12, rpm, teethInMesh: 6, beltTeeth: 200 };
      const pulls = [1, 1.04, 1.08, 1.15, 1.25, 1.35, 1.5, 1.8, 2.2, 4, Infinity].flatMap((reduction) => {
        const limits = rater.limits({ ...point, reduction }, false);
        return typeof limits === "function"
          ? []
          : [
              rater.stockWidths
                .filter((width) => width <= widestRated(rater, limits))
                .map((width) => ratedPull(rater, limits, width)),
            ];
      });
      rated += pulls.length;
      if (pulls.some((row, index) => row.some((pull, place) => pull < pulls[index - 1]?.[place])))
        falling.push([range.name, profile.name, rpm]);
    }
  }
  expect([rated > 30_000, falling]).toEqual([true, []]);
});
