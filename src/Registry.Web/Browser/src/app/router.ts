import type { Child } from "../ui/dom";

/** One showing of a page. The signal is aborted when another takes its place. */
export interface Visit {
  parts: string[];
  signal: AbortSignal;
}

export type Page = (visit: Visit) => Child | Promise<Child>;

let show = (): Promise<void> => Promise.resolve();

/** Shows the page for the address, now and whenever that changes. The old page stays until the new one is ready. */
export function route(render: (signal: AbortSignal) => Promise<Child>, mount: (page: Child) => void): void {
  let shown = new AbortController();
  let latest = shown;
  show = async () => {
    const visit = new AbortController();
    latest = visit;
    document.body.ariaBusy = "true";
    const page = await render(visit.signal);
    if (latest !== visit) {
      return visit.abort();
    }
    shown.abort();
    shown = visit;
    mount(page);
    document.body.ariaBusy = "false";
  };
  addEventListener("popstate", show);
  addEventListener("click", followLink);
  show();
}

export const refresh = (): Promise<void> => show();

export function go(url: string): Promise<void> {
  history.pushState(null, "", url);
  return show();
}

function followLink(event: MouseEvent): void {
  const anchor = event.target instanceof Element ? event.target.closest("a") : null;
  const isPlainClick = !(event.ctrlKey || event.metaKey || event.shiftKey || event.altKey);
  if (anchor?.origin === location.origin && isPlainClick && !anchor.hasAttribute("download") && !anchor.target) {
    event.preventDefault();
    go(anchor.href);
  }
}
