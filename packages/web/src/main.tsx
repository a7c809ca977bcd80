import { render } from "preact";
import { isShared } from "./client/link";
import { Playground } from "./client/playground";
import { App } from "./ui/app";

/** A visitor who has not calculated by now is reading, so the rest can load without being in the way. */
const IDLE = 2500;

const playground = new Playground({ storage: "calc" });

function loadTheRest(): void {
  playground.onUsed = () => {};
  clearTimeout(idle);
  playground.extend();
  // Without a service worker, as in a private window, the page still works online.
  Promise.resolve()
    .then(() => navigator.serviceWorker.register("./service-worker.js"))
    .catch(() => {});
}

/** The fragment leaves the address with the first change, so that a reload then brings back that and not the link. */
function followLink(): boolean {
  const { hash, pathname, search } = location;
  if (!isShared(hash)) return false;
  void playground.openLink(hash);
  playground.onSaved = () => history.replaceState(null, "", pathname + search);
  return true;
}

const idle = setTimeout(loadTheRest, IDLE);
playground.onUsed = loadTheRest;
addEventListener("hashchange", followLink);
if (!followLink()) void playground.openWorkspace();
render(<App playground={playground} isPage />, document.getElementById("app") as HTMLElement);
