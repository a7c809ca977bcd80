/** Importing the package defines `<calc-playground>`. */
export class CalcPlayground extends HTMLElement {}

declare global {
  interface HTMLElementTagNameMap {
    "calc-playground": CalcPlayground;
  }
}
