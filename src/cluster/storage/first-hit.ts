import { ServiceError } from "../net/service-error.js";

export const CONCURRENT_REQUESTS = 16;

/**
 * Looks in many places, several at a time, until one has it. A place that fails does not hide the others, as when the
 * bot may not read one user's folder; but where none has it, the first failure is thrown.
 */
export async function firstHit<Place, Hit>(
  places: readonly Place[],
  look: (place: Place) => Promise<Hit | undefined>,
): Promise<Hit | undefined> {
  let next = 0;
  let hit: Hit | undefined;
  const failures: ServiceError[] = [];
  // A store that throttles or is down would do the same for every other place.
  const isHopeless = (): boolean => failures.filter(({ isPassing }) => isPassing).length > CONCURRENT_REQUESTS;
  const work = async (): Promise<void> => {
    while (hit === undefined && next < places.length && !isHopeless()) {
      try {
        const found = await look(places[next++] as Place);
        hit ??= found;
      } catch (error) {
        if (!(error instanceof ServiceError)) throw error;
        failures.push(error);
      }
    }
  };
  await Promise.all(Array.from({ length: CONCURRENT_REQUESTS }, work));
  if (hit === undefined && failures[0]) throw failures.find(({ isPassing }) => isPassing) ?? failures[0];
  return hit;
}
