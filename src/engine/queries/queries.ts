/**
 * Answers each run's questions, and remembers what every outcome rests on.
 *
 * A variant is run on demand, callees first. Those that turn out to ask for one another form a group: each first runs
 * with the others' summaries empty, so it does not matter which was asked for first, and then they run in an order that
 * their names decide until no summary grows. In a later round, an outcome stands if all its answers are as they were.
 */
import { byName } from "../domain/names.js";
import type { Slot } from "../domain/slot.js";
import { EMPTY_SUMMARY, type Summary } from "../domain/summary.js";
import type { Value } from "../domain/value.js";
import type { Outcome, Publication, Variant } from "../domain/variant.js";
import type { Answers, Engine } from "../engine.js";
import { runVariant } from "../interpret/run.js";
import { limits } from "../limits.js";
import type { Codebook, Draft } from "../records/codebook.js";
import { Settled } from "../records/settled.js";
import { carriedOver, hasGrown, widened } from "./growth.js";
import { type Group, Query, type Question, type SharedState } from "./query.js";
import type { Replay } from "./replay.js";

export class Queries implements Answers {
  publish: ((publication: Publication) => void) | undefined;
  /** Start-up has neither: it runs once, and keeps nothing. */
  book: Codebook | undefined;
  replay: Replay | undefined;
  round = 0;
  private readonly queries = new Map<Variant, Query>();
  /** Those whose groups are not settled yet. */
  private readonly open: Query[] = [];
  /** What those have asked, in order. */
  private readonly log: (Query | Question)[] = [];
  private running: Query | undefined;
  /** The open queries below this place are being settled, so all of their summaries show. */
  private settling = 0;

  constructor(
    private readonly engine: () => Engine,
    private readonly shared: SharedState,
  ) {}

  /** From here on, each outcome is checked before it is used again. */
  nextRound(): void {
    this.round++;
  }

  summaryOf(variant: Variant): Summary {
    const query = this.queryOf(variant);
    return this.ask(query)?.summary ?? query.summary;
  }

  /** Nothing while its group is open. */
  settledOf(variant: Variant): Settled | undefined {
    return this.ask(this.queryOf(variant));
  }

  queryOf(variant: Variant): Query {
    let query = this.queries.get(variant);
    if (!query) this.queries.set(variant, (query = new Query(variant)));
    return query;
  }

  isPending(variant: Variant): boolean {
    return (this.queries.get(variant)?.index ?? -1) >= 0;
  }

  valueAt(slot: Slot): Value {
    return this.answer(this.shared.valueAt(slot));
  }

  isWritten(slot: Slot): boolean {
    return this.answer(this.shared.isWritten(slot));
  }

  holdsSource(slot: Slot): boolean {
    return this.answer(this.shared.holdsSource(slot));
  }

  fieldsOf(slot: Slot): readonly string[] {
    return this.answer(this.shared.fieldsOf(slot));
  }

  /** Adds the outcomes of these variants, and of all that they rest on, to those that are known. */
  gather(roots: readonly Variant[], outcomes: Map<Variant, Outcome>): void {
    const groups = new Set<Group>();
    const visit = (query: Query | undefined): void => {
      if (query?.group && !outcomes.has(query.variant)) groups.add(query.group);
    };
    for (const root of roots) visit(this.queries.get(root));
    for (const { members, asked } of groups) {
      for (const { variant, outcome } of members) if (outcome) outcomes.set(variant, outcome);
      for (const other of asked.keys()) if (other instanceof Query) visit(other);
    }
  }

  /** The variants that were given an answer which no longer holds. */
  outdated(): Variant[] {
    const groups = new Set(
      [...this.queries.values()].flatMap(({ group, round }) => (round === this.round && group) || []),
    );
    const isOutdated = ({ asked }: Group): boolean =>
      [...asked].some(([question, answer]) => !(question instanceof Query) && question.answer() !== answer);
    return [...groups].filter(isOutdated).flatMap(({ members }) => members.map(({ variant }) => variant));
  }

  answer<Answer>(question: Question<Answer>): Answer {
    const answer = question.answer();
    if (this.replay) this.log.push(question);
    this.running?.asked.set(question, answer);
    return answer;
  }

