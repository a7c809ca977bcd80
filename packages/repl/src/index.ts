export { runRepl } from "./line/run";
export type { Environment } from "./session/environment";
