import { setTimeout as sleep } from "node:timers/promises";
import { missingModule } from "../bot/failures.js";
import { MENTION } from "../bot/thread.js";
import { notify, textOf, type World } from "../bot/world.js";
import type { Message, Said } from "../slack/stand-in/slack-stand-in.js";
import type { BotProcess } from "./bot-process.js";

/** One request. Its failure is like no other's, so that none is folded into another's thread. */
export interface Request {
  way: string;
  acknowledged: Promise<boolean>;
  /** There should be one of these. */
  parents(): Message[];
  /** Which of the replies in its thread are this request's. There should be one. By default, all but a follow-up's. */
  owns?(reply: Message): boolean;
  isRight(reply: Message): boolean;
}

const WAYS = "paste command paste poll words paste file paste button webhook paste command".split(" ");
const WEBHOOK_TRIES = 60;
const LONG_AGO = { startedTime: 1, finishedTime: 2 };

export const isFollowUpReply = (reply: Message): boolean => /try this next|nothing more to suggest/.test(textOf(reply));

const hasFix = (reply: Message): boolean => textOf(reply).includes("did-not-work");

/** Digits would be taken for a date or a serial number, and left out of fingerprints. */
export const wordFor = (number: number): string =>
  `m${String(number).replace(/\d/g, (digit) => "abcdefghij"[Number(digit)] ?? "")}x`;

/** People, schedulers and failing jobs, spread over channels so that Slack's rates let them through in a minute. */
export class Traffic {
  readonly routes: { name: string; channel: string }[];
  /** The messages so far, for a fault to deliver again. */
  readonly said: Said[] = [];
  private readonly pasteChannels: string[];
  private readonly commandChannels: string[];
  /** The pastes that no follow-up has come under. */
  private readonly open: Said[] = [];
  private count = 0;

  constructor(private readonly world: World) {
    const channels = (length: number) => Array.from({ length }, () => world.slack.addChannel());
    this.pasteChannels = channels(47);
    this.commandChannels = channels(13);
    this.routes = channels(11).map((channel, team) => ({ name: `team${team}-*`, channel }));
  }

  send(bots: BotProcess[]): Request {
    const { slack, cluster } = this.world;
    const number = this.count++;
    const pick = <Item>(items: readonly Item[]) => items[number % items.length] as Item;
    const user = `U${number % 211}`;
    const wanted = pick(WAYS);
    const isFollowUp = wanted === "words" || wanted === "button";
    const followUp = isFollowUp ? this.followUp(wanted, user) : undefined;
    if (followUp) return followUp;
    const way = isFollowUp ? "paste" : wanted;
    const { log, shows } = missingModule(wordFor(number));
    const request = { way, isRight: (reply: Message) => shows.test(textOf(reply)) };
    const naming = (channel: string, words: string) => () =>
      slack.botMessages(channel).filter((message) => textOf(message).includes(words));

    if (way === "paste" || way === "file") {
      const content = way === "paste" ? { text: log } : { files: [{ name: "driver.log", content: log }] };
      const said = slack.say({ channel: pick(this.pasteChannels), user, ...content });
      this.said.push(said);
      this.open.push(said);
      return {
        ...request,
        acknowledged: said.receipt.then((each) => each.acknowledged),
        parents: () => [said.message],
      };
    }
    if (way === "command") {
      const { id } = cluster.finish({ log, ...LONG_AGO });
      const channel = pick(this.commandChannels);
      const acknowledged = slack.command({ channel, user, text: id }).then((each) => each.acknowledged);
      return { ...request, acknowledged, parents: naming(channel, id) };
    }
    const route = pick(this.routes);
    const name = route.name.replace("*", wordFor(number));
    if (way === "poll") cluster.finish({ name, log });
    const acknowledged = way === "poll" ? Promise.resolve(true) : notifyUntilTaken(bots, { id: name, job: name, log });
    return { ...request, acknowledged, parents: naming(route.channel, name) };
  }

  /** "It didn't work" under a reply. Undefined while no reply is without a follow-up. */
  private followUp(way: string, user: string): Request | undefined {
    const { slack } = this.world;
    const index = this.open.findIndex(({ message }) => this.world.thread(message).some(hasFix));
    const parent = index < 0 ? undefined : this.open.splice(index, 1)[0]?.message;
    if (!parent) return undefined;
    const said =
      way === "words" && slack.say({ channel: parent.channel, threadTs: parent.ts, user, text: `${MENTION} no luck` });
    if (said) this.said.push(said);
    const receipt = said ? said.receipt : slack.click(this.world.thread(parent)[0] as Message, "did-not-work", user);
    const acknowledged = receipt.then((each) => each.acknowledged);
    return { way, acknowledged, parents: () => [parent], owns: isFollowUpReply, isRight: isFollowUpReply };
  }
}

/** As a scheduler behind a load balancer does. */
async function notifyUntilTaken(bots: BotProcess[], body: object): Promise<boolean> {
  for (let tries = 0; tries < WEBHOOK_TRIES; tries++, await sleep(500)) {
    const response = await notify(bots[tries % bots.length]?.url ?? "", body).catch(() => undefined);
    if (response?.status === 202) return true;
  }
  return false;
}
