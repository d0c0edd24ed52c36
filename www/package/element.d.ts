/** What the `change` event carries. Each part is null while the input that it needs has a mistake. */
export interface OrthoCipherChange {
  message: string;
  key: {
    publicKey: string[][];
    privateKey: string[][];
    permutation: number[];
    function: "exp" | "sinh" | "cosh";
  } | null;
  ciphertext: string | null;
  decrypted: string | null;
}

/** Each is an attribute, and a property that reflects it. Null stands for no attribute. */
export interface OrthoCipherOptions {
  /** Names, separated by commas or spaces. */
  panels: string | null;
  /** Any of `message`, `key` and `ciphertext`. */
  lock: string | null;
  theme: "auto" | "light" | "dark" | null;
  heading: string | null;
  instructions: string | null;
  message: string | null;
  preset: "paper" | "paper-permuted" | "rotations" | "hadamard" | "reflection" | "identity" | null;
  tab: "lesson" | "working" | "workshop" | "failures" | "attacks" | "exercises" | "notes" | null;
  /** From 1 to 8. It is read back as a string. */
  step: number | string | null;
  /** What follows `state=` in a link from Share. */
  state: string | null;
}

/** The element's own props in JSX. */
export interface OrthoCipherProps extends Partial<OrthoCipherOptions> {
  onchange?: (event: CustomEvent<OrthoCipherChange>) => void;
}

export interface OrthoCipherElement extends HTMLElement, OrthoCipherOptions {
  addEventListener(
    type: "change",
    listener: (event: CustomEvent<OrthoCipherChange>) => void,
    options?: boolean | AddEventListenerOptions,
  ): void;
  addEventListener(...args: Parameters<HTMLElement["addEventListener"]>): void;
}

declare global {
  interface HTMLElementTagNameMap {
    "ortho-cipher": OrthoCipherElement;
  }
}

/** The props of a plain element. They are found in this way so that nothing has to be imported from React. */
type CommonProps<Elements> = Elements extends { section: infer Props } ? Props : unknown;

// @ts-ignore: without React's types this does nothing, but is an error if React itself is installed.
declare module "react" {
  namespace JSX {
    interface IntrinsicElements {
      "ortho-cipher": CommonProps<IntrinsicElements> & OrthoCipherProps;
    }
  }
}
