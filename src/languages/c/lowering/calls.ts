/** Finds what a call calls: a function, a method, an operator, a value, or a type. */
import type { Callee, Span } from "../../../ir/instruction.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { nameOf, specifiedType, templateArguments } from "../declarations/declarators.js";
import { elementOf, isMap, isString } from "../declarations/system-types.js";
import {
  isObject,
  lastPart,
  qualify,
  scopeOf,
  type Signature,
  type Type,
  typeRef,
  UNKNOWN,
  unreferenced,
} from "../declarations/types.js";
import { MEMBER_POINTER } from "../preprocessor/repair.js";
import { memberOf, placeOf, receiverOf, thisValue } from "./access.js";
import { misreadType } from "./ambiguities.js";
import { invoke, likeness, type Operand, operandsOf } from "./arguments.js";
import { asPlace, type Context, type Place, type Value } from "./context.js";
import { lowerCast, unwrapped, valueOf } from "./expressions.js";
import { construct, lowerSmartPointerCall, standardUtility } from "./objects.js";
import { read } from "./places.js";

export function lowerCall(context: Context, node: SyntaxNode): Value {
  const written = node.field("function");
  const args = node.field("arguments")?.children ?? [];
  const cast = misreadType(context, written);
  if (cast || !written) return lowerCast(context, cast ?? UNKNOWN, args.at(-1), node);
  let callee = unwrapped(written);
  // `(*f)(x)` is `f(x)`, unless `f` points to a function pointer.
  const inner = callee.type === "pointer_expression" ? callee.field("argument") : undefined;
  if (inner && pointeeOf(pointeeOf(context.binding(inner.text)?.type ?? UNKNOWN)).kind !== "function")
    callee = unwrapped(inner);
  const access = callee.type === "call_expression" ? callee.field("function") : undefined;
  if (access?.field("field")?.text === MEMBER_POINTER) {
    const operands = [{ place: asPlace(receiverOf(context, access)) }, ...operandsOf(context, args)];
    const method = valueOf(context, callee.field("arguments")?.children[0], node);
    return invoke(context, { kind: "value", value: method.local }, [], operands, node);
  }
  switch (callee.type) {
    case "primitive_type":
      return lowerCast(context, specifiedType(callee, context.scope), args[0], node);
    case "field_expression":
      return lowerMemberCall(context, callee, args, node);
    case "identifier":
    case "type_identifier":
    case "qualified_identifier":
    case "template_function":
      return (
        lowerNamedCall(context, callee, args, node) ?? callValue(context, valueOf(context, callee, node), args, node)
      );
    default:
      return callValue(context, valueOf(context, callee, node), args, node);
  }
}

const pointeeOf = (type: Type): Type => (type.kind === "pointer" ? type.to : UNKNOWN);

function callValue(context: Context, { local, type }: Value, args: readonly SyntaxNode[], at: Span): Value {
  const operands = operandsOf(context, args);
  if (type.kind === "record") return callMethod(context, { local, type }, "operator()", operands, at);
  const target = type.kind === "pointer" ? type.to : type;
  return invoke(context, { kind: "value", value: local }, target.kind === "function" ? [target] : [], operands, at);
}

/** Nothing if the name is that of a variable. */
function lowerNamedCall(
  context: Context,
  callee: SyntaxNode,
  args: readonly SyntaxNode[],
  at: Span,
): Value | undefined {
  const { environment, scope } = context;
  const { self } = context.frame;
  const name = nameOf(callee);
  if (context.binding(name) || (self?.record && environment.member(self.record, name))) return undefined;
  if (self?.record && environment.methods(self.record, name).length > 0) {
    return callMethod(context, thisValue(context, at), name, operandsOf(context, args), at);
  }
  const found = environment.lookUp(name, scope);
  if (found?.entity.kind === "variable") return undefined;
  if (found?.entity.kind === "function") {
    context.uses.add(found.name);
    return invoke(context, { kind: "name", name: found.name }, found.entity.signatures, operandsOf(context, args), at);
  }
  const special = context.isCpp ? lowerCppForm(context, callee, args, at) : undefined;
  if (special) return special;
  const operands = [...operandsOf(context, args), ...hiddenState(context, name)];
  // C++ also looks in the namespaces of the arguments' classes.
  for (const { type } of context.isCpp ? operands.map(({ place }) => place) : []) {
    const near = type.kind === "record" ? environment.lookUp(name, scopeOf(type.record.name)) : undefined;
    if (near?.entity.kind !== "function") continue;
    context.uses.add(near.name);
    return invoke(context, { kind: "name", name: near.name }, near.entity.signatures, operands, at);
  }
  context.uses.add(name);
  // Where the class's header is missing, the name may be one of its methods.
  const isOpen = self && !name.includes(".") && !self.record;
  const receivers = isOpen ? [context.code.read(self.variable)] : undefined;
  return invoke(context, { kind: "name", name: environment.reference(name, scope), receivers }, [], operands, at);
}

