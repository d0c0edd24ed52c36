// Keeps the keyboard's place when a draw removes the control in focus.

type Scope = Document | ShadowRoot;

/** `element` and each element around it, from the inside out. */
function withAncestors(element: Element | null): Element[] {
  return element ? [element, ...withAncestors(element.parentElement)] : [];
}

/** The control that has taken the place of `removed`, known by its id or else its label. */
function replacementOf(removed: Element, scope: Scope): Element | null {
  for (const attribute of ["id", "aria-label"]) {
    const value = removed.getAttribute(attribute);
    if (value) return scope.querySelector(`[${attribute}="${CSS.escape(value)}"]`);
  }
  return null;
}

function focus(element: Element | undefined): void {
  if (!(element instanceof HTMLElement)) return;
  // An ordinary element reports -1, but takes the focus only once that is set as its attribute.
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

function isField(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return element instanceof HTMLInputElement || element instanceof HTMLTextAreaElement;
}

function copySelection(from: Element, to: Element): void {
  if (!isField(from) || !isField(to) || from.selectionStart === null) return;
  to.setSelectionRange(from.selectionStart, from.selectionEnd);
}

/** Calls `draw`. A focus that it removes goes to the control's replacement, or else its nearest ancestor. */
export function keepingFocus(scope: Scope, draw: () => void): void {
  const focused = scope.activeElement;
  const ancestors = withAncestors(focused);
  draw();
  if (!focused || focused.isConnected) return;
  // A dialog that has just opened has taken the focus on purpose.
  if (scope.activeElement?.closest("dialog")) return;

  const replacement = replacementOf(focused, scope);
  if (replacement) {
    focus(replacement);
    copySelection(focused, replacement);
  } else {
    focus(ancestors.find((element) => element.isConnected));
  }
}
