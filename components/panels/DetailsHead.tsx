import { ArrowLeft, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { deleteSelection } from "@/lib/store/commands";
import { useWording } from "@/lib/store/preferences";

import { Button } from "../ui/Button";
import { openTab } from "./openTab";

interface Props {
  title: string;
  deletable?: boolean;
  children?: ReactNode;
}

export function DetailsHead({ title, deletable = true, children }: Props): ReactNode {
  const { t } = useWording();
  return (
    <div className="details-head">
      <Button label={t.app.back} icon={ArrowLeft} iconOnly look="quiet" onClick={() => openTab()} />
      <h3>{title}</h3>
      {children}
      {deletable && <Button label={t.app.delete} icon={Trash2} iconOnly look="quiet" onClick={deleteSelection} />}
    </div>
  );
}
