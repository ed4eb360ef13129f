/** True for a problem that was found in a run's metrics rather than in its logs. */
export function isMeasured({ id }: { id: string }): boolean {
  return id.startsWith("measured-");
}
