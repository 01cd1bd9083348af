"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

// Leaflet needs a window, so the planner is never rendered at build time. In the built page, start.ts puts it on screen.
const Planner =
  process.env.NODE_ENV === "production"
    ? undefined
    : dynamic(() => import("@/components/shell/Planner").then((module) => module.Planner), { ssr: false });

export default function Page(): ReactNode {
  return Planner && <Planner />;
}
