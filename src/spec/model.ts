/** What a model can say about the things that its selector matches. Plain data. */
import type { Port } from "./port.js";
import type { Origin } from "./problem.js";
import type { RegexUse } from "./regex/judge.js";
import type { Constraint, Pattern, Selector } from "./selector.js";
import type { TextEffect } from "./text.js";

export type Literal = string | number | boolean | null;

/** A tag shown beside a trace, which rules may filter on. A computed one is `name:value`. */
export type Feature = string | Readonly<{ name: string; of: "value" | "type"; at: Port }>;

interface Endpoint {
  readonly kind: string;
  readonly at: Port;
  readonly features?: readonly Feature[];
  /** Shown at this step of a trace. */
  readonly message?: string;
  /** The model rests on a guess, such as a handler's shape, so its flows are no more certain than this. */
  readonly confidence?: "medium" | "low";
}

export type Source = Endpoint;

export interface Sink extends Endpoint {
  /** Which source of a multi-source rule must arrive here. */
  readonly label?: string;
  /** The context in which the value stands, unless the text before it says otherwise. */
  readonly context?: string;
  /** Only the value's own taint counts, not that of its fields. */
  readonly shallow?: boolean;
  /** An object counts as the text that its own class makes of it. */
  readonly printed?: boolean;
  /** For a field or variable: what is put into the object that it holds counts as written too. */
  readonly updates?: boolean;
  /** In place of `at`: a program and its arguments, of which the specification's `programs` pick the dangerous ones. */
  readonly words?: readonly Operand[];
}

/** With none of these, every kind. */
export interface Kinds {
  /** Sinks of these kinds no longer fire. */
  readonly sinks?: readonly string[];
  /** Taint of these kinds is removed. */
  readonly sources?: readonly string[];
  /** What it does to text, or shows of it. The contexts decide for which sinks that is enough. */
  readonly text?: TextEffect;
}

export interface Sanitizer extends Kinds {
  /**
   * - `value`: the value at the port is clean after the call. At an argument, it is cleaned in place.
   * - `sources`: taint that starts inside the function does not leave it.
   * - `sinks`: what enters at the port reaches no sink inside.
   * - `flows`: what enters at the port does not come out again.
   */
  readonly of: "value" | "sources" | "sinks" | "flows";
  /** For `value` it defaults to `return`; otherwise to every port. */
  readonly at?: Port;
  /** The call deletes what the regex at this port matches, or puts `text.with` in its place. */
  readonly removing?: Port;
  /** The value holds nothing but what the regex at this port matched. */
  readonly matched?: Port;
}

/** The value at the port is safe wherever the call gave this answer. `returns` is any answer but an exception. */
export interface Guard extends Kinds {
  readonly at: Port;
  readonly when: boolean | "returns";
  /** The call tests the regex at this port. `whole` implies both anchors. */
  readonly regex?: Readonly<{ at: Port; anchors: "written" | "start" | "whole" }>;
}

/** A check of the result is also a check of this operand, for these kinds: `url.hostname`, `name.toLowerCase()`. */
export interface View extends Kinds {
  readonly of: Port;
}

/** Where a value in a flow comes from. */
export type Operand = Readonly<
  /** With `spread`, its elements (or fields) are passed as separate arguments. `arg(*)` always is. */
  | { kind: "port"; port: Port; spread?: "list" | "map" }
  /** A fresh object of a library type, tainted or not. With neither, a clean unknown value. */
  | { kind: "new"; type?: string; source?: string }
  | { kind: "constant"; value: Literal }
  /** The class, module or template that the string at the port names. */
  | { kind: "named"; space: string; at: Port }
>;

/** With a `space`, such as a cache, the port holds a key in it. Without one, the port names a table. */
export interface RecordName {
  readonly space?: string;
  readonly at: Port;
}

