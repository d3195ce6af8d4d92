/** Polyspace's names for checkers and groups of them, and the rules that stand for each. */

/** Also the id of the rule that custom checkers report. */
export const CUSTOM_CHECKER = "TAINTED_SOURCE_USE_CUSTOM";

const TAINTED_DATA: Readonly<Record<string, readonly string[]>> = {
  [CUSTOM_CHECKER]: [CUSTOM_CHECKER],
  TAINTED_EXTERNAL_CMD: ["command-injection"],
  TAINTED_PATH_CMD: ["command-injection"],
  TAINTED_PATH_LIB: ["library-injection"],
  TAINTED_ENV_VARIABLE: ["environment-injection"],
  TAINTED_HOSTID: ["tainted-host-id", "host-identity-injection"],
  TAINTED_STRING_FORMAT: ["format-string"],
  TAINTED_INT_DIVISION: ["tainted-divisor"],
  TAINTED_INT_MOD: ["tainted-divisor"],
  TAINTED_ARRAY_INDEX: ["tainted-array-index"],
  TAINTED_PTR_OFFSET: ["tainted-array-index"],
  TAINTED_LOOP_BOUNDARY: ["tainted-loop-bound"],
  TAINTED_MEMORY_ALLOC_SIZE: ["tainted-allocation-size"],
  TAINTED_VLA_SIZE: ["tainted-allocation-size"],
};

const CHECKERS = new Map(
  Object.entries({
    ...TAINTED_DATA,
    PATH_TRAVERSAL: ["path-traversal"],
    SQL_INJECTION: ["sql-injection"],
    LDAP_INJECTION: ["ldap-injection"],
  }),
);

const taintedData = Object.values(TAINTED_DATA).flat();

/** No taint checker is among Polyspace's defaults, and its `all` leaves out SQL and LDAP injection. */
const GROUPS = new Map<string, readonly string[]>([
  ["NONE", []],
  ["DEFAULT", []],
  ["TAINTED_DATA", taintedData],
  ["SECURITY", ["path-traversal"]],
  ["ALL", [...taintedData, "path-traversal"]],
]);

export const knownNames: readonly string[] = [...CHECKERS.keys(), ...GROUPS.keys()];
export const everyRule: readonly string[] = [...new Set([...CHECKERS.values()].flat())];

/** The rule ids for a checker or group, in either letter case. Nothing if we have no such thing. */
export const rulesFor = (name: string): readonly string[] | undefined =>
  CHECKERS.get(name.toUpperCase()) ?? GROUPS.get(name.toUpperCase());
