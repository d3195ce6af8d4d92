/** Finds where a comment can go above a line, and how to spell it there, so that it changes nothing that the code does. */

export interface CommentSlot {
  /** The comment goes on a new line before this one. It counts from 0. */
  readonly line: number;
  readonly spell: (words: string) => string;
}

const between =
  (open: string, close = "") =>
  (words: string): string =>
    `${open} ${words} ${close}`.trimEnd();

const slashes = between("//");
const ejs = between("<%#", "%>");
const handlebars = between("{{!", "}}");
const jinja = between("{#", "#}");
const markup = between("<!--", "-->");

/** Nothing where no comment can stand. */
export function slotAbove(path: string, text: string, line: number): CommentSlot | undefined {
  const lines = text.split("\n");
  const extension = path.slice(path.lastIndexOf(".") + 1).toLowerCase();
  if (/^(pyi?|[cm]?[jt]sx?|java|kts?|go|[ch](c|h|pp|xx|\+\+)?)$/.test(extension)) return inCode(extension, lines, line);
  const before = lines.slice(0, line).join("\n");
  const isWithin = (open: string, close: string): boolean => before.lastIndexOf(open) > before.lastIndexOf(close);
  if (extension === "xml") return isWithin("<![CDATA[", "]]>") ? undefined : { line, spell: markup };
  if (extension === "pug" || extension === "jade") return { line, spell: between("//-") };
  if (isWithin("<%", "%>")) return { line, spell: slashes };
  return { line, spell: templateComment(extension, lines[line] ?? "") };
}

/** A template's own comment, unlike one of HTML, is not sent to the browser and may stand within a tag. */
function templateComment(extension: string, code: string): CommentSlot["spell"] {
  if (extension === "ejs") return ejs;
  if (/^(hbs|handlebars|mustache)$/.test(extension)) return handlebars;
  if (!/^html?$/.test(extension) || /\|\s*(safe|raw)\b|\{%/.test(code)) return jinja;
  if (code.includes("<%")) return ejs;
  return /\{\{[{&]/.test(code) ? handlebars : markup;
}

function inCode(extension: string, lines: readonly string[], wanted: number): CommentSlot {
  const isPython = extension.startsWith("py");
  const isScript = /[jt]sx?$/.test(extension) && extension !== "kts";
  const quoted = linesWithinStrings(lines.slice(0, wanted).join("\n"), isPython, isScript);
  let line = wanted;
  // A comment cannot stand between lines that a backslash joins.
  while (quoted.has(line) || lines[line - 1]?.endsWith("\\")) line--;
  if (isPython) return { line, spell: between("#") };
  return { line, spell: isScript && isAmongJsxChildren(lines, line) ? between("{/*", "*/}") : slashes };
}

/** The lines that start within a string, up to the one that follows `text`. */
function linesWithinStrings(text: string, isPython: boolean, isScript: boolean): Set<number> {
  const passedOver = isPython ? /#.*/ : /\/\/.*|\/\*[^]*?\*\//;
  const inCode = new RegExp(
    [passedOver, /"""|'''|`|"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*'|[{}\n]/].map(({ source }) => source).join("|"),
    "g",
  );
  const inString = /\\.|"""|'''|`|\$\{|\n/g;
  const within = new Set<number>();
  const open: string[] = [];
  const source = `${text}\n`;
  for (let [at, line] = [0, 0]; ;) {
    const innermost = open.at(-1) ?? "{";
    const tokens = innermost === "{" ? inCode : inString;
    tokens.lastIndex = at;
    const token = tokens.exec(source)?.[0];
    if (token === undefined) return within;
    at = tokens.lastIndex;
    line += token.split("\n").length - 1;
    if (innermost === "{") {
      if (token === "}") open.pop();
      else if (["{", "`", '"""', "'''"].includes(token)) open.push(token);
    } else if (token === "\n") within.add(line);
    else if (token === innermost) open.pop();
    else if (token === "${" && isScript) open.push("{");
  }
}

/** There, a line of slashes would be shown as text. */
function isAmongJsxChildren(lines: readonly string[], line: number): boolean {
  const isCode = (text: string): boolean => !/^\s*(\/\/.*)?$/.test(text);
  const previous = lines.slice(0, line).findLast(isCode)?.trimEnd() ?? ";";
  const current = lines[line]?.trimStart() ?? "";
  if (current.startsWith("<")) return !/([([,?:=;{]|&&|\|\||=>)$/.test(previous);
  return /(<\/?[\w.]*|["'}/]|^\s*)>$/.test(previous) || (current.startsWith("{") && /^\s*\{.*\}$/.test(previous));
}
