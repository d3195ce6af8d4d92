/** The quick fixes for a finding: suppress it, or declare the parameter that feeds it untainted. */
import { CodeActionKind, type CodeAction, type Position } from "vscode-languageserver/node";
import type { Finding } from "../report/result.js";
import type { Inlet } from "../scan/inlets.js";
import { rangeOf } from "./diagnostics.js";

export interface Document {
  readonly uri: string;
  readonly text: string;
}

/** The way to write a comment on a line of its own, by the file's name. */
const commentForms: readonly (readonly [RegExp, (text: string) => string])[] = [
  [/\.pyi?$/i, (text) => `# ${text}`],
  [/\.([cm]?[jt]sx?|java|kts?|go|[ch](c|h|pp|xx|\+\+)?|pug|jade)$/i, (text) => `// ${text}`],
];

export function fixesFor({ rule, location }: Finding, inlets: readonly Inlet[], { uri, text }: Document): CodeAction[] {
  const insertion = (title: string, at: Position, newText: string): CodeAction => ({
    title,
    kind: CodeActionKind.QuickFix,
    edit: { changes: { [uri]: [{ range: { start: at, end: at }, newText }] } },
  });
  const comment = commentForms.find(([names]) => names.test(location.path))?.[1] ?? ((words) => `<!-- ${words} -->`);
  const lines = text.split("\n");
  const indentOf = (line: number): string => /^\s*/.exec(lines[line] ?? "")?.[0] ?? "";

  let line = location.line - 1;
  // A comment cannot stand between lines that a backslash joins.
  while (lines[line - 1]?.endsWith("\\")) line--;
  const suppression = `${indentOf(line)}${comment(`dyetrace-ignore ${rule.id}: TODO say why this is safe`)}\n`;

  const marks = inlets
    .filter(({ sink }) => sink.path === location.path && sink.line === location.line && sink.column === location.column)
    .map(({ name, sinkKind, parameter }) => {
      const { start } = rangeOf(parameter);
      const mark = `@untainted(${sinkKind})`;
      const inline = /\.pyi?$/i.test(location.path)
        ? `${comment(mark)}\n${" ".repeat(start.character)}`
        : `/* ${mark} */ `;
      return insertion(`Mark ${name} as untainted for ${sinkKind}`, start, inline);
    });
  return [insertion(`Suppress ${rule.id} here`, { line, character: 0 }, suppression), ...marks];
}
