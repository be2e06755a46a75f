import { get } from "../api/client";
import { fill, h } from "./dom";
import { actions, command } from "./forms";
import { type Column, table } from "./parts";

/** What all the generated PageOf types have in common. */
interface ListPage<T> {
  items: T[];
  next: number | null;
}

/** A table of one of the API's lists, which grows a page at a time. */
export async function pagedTable<T>(path: string, columns: Column<T>[], whenEmpty?: string, limit = 50): Promise<HTMLElement> {
  const element = h("div");
  const rows: T[] = [];
  const load = async (offset: number): Promise<void> => {
    const { items, next } = await get<ListPage<T>>(`${path}${path.includes("?") ? "&" : "?"}offset=${offset}&limit=${limit}`);
    rows.push(...items);
    fill(element, table(rows, columns, whenEmpty), next !== null && actions(command("Show more", () => load(next))));
  };
  await load(0);
  return element;
}