  ask(query: Query): Settled | undefined {
    if (query.round !== this.round) this.visit(query);
    const asker = this.running;
    const settled = query.index < 0 ? query.settled : undefined;
    if (asker && !settled) {
      asker.low = Math.min(asker.low, query.low);
      (query.callers ??= new Set()).add(asker);
    }
    asker?.asked.set(query, settled);
    if (this.replay) this.log.push(query);
    return settled;
  }

  private visit(query: Query): void {
    const { open, running, log, replay } = this;
    const { group, asked } = query;
    const logged = log.length;
    replay?.visit(query, running);
    this.enter(query, EMPTY_SUMMARY);
    const isAlone = group?.members.length === 1;
    const candidates = replay?.candidates(query);
    this.running = undefined;
    let taken = candidates && replay?.takeGroup(query, candidates);
    if (!taken && isAlone) {
      query.asked = new Map();
      this.running = query;
      if (this.holds(group.asked) && !query.callers) [taken, query.asked] = [group, asked];
      this.running = undefined;
    } else if (!taken && !group) query.asked = new Map();
    if (!taken && (isAlone || !group)) taken = candidates && replay?.takeAlone(query, candidates);
    if (taken) {
      open.pop();
      log.length = logged;
      for (const member of taken.members) this.close(member, taken);
    } else {
      this.running = query;
      if (group && !isAlone) {
        this.resume(query, group);
      } else {
        query.outcome = this.run(query, undefined);
        if (query.low < this.settling) this.show(query);
      }
      if (query.low === query.index && (!query.callers || this.settle(query)))
        this.conclude(open.splice(query.index), log.splice(logged));
    }
    this.running = running;
    replay?.resume(running);
  }

  private enter(query: Query, summary: Summary): void {
    query.round = this.round;
    query.index = query.low = this.open.push(query) - 1;
    query.summary = summary;
    query.runs = query.repeated = 0;
  }

  private holds(asked: Iterable<readonly [Query | Question, unknown]>): boolean {
    for (const [question, answer] of asked)
      if ((question instanceof Query ? this.ask(question) : this.answer(question)) !== answer) return false;
    return true;
  }

  /** A group goes on from where it had settled: only the members that were told otherwise run again at first. */
  private resume(head: Query, { members }: Group): void {
    const own = new Set<Query | Question>(members);
    head.summary = head.settled?.summary ?? EMPTY_SUMMARY;
    for (const member of members) {
      if (member !== head) this.enter(member, member.settled?.summary ?? EMPTY_SUMMARY);
      member.low = head.low;
      member.runs = limits.exactRuns - 2;
      for (const callee of member.asked.keys())
        if (callee instanceof Query && own.has(callee)) (callee.callers ??= new Set()).add(member);
    }
    for (const member of members) {
      this.running = member;
      member.isStale = !this.holds([...member.asked].filter(([question]) => !own.has(question)));
      // The run will ask again for what it still needs.
      if (member.isStale) member.asked = new Map([...member.asked].filter(([question]) => own.has(question)));
      head.low = Math.min(head.low, member.low);
    }
  }

  private run(query: Query, widens: Summary | undefined): Outcome {
    const { running } = this;
    this.running = query;
    query.isStale = false;
    const isCoarse = query.runs++ > 0 && query.outcome?.isCoarse === true;
    query.hasRun = true;
    this.replay?.resume(query);
    const outcome = runVariant(this.engine(), query.variant, { widens, isCoarse });
    this.replay?.noteMatches(query);
    this.running = running;
    return outcome;
  }

  private show(query: Query, summary = query.outcome?.summary ?? EMPTY_SUMMARY, isNews?: boolean): void {
    if (query.callers && (isNews ?? hasGrown(query.summary, summary)))
      for (const caller of query.callers) caller.isStale = true;
    query.summary = summary;
  }

