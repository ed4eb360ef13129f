/** What a request names on EMR. It travels in place of an application id, as `<cluster id>/<step or application id>`. */
export type EmrTarget = { clusterId: string } & ({ stepId: string } | { applicationId: string });

const CLUSTER = "j-[0-9A-Z]{8,32}";
const STEP = "s-[0-9A-Z]{8,32}";
const TARGET = new RegExp(String.raw`^(${CLUSTER})/(?:(?:steps/)?(${STEP})|(application_\d{10,13}_\d{4,9}))$`);

export const EMR_CLUSTER_ID = new RegExp(`^${CLUSTER}$`);
export const EMR_STEP_ID = new RegExp(`^${STEP}$`);

/** For an argument that should be nothing but `j-…/s-…` or `j-…/application_…`. */
export function parseEmrTarget(argument: string): EmrTarget | undefined {
  const [, clusterId, stepId, applicationId] = TARGET.exec(argument) ?? [];
  if (clusterId && stepId) return { clusterId, stepId };
  return clusterId && applicationId ? { clusterId, applicationId } : undefined;
}

/** `j-…/s-…`, where a text names one cluster and a step: in words, in a link to AWS's console or in a path. */
export function findEmrStep(text: string): string | undefined {
  const idsLike = (id: string): string[] => [...new Set(text.match(new RegExp(`(?<![\\w-])${id}(?![\\w-])`, "g")))];
  const [clusterId, another] = idsLike(CLUSTER);
  const stepId = idsLike(STEP).at(-1);
  return clusterId && stepId && !another ? `${clusterId}/${stepId}` : undefined;
}
