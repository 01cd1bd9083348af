const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const CLOCK = /^(.+?)[.,]?[t ]+(\d\d?):(\d\d)(?::[\d.]+)? ?([ap]m)?$/;

const hourOf = (hours: string, half?: string): number =>
  half ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : Number(hours);
const monthNumber = (name: string): number => MONTHS.indexOf(name.slice(0, 3)) + 1;

/** Which of two figures that could both be the month comes first. */
type DateOrder = "day" | "month";

/** Year, month and day. "01/02/2024" is read differently on either side of the Atlantic, so only with an `order`. */
function dateOf(text: string, order?: DateOrder): number[] | undefined {
  const parts = text.split(/[-./, ]+/);
  const [first, second, third] = parts.map(Number);
  if (parts.length !== 3) return undefined;
  if (parts[0].length === 4 && first) return [first, second, third];
  if (monthNumber(parts[0])) return [third, monthNumber(parts[0]), second];
  if (monthNumber(parts[1])) return [third, monthNumber(parts[1]), first];
  if (text.includes(".") || first > 12 || first === second || (order === "day" && second <= 12))
    return [third, second, first];
  return second > 12 || order ? [third, first, second] : undefined;
}

/** A local date and time as a plan holds it, `YYYY-MM-DDTHH:MM`. */
export function timeOf(text: string): string | undefined {
  const [, date, hours, minutes, half] = CLOCK.exec(text.trim().slice(0, 60).toLowerCase()) ?? [];
  const [year, month, day] = (date && dateOf(date)) || [];
  const [mm, dd, hh] = [month, day, hourOf(hours, half)].map((part) => String(part).padStart(2, "0"));
  const time = `${year}-${mm}-${dd}T${hh}:${minutes}`;
  return new Date(`${time}Z`).toJSON()?.startsWith(time) ? time : undefined;
}

const MOMENT =
  /^(?:(.+?)[.,]?(?:[t ]+|$))??(?:(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))? ?([ap]m)? ?(?:z|utc|([+-])(\d\d):?(\d\d)?)?)?$/;
const MS_PER_MINUTE = 60_000;

/** A figure that grows with the time, for putting one log's entries in order. NaN for text that is no time. */
export function momentOf(text: string, order: DateOrder): number {
  const plain = text.trim().slice(0, 60).toLowerCase();
  if (/^\d+(?:\.\d+)?$/.test(plain)) return Number(plain);
  const [all, date, hours = "0", minutes = "0", seconds = "0", half, sign, zoneHours = "0", zoneMinutes = "0"] =
    MOMENT.exec(plain) ?? [];
  const [year, month, day] = date ? (dateOf(date, order) ?? []) : [1970, 1, 1];
  const zone = (sign === "-" ? -1 : 1) * (Number(zoneHours) * 60 + Number(zoneMinutes));
  const sinceMidnight = hourOf(hours, half) * 60 + Number(minutes) + Number(seconds) / 60;
  return all ? Date.UTC(year, month - 1, day) + (sinceMidnight - zone) * MS_PER_MINUTE : NaN;
}
