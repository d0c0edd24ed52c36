// Keeps the keyboard's place when the control in focus is drawn away.

/** The same control in a page that has been rebuilt. */
function twinOf(element: Element, scope: Document | ShadowRoot): Element | null {
  const name = ["id", "aria-label"].find((attribute) => element.getAttribute(attribute));
  return name ? scope.querySelector(`[${name}="${CSS.escape(element.getAttribute(name) ?? "")}"]`) : null;
}

export function keepingFocus(scope: Document | ShadowRoot, draw: () => void): void {
  const holders: Element[] = [];
  for (let element = scope.activeElement; element; element = element.parentElement) holders.push(element);
  const [focused] = holders;
  draw();
  if (!focused || focused.isConnected || scope.activeElement?.closest("dialog")) return;
  const twin = twinOf(focused, scope);
  const next = twin ?? holders.find((element) => element.isConnected);
  if (!(next instanceof HTMLElement)) return;
  if (next.tabIndex < 0) next.tabIndex = -1;
  next.focus({ preventScroll: true });
  const { selectionStart = null, selectionEnd } = focused as HTMLInputElement;
  if (twin && selectionStart !== null)
    (twin as HTMLInputElement).setSelectionRange(selectionStart, selectionEnd);
}
