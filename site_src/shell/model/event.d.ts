// Written by tests/tools/write_event_types.py from engine/shirei/_calls/event_types.py. Do not edit.
// biome-ignore-all lint/suspicious/noExplicitAny: the table allows any value there.

/** The data of each type of event. */
export interface EventData {
  opened: {
    pack: string;
    hash: string;
    options?: Record<string, boolean | number>;
    label: string;
    language?: string;
    utcOffset?: number;
    approval?: string;
    clinical?: string;
    paper?: boolean;
    demonstration?: boolean;
    drill?: any;
  };
  answered: {
    question?: string;
    answer?: string;
    assessment?: number;
  };
  corrected: {
    question?: string;
    answer?: string;
    assessment?: number;
  };
  picked: {
    card?: string;
  };
  unpicked: {
    card?: string;
  };
  collapsed: {
    assessment?: number;
  };
  overridden: {
    level?: string | null;
    add?: string;
    drop?: string;
    line?: string;
    card?: string;
  };
  override_cleared: Record<string, never>;
  script_opened: {
    script?: string;
    restart?: boolean;
  };
  script_stepped: {
    script?: string;
    step?: string;
    choice?: string;
    assessment?: number;
  };
  script_back: {
    script?: string;
    step?: string;
    assessment?: number;
  };
  script_closed: Record<string, never>;
  began_corrected: {
    since?: number;
  };
  noted: {
    field: string;
    text: string;
    redacted?: boolean;
  };
  ticked: {
    item?: string;
    done?: boolean;
  };
  handed_over: Record<string, never>;
  closed: {
    outcome: "ambulance" | "fire" | "rescue" | "other" | "no_dispatch";
  };
  reopened: {
    merged?: any;
  };
  unit_sent: {
    unit?: string;
    kind?: string;
    aid?: boolean;
    items?: string[];
  };
  unit_moved: {
    unit?: string;
    status?: string;
  };
  unit_undone: {
    unit?: string;
    status?: string;
  };
  no_unit: Record<string, never>;
  inquired: {
    hospital?: string;
    reply?: string;
    reason?: string | null;
    after?: number;
  };
  inquiry_undone: {
    after?: number;
  };
  called_back: Record<string, never>;
  joined: {
    into?: string;
    how?: string;
  };
  separated: Record<string, never>;
  distinguished: {
    from?: string;
  };
  finished: Record<string, never>;
  unfinished: Record<string, never>;
  shown: {
    level?: string | null;
    codes?: string[];
    actions?: string[];
    scripts?: string[];
    unconfirmed?: string[];
  };
  held: Record<string, never>;
  resumed: Record<string, never>;
}

export type EventType = keyof EventData;

interface Envelope {
  format: 1;
  id: string;
  stream: "call" | "drill";
  call: string;
  n: number;
  occurred: number;
  recorded: number;
  device?: string;
  seq?: number;
}

/** An event, as docs/records.md describes it. Testing its `type` narrows its `data`. */
export type CallEvent<T extends EventType = EventType> = { [K in T]: Envelope & { type: K; data: EventData[K] } }[T];
