import type { NoticeOptions } from "../records/notice.js";

/** Tells of one GNSS station. Each notice has a topic, so that a network gives one line for each cause. */
export interface StationNotices {
  note(topic: string, message: string): void;
  warn(topic: string, message: string): void;
}

/** Notices that begin with a station's name. */
export function stationNotices(id: string, { onNotice }: NoticeOptions): StationNotices {
  return {
    note: (topic, message) => onNotice?.({ severity: "note", message: `${id}: ${message}`, topic }),
    warn: (topic, message) => onNotice?.({ severity: "warning", message: `${id}: ${message}`, topic }),
  };
}
