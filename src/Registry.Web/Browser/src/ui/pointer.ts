const slack = 4;

/** Tells a click from the end of a drag. */
export function onTap(element: HTMLElement, tap: (event: MouseEvent) => void): void {
  let pressed = { clientX: 0, clientY: 0 };
  element.addEventListener("pointerdown", (event) => {
    pressed = event;
  });
  element.addEventListener("click", (event) => {
    if (Math.hypot(event.clientX - pressed.clientX, event.clientY - pressed.clientY) <= slack) {
      tap(event);
    }
  });
}
