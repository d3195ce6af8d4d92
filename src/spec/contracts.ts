/** The options of the checks on declared contracts. Most are IntelliJ's, under its names. Plain data. */

/** The methods of a class and its subclasses whose whole name matches an RE2 regex. */
export interface MethodPattern {
  readonly class: string;
  readonly method: string;
}

export interface ParameterPattern extends MethodPattern {
  /** Counts from 0. */
  readonly index: number;
  /** It applies only if the receiver is the result of such a method. */
  readonly place?: MethodPattern;
}

/** A call that makes its receiver safe when it is given exactly these literals. */
export interface Cleaner extends MethodPattern {
  readonly arguments: readonly string[];
}

/** An annotation that a member is taken to have. */
export interface ExternalAnnotation {
  readonly class: string;
  /** A field or method; the class's own simple name for a constructor. Without it, the class. */
  readonly member?: string;
  /** How many a method has. Without it, the member is a field. */
  readonly parameters?: number;
  /** The parameter that is annotated, from 0. Without it, the result. */
  readonly index?: number;
  readonly annotation: string;
}

export interface ContractOptions {
  readonly taintedAnnotations: readonly string[];
  readonly untaintedAnnotations: readonly string[];
  readonly taintedParameters: readonly ParameterPattern[];
  readonly untaintedParameters: readonly ParameterPattern[];
  readonly taintedMethods: readonly MethodPattern[];
  readonly untaintedMethods: readonly MethodPattern[];
  readonly untaintedFields: readonly Readonly<{ class: string; name: string }>[];
  readonly qualifierCleaners: readonly Cleaner[];
  readonly externalAnnotations: readonly ExternalAnnotation[];
  readonly skipClasses: readonly string[];
  readonly checkedTypes: readonly string[];
  readonly processOuterMethodAsQualifierAndArguments: boolean;
  readonly parameterOfPrivateMethodIsUntainted: boolean;
  readonly warnIfComplex: boolean;
  readonly showUnknownObject: boolean;
  readonly showUnsafeObject: boolean;
  readonly depthInside: number;
  readonly depthNestedMethods: number;
  readonly depthOutsideMethods: number;
  /** Calls and fields are followed into other files and overrides, and past the depth limits. */
  readonly followOtherFiles: boolean;
  /** A literal does not meet a contract with a kind. */
  readonly refuseLiterals: boolean;
  /** A value that is not known to meet a value contract is reported. */
  readonly reportUnproved: boolean;
  /** Globs on qualified names: the functions and classes whose code is not checked. */
  readonly trust: readonly string[];
  /** Globs of files whose code is not checked. `!` brings files back, and the last match decides. */
  readonly ignore: readonly string[];
  /** Of `SourceToSinkFlow`. */
  readonly severity?: "low" | "medium" | "high" | "critical";
}

const spelled = (name: string): string[] => [
  `javax.annotation.${name}`,
  `org.checkerframework.checker.tainting.qual.${name}`,
];

const DEFAULTS: ContractOptions = {
  taintedAnnotations: spelled("Tainted"),
  untaintedAnnotations: spelled("Untainted"),
  taintedParameters: [],
  untaintedParameters: [],
  taintedMethods: [],
  untaintedMethods: [],
  untaintedFields: [],
  qualifierCleaners: [],
  externalAnnotations: [],
  skipClasses: ["java.lang.Boolean", "boolean", "kotlin.Boolean", "java.lang.Class", "kotlin.reflect.KClass"],
  checkedTypes: ["java.lang.String"],
  processOuterMethodAsQualifierAndArguments: true,
  parameterOfPrivateMethodIsUntainted: false,
  warnIfComplex: false,
  showUnknownObject: true,
  showUnsafeObject: true,
  depthInside: 5,
  depthNestedMethods: 1,
  depthOutsideMethods: 0,
  followOtherFiles: false,
  refuseLiterals: false,
  reportUnproved: false,
  trust: [],
  ignore: [],
};

/** A value replaces its default. Among files, lists add up, and otherwise the last file wins. */
export function mergeContractOptions(files: readonly Partial<ContractOptions>[]): Partial<ContractOptions> {
  const merged = new Map<string, unknown>();
  for (const [key, value] of files.flatMap((file) => Object.entries(file))) {
    const before = merged.get(key);
    if (value !== undefined) merged.set(key, Array.isArray(before) ? before.concat(value) : value);
  }
  return Object.fromEntries(merged);
}

export const contractOptions = (files: readonly Partial<ContractOptions>[]): ContractOptions => ({
  ...DEFAULTS,
  ...mergeContractOptions(files),
});

/** The ids of the rules in `packs/rules/contracts.yaml`. */
export const ContractRule = {
  plain: "SourceToSinkFlow",
  kinded: "untainted-contract",
  value: "value-contract",
} as const;
