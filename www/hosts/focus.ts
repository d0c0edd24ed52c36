// Keeps the keyboard's place when a draw removes the control in focus, or closes a dialog.

type Scope = Document | ShadowRoot;

/** `element` and each element around it, from the inside out. */
function withAncestors(element: Element | null): Element[] {
  return element ? [element, ...withAncestors(element.parentElement)] : [];
}

/** The control that has taken the place of `removed`, known by its id or else its label. */
function replacementOf(removed: Element, scope: Element | Scope): Element | null {
  for (const attribute of ["id", "aria-label"]) {
    const value = removed.getAttribute(attribute);
    if (value) return scope.querySelector(`[${attribute}="${CSS.escape(value)}"]`);
  }
  return null;
}

/** `instanceof` would fail for a playground that has been moved to another window. */
function isHtml(element: Element): element is HTMLElement {
  return element.namespaceURI === "http://www.w3.org/1999/xhtml";
}

function focus(element: Element | undefined): void {
  if (!element || !isHtml(element)) return;
  // An ordinary element reports -1, but takes the focus only once that is set as its attribute.
  if (element.tabIndex < 0) element.tabIndex = -1;
  element.focus({ preventScroll: true });
}

function isField(element: Element): element is HTMLInputElement | HTMLTextAreaElement {
  return element.matches("input, textarea");
}

function copySelection(from: Element, to: Element): void {
  if (!isField(from) || !isField(to) || from.selectionStart === null) return;
  to.setSelectionRange(from.selectionStart, from.selectionEnd);
}

/** The control in focus and each element around it, as they were before a draw. */
type Path = Element[];

/** In each scope, where the focus was in the page, and in each dialog that has since led to another. */
const openers = new WeakMap<Scope, Map<string, Path>>();
const NO_DIALOG = "";

/** A dialog is the playground's last child. A selector for it would search the whole page at every draw. */
function dialogIn(scope: Scope): Element | null {
  const last = scope.querySelector(".app")?.lastElementChild;
  return last?.matches("dialog") ? last : null;
}

/** A dialog's first class is its name. */
const dialogName = (scope: Scope): string => dialogIn(scope)?.classList[0] ?? NO_DIALOG;

/** The control that opened a dialog. If it has been drawn anew, a button is also known by its words. */
function openerIn(area: Element | Scope, [opener]: Path): Element | undefined {
  if (!opener || opener.isConnected) return opener;
  const buttons = [...area.querySelectorAll("button")];
  return replacementOf(opener, area) ?? buttons.find((button) => button.textContent === opener.textContent);
}

/**
 * The browser does this itself only if the opener has stayed in the page, and no other dialog came
 * between.
 */
function returnToPage(scope: Scope, path: Path): void {
  const isLost = (): boolean => scope.activeElement?.matches("body") ?? true;
  const remaining = path.filter((element) => element.isConnected);
  for (const candidate of [openerIn(remaining[0] ?? scope, path), ...remaining]) {
    if (isLost() && !candidate?.matches("body, html")) focus(candidate);
  }
}

/** Notes the place that the reader has left, and gives back the one that they had where they now are. */
function followDialogs(scope: Scope, left: string, path: Path): void {
  const paths = openers.get(scope) ?? new Map<string, Path>();
  openers.set(scope, paths.set(left, path));
  const earlier = paths.get(dialogName(scope)) ?? [];
  const dialog = dialogIn(scope);
  if (dialog) {
    // It is shown a moment after it is drawn, and only then can it take the focus.
    openerIn(dialog, earlier)?.setAttribute("autofocus", "");
  } else {
    returnToPage(scope, earlier);
    openers.delete(scope);
  }
}

/** A focus that was removed goes to the control's replacement, or else its nearest ancestor. */
function replaceFocus(scope: Scope, path: Path): void {
  const [focused] = path;
  if (!focused || focused.isConnected) return;
  // A dialog that has just opened has taken the focus on purpose.
  if (scope.activeElement?.closest("dialog")) return;

  const replacement = replacementOf(focused, scope);
  if (replacement) {
    focus(replacement);
    copySelection(focused, replacement);
  } else {
    focus(path.find((element) => element.isConnected));
  }
}

/** Calls `draw`, and puts back a focus that it loses. */
export function keepingFocus(scope: Scope, draw: () => void): void {
  const path = withAncestors(scope.activeElement);
  const dialogBefore = dialogName(scope);
  draw();
  if (dialogName(scope) === dialogBefore) replaceFocus(scope, path);
  else followDialogs(scope, dialogBefore, path);
}
