"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";

// Leaflet needs a window, so the planner is not rendered at build time.
const Planner = dynamic(() => import("@/components/shell/Planner").then((module) => module.Planner), { ssr: false });

export default function Page(): ReactNode {
  return <Planner />;
}
