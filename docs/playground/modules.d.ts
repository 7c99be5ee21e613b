/// <reference types="vitepress/client" />

declare module "virtual:twintype/declarations" {
  const files: Record<string, string>;
  export default files;
}

declare module "virtual:twintype/modules" {
  const modules: Record<string, object>;
  export default modules;
}

declare module "@prantlf/railroad-diagrams/lib/index.mjs" {
  export const Diagram: { fromJSON(track: object): { toSVG(): SVGElement } };
  export const Options: { CHAR_WIDTH: number; INTERNAL_ALIGNMENT: string };
}

declare module "virtual:twintype/typescript" {
  export { default } from "typescript";
}
