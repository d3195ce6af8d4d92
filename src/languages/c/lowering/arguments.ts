/** Passes each argument of a call by value or by address, as the parameter of the best-fitting overload asks. */
import type { Argument, Callee, Span } from "../../../ir/instruction.js";
import type { SyntaxNode } from "../../syntax/node.js";
import {
  isAddress,
  isIndirect,
  isObject,
  type Signature,
  type Type,
  typeRef,
  UNKNOWN,
  unreferenced,
} from "../declarations/types.js";
import { best } from "../proximity.js";
import { decayed, lowerAddress, placeOf } from "./access.js";
import { asPlace, type Context, type Place, type Value } from "./context.js";
import { unwrapped, valueOf } from "./expressions.js";
import { initialValue } from "./initializers.js";
import { printed } from "./operators.js";
import { lend, read } from "./places.js";

/** An argument that has been evaluated as far as it can be without knowing its parameter. */
export interface Operand {
  readonly place: Place;
  readonly settle?: () => void;
  readonly spread?: "list";
  /** A braced list, which means nothing until its type is known. It is lowered instead of `place`. */
  readonly list?: SyntaxNode;
  /** It follows a format string in which no `%c` would print a number as a character. */
  readonly printed?: boolean;
}

export function operandsOf(context: Context, args: readonly SyntaxNode[]): Operand[] {
  const format = args.findIndex(({ type, text }) => type.includes("string") && text.includes("%"));
  const printsDigits = format >= 0 && !/%[-\d.*l]*c/.test(args[format]?.text ?? "");
  return args.map((argument, position): Operand => {
    if (argument.type === "parameter_pack_expansion") {
      return { place: asPlace(valueOf(context, argument.field("pattern"), argument)), spread: "list" };
    }
    if (argument.type === "initializer_list")
      return { place: asPlace(valueOf(context, undefined, argument)), list: argument };
    const addressed = addressedOperand(argument);
    if (!addressed) return { place: placeOf(context, argument), printed: printsDigits && position > format };
    const address = lowerAddress(context, addressed, argument, true);
    return { place: asPlace(address), settle: address.settle };
  });
}

/** The `x` of `&x`, through any casts. */
function addressedOperand(argument: SyntaxNode): SyntaxNode | undefined {
  let node: SyntaxNode | undefined = unwrapped(argument);
  while (node?.type === "cast_expression" && node.field("type")?.field("declarator")) {
    const value: SyntaxNode | undefined = node.field("value");
    node = value && unwrapped(value);
  }
  return node?.type === "pointer_expression" && node.child("&") ? node.field("argument") : undefined;
}

export function invoke(
  context: Context,
  callee: Callee,
  signatures: readonly Signature[],
  operands: readonly Operand[],
  at: Span,
): Value {
  const { code, environment } = context;
  const signature = bestSignature(context, signatures, operands);
  const settlers = operands.map(({ settle }) => settle);
  const args = operands.map(({ place, spread, list, printed: isPrinted }, position): Argument => {
    const parameter = environment.resolve(signature?.parameters[position]?.type ?? UNKNOWN);
    if (list) return { value: initialValue(context, unreferenced(parameter), list, list).local };
    if (context.isCpp && isIndirect(parameter) && !isObject(unreferenced(parameter))) {
      const address = lend(context, place, at);
      settlers.push(address.settle);
      return { value: address.local };
    }
    const value = read(context, place, at);
    if (isPrinted && value.type.kind === "number") return { value: printed(context, value, at) };
    const local = decayed(context, value, at);
    // The engine chooses among overloads by the types of the values.
    const type =
      context.isCpp && signatures.length > 1 && value.type.kind !== "record" ? typeRef(parameter) : undefined;
    return spread ? { value: local, spread } : { value: type ? code.copy(local, at, type) : local };
  });
  const local = code.call(callee, args, at);
  for (const settle of settlers) settle?.();
  return { local, type: unreferenced(environment.resolve(signature?.result ?? UNKNOWN)) };
}

function bestSignature(
  { environment, isCpp }: Context,
  signatures: readonly Signature[],
  operands: readonly Operand[],
): Signature | undefined {
  if (signatures.length < 2 || !isCpp) return signatures[0];
  const fit = ({ parameters, variadic }: Signature): number => {
    const required = parameters.filter(({ fallback }) => fallback === undefined).length;
    if (operands.length < required || (operands.length > parameters.length && !variadic)) return -Infinity;
    const scores = operands.map(({ place }, position) =>
      likeness(unreferenced(environment.resolve(parameters[position]?.type ?? UNKNOWN)), place.type),
    );
    return scores.reduce((sum, score) => sum + score, 0);
  };
  return best(signatures, fit)[0];
}

/** How well an argument fits a parameter. Above 1, their types are of one sort. */
export function likeness(parameter: Type, argument: Type): number {
  if (isAddress(parameter) && isAddress(argument)) return 2 + likeness(parameter.to, argument.to);
  if (parameter.kind === "record" && argument.kind === "record")
    return parameter.record.name === argument.record.name ? 3 : 1;
  if ("name" in parameter && "name" in argument && parameter.kind === argument.kind)
    return parameter.name === argument.name ? 3 : 2;
  return parameter.kind === "unknown" || (parameter.kind === "library" && argument.kind !== "number") ? 1 : 0;
}
