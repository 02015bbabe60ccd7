// The only ways in which an answer may differ from the record. Each says whether it explains one difference.
const CORRECTIONS = {};

module.exports = { CORRECTIONS };
