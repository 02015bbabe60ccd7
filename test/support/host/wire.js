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
  };

  /** Calls a custom function through Microsoft's runtime. */
  host.call = async (name, args) => {
    await ready;
    const id = pendingCalls.size + 1;
    return new Promise((resolve) => {
      pendingCalls.set(id, resolve);
      sendMessage(33, safeArray([safeArray([1, 1000, "", JSON.stringify([id, name, args, null, 0]), "", false])]));
    });
  };

  function query(object, { Select }) {
    if (object.items) return { _Items: object.items.map((item) => ({ Id: item.Id, ...query(item, { Select }) })) };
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

    const Results = [];
    for (const [ActionIndex, action] of Actions.entries()) {
      try {
        const object = objectAt(action.ObjectPathId);
        const actions = {
          1: () => (object.reference ? { _ReferenceId: object.reference } : {}),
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
    return { Results };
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
    const response = JSON.stringify(runBatch(request));
    if (bytesOf(response) > PAYLOAD_LIMIT)
      return refusal("ResponsePayloadSizeLimitExceeded", "The response is too large.");
    host.largestPayload = Math.max(host.largestPayload, bytesOf(response));
    return response;
  }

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
  window.external = {
    GetHostInfo: () => "Excel$Win32$16.01$en-US$$$disableLogging$3",
    GetContext: () => Object.fromEntries(Object.entries(context).map(([name, value]) => [`Get${name}`, () => value])),
    Execute(method, parameters, done) {
      if (method !== 93) return done(safeArray([5001]));
      const response = respond(parameters[0][4]);
      setTimeout(() => done(safeArray([0, [200, [], response]])));
    },
    RegisterEvent(event, target, handler, done) {
      if (event === 33) sendMessage = handler;
      setTimeout(() => done(safeArray([0])));
    },
    UnregisterEvent: (event, target, done) => done(safeArray([0])),
  };
})();
