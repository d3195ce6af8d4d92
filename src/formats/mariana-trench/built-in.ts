/** The generators that Mariana Trench has built in, said as ordinary ones. No manifest is read: every component counts. */
import type { z } from "zod";
import type { Where } from "./constraint-schema.js";
import type { generator } from "./schema.js";

type Written = z.input<typeof generator>;

const within = (base: string, names?: readonly string[]): Where => ({
  constraint: "signature_match",
  extends: base,
  include_self: false,
  names,
});
const nameIs = (pattern: string): Where => ({ constraint: "name", pattern });
const methods = (where: Where[], model: Written["model"]): Written => ({ find: "methods", where, model });

const PROVIDER = "Landroid/content/ContentProvider;";
const PROVIDER_COUNTS = ["bulkInsert", "delete", "update"];
const PROVIDER_RESULTS = [
  "query",
  "insert",
  "applyBatch",
  "call",
  "openAssetFile",
  "openFile",
  "openPipeHelper",
  "openTypedAssetFile",
];
const SERVICES = ["Landroid/app/Service;", "Landroid/app/IntentService;", "Landroidx/core/app/JobIntentService;"];
const SERVICE_ENTRIES = [
  "onBind",
  "onRebind",
  "onStart",
  "onHandleIntent",
  "onHandleWork",
  "onStartCommand",
  "onTaskRemoved",
  "onUnbind",
];
const RECEIVER = "Landroid/content/BroadcastReceiver;";
const EXPORTED = { kind: "ExportedComponent", type: "call-chain-exploitability" };

/** The packs follow the platform's collections and builders exactly, which a blanket flow would undo. */
const OUTSIDE_THE_PLATFORM: Where = {
  constraint: "not",
  inner: { constraint: "parent", pattern: "L(java|javax|kotlin)/.*" },
};

export const BUILT_IN_GENERATORS: ReadonlyMap<string, readonly Written[]> = new Map(
  Object.entries({
    // The analysis does what these three ask for by itself.
    taint_in_taint_out: [],
    join_override_generator: [],
    BuilderPatternGenerator: [],
    taint_in_taint_this: [
      methods(
        [
          { constraint: "has_code", value: false },
          { constraint: "is_static", value: false },
          {
            constraint: "any_of",
            inners: [
              { constraint: "parent", pattern: ".*\\$Builder;" },
              nameIs("(add|update|push|replace|set|put|append|unmarshall|write).*"),
            ],
          },
          { constraint: "is_constructor", value: false },
          OUTSIDE_THE_PLATFORM,
        ],
        { modes: ["taint-in-taint-this", "taint-in-taint-out"], freeze: ["propagation"] },
      ),
    ],
    content_provider_generator: [
      methods([within(PROVIDER, [...PROVIDER_COUNTS, ...PROVIDER_RESULTS])], {
        for_all_parameters: [
          { variable: "x", parameter_sources: [{ kind: "ProviderUserInput", port: "Argument(x)" }] },
        ],
      }),
      methods([within(PROVIDER, PROVIDER_RESULTS)], { sinks: [{ kind: "ProviderExitNode", port: "Return" }] }),
    ],
    service_sources: [
      methods(
        [
          {
            constraint: "any_of",
            inners: [...SERVICES.map((base) => within(base, SERVICE_ENTRIES)), nameIs("handleMessage")],
          },
        ],
        {
          parameter_sources: [{ kind: "ServiceUserInput", port: "Argument(1)" }],
        },
      ),
    ],
    broadcast_receiver_generator: [
      methods([within(RECEIVER, ["onReceive"])], {
        parameter_sources: [{ kind: "ReceiverUserInput", port: "Argument(2)" }],
        effect_sources: [EXPORTED],
      }),
    ],
    manifest_source_generator: [
      methods(
        [
          {
            constraint: "any_of",
            inners: ["Landroid/app/Activity;", PROVIDER, RECEIVER, ...SERVICES].map((base) => within(base)),
          },
          { constraint: "not", inner: { constraint: "visibility", is: "private" } },
        ],
        { effect_sources: [EXPORTED] },
      ),
    ],
  }),
);

const constructorsOf = (pattern: string): Where[] => [
  { constraint: "parent", pattern },
  { constraint: "is_constructor", value: true },
];

/** These run whatever is listed. */
export const IMPLIED_GENERATORS: readonly Written[] = [
  // To the packs, a stream is not made of its file's name. Rules about where data is written need it to be.
  methods(constructorsOf("Ljava/io/\\w+;"), { modes: ["taint-in-taint-this"] }),
  methods(constructorsOf("Ljava/lang/Array;"), { sinks: [{ kind: "ArrayAllocation", port: "Argument(1)" }] }),
];

/** It reads annotations of Meta's own, which other projects do not have. */
export const UNSUPPORTED_GENERATOR = "dfa_source_generator";
