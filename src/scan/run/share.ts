/** Does a share of one family's analysis, for another thread or for a merge of shards. */
import { shareOf } from "../../engine/flows/rounds.js";
import { sizeOf } from "../../program/size.js";
import type { Unit } from "../../program/symbols.js";
import type { StoredVolume } from "../cache/summaries.js";
import { help } from "./crew.js";
import { type FamilyRequest, prepareFamily } from "./family.js";
import { rangeOf } from "./range.js";
import type { Shard } from "./tasks.js";

/** A helper thread gives nothing back, since it has sent its records already. */
export async function shareFamily(request: FamilyRequest, shard?: Shard): Promise<StoredVolume | undefined> {
  const { program, searched, complete, options, memory, volumeOf } = await prepareFamily(request);
  const share = shareOf(program, complete, options, memory);
  if (request.crew) help(request.crew, searched, share);
  const units = shard ? rangeOf(searched, (unit: Unit) => sizeOf([unit]), shard) : [];
  units.forEach((unit, done) => {
    share.summarise(unit);
    request.onProgress?.(done + 1, units.length);
  });
  const segment = share.take();
  return segment && volumeOf([segment]);
}
