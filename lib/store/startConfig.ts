import { fetchConfigFile, storeConfigFile, storedConfigFile } from "./browser/configFile";
import { CLOSED_CONFIG, parseConfig } from "./config";
import { notify } from "./notices";
import { usePreferences, wording } from "./preferences";

/** How long the start waits for the server where there is a stored copy to start with. */
const PATIENCE_MS = 3000;

/**
 * Puts the agency's `config.json` in force, and resolves once the app may start. The file may newly ask for privacy, so
 * nothing goes outside until the server has answered or failed. `worded` resolves when notices are in the user's language.
 */
export async function startConfig(worded: Promise<void>): Promise<void> {
  const answering = fetchConfigFile();
  const storedText = (await storedConfigFile()) ?? "";
  const stored = parseConfig(storedText).config;
  usePreferences.setState({ config: { ...(stored ?? CLOSED_CONFIG), privateMode: true } });

  const settled = Promise.all([answering, worded]).then(([answer]) => {
    const { app } = wording().t;
    if ("passing" in answer && answer.passing && stored) {
      if (answer.status) notify({ text: app.configStored(answer.fault), lasting: true });
      return usePreferences.setState({ config: stored });
    }
    const { config, fault = "" } = "text" in answer ? parseConfig(answer.text) : { ...answer, config: undefined };
    if (config && "text" in answer) {
      storeConfigFile(answer.text);
      return usePreferences.setState({ config });
    }
    if (stored) storeConfigFile(JSON.stringify({ ...JSON.parse(storedText), privateMode: true }));
    notify({ text: app.configFault(fault), lasting: true, fault: true });
  });
  await (stored ? Promise.race([settled, new Promise((waited) => setTimeout(waited, PATIENCE_MS))]) : settled);
}
