// The layout of docs/architecture.md. In each list a folder may use only those after it, and none beside it.
const LAYERS = {
  src: ["cli", "bot|mcp", "slack|http", "queue", "config", "answer", "cluster", "engine"],
  "src/bot": ["alerts", "threads", "conversation", "intents|learning", "cases|classifier"],
  "src/cluster": ["checks|investigation", "connection", "storage", "yarn", "history", "net"],
  "src/engine": ["diagnosis", "advice|run", "scan", "event-log", "record|knowledge", "spark", "logs", "units"],
};

const layerRules = Object.entries(LAYERS).flatMap(([parent, layers]) =>
  layers.flatMap((layer, index) =>
    layer.split("|").map((folder) => ({
      name: `${parent}/${folder} uses only what is below it`,
      severity: "error",
      from: { path: `^${parent}/${folder}/` },
      to: { path: `^${parent}/`, pathNot: `^${parent}/(${[folder, ...layers.slice(index + 1)].join("|")})/` },
    })),
  ),
);

const unlistedFolderRules = Object.entries(LAYERS).map(([parent, layers]) => ({
  name: `every folder of ${parent} has a place in LAYERS`,
  severity: "error",
  from: {},
  to: { path: `^${parent}/[^/]+/`, pathNot: `^${parent}/(${layers.join("|")})/` },
}));

export default {
  forbidden: [
    ...layerRules,
    ...unlistedFolderRules,
    { name: "no cycle between files", severity: "error", from: {}, to: { circular: true } },
    { name: "no cycle between folders", severity: "error", scope: "folder", from: {}, to: { circular: true } },
  ],
  options: { includeOnly: "^src/", parser: "swc", tsPreCompilationDeps: true },
};
