// The limits on what a link may bring. Those of a call are an import's.

/** No message to a peer is longer, so that every browser's data channel takes it. */
export const MOST_FRAME_BYTES = 16000;
/** One message from a server, or one that a peer's frames add up to. It may be a whole day's document. */
export const MOST_MESSAGE_BYTES = 64e6;
export const MOST_DOCUMENT_BYTES = 64e6;
/** A pack, a shared text, or the events of one call. */
export const MOST_TEXT_CHARACTERS = 8e6;
export const MOST_EVENTS_IN_CALL = 10000;
export const MOST_DATA_DEPTH = 8;
/** All of one desk's presence, as JSON. */
export const MOST_PRESENCE_CHARACTERS = 32000;
export const MOST_DESKS = 100;

/** What one link may bring at once, and then each second. */
export const MESSAGE_RATE = { burst: 20000, perSecond: 2000 };
export const BYTE_RATE = { burst: 200e6, perSecond: 2e6 };

/** A call travels for this long after it came in, and for as long as it is on the board. */
export const RECENT_DAYS = 2;
