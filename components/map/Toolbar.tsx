import { MousePointer2, PenLine, Pentagon, Radio, Ruler, Star, Truck } from "lucide-react";
import type { LucideIcon } from "lucide-react";
import type { ReactNode } from "react";
import type { Messages } from "@/lib/i18n";
import { useWording } from "@/lib/store/preferences";
import { finishDraft } from "@/lib/store/tools";
import { chooseTool, useWorkspace } from "@/lib/store/workspace";
import type { Tool } from "@/lib/store/workspace";

/** One button a group; the banner over the map offers the group's other tools. */
const GROUPS: [keyof Messages["map"]["group"], LucideIcon, Tool[]][] = [
  ["select", MousePointer2, ["select"]],
  ["command", Star, ["command", "commandOnFoot"]],
  ["handheld", Radio, ["handheld"]],
  ["vehicle", Truck, ["vehicle", "repeater"]],
  ["area", Pentagon, ["polygon", "circle", "line", "building", "outline"]],
  ["measure", Ruler, ["measure"]],
  ["mark", PenLine, ["note", "arrow", "incident", "staging", "hazard"]],
];

export function toolGroupOf(tool: Tool): Tool[] {
  return GROUPS.find(([, , tools]) => tools.includes(tool))?.[2] ?? [tool];
}

export const focusMap = (): void => document.getElementById("map")?.focus({ preventScroll: true });

/** A shape in hand is finished, not lost. Focus goes to the map, where the keys work the tool. */
export function pickTool(tool: Tool, toolFor?: string): void {
  finishDraft();
  chooseTool(tool, toolFor);
  focusMap();
}

export function Toolbar(): ReactNode {
  const { t } = useWording();
  const tool = useWorkspace((state) => state.tool);
  return (
    <div className="toolbar" role="group" aria-label={t.map.tools}>
      {GROUPS.map(([name, Icon, tools]) => (
        <button
          key={name}
          type="button"
          aria-label={name === "command" ? t.terms.role.command : undefined}
          aria-pressed={tools.includes(tool)}
          onClick={() => pickTool(tools[0])}
        >
          <Icon size={20} aria-hidden />
          {t.map.group[name]}
        </button>
      ))}
    </div>
  );
}
