// The words of headings in English, German, French, Spanish, Italian and Dutch, in lower case and without accents.
import { once } from "../../base/lookup";

/** German and Dutch join their words, so these are found inside longer ones. The longest fitting stem comes first. */
export const STEMS: [RegExp, string][] = [
  [/(betriebs|sicherheits|service|belastungs|anwendungs|stoss|bedrijfs|veiligheids|belastings)fa[kc]tor/g, "service"],
  [/(betriebs)?stunden|betriebsdauer|betriebszeit|laufzeit|(bedrijfs|draai)uren/g, "hours"],
  [/(achs|achsen|wellen)abstand|(hart|as)afstand/g, "centre"],
  [/arbeitsmaschine|maschinen?|anwendung|toepassing/g, "machine"],
  [/spannrollen?|umlenkrollen?|spanrol(len)?/g, "idlers"],
  [/(zahn)?riemenscheibe|zahnscheibe|scheibe|(tand)?riemschijf|schijf|poelie/g, "pulley"],
  [/(zahn|tand)?riemen|(tand)?riem/g, "belt"],
  [/zaehnezahl|zahnzahl|zaehne|tanden(aantal)?|tandental/g, "teeth"],
  [/antriebs?|eingangs?|(an)?treibende?|(aan)?drijvende?|aandrij(f|ving)|ingaande?/g, "driver"],
  [/abtriebs?|ausgangs?|(an)?getriebene?|(aan)?gedreven|uitgaande?/g, "driven"],
  [/drehzahl|toerental|toeren/g, "speed"],
  [/leistung|vermogen/g, "power"],
  [/(dreh)?moment|koppel/g, "torque"],
  [/anlauf|anfahr|anzugs|aanloop/g, "start"],
  [/spitzen|piek/g, "peak"],
  [/(wirk)?laenge|lengte/g, "length"],
  [/breite|breedte/g, "width"],
  [/wirkdurchmesser|steekdiameter|\bpc?d\b/g, "pitch dia"],
  [/aussendurchmesser|buitendiameter|\bo\.?d\b/g, "outside dia"],
  [/durchmesser|diameter/g, "dia"],
  [/uebersetzung(sverhaeltnis)?|overbrenging(sverhouding)?/g, "ratio"],
  [/wellen?\b/g, "shaft"],
  [/toleranz|tolerantie/g, "tol"],
  [/bezeichnung/g, "designation"],
  [/beschreibung|omschrijving|kurztext/g, "description"],
  [/baureihe/g, "range"],
  [/teilung/g, "pitch"],
  [/nenn/g, "rated"],
  [/getriebe(motor)?|tandwielkast|reductiekast/g, "gearbox"],
  [/untersetzung/g, "reduction"],
  [/temperatuur|temperatur(?![ae])/g, "temperature"],
  [/umgebungs?|omgevings?/g, "ambient"],
  [/vorspann(ung|kraft)|trumkraft/g, "belt tension"],
  [/trumfrequenz/g, "span frequency"],
  [/wochen?/g, "week"],
  [/jahr(es)?/g, "year"],
];

