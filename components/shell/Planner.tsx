import { useEffect, useState } from "react";
import type { ReactNode } from "react";
import { nameOf } from "@/lib/i18n/names";
import { useEditor } from "@/lib/store/editor";
import { usePreferences, useWording } from "@/lib/store/preferences";
import { startApp } from "@/lib/store/start";
import { useWorkspace } from "@/lib/store/workspace";
import { Dialogs } from "../dialogs/Dialogs";
import { MapView } from "../map/MapView";
import { Toolbar } from "../map/Toolbar";
import { Panel } from "../panels/Panel";
import { watchPresses } from "../ui/afterPress";
import { Header } from "./Header";
import { SaveAlert } from "./SaveState";
import { useIncoming } from "./useIncoming";
import { useShortcuts } from "./useShortcuts";

function Screen(): ReactNode {
  const { t, language } = useWording();
  const dark = usePreferences((state) => state.dark);
  const name = useEditor((state) => nameOf(t, state.plan));
  const presenting = useWorkspace((state) => state.presenting);
  const sheet = useWorkspace((state) => state.sheet);
  const dropping = useIncoming();
  useShortcuts();
  useEffect(watchPresses, []);
  useEffect(() => {
    document.documentElement.lang = language;
    document.documentElement.dataset.theme = dark ? "dark" : "light";
    document.title = `${name} · ${t.app.name}`;
  }, [language, dark, name, t]);

  return (
    <>
      <div className={`planner sheet-${sheet} ${presenting ? "presenting" : ""}`}>
        {!presenting && <Header />}
        <SaveAlert />
        <main>
          <h1 className="visually-hidden">{t.app.name}</h1>
          {!presenting && <Toolbar />}
          <MapView />
          {!presenting && <Panel />}
        </main>
        {dropping && <div className="drop-zone">{t.exchange.drop}</div>}
      </div>
      <Dialogs />
    </>
  );
}

export function Planner(): ReactNode {
  const [ready, setReady] = useState(false);
  useEffect(() => void startApp().then(() => setReady(true)), []);
  return ready && <Screen />;
}
