import { render } from "preact";
import { isSyntax, Playground } from "./client/playground";
import styles from "./styles/app.css?inline";
import { App } from "./ui/app";

/** `<calc-playground syntax="infix" input="2 + 3" storage="my-page" theme="dark">`. Every attribute is optional. */
export class CalcPlayground extends HTMLElement {
  private playground: Playground | undefined;

  connectedCallback(): void {
    const root = this.shadowRoot ?? this.attachShadow({ mode: "open" });
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(styles);
    root.adoptedStyleSheets = [sheet];
    const syntax = this.getAttribute("syntax");
    const playground = new Playground({
      storage: this.getAttribute("storage") ?? undefined,
      syntax: isSyntax(syntax) ? syntax : undefined,
    });
    playground.update({ draft: this.getAttribute("input") ?? "" });
    playground.onUsed = () => {
      playground.onUsed = () => {};
      playground.extend();
    };
    void playground.openWorkspace();
    render(<App playground={playground} theme={this.getAttribute("theme") ?? undefined} />, root);
    this.playground = playground;
  }

  disconnectedCallback(): void {
    if (this.shadowRoot) render(null, this.shadowRoot);
    this.playground?.connection.close();
  }
}

if (!customElements.get("calc-playground")) customElements.define("calc-playground", CalcPlayground);
