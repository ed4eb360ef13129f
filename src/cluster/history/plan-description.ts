/** One operator of a query's `planDescription`. */
export interface DescribedOperator {
  /** Its entry in the tree, which begins with its name. */
  heading: string;
  /** Such as `Left keys` and `Location`. Empty in Spark 3.0 and where `spark.sql.ui.explainMode` is not `formatted`. */
  fields: Record<string, string>;
}

const BRANCH = /^[\s:+-]*(?:\*(?:\(\d+\))? )?/;
const NUMBER = / \((\d+)\)(?:, Statistics\(.*)?$/;
const JOIN_HEADING = /^\w+ (\w+(?: Build\w+)?)/;

/** The operators of the current physical plan, parents first. */
export function describedOperators(description: string): DescribedOperator[] {
  const [tree = "", ...sections] = (description.split("== Physical Plan ==\n").at(-1) ?? "").split(/\n{2,}/);
  const fields = new Map(sections.map((section) => [/^\((\d+)\) /.exec(section)?.[1] ?? "", fieldsOf(section)]));
  return (tree.split(/^.*== Initial Plan ==$/m)[0] ?? "").split("\n").map((line) => ({
    heading: line
      .replace(BRANCH, "")
      .replace(NUMBER, "")
      .replace(/^FileScan /, "Scan "),
    fields: fields.get(NUMBER.exec(line)?.[1] ?? "none") ?? {},
  }));
}

/** The operator's line as an event log has it, such as `SortMergeJoin [id#1L], [id#7L], Inner`. */
export function lineOf(name: string, { heading, fields }: DescribedOperator): string {
  if (Object.keys(fields).length === 0) return heading;
  if ("Keys" in fields) return `${name}(keys=${fields.Keys}, functions=${fields.Functions})`;
  const condition = fields["Join condition"];
  if (condition === undefined) return `${name} ${fields.Arguments ?? fields.Condition ?? fields.Output ?? ""}`.trim();
  const kind = JOIN_HEADING.exec(heading)?.[1]?.split(" ") ?? [];
  // A join with no keys names its build side first.
  const parts = "Left keys" in fields ? [fields["Left keys"], fields["Right keys"], ...kind] : kind.reverse();
  return `${name} ${[...parts, ...(condition === "None" ? [] : [condition])].join(", ")}`.trim();
}

function fieldsOf(section: string): Record<string, string> {
  const pairs = [...section.matchAll(/^([A-Z][A-Za-z ]*?)(?: ?\[\d+\])? ?: (.*)$/gm)];
  return Object.fromEntries(pairs.map(([, key, value]) => [key, value]));
}
