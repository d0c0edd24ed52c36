import type { Session } from "../session";

/** The full-screen view for a projector, which the lesson and the Working tab both offer. */
export const presentingOf = (session: Session) => ({
  isOn: session.dialog?.kind === "present",
  start: () => session.set({ dialog: { kind: "present" } }),
});
