export { type Command, command, defineKeys, type Invocation, type KeyTable } from "./keys/command";
export { binary, call, unary } from "./keys/shapes";