/** `strtok` remembers its text between calls. That memory is passed as `strtok_r` takes it, one for each function. */
function hiddenState({ code, frame }: Context, name: string): Operand[] {
  if (!/^(?:std\.)?strtok$/.test(name)) return [];
  frame.tokenizer ??= code.variable("<strtok>");
  return [{ place: asPlace({ local: code.addressOf(frame.tokenizer), type: UNKNOWN }) }];
}

/** What looks like a call of a function in C++, but is a cast, a construction or a call of a base's method. */
function lowerCppForm(context: Context, callee: SyntaxNode, args: readonly SyntaxNode[], at: Span): Value | undefined {
  const { environment, scope } = context;
  const name = nameOf(callee);
  const given = environment.resolve(templateArguments(callee, scope)[0] ?? UNKNOWN);
  const utility = standardUtility(context, name, given, args, at);
  if (utility) return utility;
  const isTemplate =
    /^(?:std\.)?(?:vector|list|deque|set|map|pair|(?:unique|shared)_ptr|function|filesystem\.path)$|^fs\.path$/.test(
      name,
    );
  const type = isTemplate ? environment.resolve(specifiedType(callee, scope)) : environment.typeNamed(name, scope);
  if (type) return isObject(type) ? construct(context, type, args, at) : lowerCast(context, type, args[0], at);
  const base = name.includes(".") && context.frame.self ? environment.typeNamed(scopeOf(name), scope) : undefined;
  if (base?.kind !== "record") return undefined;
  const method = lastPart(name);
  const inherited: Callee = { kind: "super", receiver: thisValue(context, at).local, name: method, of: typeRef(base) };
  return invoke(context, inherited, environment.methods(base.record, method), operandsOf(context, args), at);
}

function lowerMemberCall(context: Context, callee: SyntaxNode, args: readonly SyntaxNode[], whole: SyntaxNode): Value {
  const { environment } = context;
  const field = callee.field("field");
  const name = lastPart(nameOf(field));
  const at =
    callee.field("argument")?.type === "call_expression" && field ? { start: field.start, end: whole.end } : whole;
  const holder = callee.child(".") ? callee.field("argument") : undefined;
  const place = holder && placeOf(context, holder);
  if (place?.type.kind === "pointer") return lowerSmartPointerCall(context, place, name, args, at);
  const receiver = place ? read(context, place, callee) : receiverOf(context, callee);
  const record = receiver.type.kind === "record" ? receiver.type.record : undefined;
  if (!context.isCpp || (record && environment.member(record, name))) {
    return callValue(context, read(context, memberOf(context, receiver, name), callee), args, at);
  }
  const shared = record && environment.lookUp(name, record.name);
  if (
    record &&
    shared?.entity.kind === "function" &&
    environment.lineage(record).some((owner) => shared.name === qualify(owner.name, name))
  ) {
    return invoke(
      context,
      { kind: "name", name: shared.name },
      shared.entity.signatures,
      operandsOf(context, args),
      at,
    );
  }
  const result = callMethod(context, receiver, name, operandsOf(context, args), at);
  if (receiver.type.kind !== "library") return result;
  if (/^(?:at|front|back|top)$/.test(name)) return { local: result.local, type: elementOf(receiver.type) };
  return name === "substr" && isString(receiver.type) ? { local: result.local, type: receiver.type } : result;
}

function callMethod(
  context: Context,
  { local, type }: Value,
  name: string,
  operands: readonly Operand[],
  at: Span,
): Value {
  if (type.kind === "library" && type.isClass) {
    // What a container is given in braces is one of its elements.
    const element = { type: isMap(type) ? UNKNOWN : elementOf(type) };
    const signature: Signature = {
      kind: "function",
      result: UNKNOWN,
      parameters: operands.map(() => element),
      variadic: false,
    };
    return invoke(context, { kind: "method", receiver: local, name }, [signature], operands, at);
  }
  const signatures = type.kind === "record" ? context.environment.methods(type.record, name) : [];
  return invoke(context, { kind: "method", receiver: local, name }, signatures, operands, at);
}

/** Calls the project's own operator, if an operand is of a class that has one. */
export function overloadedOperator(
  context: Context,
  symbol: string,
  places: readonly Place[],
  at: Span,
): Value | undefined {
  if (!context.isCpp) return undefined;
  const { environment } = context;
  const name = `operator${symbol}`;
  const operands = places.map((place) => ({ place }));
  const [first] = places;
  if (first?.type.kind === "record" && environment.methods(first.type.record, name).length > 0) {
    return callMethod(context, read(context, first, at), name, operands.slice(1), at);
  }
  for (const [position, { type }] of places.entries()) {
    const found = type.kind === "record" ? environment.lookUp(name, type.record.name) : undefined;
    if (found?.entity.kind !== "function") continue;
    const fits = ({ parameters }: Signature): boolean =>
      parameters.length === places.length &&
      likeness(unreferenced(environment.resolve(parameters[position]?.type ?? UNKNOWN)), type) > 1;
    const signatures = found.entity.signatures.filter(fits);
    if (signatures.length > 0) return invoke(context, { kind: "name", name: found.name }, signatures, operands, at);
  }
  return undefined;
}
