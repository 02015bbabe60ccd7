// Splits a written designation into words and numbers, with each way to say a thing turned into one word.

export interface Token {
  text: string;
  /** What parts it from the token before: nothing or a dash, a space, or punctuation. */
  gap: "joined" | "spaced" | "apart";
}

export const isNumber = (token: Token | undefined): boolean => /^\d/.test(token?.text ?? "");

/** Cyrillic letters that are typed for the Latin ones that they look like. */
const LOOKALIKES: Record<string, string> = { А: "A", М: "M", Н: "H", Т: "T", Х: "X" };
const LOOKALIKE_WORD = /(^|[^А-Я])(ММ?|А?Т|Х?Н|Х)(?![А-Я])/g;

const WORDS = Object.entries({
  TEETH: "\\b(?:TOOTH|GROOVES|ZAE?HNE|DENTS|DIENTES|DENTI|TANDEN)\\b|ЗУБ(?:А|ОВ|ЬЕВ|ЦОВ)?(?![А-Я])|[齿齒歯](?!形|付)",
  LENGTH: "\\b(?:PITCH LENGTH|(?:WIRK)?LAE?NGE|LONGUEUR|LONGITUD|LUNGHEZZA|LENGTE)\\b|\\bL ?[=:]|ДЛИНА|周?[长長]度?",
  WIDTH: "\\b(?:BREITE|LARGEUR|ANCHO|LARGHEZZA|BREEDTE)\\b|\\b[BW] ?[=:]|ШИРИНА|[宽寬幅]度?",
  PITCH: "\\b(?:TEILUNG|PAS|PASO|PASSO|STEEK)\\b|ШАГ|节距",
  DOUBLE: "\\b(?:(?:2|TWO)[ -]SIDE[DS]|DOBLE|DOPPIA|DUBBEL\\w*|BEIDSEITIG\\w*)\\b|ДВУХ?СТОРОН|[双雙両]面[齿齒歯]?",
  OPEN: "\\b(?:OFFEN\\w*|METERWARE|OUVERTE|ABIERTA|APERTA|LONG[ -]LENGTH|(?:PER|BY THE) MET(?:RE|ER))\\b|ОТКРЫТ|[开開]口",
  PULLEY: "\\b(?:POULIE|POLEA|PULEGGIA|POELIE)\\b|ШКИВ|[轮輪]",
  POLYURETHANE: "\\bPOLIURETANO\\b|ПОЛИУРЕТАН|聚氨酯",
  POLYCHAIN: "\\bPOLY[ -]*CHAIN",
  DELTACHAIN: "\\bDELTA[ -]*CHAIN",
  SYNCHROCHAIN: "\\bSYNCHRO[ -]+CHAIN",
  BLACKHAWK: "\\bBLACK[ -]+HAWK",
  GENIII: "\\b(?:GEN\\.? ?(?:III|3)|G ?III|G3)\\b",
});
const REWORDINGS = WORDS.map(([word, pattern]) => [new RegExp(pattern, "g"), word] as const);

const inches = (_: string, before: string, whole: string | undefined, over: string, under: string): string =>
  `${before}${(Number(whole ?? 0) + Number(over) / Number(under)).toFixed(4)}`;

/** Most designations are a code alone, and compiling the patterns for anything more takes longer than all the rest. */
const isAscii = (text: string): boolean => !/[^ -~]/.test(text);

/** Capitals without accents, in which numbers stand clear of the letters that follow them. */
function capitals(text: string): string {
  if (isAscii(text)) return text.toUpperCase();
  return text
    .replace(/[®™]/g, " ")
    .replace(/[¼-¾⅐-⅞]/g, " $&")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .toUpperCase()
    .replace(LOOKALIKE_WORD, (_, before, word: string) => before + word.replace(/./g, (one) => LOOKALIKES[one] ?? one));
}

