/** Parses a `.pysa` file into the statements that apply. A bad statement costs only itself. */
import { LineParser } from "./line-parser.js";
import {
  dottedName,
  type Expression,
  itemsOf,
  ModelError,
  numberOf,
  print,
  type Statement,
  stringOf,
} from "./syntax.js";
import { logicalLines, UNCLOSED } from "./tokens.js";

/** What `if` statements may test. */
export interface Platform {
  readonly version: readonly number[];
  readonly system: string;
}

export const DEFAULT_PLATFORM: Platform = { version: [3, 13, 0], system: "linux" };

interface Branch {
  readonly indent: number;
  readonly applies: boolean;
  /** This branch, or an earlier one of the same `if`, applies. */
  readonly settled: boolean;
}

export function parseModels(text: string, platform: Platform): { statements: Statement[]; errors: ModelError[] } {
  const statements: Statement[] = [];
  const errors: ModelError[] = [];
  let branches: Branch[] = [];
  let decorators: Expression[] = [];

  function parseLine(parser: LineParser, indent: number): void {
    const previous = branches.find((branch) => branch.indent === indent);
    branches = branches.filter((branch) => branch.indent < indent);
    const keyword = ["if", "elif", "else"].find((word) => parser.accept(word));
    if (keyword !== undefined) {
      if (keyword !== "if" && !previous) throw new ModelError(parser.line, `"${keyword}" has no "if"`);
      const settled = keyword !== "if" && previous?.settled === true;
      // If the condition is bad, nothing under it applies.
      branches.push({ indent, applies: false, settled: true });
      const applies = (keyword === "else" || holds(parser.expression(), platform)) && !settled;
      parser.expect(":");
      branches[branches.length - 1] = { indent, applies, settled: settled || applies };
    }
    if (parser.atEnd || parser.accept("...") || parser.accept("pass")) return parser.expectEnd();
    if (parser.accept("@")) {
      decorators.push(parser.expression());
      return parser.expectEnd();
    }
    const pending = decorators;
    decorators = [];
    const statement = parseStatement(parser, pending);
    parser.expectEnd();
    if (statement && branches.every(({ applies }) => applies)) statements.push(statement);
  }

  for (const { indent, tokens } of logicalLines(text)) {
    try {
      const unclosed = tokens.find(({ kind, text }) => kind === "symbol" && text === UNCLOSED);
      if (unclosed) throw new ModelError(unclosed.line, "this string is never closed");
      parseLine(new LineParser(tokens), indent);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      errors.push(error);
    }
  }
  if (decorators[0]) errors.push(new ModelError(decorators[0].line, "this decorator has no def after it"));
  return { statements, errors };
}

/** Nothing for a string that serves as a comment. */
function parseStatement(parser: LineParser, decorators: readonly Expression[]): Statement | undefined {
  const { line } = parser;
  const endHeader = (): void => {
    parser.expect(":");
    if (!parser.accept("...")) parser.accept("pass");
  };
  parser.accept("async");
  if (parser.accept("def")) {
    const name = parser.dottedName();
    const parameters = parser.parameters();
    const result = parser.accept("->") ? parser.expression() : undefined;
    endHeader();
    return { kind: "def", line, name, decorators, parameters, result };
  }
  if (parser.accept("class")) {
    const name = parser.dottedName();
    const bases = parser.accept("(") ? parser.until(")", () => parser.expression()) : [];
    endHeader();
    return { kind: "class", line, name, annotations: [...decorators, ...bases] };
  }
  if (decorators.length > 0) throw new ModelError(line, "only a def or a class can have decorators");
  const start = parser.expression();
  if (start.kind === "string") return undefined;
  if (start.kind === "call") return { kind: "query", line, call: start };
  const name = dottedName(start);
  if (name === undefined) throw new ModelError(line, "expected def, class, ModelQuery or an annotated attribute");
  parser.expect(":");
  const annotation = parser.expression();
  if (parser.accept("=")) parser.expression();
  return { kind: "attribute", line, name, annotation };
}

function holds(condition: Expression, platform: Platform): boolean {
  const name = dottedName(condition);
  if (name === "USING_PYREFLY" || name === "USING_PYRE1") return name === "USING_PYREFLY";
  if (condition.kind === "operator") {
    const { operator, operands } = condition;
    if (operator === "and") return operands.every((operand) => holds(operand, platform));
    if (operator === "or") return operands.some((operand) => holds(operand, platform));
    if (operator === "not") return !operands.every((operand) => holds(operand, platform));
    const [left, right] = operands;
    const subject = left && dottedName(left);
    if (right && subject === "sys.platform" && operator.match(/^[=!]=$/)) {
      return (stringOf(right) === platform.system) === (operator === "==");
    }
    if (right && (subject === "sys.version" || subject === "sys.version_info")) {
      const differences = itemsOf(right).map((part, index) => (platform.version[index] ?? 0) - numberOf(part));
      const order = differences.find((difference) => difference !== 0) ?? 0;
      return (order === 0 ? ["==", "<=", ">="] : order < 0 ? ["!=", "<", "<="] : ["!=", ">", ">="]).includes(operator);
    }
  }
  throw new ModelError(
    condition.line,
    `unsupported condition ${print(condition)}`,
    "compare sys.version or sys.platform",
  );
}
