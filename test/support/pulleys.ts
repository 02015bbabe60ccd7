import fc from "fast-check";

/** The tooth counts that can be drawn. An open range is tried up to 216, the most that ISO 13050 lists. */
export const BANDS = Object.entries({
  ...{ "3M": [10, 200], "5M": [12, 200], "8M": [22, 200], "14M": [28], R8M: [22], R14M: [28], S8M: [22], S14M: [28] },
  ...{ MXL: [10], XL: [10], L: [10], H: [14], XH: [18], XXH: [18] },
  ...{ "T2.5": [10], T5: [10], T10: [12], AT5: [15], AT10: [15], "2GT": [12], "3GT": [16], "5GT": [18] },
}).map(([profile, [least, most = 216]]) => ({ profile, least, most }));

/** Small pulleys are the hard ones, so half of these are. */
export const pulleys = fc.constantFrom(...BANDS).chain(({ profile, least, most }) =>
  fc.record({
    profile: fc.constant(profile),
    teeth: fc.oneof(fc.integer({ min: least, max: least + 12 }), fc.integer({ min: least, max: most })),
  }),
);

/** Each item with the next. */
export const stepsAlong = (items) => items.slice(1).map((item, index) => [items[index], item]);