/** One step of what a function does. Steps run in order. */
export type Flow = Readonly<
  | {
      kind: "move";
      from: Operand;
      to: Port;
      /**
       * - `taint`: all taint inside the input, flattened.
       * - `value`: the very value, with its aliases, fields, type and constant.
       * - `fields`: a shallow copy of its fields. `elements`: its elements, appended.
       * - `copy`: a new object of the same class, with the same fields.
       */
      carry: "taint" | "value" | "fields" | "elements" | "copy";
      /** It overwrites what the port held. Without it, only a `value` written to a known key does. */
      replace?: boolean;
      transforms?: readonly string[];
      features?: readonly Feature[];
    }
  /** Builds a string from the ports in order, or by filling the first as a template, so that its shape is known. */
  | { kind: "text"; how: "concatenate" | "format"; parts: readonly Port[]; to: Port }
  | {
      kind: "call";
      function: Operand;
      /** Calls this method of the value instead of the value itself. */
      method?: string;
      receiver?: Operand;
      args: readonly Operand[];
      /** Given to every parameter that `args` leaves unfilled. */
      rest?: Operand;
      to?: Port;
      /**
       * The function is a test. Its first argument goes to this port, as safe as a true answer shows it to be.
       * At `this[*]` or `arg(n)[*]`, a true answer of the modelled call guards that operand instead.
       */
      keeps?: Port;
      /**
       * `none`: it is a false answer of the function that counts. `any`: and a false answer of the modelled call.
       * `returns`: it counts that the function returns at all, and so that the modelled call does.
       */
      test?: "none" | "any" | "returns";
      /** `maybe`: it may not run. `later`: it may run once the calling function has finished. */
      runs: "once" | "maybe" | "later";
    }
  /** A constant that lists the fields of these objects, or outlines, and the library type of each. */
  | { kind: "outline"; of: readonly Port[]; to: Port }
  /** An object with each field of the outline: what this method of the field's type makes of that field of `from`. */
  | { kind: "each-field"; outline: Port; method: string; from: Port; to: Port }
  /** Gives `to` a field for each word of the text at `in` that the pattern matches as `{$name}`. */
  | { kind: "captures"; pattern: { regex: string }; in: Port; from: Operand; to: Port }
  /** Keeps a row's columns in a table, or a value under a key, for every `load` that has the same name. */
  | { kind: "store"; from: Operand; record: RecordName }
  | { kind: "load"; to: Port; record: RecordName }
  /** Hands a value to every `receive` whose `on` holds the same constant, or an instance of its class or of a base. */
  | { kind: "publish"; from: Operand; on: Port }
  | { kind: "receive"; to: Port; on: Port }
  /** Deletes a key, or with `[*]` everything. With `shift`, later elements move down. */
  | { kind: "remove"; at: Port; shift?: boolean }
  /** The call returns only if the test at the port was true. */
  | { kind: "assume"; at: Port }
  /** The call never returns normally. With `maybe`, it may return as well. */
  | { kind: "throw"; from?: Port; runs?: "maybe" }
>;

/** A test of a call's operands. It fails when the answer is not known. */
export type Condition = Readonly<
  { at: Port } & (
    | { test: "equals"; value: Literal }
    /** The known start of a string. `\0` stands for each unknown part. */
    | { test: "matches"; pattern: Pattern }
    /** It is of such a type, or of a subtype. */
    | { test: "type"; pattern: Pattern }
    | { test: "marked"; mark: string }
    /** The function that makes the call, or one around it, meets this. The port is `control`. */
    | { test: "within"; where: Constraint }
    /** On every way out of the function, the last constant that it stores at the port matches. */
    | { test: "becomes"; pattern: Pattern }
    /** The function never reads this field of the result. */
    | { test: "ignored" }
    /** `present`: the argument or field is given. `clean`: no source is known to reach it. */
    | { test: "present" | "constant" | "clean" | "function" }
    /** The code spells out all its keys. */
    | { test: "table" }
  )
>;