/** Codes into which a maker has worked a brand, or its own way to count, as a plain code with a mark. */
const MAKERS_CODES: [RegExp, string][] = [
  [/(^|[^A-Z])(HP|KP)S(5|8|14)M([\s-]*[\d.]+)?/, "$1S$3M$4 $2S"], // Bando's 250HPS8M1200.
  [/(^|[^A-Z])(SLV|GLD)2?-?(5|8|14)M?(?!\d)([\s-]+[\d.]+)?/, "$1R$3M$4 $2"], // Megadyne's 1200-SLV8-30.
  [/(CX[PA])3(?![\d.])/, "$1"], // Its third generation.
  [/(^|[^A-Z])EV(?=(?:[2358]|14)M?GT)(.*)/, "$1$2, EV"],
  [/(^|[^A-Z\d])B(\d{2,3})[ -]?MXL[ -]?(\d\d?\.\d)\b(?! ?MM)/, "$1B$2MXL $3 MM"],
  [/(^|[^A-Z\d])B(\d{2,3})(?=[ -]?MXL)/, "$1$2 TEETH "], // B80MXL has 80 teeth.
];

function plain(text: string): string {
  const spaced = MAKERS_CODES.reduce((sofar, code) => sofar.replace(...code), capitals(text))
    .replace(/(\d-\d*[A-Z]+\d*-\d+)\s+TOOTH\b|\bLONG[ -]LIFE\b/, "$1") // "1200-8M-30 tooth belt" counts nothing.
    .replace(/(\d)(?=TOOTH|GROOVES|ZAE?HNE|DENT|G3|GEN)/g, "$1 ");
  const wordy = /[A-Z]{3}|[G=:]/.test(spaced) || !isAscii(spaced);
  return (wordy ? REWORDINGS : [])
    .reduce((sofar, [pattern, word]) => sofar.replace(pattern, ` ${word} `), spaced)
    .replace(/\bGEN\.?\s*\d\b/, " ")
    .replace(/TEETH(?=[A-Z])/, "TEETH ")
    .replace(/\b(?:TEETH|Z)\s*[:=]\s*(\d+)/g, ", $1 TEETH ")
    .replace(/(\d)T(?=$|[\s/,;)*×-])/g, "$1 TEETH ")
    .replace(/(\d)\s*(?:"|”|''|′′|INCHES\b|IN\b\.?(?!\s+(?!WIDE|WIDTH|LONG|LENGTH|PITCH|X\b)[A-Z]))/g, "$1 INCH ")
    .replace(/(^|[^\dA-Z])(?:(\d)[ -]+)?(\d\d?)[/⁄](\d\d?)(?=\s*INCH)/g, inches)
    .replace(/(^|[^\d.,])([1-9])[.,](\d{3})(?!\d|\s*(?:MM|INCH))/, "$1$2$3") // A thousands separator.
    .replace(/(\d),(?=\d+\s*(?:TEETH|PCS?|EA|OFF|STK)\b)/g, "$1, ")
    .replace(/(\d{3})(14|20|[358])M(?!M|XL)/, "$1 $2M") // Run together, as in 12008M30.
    .replace(/(\dMM?)(H[PL]|X(?=\d+\s*MM))/g, "$1-$2");
}

/** Words of other scripts, apart from those above, only part the rest. */
export function tokensOf(designation: string): Token[] {
  const parts = plain(designation).split(/([A-Z]+|\d+(?:[.,]\d+)?)/);
  return parts.flatMap((text, index): Token[] => {
    if (index % 2 === 0) return [];
    const before = parts[index - 1] ?? "";
    const isApart = /[,;()[\]|#]/.test(before) || (!isAscii(before) && /\p{L}/u.test(before));
    const gap = isApart ? "apart" : /\s/.test(before) ? "spaced" : "joined";
    return [{ text: text.replace(",", "."), gap }];
  });
}

/** The tokens as a line with a space round each, for patterns that span several. */
export const lineOf = (tokens: readonly Token[]): string => ` ${tokens.map(({ text }) => text).join(" ")} `;
