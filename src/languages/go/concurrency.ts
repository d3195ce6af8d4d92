/**
 * Goroutines and channels. A channel is a list that keeps all that was sent.
 *
 * A goroutine may run at any time after its `go` statement. It is lowered as a call that may be made there, and again
 * wherever the function could see its work or has given it more: at a receive, at a `Wait`, and on the way out.
 */
import type { Reference } from "../../ir/declaration.js";
import { Field, type Local, type Span, THIS } from "../../ir/instruction.js";
import type { SyntaxNode } from "../syntax/node.js";
import { postponeCall } from "./calls.js";
import { type Context, type Postponed, withoutParentheses } from "./context.js";
import { lowerExpression, lowerOwned } from "./expressions.js";
import { Prefix } from "./linkage.js";

/** Only this many of a function's latest goroutines run again, which bounds the size of its body. */
const MAX_RERUN = 8;

/** The call of a `go` or `defer` statement. */
export function postpone(cx: Context, statement: SyntaxNode): Postponed {
  const call = withoutParentheses(statement.children[0] ?? statement);
  const isCall = call.type === "call_expression" || call.type === "type_conversion_expression";
  const run = isCall ? postponeCall(cx, call) : (): void => undefined;
  return { run, at: statement, scope: cx.scope, lastRun: cx.statementCount };
}

export function lowerGo(cx: Context, statement: SyntaxNode): void {
  const goroutine = postpone(cx, statement);
  cx.maybe(statement, goroutine.run);
  cx.goroutines.push(goroutine);
}

/** Runs the goroutines that have not run since some other statement did. */
export function runGoroutines(cx: Context): void {
  for (const goroutine of cx.goroutines.slice(-MAX_RERUN)) {
    if (cx.statementCount > goroutine.lastRun + 1 || cx.goroutines.at(-1) !== goroutine) {
      cx.maybe(goroutine.at, goroutine.run);
    }
  }
}

export function lowerSend(cx: Context, statement: SyntaxNode): void {
  const channel = lowerExpression(cx, statement.field("channel"), statement);
  const value = lowerOwned(cx, statement.field("value"), statement);
  cx.code.store(channel, Field.any, value, statement);
  // `for x := range c` reads keys unless `c` is known to be a channel.
  cx.code.store(channel, Field.keys, value, statement);
  const shared = sharedChannel(cx, statement.field("channel"));
  if (shared)
    cx.code.set(shared, cx.code.operator("either", [cx.code.get(shared, statement), value], statement), statement);
  cx.sendCount++;
}

export function receive(cx: Context, channel: SyntaxNode | undefined, at: Span): Local {
  const value = lowerExpression(cx, channel, at);
  runGoroutines(cx);
  return withSharedSends(cx, channel, cx.code.load(value, Field.any, at));
}

/** What is received here, or what any other method sends on the same field. */
export function withSharedSends(cx: Context, channel: SyntaxNode | undefined, received: Local): Local {
  const shared = sharedChannel(cx, channel);
  return shared && channel ? cx.code.operator("either", [received, cx.code.get(shared, channel)], channel) : received;
}

/** A channel in a receiver's field joins methods that no call does, so a package variable keeps its messages too. */
function sharedChannel({ scope }: Context, channel: SyntaxNode | undefined): Reference | undefined {
  const [holder, field] = channel?.type === "selector_expression" ? channel.children : [];
  const binding = holder?.type === "identifier" ? scope.find(holder.text) : undefined;
  if (binding?.kind !== "local" || binding.variable.local !== THIS || !field) return undefined;
  return `${Prefix.hidden}${binding.type?.name} ${field.text}>`;
}
