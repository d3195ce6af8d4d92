/** Lowers JSX. An element is a call with one object of props: of its component, or of the library's `JSX.<tag>`. */
import type { Callee, Local } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { callGlobal, lowerCallee } from "./calls.js";
import { lowerExpression } from "./expressions.js";
import { globalReference } from "./linkage.js";
import type { Scope } from "./scope.js";
import { ARRAY } from "./types.js";

const CONTENT = new Set(["jsx_expression", "jsx_element", "jsx_self_closing_element"]);

export function lowerElement(scope: Scope, node: SyntaxNode): Local {
  const { fn } = scope;
  const tag = node.field("open_tag") ?? node;
  const name = tag.field("name");
  const isComponent = name?.type === "member_expression" || (name?.type === "identifier" && /^[^a-z]/.test(name.text));
  const props = fn.allocate(undefined, tag);
  let at = tag;
  for (const attribute of tag.fields("attribute")) {
    const [key, value] = attribute.children;
    if (!key) continue;
    if (attribute.type === "jsx_expression") fn.extend(props, "fields", lowerExpression(scope, key), attribute);
    else if (isComponent || value?.type !== "string") {
      fn.store(props, key.text, value ? lowerExpression(scope, value) : fn.constant(true, key), attribute);
    }
    if (!isComponent && key.text === "dangerouslySetInnerHTML") at = attribute;
  }
  const content = tag === node ? [] : node.children.filter((child) => CONTENT.has(child.type));
  const [first, ...others] = content.map((child) => lowerExpression(scope, child));
  if (first !== undefined)
    fn.store(props, "children", others.length > 0 ? fn.list([first, ...others], ARRAY, node) : first, tag);
  const callee: Callee = isComponent
    ? lowerCallee(scope, name)
    : { kind: "name", name: globalReference(`JSX.${name?.text ?? "Fragment"}`) };
  const element = fn.call(callee, [{ value: props }], at);
  // Calling a class only constructs it. A model of `JSX.mount` renders the instance.
  return isComponent ? callGlobal(scope, "JSX.mount", [element], at) : element;
}