  /** False if the group turns out to be part of a larger one. */
  private settle(head: Query): boolean {
    const { open, settling } = this;
    const engine = this.engine();
    // What start-up learns is only a first guess, so one run of each member will do.
    while (!engine.isStartUp && head.low === head.index) {
      const members = open.slice(head.index);
      for (const member of members) if (member.summary === EMPTY_SUMMARY) this.show(member);
      if (!members.some(({ isStale }) => isStale)) break;
      if (isSpent(members)) {
        members.forEach(cutShort);
        break;
      }
      // A costly member waits until the others have settled.
      const waits = members.some((member) => member.isStale && !isCostly(member));
      for (const member of inOrder(members)) {
        if (!member.isStale || !member.outcome || (waits && isCostly(member))) continue;
        this.settling = open.length;
        const before = member.outcome;
        const widens = member.runs >= (isCostly(member) ? 2 : limits.exactRuns) ? member.summary : undefined;
        const outcome = carriedOver(before, this.run(member, widens));
        const summary = widens ? widened(engine, widens, outcome.summary) : outcome.summary;
        member.outcome = { ...outcome, summary };
        // The rest of its cost is that of variants, which a further run finds computed.
        member.repeated += Math.min(outcome.summary.cost, limits.fuel.base);
        this.show(member, summary, widens && summary !== widens);
        head.low = Math.min(head.low, member.low);
        if (head.low < head.index) break;
      }
    }
    this.settling = settling;
    return head.low === head.index;
  }

  private conclude(members: readonly Query[], log: readonly (Query | Question)[]): void {
    const [first] = members;
    let asked = first?.asked ?? new Map<Query | Question, unknown>();
    if (first?.callers) {
      const own = new Set<Query | Question>(members);
      asked = new Map(members.flatMap((member) => [...member.asked].filter(([question]) => !own.has(question))));
    }
    const drafts = members.map((member) => (member.hasRun ? this.draft(member) : undefined));
    // A group in which nothing ran is as it was.
    const id = drafts.some(Boolean) ? (this.replay?.record(members, drafts, log) ?? "") : (first?.group?.id ?? "");
    const group = { id, members, asked };
    for (const member of members) this.close(member, group);
  }

  /** Callers stand if the summary is as it was. */
  private draft(query: Query): Draft | undefined {
    const { variant, outcome } = query;
    if (!outcome) return undefined;
    const draft = this.book?.settle(variant, outcome.summary);
    query.settled = draft?.settled ?? new Settled(variant, "", outcome.summary);
    if (draft) query.outcome = { ...outcome, summary: draft.settled.summary };
    return draft;
  }

  private close(query: Query, group: Group): void {
    query.group = group;
    query.round = this.round;
    query.summary = EMPTY_SUMMARY;
    query.hasRun = false;
    query.index = -1;
    query.callers = undefined;
    query.isStale = false;
  }
}

const UNSETTLED = "recursion";
/** What a group may spend beside the reserve of each of its functions, in runs of full fuel. */
const SPARE_RUNS = 32;

/** A group that did not settle in one round does not in the next. */
function isSpent(members: readonly Query[]): boolean {
  if (members.some(({ outcome }) => outcome?.cutShort.includes(UNSETTLED))) return true;
  let left = SPARE_RUNS * limits.fuel.base;
  for (const { repeated } of members) left -= repeated;
  for (const { declaration } of left < 0 ? new Set(members.map(({ variant }) => variant.symbol)) : [])
    left += limits.reserve.perInstruction * (declaration.body?.size ?? 0);
  return left < 0;
}

function cutShort(query: Query): void {
  const { outcome } = query;
  if (!query.isStale || !outcome || outcome.cutShort.includes(UNSETTLED)) return;
  query.outcome = { ...outcome, cutShort: [...outcome.cutShort, UNSETTLED] };
  query.hasRun = true;
}

const isCostly = ({ outcome }: Query): boolean => (outcome?.summary.cost ?? 0) > limits.fuel.base;

/** Callees before callers, from the member whose name comes first. */
function inOrder(members: readonly Query[]): Query[] {
  const compare = byName(({ variant }: Query) => variant.name);
  const generic = members.filter(({ variant }) => variant.knowledge.size === 0);
  const first = (generic.length > 0 ? generic : members).reduce((a, b) => (compare(a, b) <= 0 ? a : b));
  const left = new Set(members);
  const order: Query[] = [];
  const visit = (query: Query): void => {
    if (!left.delete(query)) return;
    for (const next of query.asked.keys()) if (next instanceof Query) visit(next);
    order.push(query);
  };
  for (const start of [first, ...members]) visit(start);
  return order;
}
