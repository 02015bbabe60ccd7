// A user who clicks at random. After each step the pane's verdict is that of the cells, and no input is lost.
import fc from "fast-check";
import { verdictOf } from "../../src/api/drives";
import { findingsOf } from "../../src/api/layouts";
import { BUILT_IN } from "../../src/api/values";
import { beltName, choiceFields, keyOf } from "../../taskpane/design/choice";
import { DRIVE_FORM, partFields } from "../../taskpane/design/fields";
import { fixFields, remediesFor, unfixedIn } from "../../taskpane/design/fixing";
import { outcomeOf } from "../../taskpane/design/outcome";
import * as edits from "../../taskpane/layout/edits";
import { LAYOUT_FORM } from "../../taskpane/layout/fields";
import { modelOf } from "../../taskpane/layout/model";
import { formIn, openDrive, renamed, withDrive, withFields, withoutOpenDrive } from "../../taskpane/settings/project";
import { changed, redone, sessionOn, undone } from "../../taskpane/settings/session";
import { readStored, writeStored } from "../../taskpane/settings/stored";
import { firstDrive, layoutVerdict, reportedVerdict } from "./cells";

const DRIVE_TEXTS = {
  mode: ["new", "existing", "existing"],
  loadBy: ["power", "torque"],
  serviceBy: ["machine", "factor"],
  power: ["0.8", "3", "7.5", "12", "5 hp", "much"],
  torque: ["8", "60", "45 Nm"],
  rpm1: ["960", "1450", "1750"],
  rpm2: ["480", "725"],
  centre: ["20", "400", "18 in"],
  machine: ["air compressor", "pump", "belt conveyor"],
  service: ["1.2", "2"],
  hours: ["", "24", "99"],
  idlers: ["", "1"],
  startTorque: ["", "150"],
  shaft1: ["", "1.5", "28 mm"],
  motor: ["", "iec", "none"],
  belt: ["1200-8M-20", "960-8M-30", "1000 H 075", "25 T10-1000"],
  beltRange: ["", "omega-hp"],
  z1: ["24", "30"],
  rank: ["best", "best", "width"],
  temperature: ["", "20", "-50"],
  profile: ["", "8M", "T10", "H"],
  driver: ["normal", "servo"],
};
const LAYOUT_TEXTS = {
  width: ["20", "30 mm", "wide"],
  service: ["1.2", "pump"],
  hours: ["24"],
  tension: ["", "150"],
  travel: ["2", "30"],
  belt: ["", "1440-8M"],
};
const PULLEY_TEXTS = { name: ["Fan idler", "Jockey", ""], x: ["16.5", "140", "400 mm"], power: ["", "4", "30"] };

const oneOf = (items, pick) => items[pick % items.length];

/** A field and a text for it. */
function editOf(texts, pick) {
  const field = oneOf(Object.keys(texts), pick);
  return { [field]: oneOf(texts[field], pick >> 8) };
}

/** Most steps leave one of the views as it was, and that is not worked out again. */
function remembered(read, work) {
  const known = new Map();
  return (project) => {
    const inputs = read(project);
    const key = project.units + JSON.stringify(inputs);
    if (!known.has(key)) known.set(key, work(inputs, project.units, project));
    return known.get(key);
  };
}
const driveOf = (project) => formIn(project, DRIVE_FORM);
const designIn = remembered(driveOf, (inputs, units) => outcomeOf(BUILT_IN, inputs, units));
const modelIn = remembered(edits.layoutOf, ({ form, rows }, units) => modelOf(form, rows, units));
const inLayout = (apply) => (project, pick) =>
  edits.withLayout(project, apply(edits.layoutOf(project), pick, project.units, modelIn(project).layout));

/** Every input of every drive, in metric units and by where it is: "2 drive power". */
const inputsIn = remembered(
  ({ drives }) => drives,
  (_, __, project) => {
    const entries = project.drives.flatMap(({ id, name }, open) => {
      const metric = { ...project, open, units: "metric" };
      const { form, rows, clamps } = edits.layoutOf(metric);
      const pulleys = [...rows, ...clamps].map((row) => [`pulley ${row.id}`, row]);
      const forms = [["itself", { name }], ["drive", formIn(metric, DRIVE_FORM)], ["layout", form], ...pulleys];
      return forms.flatMap(([key, fields]) =>
        Object.entries(fields).map(([field, text]) => [
          `${id} ${key} ${field}`,
          text && Number.isFinite(Number(text)) ? Number(text).toPrecision(11) : text,
        ]),
      );
    });
    return new Map(entries);
  },
);

function differences(before, after) {
  const [was, now] = [inputsIn(before), inputsIn(after)];
  return [...was.keys()].filter((place) => was.get(place) !== now.get(place));
}

const PARTS = "drive (belt|beltRange|z1|z2|unfixed)";

