/** Spells a function as Dalvik does: `Lshop/Cart$Line;.add:(I[Ljava/lang/String;)V`. */
import type { FunctionDecl, Module, Parameter, Reference, TypeRef } from "../../ir/declaration.js";
import { asJvm, qualify } from "./declarations.js";
import { ARRAY } from "./linkage.js";
import { PRIMITIVES } from "./platform.js";

const OBJECT = "Ljava/lang/Object;";

/** By convention, the first capitalized part of a name is the outermost class. */
function classDescriptor(name: string): string {
  const parts = name.split(".");
  const first = parts.findIndex((part) => /^\p{Lu}/u.test(part));
  const classes = parts.splice(first < 0 ? -1 : first);
  return `L${[...parts, classes.join("$").replaceAll("$$", "$")].join("/")};`;
}

export function signature(module: Module, declaration: FunctionDecl, qualifyType: (name: Reference) => string): string {
  const descriptor = (type: TypeRef | undefined): string => {
    if (!type) return OBJECT;
    const name = qualifyType(type.name);
    if (type.name === ARRAY || name === "java.lang.Array") return `[${descriptor(type.args?.at(-1))}`;
    if (name === "Unit") return "V";
    // A type that says nothing comes back as it was written, with no package.
    return (
      PRIMITIVES.get(name) ?? (/^(Object|Any|:java\.lang\.Object)?(@|$)/.test(name) ? OBJECT : classDescriptor(name))
    );
  };
  const ofParameter = ({ type, rest }: Parameter): string =>
    (rest && type?.name !== ARRAY ? "[" : "") + descriptor(type);

  const { name, owner, receiver, parameters, result, role, modifiers } = declaration;
  const { package: prefix, facade = "" } = asJvm(module).linkage;
  const holder =
    owner === undefined ? (role === "module" ? module.classes[0]?.path : facade) : module.classes[owner]?.path;
  const inputs = [...(receiver ? [receiver] : []), ...parameters].map(ofParameter);
  const suspends = modifiers?.includes("suspend");
  if (suspends) inputs.push("Lkotlin/coroutines/Continuation;");
  const returnsNothing = !result || role === "constructor";
  const output = suspends ? OBJECT : returnsNothing ? "V" : result.name === "void" ? "V" : descriptor(result);
  const member = role === "module" ? "<clinit>" : name;
  return `${classDescriptor(qualify(prefix, holder ?? facade))}.${member}:(${inputs.join("")})${output}`;
}
