/**
 * Copies a tree out of the parser's memory. A cursor gives the same nodes, but each of its steps is a call into
 * WebAssembly, and together they cost as much as the parse.
 *
 * The offsets are those of tree-sitter's `subtree.h` and `parser.h` on wasm32. They are not a public interface, so
 * `web-tree-sitter` is pinned to one version, and a test compares this reader with a cursor on every grammar.
 */
import type { Language, Tree } from "web-tree-sitter";
import type { Span } from "../../ir/instruction.js";
import { SyntaxNode, type SyntaxTree } from "./node.js";

/** A `Subtree` is a pointer or, if its lowest bit is set, a small leaf held in place. */
const SUBTREE_BYTES = 8;
const Inline = { symbol: 1, padding: 6, size: 7, missing: 1 << 5 } as const;
const Heap = { padding: 4, size: 16, childCount: 36, symbol: 40, flags: 44, production: 66, missing: 1 << 9 } as const;
const Flag = { visible: 1, named: 2, extra: 4 } as const;
const Grammar = {
  fieldCount: 32,
  aliasStride: 36,
  slices: 64,
  fields: 68,
  metadata: 72,
  symbols: 76,
  aliases: 84,
} as const;
const ERROR_SYMBOL = 0xffff;

/** What one production of the grammar says of its children, by their position among those that are not extras. */
interface Production {
  readonly roles: readonly (string | undefined)[];
  readonly aliases: readonly number[];
}

/** A subtree whose children are being read. The children of a hidden one go to the nearest visible node. */
interface Frame {
  readonly outer: Frame | undefined;
  readonly all: SyntaxNode[];
  readonly children: SyntaxNode[];
  readonly production: Production;
  /** The role of a hidden subtree, which its children take unless they have their own. */
  readonly role: string | undefined;
  /** Addresses: the children lie just before their parent. */
  next: number;
  readonly end: number;
  position: number;
}

const NO_PRODUCTION: Production = { roles: [], aliases: [] };

export class TreeReader {
  private readonly productions = new Map<number, Production>();

  /** `memory` is asked each time, since the parser's memory moves as it grows. */
  constructor(
    private readonly language: Language,
    private readonly memory: () => DataView,
  ) {}

  read(tree: Tree, text: string): SyntaxTree {
    const view = this.memory();
    const root = tree.rootNode.id;
    const grammar = view.getUint32(root + SUBTREE_BYTES, true);
    const [metadata, symbols] = [
      view.getUint32(grammar + Grammar.metadata, true),
      view.getUint32(grammar + Grammar.symbols, true),
    ];
    const comments: SyntaxNode[] = [];
    const errors: Span[] = [];
    const top: Frame = {
      outer: undefined,
      all: [],
      children: [],
      production: NO_PRODUCTION,
      role: undefined,
      next: root,
      end: root + SUBTREE_BYTES,
      position: 0,
    };
    // Lengths are in bytes of UTF-16, and each subtree starts with the space before it.
    let offset = 0;
    for (let frame: Frame | undefined = top; frame;) {
      if (frame.next === frame.end) {
        frame = frame.outer;
        continue;
      }
      const at: number = frame.next;
      frame.next += SUBTREE_BYTES;
      const word = view.getUint32(at, true);
      const isInline = (word & 1) === 1;
      const flags = isInline ? word >> 1 : view.getUint16(word + Heap.flags, true);
      const start =
        offset + (isInline ? view.getUint8(at + Inline.padding) : view.getUint32(word + Heap.padding, true));
      const end = start + (isInline ? view.getUint8(at + Inline.size) : view.getUint32(word + Heap.size, true));
      let childCount = isInline ? 0 : view.getUint32(word + Heap.childCount, true);
      let alias = 0;
      let role: string | undefined;
      if ((flags & Flag.extra) === 0) {
        alias = frame.production.aliases[frame.position] ?? 0;
        role = frame.production.roles[frame.position++] ?? frame.role;
      }

      let { all, children }: Pick<Frame, "all" | "children"> = frame;
      if (alias !== 0 || (flags & Flag.visible) !== 0) {
        const symbol =
          alias || (isInline ? view.getUint8(at + Inline.symbol) : view.getUint16(word + Heap.symbol, true));
        const type =
          (symbol !== ERROR_SYMBOL && this.language.types[view.getUint16(symbols + 2 * symbol, true)]) || "ERROR";
        const isNamed = alias === 0 ? (flags & Flag.named) !== 0 : view.getUint8(metadata + 3 * alias + 1) !== 0;
        const node = new SyntaxNode(type, role, start >> 1, end >> 1, text);
        if (type === "ERROR" || (isInline ? word & Inline.missing : flags & Heap.missing) !== 0) errors.push(node);
        if (isNamed && type.endsWith("comment")) {
          comments.push(node);
          childCount = 0;
        } else {
          all.push(node);
          if (isNamed) children.push(node);
        }
        if (childCount > 0) {
          node.all = all = [];
          node.children = children = [];
          role = undefined;
        }
      }

      if (childCount === 0) {
        offset = end;
      } else {
        const production = this.production(view, grammar, view.getUint16(word + Heap.production, true));
        frame = {
          outer: frame,
          all,
          children,
          production,
          role,
          next: word - childCount * SUBTREE_BYTES,
          end: word,
          position: 0,
        };
      }
    }
    return { root: top.all[0] ?? new SyntaxNode("ERROR", undefined, 0, text.length, text), comments, errors };
  }

  private production(view: DataView, grammar: number, id: number): Production {
    if (id === 0) return NO_PRODUCTION;
    const known = this.productions.get(id);
    if (known) return known;
    const table = (offset: number): number => view.getUint32(grammar + offset, true);
    const stride = view.getUint16(grammar + Grammar.aliasStride, true);
    const aliases = Array.from({ length: stride }, (_, index) =>
      view.getUint16(table(Grammar.aliases) + 2 * (id * stride + index), true),
    );
    const roles = aliases.map((): string | undefined => undefined);
    if (table(Grammar.fieldCount) > 0) {
      const slice = table(Grammar.slices) + 4 * id;
      const first = table(Grammar.fields) + 4 * view.getUint16(slice, true);
      // Each entry is a field's id, the child's position, and whether the field only comes up from a hidden child.
      for (let entry = first; entry < first + 4 * view.getUint16(slice + 2, true); entry += 4) {
        if (view.getUint8(entry + 3) === 0)
          roles[view.getUint8(entry + 2)] ??= this.language.fields[view.getUint16(entry, true)] ?? undefined;
      }
    }
    const production = { roles, aliases };
    this.productions.set(id, production);
    return production;
  }
}
