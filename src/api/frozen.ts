// A result refers to the catalogue's own ranges, profiles and machines, which every later call uses too.

/** The fields under which a result holds something that it shares. */
const SHARED = new Set("catalogue section like range profile machine motor bearing limit curve stock band".split(" "));

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

function freeze(value: unknown): void {
  if (!isObject(value) || Object.isFrozen(value)) return;
  Object.values(Object.freeze(value)).forEach(freeze);
}

/** The same result, with all that it shares frozen. The rest is the caller's to change. */
export function withSharedFrozen<Result>(result: Result, seen = new Set<object>()): Result {
  if (!isObject(result) || Object.isFrozen(result) || seen.has(result)) return result;
  seen.add(result);
  for (const [field, value] of Object.entries(result)) {
    if (SHARED.has(field)) freeze(value);
    else withSharedFrozen(value, seen);
  }
  return result;
}
