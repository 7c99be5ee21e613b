export { type FlatIssues, flatten } from "./flatten.ts";
export { get } from "./get.ts";
export { set } from "./set.ts";
