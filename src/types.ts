export type * from "@twintype/types";
