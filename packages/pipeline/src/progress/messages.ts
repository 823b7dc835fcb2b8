import { counted, describeProblem, type Notice, type Origin, type Problem } from "@wetdelay/core";

/** Something that a call has to tell. */
export interface Message {
  /** `error`: an input is cut or could not be read. `warning`: something is missing or may mislead. `note`: an assumption. */
  readonly severity: Problem["severity"];
  /** A plain sentence, after the file and line where it has them. */
  readonly message: string;
  /** How many messages with one cause it stands for. It is the first of them. */
  readonly count?: number;
}

interface Group extends Message {
  count: number;
  readonly file: string | undefined;
  /** Where the next few were. */
  readonly others: Origin[];
}

const MAX_NAMED_OTHERS = 3;
/** Each of the first few errors of a kind stands alone, since each is a file that was not read. */
const MAX_SINGLE_ERRORS = 5;

const withoutNumbers = (text: string): string => text.replace(/[-−]?(?<![a-z])\d[\d.,:TZ-]*/g, "#");

/** On a line of a file, what is quoted is a value. */
const causeOf = ({ cause, line }: Problem): string =>
  withoutNumbers(line === undefined ? cause : cause.replace(/"[^"]*"/g, '""'));

/** A notice starts with its station or file, or has a station's name in capitals. */
const causeOfNotice = ({ message }: Notice): string =>
  withoutNumbers(message.replace(/^\S+: /, "").replace(/\b[A-Z][A-Z\d]{3,}\b/g, "#"));

function groupText({ message, count, file, others }: Group): string {
  if (count === 1) return message;
  if (others.length < count - 1) return `${message} (and ${counted(count - 1, "other")} like it; --verbose lists them)`;
  const places = others.map(({ file: other, line }) =>
    other === file && line !== undefined ? `at line ${line}` : `in ${other}${line === undefined ? "" : `:${line}`}`,
  );
  return `${message} (and ${counted(count - 1, "other")} like it, ${[...new Set(places)].join(", ")})`;
}

/** The errors, warnings and notes of one call. They wait for the end of a stage, and those with one cause become one. */
export class Messages {
  /** What the caller has been given. */
  readonly told: Message[] = [];
  /** Whether errors and warnings about files stay apart, as where one file is inspected. */
  listsProblems = false;
  /** The topics of problems that the options of the call have already answered. */
  readonly answered = new Set<string>();
  private readonly seen = new Set<string>();
  private readonly groups = new Map<string, Group>();
  private readonly errorCounts = new Map<string, number>();

  constructor(
    private readonly onNotice: ((message: Message) => void) | undefined,
    private readonly isVerbose: boolean,
  ) {}

  readonly notice = (notice: Notice): void => {
    const { severity, message, topic = causeOfNotice(notice) } = notice;
    if (this.isVerbose) this.tell({ severity, message });
    else if (!this.seen.has(message)) this.hold({ severity, message }, topic);
  };

  readonly problem = (problem: Problem): void => {
    const { severity, topic = causeOf(problem) } = problem;
    const message = describeProblem(problem);
    if (this.seen.has(message) || this.answered.has(topic)) return;
    if (this.isVerbose || (this.listsProblems && severity !== "note") || (severity === "error" && this.isEarly(topic)))
      this.tell({ severity, message });
    else this.hold({ severity, message }, topic, problem);
  };

  /** Gives the messages that are waiting. */
  flush(): void {
    const groups = [...this.groups.values()];
    this.groups.clear();
    for (const group of groups) this.give({ severity: group.severity, message: groupText(group), count: group.count });
  }

  private isEarly(topic: string): boolean {
    const count = (this.errorCounts.get(topic) ?? 0) + 1;
    this.errorCounts.set(topic, count);
    return count <= MAX_SINGLE_ERRORS;
  }

  private hold(message: Message, topic: string, origin?: Origin): void {
    const key = `${message.severity} ${topic}`;
    const group = this.groups.get(key) ?? { ...message, count: 0, file: origin?.file, others: [] };
    this.groups.set(key, group);
    group.count++;
    // A damaged file can have millions of problems, so only the first few are remembered.
    if (origin && group.count > 1 + MAX_NAMED_OTHERS) return;
    if (origin && group.count > 1) group.others.push(origin);
    this.seen.add(message.message);
  }

  private tell(message: Message): void {
    if (this.seen.has(message.message)) return;
    this.seen.add(message.message);
    this.give({ ...message, count: 1 });
  }

  private give(message: Message): void {
    this.told.push(message);
    this.onNotice?.(message);
  }
}
