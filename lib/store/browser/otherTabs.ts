/** Release 1 listens for plans too, and takes every message there for a plan's id. */
const NAMES = { plans: "dmo-planner", files: "dmo-planner.files", pictures: "dmo-planner.pictures" };
type Topic = keyof typeof NAMES;

const channels: Partial<Record<Topic, BroadcastChannel>> = {};
const channelOf = (topic: Topic): BroadcastChannel => (channels[topic] ??= new BroadcastChannel(NAMES[topic]));

/** Tells the app's other tabs that a record has been written or deleted. */
export function announce(topic: Topic, id: string): void {
  channelOf(topic).postMessage(id);
}

export function onAnnounced(topic: Topic, follow: (id: string) => void): void {
  channelOf(topic).onmessage = ({ data }: MessageEvent<string>) => follow(data);
}
