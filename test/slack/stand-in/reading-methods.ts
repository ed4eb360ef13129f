import { type Channel, type Message, type Methods, type Payload, Refusal, type Workspace } from "./workspace.js";

const MAX_PAGE = 999;
const LISTED_TYPES = { public_channel: "channel", private_channel: "group", im: "im", mpim: "mpim" };

const scopeFor = (type: string, action: "history" | "read") => `${type.endsWith("im") ? type : `${type}s`}:${action}`;
const isTrue = (value: unknown) => value === true || value === "true" || value === "1";

function pageOf<Item>(all: Item[], { cursor, limit = 100 }: Payload) {
  const [, start] = cursor ? (/^from:(\d+)$/.exec(Buffer.from(cursor, "base64").toString()) ?? []) : [0, 0];
  if (start === undefined) throw new Refusal("invalid_cursor");
  const end = Number(start) + Math.min(Number(limit), MAX_PAGE);
  const next_cursor = end < all.length ? btoa(`from:${end}`) : "";
  return { items: all.slice(Number(start), end), has_more: end < all.length, response_metadata: { next_cursor } };
}

function pageOfMessages(messages: Message[], args: Payload): Payload {
  for (const bound of ["oldest", "latest"]) {
    if (args[bound] && !/^\d+(\.\d{1,6})?$/.test(args[bound])) throw new Refusal(`invalid_ts_${bound}`);
  }
  const within = ({ ts }: Message) =>
    (isTrue(args.inclusive) && [args.oldest, args.latest].includes(ts)) ||
    (Number(ts) > Number(args.oldest ?? 0) && Number(ts) < Number(args.latest ?? Infinity));
  const { items, ...paging } = pageOf(
    messages.filter((message) => message.ts === args.ts || within(message)),
    args,
  );
  return {
    messages: items.map(({ channel: _, metadata, ...message }) => ({
      ...message,
      ...(metadata && { metadata: isTrue(args.include_all_metadata) ? metadata : { event_type: metadata.event_type } }),
    })),
    ...paging,
  };
}

function describeChannel({ id, name, type, hasBot, isExternal, isArchived = false }: Channel): Payload {
  const sharing = { is_shared: isExternal, is_ext_shared: isExternal, is_pending_ext_shared: false };
  const kind = { is_channel: type !== "im", is_private: type === "group", is_im: type === "im" };
  return { id, name, is_member: hasBot, is_archived: isArchived, ...kind, ...sharing };
}

/** The methods that read channels, their messages and their files. */
export function readingMethods(workspace: Workspace): Methods {
  function readable(id: string): Message[] {
    workspace.requireScope(scopeFor(workspace.joinedChannel(id).type, "history"));
    return workspace.messages.filter(({ channel }) => channel === id);
  }

  function list(args: Payload, isListed: (channel: Channel) => boolean, describe = describeChannel): Payload {
    const types = (args.types ?? "public_channel").split(",").map((name: string) => LISTED_TYPES[name.trim()]);
    if (types.includes(undefined)) throw new Refusal("invalid_types");
    for (const type of types) workspace.requireScope(scopeFor(type, "read"));
    if (args.limit && !(/^\d+$/.test(args.limit) && args.limit <= MAX_PAGE)) throw new Refusal("invalid_limit");
    const all = [...workspace.channels.values()].filter((each) => types.includes(each.type) && isListed(each));
    const { items, response_metadata } = pageOf(all, args);
    // Slack filters a page after it has cut it, so a page may be short, or empty, and still not be the last.
    const kept = items.filter(({ isArchived }) => !(isArchived && isTrue(args.exclude_archived)));
    return { channels: kept.map(describe), response_metadata };
  }

  return {
    "conversations.info": (args) => {
      const channel = workspace.visibleChannel(args.channel);
      workspace.requireScope(scopeFor(channel.type, "read"));
      return { channel: describeChannel(channel) };
    },
    "conversations.history": (args) => {
      const all = readable(args.channel);
      const unthreaded = all
        .filter((message) => !message.thread_ts)
        .map((message) => {
          const reply_count = all.filter(({ thread_ts }) => thread_ts === message.ts).length;
          return reply_count > 0 ? { ...message, reply_count } : message;
        });
      return pageOfMessages(unthreaded.reverse(), args);
    },
    "conversations.replies": (args) => {
      const thread = readable(args.channel).filter(({ ts, thread_ts }) => ts === args.ts || thread_ts === args.ts);
      if (thread.length === 0) throw new Refusal("thread_not_found");
      return pageOfMessages(thread, args);
    },
    "conversations.list": (args) => list(args, ({ type, hasBot }) => type === "channel" || hasBot),
    "users.conversations": (args) =>
      list(
        args,
        ({ hasBot }) => hasBot,
        (channel) => ({ ...describeChannel(channel), is_member: undefined }),
      ),
    "files.info": (args) => {
      const file = workspace.files.get(args.file);
      if (!file) throw new Refusal("file_not_found");
      if (file.isDeleted) throw new Refusal("file_deleted");
      return { file: workspace.describeFile(file) };
    },
  };
}
