// Reduces a heading in English or German to a few standard words.

/** German joins its words, so these are found inside longer ones. The longest fitting stem comes first. */
const STEMS: [RegExp, string][] = [
  [/(betriebs|sicherheits|service|belastungs|anwendungs|stoss)faktor/g, "service"],
  [/(betriebs)?stunden|betriebsdauer|betriebszeit|laufzeit/g, "hours"],
  [/(achs|achsen|wellen)abstand/g, "centre"],
  [/arbeitsmaschine|maschinen?|anwendung/g, "machine"],
  [/spannrollen?|umlenkrollen?/g, "idlers"],
  [/(zahn)?riemenscheibe|zahnscheibe|scheibe/g, "pulley"],
  [/(zahn)?riemen/g, "belt"],
  [/zaehnezahl|zahnzahl|zaehne/g, "teeth"],
  [/antriebs?|eingangs?|(an)?treibende?/g, "driver"],
  [/abtriebs?|ausgangs?|(an)?getriebene?/g, "driven"],
  [/drehzahl/g, "speed"],
  [/leistung/g, "power"],
  [/(dreh)?moment/g, "torque"],
  [/anlauf|anfahr|anzugs/g, "start"],
  [/(wirk)?laenge/g, "length"],
  [/breite/g, "width"],
  [/(wirk)?durchmesser/g, "dia"],
  [/toleranz/g, "tol"],
  [/bezeichnung/g, "designation"],
  [/baureihe/g, "range"],
  [/teilung/g, "pitch"],
  [/nenn/g, "rated"],
];

const SYNONYMS: Record<string, string> = {
  "1": "driver driving drive motor engine input in primary dr",
  "2": "driven output out secondary dn",
  teeth: "tooth grooves z",
  centre: "center centres centers ctr",
  power: "pwr horsepower",
  speed: "revs",
  start: "starting startup",
  profile: "profil profiles",
  type: "typ model art",
  code: "spec ref",
  size: "groesse",
  class: "klasse",
  factor: "faktor",
  dia: "diameter diam d ø",
  min: "minimum least",
  max: "maximum maximal maximale greatest",
  tol: "tolerance",
  hours: "hrs",
  idlers: "idler tensioners",
  part: "parts",
  rank: "ranking",
};

const FILLERS =
  "no nr number count anzahl of the to on at der des pulley sprocket shaft rated nominal nameplate installed actual " +
  "measured gemessen gemessener existing fitted transmitted per pro day daily tag running operating run total required " +
  "req wanted target desired soll ist distance dist timing toothed synchronous up approx";

const STANDARD = new Map<string, string>([
  ...FILLERS.split(" ").map((word) => [word, ""] as const),
  ...Object.entries(SYNONYMS).flatMap(([word, others]) => others.split(" ").map((other) => [other, word] as const)),
]);

/** Units that a split at punctuation would tear apart. */
const JOINED_UNITS: [RegExp, string][] = [
  [/\b(1|u|r|revs?)\s*\/\s*min\b|\bmin\s*\^?[-−]1|\/\s*min\b|\br\.p\.m\b/g, " rpm "],
  [/\b(h|hrs?|hours|std)\.?\s*\/\s*(d|day|tag)\b/g, " hours "],
  [/\bh\.p\b/g, " hp "],
  [/\bk w\b/g, " kw "],
  [/\b(n|kn|lbf?|lbs|ozf?|kgf|ft|in)[\s·⋅*.-]+(m|cm|mm|ft|in|lbf?|lbs|oz)\b/g, " $1$2 "],
  [/["”]|′′/g, " inch "],
  [/%/g, " % "],
];

/** A heading's words in lower case, with German stems in English and each unit as one word. */
export function headingWords(heading: string): string[] {
  let text = heading
    .normalize("NFKC")
    .replace(/([a-z]{2})([A-Z]|k(?=W))/g, "$1 $2")
    .toLowerCase()
    .replace(/[äöü]/g, (letter) => `${letter.normalize("NFD").charAt(0)}e`)
    .replace(/ß/g, "ss")
    .replace(/_/g, " ");
  for (const [pattern, unit] of JOINED_UNITS) text = text.replace(pattern, unit);
  for (const [pattern, word] of STEMS) text = text.replace(pattern, ` ${word} `);
  return text.match(/rad\/s|\p{L}+|\d+|%/gu) ?? [];
}

/** The same key for every heading that means the same, whatever the order of its words. */
export const keyOf = (words: readonly string[]): string =>
  [...new Set(words.map((word) => STANDARD.get(word) ?? word))].filter(Boolean).sort().join(" ");
