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
    operator?: string;
  };
  corrected: {
    question?: string;
    answer?: string;
    assessment?: number;
    event?: string;
  };
  answered: {
    question?: string;
    answer?: string;
    assessment?: number;
    event?: string;
  };
  settled: {
    kind?: string;
    level?: string | null;
  };
  caught_up: {
    positions?: Record<string, number>;
  };
  unpicked: {
    card?: string;
  };
  picked: {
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
  began_corrected: {
    since?: number;
  };
  noted: {
    field: string;
    text: string;
    source?: string;
    redacted?: boolean;
    merged?: any;
  };
  ticked: {
    item?: string;
    done?: boolean;
    by_eye?: boolean;
    sends?: boolean;
  };
  handed_over: {
    calls?: string[];
    hospital?: string;
    follows?: string[];
  };
  closed: {
    outcome: "ambulance" | "fire" | "rescue" | "other" | "no_dispatch";
    merged?: any;
  };
  reopened: {
    merged?: any;
  };
  unit_sent: {
    unit?: string;
    kind?: string;
    aid?: boolean;
    items?: string[];
    diverts?: string;
    follows?: string[];
  };
  unit_moved: {
    unit?: string;
    status?: string;
    run?: string;
    to?: string;
    mistaken?: boolean;
    covers?: Record<string, string>;
  };
  unit_undone: {
    unit?: string;
    status?: string;
  };
  inquired: {
    hospital?: string;
    reply?: string;
    reason?: string | null;
    after?: number;
    arrest?: boolean;
    follows?: string[];
  };
  refusal_explained: {
    event?: string;
    hospital?: string;
    reason?: string | null;
  };
  bed_released: {
    event?: string;
    hospital?: string;
  };
  inquiry_undone: {
    after?: number;
  };
  joined: {
    into?: string;
    how?: string;
  };
  distinguished: {
    from?: string;
  };
  finished: {
    why?: string;
    part?: string;
    covers?: Record<string, string>;
    after?: number;
    proposed?: boolean;
  };
  called_back: {
    reply?: string;
  };
  undone: {
    event?: string;
  };
  retimed: {
    event?: string;
    time?: number;
  };
  classified: {
    incident?: string;
    category?: string;
  };
  detailed: {
    name?: string;
    value?: string;
  };
  counted: {
    colour?: string;
    count?: number;
  };
  coloured: {
    colour?: string;
    severity?: Record<string, number>;
    replaces?: string[];
  };
  notified: {
    who?: string;
  };
  crew_reported: {
    job?: string;
    revision?: number;
    unit?: string;
    run?: string;
    kind?: string;
    times?: Record<string, number>;
    shifts?: Record<string, number>;
    hospitals?: Record<string, string>;
    replies?: Record<string, string>;
    for_arrest?: string[];
    why?: string;
    part?: string;
    covers?: Record<string, string>;
    held?: string[];
    elsewhere?: string[];
  };
  crew_declined: {
    event?: string;
    value?: string;
  };
  service_changed: {
    unit: string;
    off: boolean;
    seen?: string[];
  };
  board_added: {
    about: string;
  };
  board_removed: {
    about: string;
    seen: string[];
  };
  signed_in: {
    operator?: string;
    seen?: string[];
  };
  disaster_ended: {
    operator?: string;
    seen?: string[];
  };
  disaster_declared: {
    operator?: string;
    seen?: string[];
  };
  shown: {
    level?: string | null;
    codes?: string[];
    actions?: string[];
    scripts?: string[];
    unconfirmed?: string[];
    offered?: string[];
  };
  resumed: Record<string, never>;
  held: Record<string, never>;
  unfinished: Record<string, never>;
  separated: Record<string, never>;
  recognised: Record<string, never>;
  no_unit: Record<string, never>;
  script_closed: Record<string, never>;
  override_cleared: Record<string, never>;
}

export type EventType = keyof EventData;

interface Envelope {
  format: 1 | 2;
  id: string;
  stream: "call" | "desk" | "drill";
  call: string;
  n: number;
  occurred: number;
  recorded: number;
  device?: string;
  seq?: number;
}

/** An event, as docs/records.md describes it. Testing its `type` narrows its `data`. */
export type CallEvent<T extends EventType = EventType> = { [K in T]: Envelope & { type: K; data: EventData[K] } }[T];
