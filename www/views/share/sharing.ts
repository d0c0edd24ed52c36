// What the Share and Embed dialogs have in common: how much to reveal, and the link that holds it.
import { html, type TemplateResult } from "lit-html";
import type { App, Page } from "../../app";
import { type Scope, store } from "../../state/document";
import { MOST_LINK_CHARACTERS, pack, writeFragment } from "../../state/link";
import type { Options } from "../../state/options";
import { button, problem, segments } from "../../widgets/controls";
import { download } from "../../widgets/transfer";
import { figure } from "../../words";

const SCOPES = [
  ["everything", "Everything"],
  ["with-key", "Ciphertext and key"],
  ["without-key", "Ciphertext only"],
] as const;

const MEANINGS: Record<Scope, string> = {
  everything: "The message, the key and the open tab, just as they are now.",
  "with-key": "The message is left out. Whoever opens it sees it decrypted.",
  "without-key": "A challenge: the message and the key are left out. The Attack lab may still break it.",
};

export class Sharing {
  private scope: Scope = "everything";
  /** Undefined while it is being made, and null if it is too long. */
  private packed: string | null | undefined;
  private packedCiphertext = "";

  constructor(
    private readonly app: App,
    private readonly page: Page,
  ) {
    this.choose(this.scope);
  }

  get isOnDisk(): boolean {
    return !/^https?:/.test(this.page.address);
  }

  /** A ciphertext that is out of date would not match the key that goes with it. */
  private get isStale(): boolean {
    const { state, result, roundTrip } = this.app;
    return (
      this.scope !== "everything" && state.ciphertext === null && (!result?.blocks || roundTrip.isRunning)
    );
  }

  link(options: Options, address = this.page.address): string | null {
    return this.packed && !this.isStale ? `${address}#${writeFragment(options, this.packed)}` : null;
  }

  chooser(): TemplateResult {
    if (this.packedCiphertext !== this.app.ciphertext) this.choose(this.scope);
    const tooLong = `this is too much for a link, which is limited to ${figure(MOST_LINK_CHARACTERS)} characters. Save the page and share the file`;
    const stale = "the ciphertext is out of date. Mend the mistake on the page first";
    return html`${segments("What to share", SCOPES, this.scope, (scope) => this.choose(scope))}
      <p class="aside">${MEANINGS[this.scope]}</p>
      <div role="status">${problem(this.isStale ? { message: stale } : this.packed === null ? { message: tooLong } : null)}</div>`;
  }

  saveButton(): TemplateResult {
    const save = (): void =>
      download(this.app, "orthocipher.html", "text/html", this.page.withState(this.stored()));
    return button("Save this page", save, {
      kind: this.packed === null ? "primary" : "",
      disabled: this.isStale,
    });
  }

  private stored(): object {
    return store(this.app, this.scope, this.app.ciphertext);
  }

  private choose(scope: Scope): void {
    const { ciphertext } = this.app;
    [this.scope, this.packed, this.packedCiphertext] = [scope, undefined, ciphertext];
    const keep = (packed: string | null): void => {
      if (scope === this.scope && ciphertext === this.packedCiphertext) this.packed = packed;
    };
    this.app.watch(pack(this.stored()).then(this.app.does(keep)));
    this.app.redraw();
  }
}
