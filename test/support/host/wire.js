// Poses as desktop Excel's window.external, so that Microsoft's own office.js runs against the simulated workbook.
// The protocol is inferred from the client's source. This is not Excel.
(() => {
  const { host } = window;
  const PAYLOAD_LIMIT = 5_000_000;
  const ERROR_CODES = { 1: "#N/A", 7: "#VALUE!" };
  const safeArray = (items) => ({ toArray: () => items, dimensions: () => 1 });
  const capitalised = (name) => name[0].toUpperCase() + name.slice(1);
  const member = (object, name) =>
    name in object ? name : host.fail("ApiNotFound", `The simulated host lacks ${name}`);

  const pendingCalls = new Map();
  let sendMessage;
  let markReady;
  const ready = new Promise((resolve) => (markReady = resolve));
  const services = {
    "Microsoft.ExcelServices.CustomFunctions": {
      _SetOsfControlContainerReadyForCustomFunctions: () => markReady(),
      _GetEnabledFeatures: () => [],
      SetInvocationArrayResults(results) {
        for (const [id, ok, value, code] of results)
          pendingCalls.get(id)(ok ? { value } : { code: ERROR_CODES[code], message: value });
      },
    },
    "Microsoft.InternalService.AddinInternalService": { NotifyActionHandlerReady() {} },
    "Microsoft.AppRuntime.AppRuntimeService": {},
  };

  const post = (category, type, target, message) =>
    sendMessage(33, safeArray([safeArray([category, type, target, JSON.stringify(message), "", false])]));
  /** Raises an event. */
  host.send = (type, target, details) => post(65536, type, target, details);
  /** The user closes the pane. Its page lives on. */
  host.hidePane = () => host.send(65539, "", { visibility: "Hidden" });

  /** Errors and data types are sent as the metadata allows, for the runtime to decode. */
  const { allowErrorForDataTypeAny: errors, allowCustomDataForDataTypeAny: dataTypes } = host.metadata;
  function encoded(value) {
    if (Array.isArray(value)) return value.map(encoded);
    if (typeof value !== "object" || value === null) return value;
    if (dataTypes) return { value: JSON.stringify(value) };
    return value.type === "Error" ? { type: "CustomFunctionError", code: value.basicValue } : value.basicValue;
  }

  /** Calls a custom function through Microsoft's runtime. */
  host.call = async (name, args) => {
    await ready;
    const id = pendingCalls.size + 1;
    // Excel sends null for each argument that is left out.
    const all = host.metadata.functions.find((entry) => entry.id === name).parameters.map((_, at) => args[at] ?? null);
    return new Promise((resolve) => {
      pendingCalls.set(id, resolve);
      post(1, 1000, "", [id, name, encoded(all), null, (errors ? 4 : 0) | (dataTypes ? 8 : 0)]);
    });
  };

  function query(object, { Select }) {
    if (object.items)
      return { _Items: object.items.map((item) => ({ Id: item.Id, _Id: item._Id, ...query(item, { Select }) })) };
    return Object.fromEntries(Select.map(capitalised).map((name) => [name, object[member(object, name)]]));
  }

  function runBatch({ Actions, ObjectPaths }) {
    const objects = new Map();
    const argumentsOf = ({ ArgumentInfo }) =>
      (ArgumentInfo?.Arguments ?? []).map((value, index) =>
        ArgumentInfo.ReferencedObjectPathIds?.[index] ? objectAt(value) : value,
      );
    const invoke = (object, action) => object[member(object, action.Name)](...argumentsOf(action));
    function objectAt(id) {
      if (objects.has(id)) return objects.get(id);
      const path = ObjectPaths[id];
      const parent = () => objectAt(path.ParentObjectPathId);
      const makers = {
        1: () => host.workbook,
        2: () => services[member(services, path.Name)],
        3: () => invoke(parent(), path),
        4: () => parent()[member(parent(), path.Name)],
        5: () => parent().GetItem(...argumentsOf(path)),
        6: () => host.references.get(path.Name),
        7: () => null,
      };
      objects.set(id, makers[path.ObjectPathType]());
      return objects.get(id);
    }

    const [Results, TraceIds] = [[], []];
    for (const [ActionIndex, action] of Actions.entries()) {
      if (action.Name === "Trace") {
        TraceIds.push(action.Id);
        Results.push({ ActionId: action.Id, Value: null });
        continue;
      }
      try {
        const object = objectAt(action.ObjectPathId);
        const actions = {
          1: () => ({ _ReferenceId: object.reference, Id: object instanceof host.Sheet ? object.Id : undefined }),
          2: () => query(object, action.QueryInfo),
          3: () => invoke(object, action),
          4: () => void (object[member(object, action.Name)] = action.ArgumentInfo.Arguments[0]),
        };
        // null is how the wire says "null object".
        Results.push({ ActionId: action.Id, Value: object === null ? null : actions[action.ActionType]() });
      } catch (error) {
        if (!error.Code || error.Code === "ApiNotFound") host.faults.push(error.Message ?? String(error.stack));
        return {
          Error: { Code: error.Code ?? "GeneralException", Message: error.Message ?? String(error), ActionIndex },
          ProcessedResults: { Results },
        };
      }
    }
    return { Results, TraceIds };
  }

  const bytesOf = (text) => new Blob([text]).size;
  const refusal = (Code, Message) => JSON.stringify({ Error: { Code, Message } });

  function respond(body) {
    const request = JSON.parse(body);
    const touchesCells = Object.values(request.ObjectPaths).some(
      ({ Name }) => Name === "Worksheets" || Name === "GetSelectedRange",
    );
    if (host.editing && touchesCells)
      return refusal("InvalidOperationInCellEditMode", "Excel is in cell-editing mode.");
    host.largestPayload = Math.max(host.largestPayload, bytesOf(body));
    if (bytesOf(body) > PAYLOAD_LIMIT) return refusal("RequestPayloadSizeLimitExceeded", "The request is too large.");
    host.step = host.group ?? [];
    const response = JSON.stringify(runBatch(request));
    if (bytesOf(response) > PAYLOAD_LIMIT)
      return refusal("ResponsePayloadSizeLimitExceeded", "The response is too large.");
    host.largestPayload = Math.max(host.largestPayload, bytesOf(response));
    return response;
  }

  /** To be called once office.js has loaded. */
  host.attach = () => {
    const { Excel, OfficeExtension } = window;
    // A call newer than the host's requirement sets now fails, as it would in Excel.
    OfficeExtension.CommonUtility._doApiNotSupportedCheck = true;
    // The packaged office.js is older than mergeUndoGroup, and does not pass it on.
    const { run } = Excel;
    Excel.run = (options, ...rest) => {
      if (!options.mergeUndoGroup) return run(options, ...rest);
      host.group = [];
      return run(options, ...rest).finally(() => (host.group = undefined));
    };
  };

  const context = {
    AppType: 1,
    SolutionRef: "beltwright-tests",
    AppVersionMajor: 16,
    AppVersionMinor: 1,
    AppUILocale: "en-US",
    AppDataLocale: "en-US",
    DocUrl: "",
    AppCapabilities: 0,
    ActivationMode: 1,
    ControlIntegrationLevel: 0,
    SolutionToken: "",
    Settings: { Read() {} },
    ...(host.theme && { OfficeThemeInfo: JSON.stringify(host.theme) }),
    SupportedMatrix: JSON.stringify({
      excelapi: host.excelApi,
      customfunctions: "1.9",
      customfunctionsruntime: "1.4",
      sharedruntime: "1.1",
    }),
  };
  const released = new Promise((resolve) => (host.releaseSettings = resolve));
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [`Get${name}`, () => value])),
    Execute(method, parameters, done) {
      if (method !== 93) return done(safeArray([5001]));
      const response = respond(parameters[0][4]);
      const answer = () => done(safeArray([0, [200, [], response]]));
      if (host.holdsSettings && parameters[0][4].includes('"Settings"')) return void released.then(answer);
      setTimeout(answer);
    },
    RegisterEvent(event, target, handler, done) {
      if (event === 33) sendMessage = handler;
      setTimeout(() => done(safeArray([0])));
    },
    UnregisterEvent: (event, target, done) => done(safeArray([0])),
  };
})();
