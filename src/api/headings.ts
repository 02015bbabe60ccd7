// The front door for a list's shape: where its heading is, and what its columns mean.
export { columnLetter, earlierResults, headingText } from "../reading/lists/columns";
export { FIELDS, fieldsOf, TEMPLATES, type Field, type ListKind } from "../reading/lists/fields";
export { surveyList, type Survey } from "../reading/lists/survey";
export { headingWords } from "../reading/lists/vocabulary";
