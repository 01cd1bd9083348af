import type { Metadata, Viewport } from "next";
import type { ReactNode } from "react";
import { en } from "@/lib/i18n/en";
import "leaflet/dist/leaflet.css";
import "./styles/theme.css";
import "./styles/controls.css";
import "./styles/shell.css";
import "./styles/map.css";
import "./styles/panel.css";
import "./styles/charts.css";
import "./styles/dialogs.css";
import "./styles/stopped.css";
import "./styles/phone.css";

export const metadata: Metadata = { title: en.app.name, description: en.app.description };

export const viewport: Viewport = {
  width: "device-width",
  initialScale: 1,
  viewportFit: "cover",
  themeColor: "#1f3a5f",
};

/** Declared in the page, so that its address is relative to the app wherever that is hosted. */
const FONT_FACE =
  "@font-face { font-family: Inter Variable; font-weight: 100 900; font-display: swap; src: url(inter.woff2) }";

export default function Layout({ children }: { children: ReactNode }): ReactNode {
  return (
    <html lang="en">
      <head>
        <link rel="icon" href="icon.svg" />
        <link rel="apple-touch-icon" href="icon-192.png" />
        <link rel="manifest" href="manifest.webmanifest" />
        <style>{FONT_FACE}</style>
      </head>
      <body>
        <noscript>{en.app.needsScript}</noscript>
        {children}
      </body>
    </html>
  );
}
