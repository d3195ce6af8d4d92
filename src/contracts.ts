/**
 * Contracts for TypeScript, as `dyetrace/contracts`. Each is its underlying type to the compiler; a scan checks the rest.
 *
 *     function run(statement: Untainted<"sql">, limit: Range<1, 100>): void;
 */

/** Holds a contract's arguments without narrowing the type. */
type Marked<Type, Arguments> = [Arguments] extends [unknown] ? Type : never;

/** Known to be safe for one kind of use or, with no kind, for any. */
export type Untainted<Kind extends string = string, Type = string> = Marked<Type, Kind>;
/** Comes from someone who is not trusted. */
export type Tainted<Kind extends string = string, Type = string> = Marked<Type, Kind>;
/** On a result: as tainted as the arguments with this mark. */
export type PolyTainted<Type = string> = Type;
/** Both ends are included. */
export type Range<Min extends number, Max extends number> = Marked<number, [Min, Max]>;
/** The whole string matches. */
export type Regex<Pattern extends string> = Marked<string, Pattern>;
export type Letter = string;
/** A condition on `self`, such as `"self >= 0"`. */
export type RestrictTo<Condition extends string, Type = number> = Marked<Type, Condition>;
/** Values of different names do not mix. */
export type Type<Name extends string, Underlying = number> = Marked<Underlying, Name>;
