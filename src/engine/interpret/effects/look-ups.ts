/** What a database, cache or remote service returns is not the key that it was asked for. */
import { pass, type Taint } from "../../domain/taint.js";
import { hasMode } from "../../domain/type.js";
import type { Doubt } from "../../result.js";
import type { Call } from "../calls/call.js";
import type { Frame } from "../frame.js";

/** Marks the result of a look-up, which further calls may narrow: `query(Book).filter(id)`. */
export const LOOKED_UP = "looked-up";

/**
 * A function that the models take for a look-up: by its whole name, or by its own where the code awaits it, names all
 * its arguments, or calls it on such a result or on an object that outlives the function.
 */
export function isLookUp({ engine, at }: Frame, { receiver, args, mode }: Call, name: string): boolean {
  if (mode) return false;
  const isNamed = (part: string): boolean => hasMode(engine.models.ofLibraryFunction(`?.${part}`), "look-up");
  const member = name.slice(name.lastIndexOf(".") + 1);
  if ("isAwaited" in at && (isNamed(member) || isNamed(`await.${member}`))) return true;
  if (!receiver) return false;
  if (member !== name && isNamed(name)) return true;
  const { refs, notes } = receiver.value;
  const isLongLived = refs.some((ref) => ref.kind === "input" || ref.shared);
  const isByField = args.positional.length === 0 && args.named !== undefined;
  return (isLongLived || isByField || notes?.marks.includes(LOOKED_UP) === true) && isNamed(member);
}

/** Taint that gets past the current call only if an assumption about that call is wrong. */
export function unlikely(frame: Frame, taint: Taint, name: string, reason: string): Taint {
  if (taint.length === 0) return taint;
  const { policy } = frame.engine;
  const doubt: Doubt = { confidence: "low", cause: "assumption", reason };
  const filter = policy.unmodelled.then(policy.doubting("low")).then(frame.waypoint);
  return pass(taint, filter, { ...frame.step("through", name), doubt });
}
