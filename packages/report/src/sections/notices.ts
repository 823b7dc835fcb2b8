import { groupBy, type Notice, type Study } from "@wetdelay/core";
import type { Block } from "../page/block.js";
import { type Markup, markup } from "../page/markup.js";
import { counted, grouped } from "../page/words.js";

const MAX_OPEN_TOPICS = 12;
const MAX_TOPICS = 300;
const MAX_OF_A_TOPIC = 100;

type Topic = readonly [Notice, ...Notice[]];

/** A notice without a topic is one by itself. */
const topicsOf = (notices: readonly Notice[], severity: Notice["severity"]): Topic[] => [
  ...groupBy(
    notices.filter((notice) => notice.severity === severity),
    ({ topic, message }) => topic ?? message,
  ).values(),
];

/** The first items of a list behind a fold, and how many are not listed. */
function folded<Item>(
  items: readonly Item[],
  limit: number,
  summary: string,
  itemOf: (item: Item) => Markup,
): Markup | false {
  const unlisted =
    items.length > limit && markup`<p>The other ${grouped(items.length - limit)} are not listed here.</p>`;
  return (
    items.length > 0 &&
    markup`<details><summary>${grouped(items.length)} ${summary}</summary><ul class="notices">${items.slice(0, limit).map(itemOf)}</ul>${unlisted}</details>`
  );
}

const topicItem = ([first, ...rest]: Topic): Markup =>
  markup`<li>${first.message}${folded(rest, MAX_OF_A_TOPIC, "more like it", ({ message }) => markup`<li>${message}</li>`)}</li>`;

/** The warnings or the notes: one of each topic, with the others folded under it. */
export function noticeList(notices: readonly Notice[], severity: Notice["severity"], heading: string): Block {
  const topics = topicsOf(notices, severity);
  return (
    topics.length > 0 &&
    markup`<h3 id="${severity}s">${heading}</h3><ul class="notices">${topics.slice(0, MAX_OPEN_TOPICS).map(topicItem)}</ul>${folded(topics.slice(MAX_OPEN_TOPICS), MAX_TOPICS - MAX_OPEN_TOPICS, "more", topicItem)}`
  );
}

/** Sends the reader of the answer to the warnings, where there are any. */
export function warningsPointer({ notices }: Study): Block {
  const { length } = topicsOf(notices, "warning");
  return (
    length > 0 &&
    markup`<p class="small">Read the <a href="#warnings">${counted(length, "warning")}</a> before you use these results.</p>`
  );
}
