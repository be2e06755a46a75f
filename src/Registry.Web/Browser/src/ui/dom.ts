/** Strings become text nodes, so nothing that a user wrote can ever be markup. */
export type Child = Node | string | false | null | undefined | readonly Child[];

type Properties<E> = Partial<Omit<E, "style" | "innerHTML" | "outerHTML">>;

/** Makes an element. Its tag may be followed by classes, as in `p.lead.muted`. */
export function h<K extends keyof HTMLElementTagNameMap>(
  selector: K | `${K}.${string}`,
  properties: Properties<HTMLElementTagNameMap[K]> = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  const [tag, ...classes] = selector.split(".");
  const element = Object.assign(document.createElement(tag as K), properties);
  element.classList.add(...classes);
  return fill(element, children);
}

export function svg(tag: string, attributes: Record<string, string | number> = {}, ...children: Child[]): SVGElement {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) {
    element.setAttribute(name, `${value}`);
  }
  return fill(element, children);
}

/** Replaces what an element holds. */
export function fill<E extends Element>(element: E, ...children: Child[]): E {
  element.replaceChildren(...nodesOf(children));
  return element;
}

export function joined(children: Child[], separator = ", "): Child {
  return children.map((child, index) => [index > 0 && separator, child]);
}

function nodesOf(child: Child): (Node | string)[] {
  if (child instanceof Node || typeof child === "string") {
    return child === "" ? [] : [child];
  }
  return child ? child.flatMap(nodesOf) : [];
}
