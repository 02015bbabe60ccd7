// The only ways in which an answer may differ from the record. Each says whether it explains one difference.

const inInches = ({ args }) => JSON.stringify(args).includes("units=inch") || args[0] === "inch";
const withoutFigures = (text) => text.replace(/\d+(\.\d+)?( (mm|kW|Nm?|m\/s|in|hp|lbf(·in)?|ft\/min)\b)?/g, "#");

const CORRECTIONS = {
  "Inch mode has inch messages": (it) =>
    inInches(it) &&
    [it.was, it.now].every((text) => typeof text === "string") &&
    withoutFigures(it.was) === withoutFigures(it.now),
};

module.exports = { CORRECTIONS };
