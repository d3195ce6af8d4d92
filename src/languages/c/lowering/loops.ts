/** Lowers loops. */
import { Field, type Local } from "../../../ir/instruction.js";
import type { SyntaxNode } from "../../syntax/node.js";
import { baseType, readDeclarator } from "../declarations/declarators.js";
import { elementOf, isMap, isString } from "../declarations/system-types.js";
import { unreferenced } from "../declarations/types.js";
import { namedPlace } from "./access.js";
import { consistsOf, loopCheck } from "./character-checks.js";
import { lowerCondition } from "./conditions.js";
import type { Context, Value } from "./context.js";
import { valueOf } from "./expressions.js";
import { converted, read } from "./places.js";
import { lowerStatement } from "./statements.js";
import { bindParts, bindVariable } from "./variables.js";

export function lowerLoop(context: Context, node: SyntaxNode): void {
  const { code } = context;
  const [head, inside, next, after] = [code.newBlock(), code.newBlock(), code.newBlock(), code.newBlock()];
  const done = code.newBlock();
  const test = (): void =>
    lowerCondition(context, node.field("condition"), { then: inside, otherwise: done, loop: true }, node);
  const testsLast = node.type === "do_statement";
  lowerStatement(context, node.field("initializer"));
  const complete = checkedOnCompletion(context, node);
  code.enter(head, node);
  if (!testsLast) test();
  code.enter(inside, node);
  code.within({ breakTo: after, continueTo: next }, () => lowerStatement(context, node.field("body")));
  code.enter(next, node);
  lowerStatement(context, node.field("update"));
  if (testsLast) test();
  else code.jump(head, node);
  code.enter(done, node);
  complete();
  code.enter(after, node);
}

export function lowerRangeLoop(context: Context, node: SyntaxNode): void {
  const { code, environment, scope } = context;
  lowerStatement(context, node.field("initializer"));
  const range = valueOf(context, node.field("right"), node);
  const { name, type: written, parts } = readDeclarator(node.field("declarator"), baseType(node, scope), scope);
  const declared = unreferenced(environment.resolve(written));
  const body = (): void => {
    const element = elementValue(context, range, node);
    const type = declared.kind === "unknown" ? element.type : declared;
    const local = written.kind === "reference" ? element.local : converted(context, element, type, node);
    if (parts) bindParts(context, parts, element);
    else bindVariable(context, name, { local, type }, node);
    lowerStatement(context, node.field("body"));
  };
  code.loop({ test: () => code.unknown(node), body, otherwise: checkedOnCompletion(context, node) }, node);
}

function elementValue({ code }: Context, { local, type }: Value, at: SyntaxNode): Value {
  const element = code.load(local, Field.any, at);
  if (isString(type)) return { local: code.operator("mix", [local], at), type: elementOf(type) };
  if (type.kind !== "library" || !isMap(type)) return { local: element, type: elementOf(type) };
  const entry = code.allocate(undefined, at);
  code.store(entry, "first", code.load(local, Field.keys, at), at);
  code.store(entry, "second", element, at);
  return { local: entry, type: { ...type, name: "std.pair" } };
}

/** Call it before the loop. It returns what to do when the loop has run to its end, if the loop checks a text. */
function checkedOnCompletion(context: Context, loop: SyntaxNode): () => void {
  const { code } = context;
  const check = loopCheck(loop);
  if (!check) return () => undefined;
  const current = (name: string): Local => read(context, namedPlace(context, name, loop), loop).local;
  // A pointer that walks the text is at its start only now.
  const starts = check.subjects.map((name) => code.copy(current(name), loop));
  return () => {
    for (const text of [...starts, ...check.subjects.map(current)]) {
      const [passed, never] = [code.newBlock(), code.newBlock()];
      code.branch(consistsOf(context, text, check.passes, loop), passed, never, loop);
      code.enter(never, loop);
      code.throw(code.unknown(loop), loop);
      code.enter(passed, loop);
    }
  };
}
