// A list of duties, each with its best drive.
import { findDesigns, type Design } from "../engineering/design/design";
import { diagnose } from "../engineering/design/diagnose";
import type { Request } from "../engineering/design/request";
import type { Load } from "../engineering/load";
import { EXTRA_COLUMNS, extraCells } from "../presenting/designs";
import { DESIGN_WORDS, designCells, DESIGNLIST_COLUMNS } from "../presenting/lists";
import { driveParts } from "../presenting/overview";
import { diagnosisText } from "../presenting/wording/design";
import {
  DESIGN_SCHEMA,
  designListOptions,
  readListedDuty,
  type DesignListOptions,
  type ListedDuty,
} from "../reading/lists/design";
import { requestOf } from "../reading/request";
import type { ListKind, Outcome } from "./listKind";

export interface Designed extends Outcome {
  asked?: ListedDuty & { load: Load };
  request?: Request;
  evaluation?: Design;
}

const NO_SERVICE = 'The list has no column for "Service factor" or "Machine". Add one, or give the option service.';

export const DESIGNLIST: ListKind<DesignListOptions, Designed> = {
  name: "design",
  gives: "rows",
  takesStock: true,
  words: DESIGN_WORDS,
  schema: DESIGN_SCHEMA,
  options: designListOptions,
  columns: ({ columns }) => (columns === "all" ? [...DESIGNLIST_COLUMNS, ...EXTRA_COLUMNS] : DESIGNLIST_COLUMNS),
  start: ({ reader, options, say, stock }) => ({
    doubt: () => ((options.service ?? reader.place("service") ?? reader.place("machine")) ? undefined : NO_SERVICE),
    judge(cells) {
      const asked = readListedDuty(reader, cells, options);
      const request = requestOf(reader.catalogue, asked.duty, asked.options, stock);
      return { asked: Object.assign(asked, { load: request.load }), request, evaluation: findDesigns(request)[0] };
    },
    results({ evaluation, request }) {
      if (!evaluation) return request && ["FAIL", diagnosisText(diagnose(request), say)];
      const cells = designCells(evaluation, say);
      return options.columns === "all" ? [...cells, ...extraCells(evaluation)] : cells;
    },
    summary: (overview) => driveParts(overview, DESIGN_WORDS),
  }),
};
