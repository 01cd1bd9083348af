import { useEffect, useEffectEvent, useRef, useState } from "react";
import type { ReactNode } from "react";
import type { UnknownSystem } from "@/lib/i18n/codes/terrain";
import { crsText } from "@/lib/i18n/crsText";
import { notify, notifyError } from "@/lib/store/notices";
import { useWording } from "@/lib/store/preferences";
import { addTerrainFile } from "@/lib/store/saving/terrainFiles";
import { TerrainError } from "@/lib/terrain/failure";
import { prjNameOf } from "@/lib/terrain/read/choices";
import { changeSettings } from "../../panels/QuickSettings";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Remark } from "../../ui/status";
import { CrsChooser } from "../CrsChooser";
import type { CrsChoice } from "../CrsChooser";
import "../crs/crs.css";

interface Question {
  file: File;
  failure: UnknownSystem;
}

const isPrj = ({ name }: File): boolean => /\.prj$/i.test(name);
const belongsTo = (prj: File, { name }: File): boolean => prj.name.toLowerCase() === prjNameOf(name);
const reveal = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: "start" });

/** Adds terrain files, with their .prj files before or after them. It asks about each whose system stays unknown. */
export function AddTerrain(): ReactNode {
  const w = useWording();
  const say = crsText(w).terrain;
  const loosePrjs = useRef<File[]>([]);
  const [questions, setQuestions] = useState<Question[]>([]);
  const [choice, setChoice] = useState<CrsChoice>();
  const [reading, setReading] = useState<File[]>([]);
  const drop = (file: File): void => setQuestions((all) => all.filter((each) => each.file !== file));

  const add = async (file: File, prj?: File, chosen?: CrsChoice): Promise<void> => {
    setReading((all) => [...all, file]);
    try {
      await addTerrainFile(file, { ...chosen, prj });
      drop(file);
      changeSettings({ terrain: "files" });
    } catch (error) {
      const failure = error instanceof TerrainError ? error.failure : undefined;
      if (failure?.code !== "crs") return notifyError(error);
      setQuestions((all) => [...all.filter((each) => each.file !== file), { file, failure }]);
    } finally {
      setReading((all) => all.filter((each) => each !== file));
    }
  };
  const take = async (files: File[]): Promise<void> => {
    const prjs = [...files.filter(isPrj), ...loosePrjs.current];
    const answered = questions.map(({ file }) => file).filter((file) => prjs.some((prj) => belongsTo(prj, file)));
    const grids = [...answered, ...files.filter((file) => !isPrj(file))];
    // A .prj serves once, as the next region's grid may have the same name.
    loosePrjs.current = prjs.filter((prj) => !grids.some((grid) => belongsTo(prj, grid)));
    if (!grids.length) notify({ text: say.prjAlone(files[0].name) });
    for (const grid of grids)
      await add(
        grid,
        prjs.find((prj) => belongsTo(prj, grid)),
      );
  };

  const sayLeftOut = useEffectEvent(() => {
    if (questions.length)
      notify({ text: say.notAdded(questions.map(({ file }) => file.name).join(", ")), fault: true });
  });
  useEffect(() => () => sayLeftOut(), []);

  const asked = questions.at(0);
  return (
    <>
      <FileButton label={w.t.settings.addTerrainFile} onFiles={(files) => void take(files)} />
      {reading.length > 0 && (
        <p className="hint" role="status">
          {say.reading(reading[0].name)}
        </p>
      )}
      {asked && (
        <div className="crs-question stack" key={asked.file.name} ref={reveal}>
          <Remark tone="warning">{w.t.terrainData.failure({ ...asked.failure, name: asked.file.name })}</Remark>

          <CrsChooser
            ask={say.ask}
            points={asked.failure.points}
            fixedOrder={!asked.failure.eitherOrder}
            value={choice}
            onChange={setChoice}
          />

          <div className="actions">
            <Button
              label={say.add}
              look="primary"
              disabled={!choice || reading.length > 0}
              onClick={() => void add(asked.file, undefined, choice)}
            />
            <Button label={say.leaveOut} onClick={() => drop(asked.file)} />
          </div>
        </div>
      )}
    </>
  );
}
