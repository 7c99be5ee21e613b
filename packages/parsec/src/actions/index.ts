export { action } from "./action.ts";
export { field, ofType, optionalFields } from "./fields.ts";
export { at, collect, each, equals, match, when } from "./helpers.ts";
