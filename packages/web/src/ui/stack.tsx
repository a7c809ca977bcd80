import type { MathNode } from "@calc/core/languages";
import { h, type JSX } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Row } from "../view";
import { type Props, useAnswer } from "./hooks";
import { PlotView } from "./plot";
import { Welcome } from "./welcome";

const ROW_HEIGHT = 36;
/** Browsers cannot scroll much further. A deeper stack scrolls in proportion. */
const TALLEST = 8_000_000;
/** Rows are fetched a page at a time, with a page to spare on each side. */
const PAGE = 50;

function typeset({ tag, attributes, children }: MathNode): JSX.Element {
  return h(tag, { ...attributes }, typeof children === "string" ? children : children.map(typeset));
}

function Item({ row, depth, ...props }: Props & { row: Row; depth: number }): JSX.Element {
  return (
    <li data-level={row.level} data-type={row.type} aria-setsize={depth} aria-posinset={depth - row.level + 1}>
      {row.plot !== undefined ? (
        <PlotView {...props} level={row.level} identity={row.plot} />
      ) : row.math ? (
        <span class="value" role="img" aria-label={row.text}>
          {typeset(row.math)}
        </span>
      ) : (
        <span class={row.text.length > 20 ? "value long" : "value"}>{row.text}</span>
      )}
    </li>
  );
}

export function Stack(props: Props): JSX.Element {
  const { playground, model, view } = props;
  const { depth } = view;
  const scroller = useRef<HTMLElement>(null);
  const output = useRef<HTMLPreElement>(null);
  const isDeep = depth > view.rows.length;
  const height = Math.min(TALLEST, depth * ROW_HEIGHT);
  // `shift` is how far the rows are drawn above their true place, which is 0 unless the scrolling is in proportion.
  const [{ page, shift }, setWindow] = useState({ page: 0, shift: 0 });
  const measure = (): void => {
    const { scrollTop = 0, clientHeight = 0 } = scroller.current ?? {};
    const shift = Math.round((scrollTop / Math.max(1, height - clientHeight)) * (depth * ROW_HEIGHT - height));
    const next = { page: Math.floor((scrollTop + shift) / ROW_HEIGHT / PAGE), shift };
    setWindow((old) => (old.page === next.page && old.shift === next.shift ? old : next));
  };
  useLayoutEffect(() => {
    scroller.current?.scrollTo(0, depth > 0 ? scroller.current.scrollHeight : 0);
    measure();
  }, [view.rows.at(-1)?.text, depth]);
  // Hints and output take room from the display, which should lose its far end and not the top of the stack.
  useLayoutEffect(() => {
    const display = scroller.current;
    if (!display || depth === 0) return undefined;
    let { clientHeight } = display;
    const observer = new ResizeObserver(() => {
      display.scrollBy(0, Math.max(0, clientHeight - display.clientHeight));
      clientHeight = display.clientHeight;
    });
    observer.observe(display);
    return () => observer.disconnect();
  }, [depth === 0]);
  useLayoutEffect(() => output.current?.scrollTo(0, output.current.scrollHeight), [model.output]);

  const first = Math.max(0, (page - 1) * PAGE);
  const isNearTop = page * PAGE >= depth - view.rows.length;
  const fetched = useAnswer(
    playground,
    async () => (isDeep && !isNearTop ? playground.connection.query("rows", first, 3 * PAGE) : undefined),
    [view, first, isNearTop],
  );
  const rows = (!isNearTop && fetched) || view.rows;
  const offset = (depth - (rows[0]?.level ?? depth)) * ROW_HEIGHT - shift;
  return (
    <>
      <section
        class={isDeep ? "display deep" : "display"}
        ref={scroller}
        onScroll={isDeep ? measure : undefined}
        tabIndex={0}
        aria-label="Display"
      >
        {depth === 0 && view.undoable === 0 && <Welcome {...props} />}
        {depth === 0 && view.undoable > 0 && (
          <p class="empty">Nothing here. Values that you enter pile up from the bottom.</p>
        )}
        <div class="rows" style={isDeep ? { height: `${height}px` } : undefined}>
          <ol aria-label="Stack" style={isDeep ? { transform: `translateY(${offset}px)` } : undefined}>
            {rows.map((row) => (
              <Item key={depth - row.level} {...props} row={row} depth={depth} />
            ))}
          </ol>
        </div>
      </section>
      {model.output && (
        <div class="output">
          <pre ref={output} role="log" aria-label="Output" tabIndex={0}>
            {model.output}
          </pre>
          <button type="button" class="quiet" onClick={() => playground.update({ output: "" })}>
            Clear output
          </button>
        </div>
      )}
    </>
  );
}
