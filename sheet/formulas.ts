// The BELT functions in Univer. Its simple registration passes blanks as 0, so they go in at the engine's own level.
import {
  ArrayValueObject,
  BaseFunction,
  ErrorValueObject,
  FunctionType,
  IDescriptionService,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
  type BaseValueObject,
  type ErrorType,
} from "@univerjs/preset-sheets-core";
import type { Nullable, Univer } from "@univerjs/presets";
import { numberFormatOf } from "../files/plan/cells";
import { CellError, type CellFunction } from "./runtime";

/** The last result of each formula that holds an error, by sheet, row and column. Univer's errors carry no message. */
const failures = new Map<string, { sheet: string; row: number; column: number; result: unknown[][] }>();

/** The message of the error that a BELT function put in a cell. */
export function messageAt(sheet: string, row: number, column: number, code: unknown): string | undefined {
  // The latest comes first: a formula that has since been deleted leaves its entry behind.
  for (const failure of [...failures.values()].reverse()) {
    const cell = failure.sheet === sheet ? failure.result[row - failure.row]?.[column - failure.column] : undefined;
    if (cell instanceof CellError && cell.code === code) return cell.message;
  }
  return undefined;
}

function plain(value: Nullable<BaseValueObject>): unknown {
  if (!value || value.isNull()) return null;
  return value.isError() ? new CellError(String(value.getValue())) : value.getValue();
}

function gridOf(value: BaseValueObject): unknown[][] {
  if (!value.isArray()) return [[plain(value)]];
  const array = value as ArrayValueObject;
  return Array.from({ length: array.getRowCount() }, (_, row) =>
    Array.from({ length: array.getColumnCount() }, (_, column) => plain(array.get(row, column))),
  );
}

function valueOf(cell: unknown): BaseValueObject {
  if (cell instanceof CellError) return ErrorValueObject.create(cell.code as ErrorType);
  if (typeof cell !== "number") return StringValueObject.create(String(cell));
  // Without a format, Univer shows a long decimal as 1.0667E+03.
  const format = numberFormatOf(cell);
  return NumberValueObject.create(cell, format === "General" ? "" : format);
}

class BeltFunction extends BaseFunction {
  constructor(
    name: string,
    private readonly run: CellFunction,
  ) {
    super(name);
  }

  /** Text such as "1,450" must reach the function as it was typed. */
  override isArgumentsIgnoreNumberPattern(): boolean {
    return true;
  }

  override calculate(...args: BaseValueObject[]): BaseValueObject {
    let result: unknown[][];
    try {
      result = this.run(...args.map(gridOf));
    } catch (error) {
      result = [[error instanceof CellError ? error : new CellError("#VALUE!", String(error))]];
    }
    const place = { sheet: this.subUnitId ?? "", row: this.row, column: this.column };
    const key = Object.values(place).join();
    const inherited = args.some((argument) => argument.isError()) && failures.has(key);
    // In nested calls the innermost message is the cause.
    if (!inherited) failures.delete(key);
    if (!inherited && result.some((row) => row.some((cell) => cell instanceof CellError)))
      failures.set(key, { ...place, result });

    const calculateValueList = result.map((row) => row.map(valueOf));
    const [rowCount, columnCount] = [result.length, result[0]?.length ?? 0];
    if (rowCount * columnCount === 1) return valueOf(result[0]?.[0]);
    return ArrayValueObject.create({
      calculateValueList,
      rowCount,
      columnCount,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

export function registerFunctions(univer: Univer, functions: Map<string, CellFunction>): void {
  const injector = univer.__getInjector();
  injector
    .get(IFunctionService)
    .registerExecutors(...[...functions].map(([id, run]) => new BeltFunction(`BELT.${id}`, run)));
  injector.get(IDescriptionService).registerDescriptions(
    FUNCTION_METADATA.map(({ id, description, parameters }) => ({
      functionName: `BELT.${id}`,
      functionType: FunctionType.User,
      description,
      abstract: description,
      functionParameter: parameters.map(({ name, description: detail, optional }) => ({
        name,
        detail,
        example: name,
        require: optional ? 0 : 1,
        repeat: 0,
      })),
    })),
  );
}
