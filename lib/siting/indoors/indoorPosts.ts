import { Contacts } from "@/lib/coverage/contact";
import { nearestFirst } from "@/lib/geo/geometry";
import type { LinkModel } from "@/lib/link/model";
import { stationOf } from "@/lib/link/stations";
import { analyse } from "@/lib/network/analyse";
import { pairLink } from "@/lib/network/pairLink";
import { sharedTalkgroupIds } from "@/lib/network/repeaters";
import { newTerminal } from "@/lib/plan/defaults";
import type { Plan, Terminal } from "@/lib/plan/schema";
import { hasRoute, withTerminals } from "../proposal";
import { peopleInContact } from "../routeRemedies";
import type { IndoorSpot } from "./spots";

/** The new posts on the way to someone, the last first, and what the weakest leg has in hand. */
interface Way {
  to: Terminal;
  posts: Terminal[];
  spareDb: number;
}

const MOST_CREWS = 20;
const NEAREST_PEOPLE = 30;

/** The fewest posts that give a crew a leg to one of `starts`; of those, the ones whose weakest leg is strongest. */
function postsFor(crew: Terminal, starts: Terminal[], spots: IndoorSpot[], contacts: Contacts): Terminal[] {
  const { plan, model } = contacts;
  const bestWay = (front: Way[], to: Terminal): Way | undefined =>
    front
      .filter((way) => contacts.with(way.to, stationOf(plan, to), to.talkgroupIds).at(to))
      .map((way) => ({
        to,
        posts: [to, ...way.posts],
        spareDb: Math.min(way.spareDb, pairLink(plan, way.to, to, model).spareDb),
      }))
      .sort((a, b) => b.spareDb - a.spareDb)[0];
  const mates = starts.filter((start) => sharedTalkgroupIds(start, crew).length);
  const talkgroupIds = mates.length ? sharedTalkgroupIds(mates[0], crew).slice(0, 1) : [];
  let left = spots.map((spot) => newTerminal({ ...spot, talkgroupIds }));
  for (let front = mates.map((to): Way => ({ to, posts: [], spareDb: Infinity })); front.length;) {
    const ways = left.map((spot) => bestWay(front, spot));
    left = left.filter((_, i) => !ways[i]);
    front = ways.filter((way) => way !== undefined);
    const arrival = bestWay(front, crew);
    if (arrival) return arrival.posts.slice(1).reverse();
  }
  return [];
}

/** Voice-relay posts at entrances and on floors, for one cut-off crew in a building after another. */
export function indoorPosts(plan: Plan, cutOff: Terminal[], spots: IndoorSpot[], model: LinkModel): Terminal[] {
  const posts: Terminal[] = [];
  const crews = cutOff
    .filter(({ inside }) => inside !== undefined)
    .sort((a, b) => Math.abs(b.floor ?? 0) - Math.abs(a.floor ?? 0));
  for (const crew of spots.length ? crews.slice(0, MOST_CREWS) : []) {
    const now = withTerminals(plan, posts);
    const analysis = analyse(now, model);
    if (hasRoute(analysis, crew.id)) continue;
    const starts = nearestFirst(crew, peopleInContact({ plan: now, analysis })).slice(0, NEAREST_PEOPLE);
    const own = spots.filter(({ inside }) => inside === undefined || inside === crew.inside);
    posts.push(...postsFor(crew, starts, own, new Contacts(now, model)));
  }
  return posts;
}
