import { device as en } from "./en/device";
import type { DeviceText } from "./en/device";
import { formatNumber } from "./formatting";
import type { Language } from "./index";
import { device as ko } from "./ko/device";

/** The part of the catalogue about this device's plans and preferences. It loads with their dialogs, not at the start. */
export const DEVICE_TEXT: Record<Language, DeviceText> = { en, ko };

/** "3 kB", "16.8 MB", "1.2 GB". */
export function formatBytes(bytes: number): string {
  if (bytes < 999_000) return `${Math.ceil(bytes / 1e3)} kB`;
  return bytes < 999e6 ? `${formatNumber(bytes / 1e6, 1)} MB` : `${formatNumber(bytes / 1e9, 1)} GB`;
}

export function formatTime(time: number, language: Language): string {
  return new Date(time).toLocaleString(language === "en" ? "en-GB" : language, {
    dateStyle: "medium",
    timeStyle: "short",
  });
}