/** A class that implements the library's `validator` for an annotation, its first type argument, answers by `test`. */
export type Validator = Readonly<{ validator: string; test: string }>;

/** How a field or parameter declares a check: by a method of its class, or by the regex or validator of an annotation. */
export type Validation =
  | Readonly<{ by: Constraint } | { annotation: Constraint; regex: string | number; anchors: RegexUse["anchors"] }>
  | Validator;

/** A method is given the value, and returns what takes its place. */
export type DeclaredCheck = Readonly<
  { method: string } | { pattern: RegexUse } | (Validator & { annotations: readonly string[] })
>;

export type Mode =
  /** Functions: ignore the body. It is neither analysed nor reported on. Types: the same for the class's own body. */
  | "skip-body"
  /** Functions: pass every input to the result, as for unknown code, whatever else is modelled. */
  | "pass-through"
  /** Functions: a call does not dispatch to the overrides. */
  | "skip-overrides"
  /** Functions: as a decorator, it returns its argument. */
  | "ignore-decorator"
  /** Methods named `?.name`: a long-lived object of unknown code is unlikely to return what this one is given. */
  | "look-up"
  /** Types: numbers, booleans and the like, which rules with `ignoreScalars` hold harmless. */
  | "scalar"
  /** Types: its methods' flows and guards (never sinks) apply by name alone when the receiver's type is unknown. */
  | "guess"
  /** Types: one instance serves every request, so its fields are shared state. */
  | "singleton"
  /** Types: only a modelled member reads its taint. Unknown calls do not pass it on, nor does what holds it have it. */
  | "opaque"
  /** Types: a field of a tainted value of this type is tainted only if a model makes that field a source. */
  | "sealed"
  /** Types: a value is one character, so a comparison shows which characters it can be. */
  | "character"
  /** Types: as a class attribute, it describes a field that each instance has for itself. */
  | "descriptor"
  /** Types: as the last of several results, one that is not null says that the others are not to be used. */
  | "failure";

export interface Model {
  readonly selector: Selector;
  readonly origin: Origin;
  /** The families of languages that it applies to. Without it, all. */
  readonly families?: readonly string[];
  /** No warning if it matches nothing, as in a pack. */
  readonly optional?: boolean;
  /** It applies to a call only if all of `when` hold and none of `unless`. */
  readonly when?: readonly Condition[];
  readonly unless?: readonly Condition[];
  /** It applies only where the manifest requires each of these packages, and admits no version from this one on. */
  readonly pinned?: Readonly<Record<string, string>>;
  /** It applies only inside a package that can be published. */
  readonly published?: true;
  readonly sources?: readonly Source[];
  readonly sinks?: readonly Sink[];
  readonly sanitizers?: readonly Sanitizer[];
  readonly guards?: readonly Guard[];
  readonly views?: readonly View[];
  readonly validations?: readonly Validation[];
  /** What `validations` come to for one declaration. Matching fills this in. */
  readonly checks?: readonly DeclaredCheck[];
  /** For code with no body, any list (even an empty one) replaces the default of passing inputs to the result. */
  readonly flows?: readonly Flow[];
  /** Tags the taint that enters or leaves at a port. It creates no flow. */
  readonly tags?: readonly Readonly<{ at: Port; features: readonly Feature[] }>[];
  /** The library type of the result, or of the field, parameter or variable. A list types a tuple. */
  readonly returns?: string | readonly string[];
  /** Facts about the result that a `marked` condition can ask for, such as `normalized`. */
  readonly marks?: readonly string[];
  /** For a library type: the types whose members it inherits. */
  readonly supertypes?: readonly string[];
  /** For a library function: another whose models it has too, as an alias or an inherited constructor does. */
  readonly sameAs?: string;
  /** For a library function: its parameters in order, which give a position to every port that names one. */
  readonly parameters?: readonly string[];
  readonly modes?: readonly Mode[];
}
