// Stands in for Excel's custom functions runtime, so that the page runs the very functions.js that Excel loads.
export class CellError {
  constructor(
    readonly code: string,
    readonly message = "",
  ) {}
}

export type CellFunction = (...args: unknown[]) => unknown[][];

export async function loadFunctions(): Promise<Map<string, CellFunction>> {
  const functions = new Map<string, CellFunction>();
  Object.assign(window, {
    CustomFunctions: {
      associate: (id: string, run: CellFunction) => functions.set(id, run),
      Error: CellError,
      ErrorCode: { invalidValue: "#VALUE!", notAvailable: "#N/A" },
    },
  });
  await new Promise((onload, onerror) =>
    document.head.append(Object.assign(document.createElement("script"), { src: "functions.js", onload, onerror })),
  );
  return functions;
}
