import { type Fields, fieldsOf, listOf, numberOf, parseObject, textOf } from "../logs/json-fields.js";
import type { RddRecord } from "../record/run-record.js";
import { nameOf } from "./text.js";

const MAX_REMEMBERED = 10_000;

/** The RDDs that one stage computes. */
export interface StageRdds {
  /** The stage's own comes first, and each one before those that it reads. */
  rdds: RddRecord[];
  parentIds: number[];
  /** It computes an RDD that is marked for the cache and is not there yet. */
  computesCache: boolean;
  /** Those that are whole in the cache once the stage has succeeded. */
  fillsCache: number[];
}

/** Remembers which RDDs are cached, and which stage wrote each shuffle. */
export class Lineage {
  private readonly cached = new Set<number>();
  private readonly writers = new Map<number, number>();

  /** Spark lists the ancestors of a cached RDD too, though they are not computed again. */
  read(stage: Fields): StageRdds {
    const infos = listOf(stage["RDD Info"]).map(fieldsOf);
    const byId = new Map(infos.map((info) => [idOf(info), info]));
    const computed = new Set(infos.slice(0, 1));
    const shuffled = new Set<number>();
    for (const info of computed) {
      if (this.cached.has(idOf(info))) continue;
      for (const id of idsOf(info["Parent IDs"])) {
        const parent = byId.get(id);
        if (parent) computed.add(parent);
        else shuffled.add(id);
      }
    }
    // Each job gives new ids to the stages that it skips, so the ids that Spark lists may never have run.
    const writers = [...shuffled].flatMap((id) => this.writers.get(id) ?? []);
    const isWhole = (info: Fields): boolean =>
      (numberOf(info["Number of Partitions"]) ?? 0) <= (numberOf(stage["Number of Tasks"]) ?? 0);
    return {
      rdds: [...computed].map(toRecord),
      parentIds: writers.length === shuffled.size ? writers : idsOf(stage["Parent IDs"]),
      computesCache: [...computed].some((info) => isCached(info) && !this.cached.has(idOf(info))),
      fillsCache: [...computed].filter((info) => isCached(info) && isWhole(info)).map(idOf),
    };
  }

  noteWriter(rddId: number, stageId: number): void {
    forgetOldest(this.writers.set(rddId, stageId));
  }

  noteCached(rddIds: readonly number[]): void {
    for (const id of rddIds) forgetOldest(this.cached.add(id));
  }

  noteUnpersisted(rddId: number): void {
    this.cached.delete(rddId);
  }
}

export function idsOf(list: unknown): number[] {
  return listOf(list).flatMap((id) => numberOf(id) ?? []);
}

function forgetOldest(known: Set<number> | Map<number, number>): void {
  if (known.size > MAX_REMEMBERED) for (const id of [...known.keys()].slice(0, MAX_REMEMBERED / 2)) known.delete(id);
}

function idOf(info: Fields): number {
  return numberOf(info["RDD ID"]) ?? -1;
}

function isCached(info: Fields): boolean {
  const level = fieldsOf(info["Storage Level"]);
  return level["Use Memory"] === true || level["Use Disk"] === true || level["Use Off Heap"] === true;
}

function toRecord(info: Fields): RddRecord {
  const operation = info.Scope === undefined ? "" : nameOf(parseObject(textOf(info.Scope))?.name).trim();
  return {
    id: idOf(info),
    name: nameOf(info.Name),
    ...(operation && { operation }),
    callSite: nameOf(info.Callsite),
    isCached: isCached(info),
  };
}
