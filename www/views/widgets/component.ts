// A view with a little memory of its own, for what only the screen knows: scrolling, dragging, sizes.
import { AsyncDirective, directive } from "lit-html/async-directive.js";
import { inThisLanguage } from "../../messages";

/** `create` runs once for each place where the view stands, and returns the function that draws it there. */
export function component<Props>(
  create: (redraw: () => void) => (props: Props) => unknown,
): (props: Props) => unknown {
  return directive(
    class extends AsyncDirective {
      private again: () => unknown = () => null;
      private readonly draw = create(() => this.isConnected && this.setValue(this.again()));

      render(props: Props): unknown {
        this.again = inThisLanguage(() => this.draw(props));
        return this.again();
      }
    },
  );
}
