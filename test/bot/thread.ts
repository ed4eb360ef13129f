import { IDS, type Message, type Saying } from "../slack/stand-in/slack-stand-in.js";
import type { World } from "./world.js";

export const MENTION = `<@${IDS.botUser}>`;

/** A message's words, links and buttons, as a person reads them. */
export function readable(node): string {
  if (Array.isArray(node)) return node.map(readable).filter(Boolean).join("\n");
  if (node?.blocks) return readable(node.blocks);
  if (node?.type === "button") return `[${node.text.text}]`;
  if (node?.type === "link") return `${node.text ?? ""} <${node.url}>`;
  if (node?.user_id ?? node?.usergroup_id) return `@${node.user_id ?? node.usergroup_id}`;
  if (typeof node?.text === "string") return node.text;
  const children = [node?.text, ...(node?.elements ?? [])].filter(Boolean);
  return node?.type === "rich_text_section" ? children.map(readable).join("") : readable(children);
}

/** The reply with the buttons that version 0.1.0 gave it. */
export function asReleased(reply: Message): Message {
  const value = reply.blocks?.at(-1)?.elements[0].value;
  const labels = { "full-report": "Full report", helped: "Helped", wrong: "Wrong" };
  const elements = Object.entries(labels).map(([action_id, text]) => ({
    type: "button",
    action_id,
    value,
    text: { type: "plain_text", text },
  }));
  return { ...reply, blocks: [{ type: "actions", elements }] };
}

/** A person's side of a thread. Each action resolves to all that the bot then posts there: "" for silence. */
export class Thread {
  /** The bot's reply to the first message. */
  first = "";

  static async start(world: World, text: string, saying: Partial<Saying> = {}): Promise<Thread> {
    const channel = saying.channel ?? world.slack.addChannel();
    const { message, receipt } = world.slack.say({ text: `${MENTION} ${text}`, ...saying, channel });
    const thread = new Thread(world, message);
    thread.first = await thread.after(() => receipt, 0);
    return thread;
  }

  constructor(
    private readonly world: World,
    readonly parent: Message,
  ) {}

  get replies(): Message[] {
    return this.world.thread(this.parent);
  }

  say(text: string, { mention = true, ...saying }: Partial<Saying> & { mention?: boolean } = {}): Promise<string> {
    const place = { channel: this.parent.channel, threadTs: this.parent.ts };
    return this.after(
      () => this.world.slack.say({ ...place, text: mention ? `${MENTION} ${text}` : text, ...saying }).receipt,
    );
  }

  /** On the bot's latest message, unless another is given. */
  click(button: string, message = this.replies.at(-1) as Message): Promise<string> {
    return this.after(() => this.world.slack.click(message, button));
  }

  private async after(act: () => Promise<unknown>, known = this.replies.length): Promise<string> {
    await act();
    await this.world.hurry();
    return readable(this.replies.slice(known));
  }
}
