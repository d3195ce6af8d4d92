// The reader depends on the parser's memory layout. A cursor, which is the public interface, must agree with it.
import fc from "fast-check";
import { expect, test } from "vitest";
import { Language, Parser } from "web-tree-sitter";
import { grammarFile, parse } from "../../src/languages/syntax/parse.js";

const script = `import { a as b } from "./ü.js"; // note
export default async function run({ x = 1, ...rest }, [y]) {
  /* ${"long ".repeat(80)} */
  for await (const item of rest) if (item?.[x] ?? y) return \`😀\${item}\`;
  return class extends b { static #n = /a+/g; get n() { return new.target; } };
}`;

const samples = {
  javascript: `${script}\nconst view = <p a={1}>text</p>;`,
  typescript: `${script}\nabstract class A<T> { constructor(private readonly a: T[] | null) {} }\nenum E { A = 1 }`,
  tsx: `${script}\nconst view = (a: string) => <><b {...a}>{a as any}</b></>;`,
  python: `@d.e(1)\nasync def f(a, *b, c: int = 2):\n    # note\n    with a as (x, y):\n        return [f"{z!r:>3}" for z in x if z is not y]\n`,
  java: `package a.b;\n@A(x = 1) class B<T> extends C { /* note */ int[] f(T... t) throws E { return switch (t) { case 1 -> g(x -> x); default -> null; }; } }`,
  go: `package a\n\nimport b "c/d"\n// note\nfunc (r *T) F(a, c int) (x error) {\n\tfor k, v := range m { defer func() { ch <- T{k: v} }() }\n\treturn\n}\n`,
  c: `#include <a.h>\n#define M(x) x\nstatic int f(char **a, struct s b) { /* note */ for (int i = 0; i < 2; i++) a[i] = (char *)&b.c; return sizeof b; }`,
  cpp: `namespace n { template <class T> struct A : B<T> { A(int x) : x_(x) {} auto f() const { return [&](auto &&y) { std::cout << R"(a)" << y; }; } }; }`,
};

/** Appends what a cursor sees to `found`, and gives the node in the form of `plain`. */
function byCursor(cursor, found) {
  const { nodeType: type, startIndex: start, endIndex: end, nodeIsNamed } = cursor;
  const node = { type, role: cursor.currentFieldName ?? undefined, start, end, all: [], named: [] };
  if (type === "ERROR" || cursor.nodeIsMissing) found.errors.push([start, end]);
  if (nodeIsNamed && type.endsWith("comment")) {
    found.comments.push([start, end]);
    return undefined;
  }
  if (!cursor.gotoFirstChild()) return node;
  do {
    const isNamed = cursor.nodeIsNamed;
    const child = byCursor(cursor, found);
    if (child) node.all.push(child);
    if (child && isNamed) node.named.push(child.start);
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return node;
}

const plain = ({ type, role, start, end, all, children }) => ({
  type,
  role,
  start,
  end,
  all: all.map(plain),
  named: children.map((child) => child.start),
});
const spans = (nodes) => nodes.map(({ start, end }) => [start, end]);

test.each(Object.entries(samples))(
  "reads the same %s tree as a cursor, broken code included",
  async (grammar, sample) => {
    await Parser.init();
    const parser = new Parser().setLanguage(await Language.load(grammarFile(grammar)));
    const cut = fc.nat(sample.length);
    const agrees = fc.asyncProperty(cut, cut, async (from, to) => {
      const text = sample.slice(0, from) + sample.slice(to);
      const tree = parser.parse(text);
      const found = { comments: [], errors: [] };
      const root = byCursor(tree.walk(), found);
      tree.delete();
      const read = await parse(grammar, text);
      expect({ root: plain(read.root), comments: spans(read.comments), errors: spans(read.errors) }).toEqual({
        root,
        ...found,
      });
    });
    await fc.assert(agrees, { seed: 1, numRuns: 25, examples: [[0, 0]] });
  },
);
