import { useState } from "react";
import type { ReactNode } from "react";
import { formatNumber } from "@/lib/i18n/formatting";
import { useWording } from "@/lib/store/preferences";
import { Button } from "./Button";

interface Props<Item> {
  label: string;
  items: readonly Item[];
  /** How many to show at first. */
  first?: number;
  /** How many more exist than `items` holds. */
  unlisted?: number;
  className?: string;
  /** Returns an `<li>` with a key. */
  children(item: Item, index: number): ReactNode;
}

/** A list that shows as much as a person can read, and more on request. */
export function Paged<Item>({
  label,
  items,
  first = 60,
  unlisted = 0,
  className = "rows",
  children,
}: Props<Item>): ReactNode {
  const { t } = useWording();
  const [more, setMore] = useState(0);
  const hidden = items.length - first - more;
  if (!items.length) return null;
  return (
    <>
      <ul className={className} aria-label={label}>
        {items.slice(0, first + more).map(children)}
      </ul>
      {hidden > 0 && (
        <Button
          label={t.app.showMore(formatNumber(hidden + unlisted))}
          look="link"
          onClick={() => setMore(more + 100)}
        />
      )}
      {hidden <= 0 && unlisted > 0 && <p className="hint">{t.app.unlisted(formatNumber(unlisted))}</p>}
      {more > 0 && <Button label={t.app.showFewer} look="link" onClick={() => setMore(0)} />}
    </>
  );
}
