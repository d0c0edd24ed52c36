// A view with state of its own, for what only the screen knows: scrolling, dragging, sizes.
import { AsyncDirective, directive } from "lit-html/async-directive.js";
import { inThisLanguage } from "../../messages";

/** `create` runs once for each place where the view stands, and returns the function that draws it there. */
export function component<Props>(
  create: (redraw: () => void) => (props: Props) => unknown,
): (props: Props) => unknown {
  return directive(
    class extends AsyncDirective {
      /** Draws with the props and the language of the last render. */
      private drawLatest: () => unknown = () => null;
      private readonly draw = create(() => {
        if (this.isConnected) this.setValue(this.drawLatest());
      });

      render(props: Props): unknown {
        this.drawLatest = inThisLanguage(() => this.draw(props));
        return this.drawLatest();
      }
    },
  );
}
