import { type Child, h } from "./dom";

const maxKeys = 8;

/** Says what each colour stands for. */
export function legendOf(keys: [name: string, colour: string][]): Child {
  const items = keys.slice(0, maxKeys).map(([name, colour]) => {
    const swatch = h("span.swatch");
    swatch.style.background = colour;
    return h("li", {}, swatch, name);
  });
  return [items, keys.length > maxKeys && h("li", {}, `and ${keys.length - maxKeys} more`)];
}