/** Units and phrases that a split into words would tear apart. */
export const phrases = once((): [RegExp, string][] => [
  [
    /\b(1|u|r|revs?|trs?|t|tours|giri|g|omw)\.?\s*\/\s*(min|mn)\b|\bmin\s*\^?[-−]1|(?<!\b(?:m|ft))\/\s*min\b|\br\.p\.m\b/g,
    " rpm ",
  ],
  [/\b(h|hrs?|hours|std)\.?\s*\/\s*(d|day|tag)\b/g, " hours "],
  [/\b(h|heures|horas|ore|uur|uren)\s*(\/|par |por |al |per )\s*(j|jour|dia|giorno|dag)\b/g, " hours "],
  [/(\bh|\bstd|\bhours|(betriebs)?stunden)\.?\s*\/\s*a\b|\bhours p\.?a\b/g, " hours year "],
  [/\b(heures|horas|ore)\s+(par|por|al|a la|alla)\b|\bhours an?\b/g, " hours "],
  [/\bgear[\s-]+(box|head|unit|motor)\b|\bspeed reducer\b|\bg\/b(ox)?\b|\bgbx\b/g, " gearbox "],
  [/\broom(?= temp)|\braum(?=temp)/g, "ambient "],
  [/\bdeg(rees)?\.?\s*(?=[cf]\b)/g, " "],
  [/\b(d|l|dell|all)['’]\s?(?=\p{L})|\bin (?=uscita|ingresso)/gu, " "],
  [/\bh\.p\b/g, " hp "],
  [/\bk w\b/g, " kw "],
  [/\b(n|kn|lbf?|lbs|ozf?|kgf?|ft|in)[\s·⋅*.-]+(m|cm|mm|ft|in|lbf?|lbs|oz)\b/g, " $1$2 "],
  [/["”]|′′/g, " inch "],
  [/%/g, " % "],
  [/[ø⌀∅]/g, " dia "],
  [/\bp\s*\/\s*n\b/g, " pn "],
  [/\bn\s*°|\bn\.?\s+(?=de |di |dent|dient|pol)/g, " no "],
  [/\b(no|number|anzahl|aantal|nombre|numero)\W+((of|de|di) )?(belts|riemen|courroies|correas|cinghie)\b/g, "belt qty"],
  [/\bbelt count\b|riemenanzahl|^belts$/g, "belt qty"],
  [/^(anzahl|aantal|count)$|\b(no|number)\W+(off|of drives)\b/g, "qty"],
  [/\bentre[\s-]+(centros|ejes|axes?)\b|\bhart[\s-]+op[\s-]+hart\b|\bh\.o\.h\b/g, " centre "],
  [/\bmotoras\b/g, " motor shaft "],
  [/\b(radial|overhung) load\b/g, " shaft load "],
]);

/** Each standard word with its synonyms. "1" is the driving side and "2" the driven one. */
export const SYNONYMS: Record<string, string> = {
  "1":
    "driver driving drive motor engine input in primary dr moteur motrice menant menante entrainante entree " +
    "motriz conductor conductora entrada motore conduttrice ingresso",
  "2":
    "driven output out secondary dn mene menee entrainee recepteur receptrice sortie conducido conducida " +
    "accionada salida condotta condotto mossa azionata uscita",
  belt: "courroie correa banda cinghia",
  pulley: "pulleys sprocket sprockets sheave poulie poulies pignon polea poleas pinon puleggia pulegge",
  shaft: "shafts arbre eje albero",
  bore: "bohrung alesage agujero foro boring",
  teeth: "tooth grooves z dents dientes denti",
  centre: "center centres centers ctr entraxe interasse",
  power: "pwr horsepower puissance potencia potenza",
  absorbed: "absorbee absorbida assorbita opgenomen",
  speed: "revs vitesse regime velocidad revoluciones velocita giri",
  torque: "couple coppia",
  start: "starting startup demarrage arranque avviamento spunto",
  peak: "pointe crete pico picco",
  length: "longueur longitud desarrollo lunghezza sviluppo",
  width: "largeur ancho anchura larghezza",
  profile: "profil profiles perfil profilo profiel",
  pitch: "pas paso passo steek primitif primitivo",
  outside: "outer exterieur exterior esterno",
  type: "typ model art modele tipo modelo modello",
  code: "spec ref codigo codice",
  designation: "designacion designazione denominacion aanduiding",
  description: "desc descr text descripcion descrizione libelle",
  item: "material article artikel articulo articolo materiale materiaal spare",
  size: "groesse taille maat",
  class: "klasse classe clase",
  factor: "faktor facteur coefficient coef coeff coeficiente fattore coefficiente",
  service: "servicio servizio",
  safety: "securite seguridad sicurezza",
  machine: "maquina macchina",
  application: "aplicacion applicazione",
  range: "gamme gama gamma",
  ratio: "rapport relacion rapporto verhouding",
  poles: "pole pol polzahl polos poli polen",
  frequency: "freq frequenz netzfrequenz frequence frecuencia frequenza frequentie",
  qty: "quantity menge stueck stueckzahl stk quantite qte cantidad cant quantita qta",
  dia: "diam d diametre diametro",
  min: "minimum least mini minimo minima minimal minimale",
  max: "maximum maximal maximale greatest maxi maximo maxima massimo massima",
  tol: "tolerance tolerancia tolleranza",
  hours: "hrs heures horas ore uren",
  idlers: "idler tensioners galets tensores tenditori",
  part: "parts",
  rank: "ranking",
  gearbox: "gear gearhead gearmotor reducer reducteur motoreducteur reductor motorreductor riduttore motoriduttore",
  reduction: "reduccion riduzione reductie",
  shifts: "schichten schichtbetrieb equipes turnos turni ploegen",
  week: "wk weekly semaine semana semanales settimana settimanali",
  year: "yr annual annually annum yearly an annee ano anuales anno annue jaar",
  temperature: "temp temperatura",
  ambient: "ambiante ambiente",
  grade: "qualitaet ausfuehrung",
  make: "manufacturer maker hersteller fabrikat marque marca merk",
};

/** Machines that stand for the driven side, as in "Fan rpm". A conveyor is not one: its speed may be in m/s. */
export const DRIVEN_MACHINES =
  "fan pump blower compressor mixer agitator spindle impeller drum roller luefter ventilator geblaese pumpe " +
  "ventilateur pompe ventilador bomba ventilatore pompa pomp";

/** Words that change no heading's meaning. */
export const FILLERS =
  "no nr number count anzahl of the to on at der des rated nominal nameplate installed actual " +
  "measured gemessen gemessener existing fitted transmitted per pro day daily tag running operating run total required " +
  "req wanted target desired soll ist distance dist timing toothed synchronous up approx " +
  "de du la le les en del el di della dei van het nombre nb nbre numero num aantal nominale nominaal rotation giro " +
  "rotazione distancia distanza crantee dentee dentada dentata synchrone transmission transmision trasmissione";

/** Words of a heading over other headings that say nothing of what is under it. */
export const GROUP_WORDS =
  "data details detail info information specification specifications specs dimensions dimension geometry side end " +
  "values point conditions operation general technical electric electrical plate new old daten technische " +
  "betriebsdaten abmessungen masse seite donnees caracteristiques cote datos dimensiones lado dati dimensioni lato " +
  "gegevens afmetingen zijde";

/** The heading of the column that names each drive. */
export const TAG_WORDS =
  "tag asset id name equipment item pos position location ref reference kennzeichen anlage kks repere equipement nom " +
  "equipo etiqueta posicion sigla nome posizione naam positie";
