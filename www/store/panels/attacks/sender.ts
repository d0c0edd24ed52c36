// Finds the key that made a ciphertext, for the oracle and for comparison with the truth.
import { isBlank } from "../../../protocol";
import { isSettled } from "../../jobs";
import { queryTrip, type TripQuery } from "../../round-trip";
import type { Session } from "../../session";

const decryptsAll = ({ trip }: TripQuery): boolean => trip?.decrypted?.failed === 0;

/** Either key may have made a pasted ciphertext, so the main key is tried where the different one fails. */
export function sendersTrip(session: Session, tripQuery: TripQuery): TripQuery {
  const { inputs } = tripQuery;
  if (inputs.ciphertext === null || inputs.otherKey === null || decryptsAll(tripQuery)) return tripQuery;
  const withMainKey = queryTrip(session, { ...inputs, otherKey: null }, "main key alone");
  return decryptsAll(withMainKey) || !isSettled(withMainKey.result) ? withMainKey : tripQuery;
}

/** A pasted ciphertext does not bring its key, so a key counts only if it decrypts every block. */
export function hasSendersKey(tripQuery: TripQuery): boolean {
  const { inputs } = tripQuery;
  return inputs.ciphertext === null ? !isBlank(inputs.key) : decryptsAll(tripQuery);
}