/** What the user can do, each with the inputs of the open drive that it may change. */
const ACTIONS = {
  type: [
    (project, pick) => withFields(project, DRIVE_FORM, editOf(DRIVE_TEXTS, pick)),
    (pick) => `drive (${oneOf(Object.keys(DRIVE_TEXTS), pick).replace(/^belt$/, "belt|beltRange")}|unfixed)`,
  ],
  choose: [
    (project, pick) => {
      const offer = oneOf(designIn(project).offers, pick);
      return offer ? withFields(project, DRIVE_FORM, choiceFields(offer)) : project;
    },
    () => "drive (chosen|chosenBelt)",
  ],
  fix: [
    (project, pick) => {
      const { existing } = designIn(project);
      const fix = existing && oneOf(remediesFor(existing), pick);
      return fix ? withFields(project, DRIVE_FORM, fixFields(formIn(project, DRIVE_FORM), fix.after)) : project;
    },
    () => PARTS,
  ],
  changeBack: [
    (project) => {
      const unfixed = unfixedIn(formIn(project, DRIVE_FORM));
      return unfixed ? withFields(project, DRIVE_FORM, unfixed) : project;
    },
    () => PARTS,
  ],
  rename: [(project, pick) => renamed(project, oneOf(["Fan", "Drive 1", ""], pick)), () => "itself name"],
  copy: [(project) => withDrive(project, openDrive(project)), () => "nothing"],
  delete: [withoutOpenDrive, () => ".*"],
  typeInLayout: [
    (project, pick) => withFields(project, LAYOUT_FORM, editOf(LAYOUT_TEXTS, pick)),
    (pick) => `layout ${oneOf(Object.keys(LAYOUT_TEXTS), pick)}`,
  ],
  typeInPulley: [
    inLayout((now, pick) => edits.withPulley(now, (pick >> 4) % now.rows.length, editOf(PULLEY_TEXTS, pick))),
    (pick) => `pulley .* ${oneOf(Object.keys(PULLEY_TEXTS), pick)}`,
  ],
  addPulley: [inLayout((now, _, units, layout) => edits.withPulleyAfter(now, 1, layout, units)), () => "nothing"],
  otherBelt: [
    inLayout((now, _, units, layout) => edits.withOtherBelt(now, layout, units)),
    (_, project) =>
      edits.isExample(edits.layoutOf(project), project.units) ? "(layout|pulley) .*" : "layout (open|belt|otherBelt)",
  ],
};

/** These change no input. */
const LOOKS = {
  units: (session) => changed(session, (now) => ({ ...now, units: now.units === "inch" ? "metric" : "inch" })),
  open: (session, pick) => changed(session, (now) => ({ ...now, open: pick % now.drives.length })),
  reload: ({ project }) => sessionOn(readStored(writeStored(project))),
};

function expectSameInputs(one, other) {
  expect([...differences(one, other), ...differences(other, one)]).toEqual([]);
}

/** Takes a step, and holds that it loses nothing. */
function taken(session, [name, pick]) {
  const { project } = session;
  if (name === "undo") {
    const back = undone(session);
    if (back !== session) expectSameInputs(undone(redone(back)).project, back.project);
    return back;
  }
  if (name in LOOKS) {
    const next = LOOKS[name](session, pick);
    expectSameInputs(next.project, project);
    return next;
  }
  const [apply, mayChange] = ACTIONS[name];
  const next = changed(session, (now) => apply(now, pick), { label: name });
  const allowed = new RegExp(`^${openDrive(project).id} ${mayChange(pick, project)}$`);
  expect(differences(project, next.project).filter((place) => !allowed.test(place))).toEqual([]);
  if (next !== session) {
    expectSameInputs(undone(next).project, project);
    expectSameInputs(redone(undone(next)).project, next.project);
  }
  return next;
}

/** Gives what the Design view shows, once it has held that to the cells. */
const designAgrees = remembered(driveOf, (inputs, units, project) => {
  const { verdict, stages, chosen, lost } = designIn(project);
  if (inputs.mode === "existing") expect(verdict).toBe(reportedVerdict(inputs, units));
  else if (!inputs.chosen) expect(stages.map(beltName)[0]).toBe(firstDrive(inputs, units));
  else if (chosen) expect(keyOf(chosen)).toBe(`${inputs.chosen}\n${inputs.chosenBelt}`);
  if (chosen?.stages.length === 1)
    expect(verdict).toBe(reportedVerdict({ ...inputs, motor: inputs.motor || "auto" }, units, partFields(stages[0])));
  return `${inputs.mode} ${lost ? "lost" : (verdict ?? "error")}`;
});

const layoutAgrees = remembered(edits.layoutOf, (inputs, units, project) => {
  const { layout, loads } = modelIn(project);
  const verdict = loads && verdictOf(findingsOf(layout, loads));
  expect(verdict).toBe(layoutVerdict(inputs, units));
  return `layout ${verdict ?? "error"}`;
});

const NAMES = [...Object.keys(ACTIONS), ...Object.keys(LOOKS), "undo", "undo", "fix", ...Array(7).fill("type")];
const walks = fc.array(fc.noBias(fc.tuple(fc.constantFrom(...NAMES), fc.nat(0xffff))), {
  minLength: 25,
  maxLength: 25,
});

test("no walk through the pane shows a verdict that the cells do not, or loses an input", () => {
  const seen = new Set();
  fc.assert(
    fc.property(walks, fc.constantFrom("new", "existing"), (steps, mode) => {
      // A search of one profile is quick, and some steps widen it.
      let session = changed(sessionOn(), (now) => withFields(now, DRIVE_FORM, { mode, profile: "8M" }));
      for (const step of steps) {
        session = taken(session, step);
        seen.add(designAgrees(session.project)).add(layoutAgrees(session.project));
      }
    }),
    { seed: 21, numRuns: 24, endOnFailure: true },
  );
  // A walk that met only errors would prove nothing.
  const outcomes = ["new OK", "new lost", "existing OK", "existing FAIL", "existing error", "layout OK", "layout FAIL"];
  expect([...seen]).toEqual(expect.arrayContaining(outcomes));
});
