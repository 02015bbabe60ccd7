// The options of each function, from their declarations in the built library.
const lib = (path) => require(`../lib/src/${path}`);

function functionOptions() {
  const { BUILT_IN } = lib("api/values");
  const { layoutOptions, REPORT_OPTIONS } = lib("api/options");
  const { AXIS_REPORT_OPTIONS, axisSearchOptions } = lib("api/axes");
  const { NEAREST_OPTIONS, PULLEY_OPTIONS, TOLERANCE_OPTIONS } = lib("api/datasheets");
  const { designOptions, recommendOptions } = lib("reading/requestOptions");
  const ofList = (command) =>
    lib("api/listKinds")
      .listKinds()
      .find(({ name }) => name === command)
      .options(BUILT_IN);
  return {
    RECOMMEND: recommendOptions(BUILT_IN),
    DESIGN: designOptions(BUILT_IN),
    REPORT: REPORT_OPTIONS,
    CHECK: ofList("check"),
    DESIGNLIST: ofList("design"),
    SPARES: ofList("spares"),
    PARTSLIST: ofList("parts"),
    RETROFIT: ofList("retrofit"),
    EQUIVALENTS: lib("api/equivalents").EQUIVALENTS_OPTIONS,
    LAYOUT: layoutOptions(BUILT_IN),
    LAYOUTBELTS: layoutOptions(BUILT_IN),
    AXIS: axisSearchOptions(BUILT_IN),
    AXISREPORT: AXIS_REPORT_OPTIONS,
    NEAREST: NEAREST_OPTIONS,
    PULLEY: PULLEY_OPTIONS,
    TOLERANCE: TOLERANCE_OPTIONS,
    OUTLINE: lib("api/pulleys").outlineOptions(Infinity),
  };
}

module.exports = { functionOptions };
