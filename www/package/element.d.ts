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

export interface OrthoCipherElement extends HTMLElement {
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
