// Messages and faults as data, for code that does not know the reader's language.
import type { Signatures } from "../generated/messages";
import type { Fault as CoreFault } from "../protocol";
import type { Message } from "./types";

export type { Message };
export type MessageId = keyof Signatures;
export type Fault = Omit<CoreFault, "message"> & { message: Message };

export const message = <Id extends MessageId>(id: Id, ...[args]: Signatures[Id]): Message => ({
  id,
  args: args ?? {},
});

export const fault = <Id extends MessageId>(id: Id, ...args: Signatures[Id]): Fault => ({
  code: id,
  message: message(id, ...args),
});

/** A fault is an expected error, with a code and a message. Anything else that is thrown is a crash. */
export function isFault(thrown: unknown): thrown is Fault {
  const { code, message } = (thrown ?? {}) as Partial<Fault>;
  return typeof code === "string" && typeof message?.id === "string";
}

export const asFault = (thrown: unknown): Fault =>
  isFault(thrown) ? thrown : fault("engine.unexpected", { reason: String(thrown) });
