const MONTHS = ["jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"];
const CLOCK = /^(.+?)[.,]?[t ]+(\d\d?):(\d\d)(?::[\d.]+)? ?([ap]m)?$/;

const monthNumber = (name: string): number => MONTHS.indexOf(name.slice(0, 3)) + 1;

/** Year, month and day. "01/02/2024" is read differently on either side of the Atlantic, so it is not read at all. */
function dateOf(text: string): number[] | undefined {
  const parts = text.split(/[-./, ]+/);
  const [first, second, third] = parts.map(Number);
  if (parts.length !== 3) return undefined;
  if (parts[0].length === 4 && first) return [first, second, third];
  if (monthNumber(parts[0])) return [third, monthNumber(parts[0]), second];
  if (monthNumber(parts[1])) return [third, monthNumber(parts[1]), first];
  if (text.includes(".") || first > 12 || first === second) return [third, second, first];
  return second > 12 ? [third, first, second] : undefined;
}

/** A local date and time as a plan holds it, `YYYY-MM-DDTHH:MM`. */
export function timeOf(text: string): string | undefined {
  const [, date, hours, minutes, half] = CLOCK.exec(text.trim().slice(0, 60).toLowerCase()) ?? [];
  const [year, month, day] = (date && dateOf(date)) || [];
  const hour = half ? (Number(hours) % 12) + (half === "pm" ? 12 : 0) : Number(hours);
  const [mm, dd, hh] = [month, day, hour].map((part) => String(part).padStart(2, "0"));
  const time = `${year}-${mm}-${dd}T${hh}:${minutes}`;
  return new Date(`${time}Z`).toJSON()?.startsWith(time) ? time : undefined;
}
