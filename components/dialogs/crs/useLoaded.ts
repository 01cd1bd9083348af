import { useEffect, useState } from "react";

/** What `load` last gave, or that it failed. It runs again whenever it is another function. */
export function useLoaded<Value>(load: () => Promise<Value>): { value?: Value; failed?: boolean } {
  const [loaded, setLoaded] = useState<{ value?: Value; failed?: boolean }>({});
  useEffect(() => {
    let wanted = true;
    load().then(
      (value) => wanted && setLoaded({ value }),
      () => wanted && setLoaded({ failed: true }),
    );
    return () => void (wanted = false);
  }, [load]);
  return loaded;
}
