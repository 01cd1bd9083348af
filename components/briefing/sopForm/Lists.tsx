import { Plus, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import { talkgroupName } from "@/lib/i18n/names";
import { sopText } from "@/lib/i18n/sopText";
import { updateItems } from "@/lib/plan/edits";
import { MAX_CONTACTS } from "@/lib/plan/sopSchema";
import type { Sop, SopContact } from "@/lib/plan/sopSchema";
import { edit, usePlan } from "@/lib/store/editor";
import { useWording } from "@/lib/store/preferences";
import { editSop } from "@/lib/store/sop";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/TextField";
import { Fold, LiveField } from "./SopField";

export function Channels(): ReactNode {
  const w = useWording();
  const say = sopText(w).channels;
  return (
    <Fold title={say.form}>
      <p className="hint">{say.formHint}</p>
      <div className="fields">
        {usePlan().talkgroups.map((group) => (
          <TextField
            key={group.id}
            label={talkgroupName(w.t, group)}
            value={group.channel ?? ""}
            onCommit={(text) =>
              void edit((old) => updateItems(old, "talkgroups", [group.id], { channel: text || undefined }))
            }
          />
        ))}
      </div>
    </Fold>
  );
}

/** By identity, so that text which is handed over just after a deletion cannot land in the next contact. */
function withContact(sop: Sop, old: SopContact, replacements: SopContact[]): Sop {
  return { ...sop, contacts: sop.contacts?.flatMap((contact) => (contact === old ? replacements : contact)) };
}

function Contact({ contact, number }: { contact: SopContact; number: number }): ReactNode {
  const say = sopText(useWording()).contacts;
  const field = (part: keyof SopContact): ReactNode => (
    <LiveField
      label={say[part]}
      value={contact[part]}
      withText={(sop, text) => withContact(sop, contact, [{ ...contact, [part]: text }])}
    />
  );
  return (
    <div className="sop-contact stack" role="group" aria-label={say.numbered(number)}>
      <div className="fields">
        {field("position")}
        {field("name")}
      </div>
      <div className="sop-row">
        {field("method")}
        <Button
          label={say.remove(number)}
          icon={Trash2}
          iconOnly
          look="quiet"
          onClick={() => editSop((sop) => withContact(sop, contact, []))}
        />
      </div>
    </div>
  );
}

export function Contacts(): ReactNode {
  const say = sopText(useWording()).contacts;
  const { contacts = [] } = usePlan().sop;
  const add = (): void =>
    editSop((sop) => ({ ...sop, contacts: [...(sop.contacts ?? []), { position: "", name: "", method: "" }] }));
  return (
    <Fold title={say.title}>
      {contacts.map((contact, i) => (
        <Contact key={i} contact={contact} number={i + 1} />
      ))}
      <Button label={say.add} icon={Plus} disabled={contacts.length >= MAX_CONTACTS} onClick={add} />
    </Fold>
  );
}
