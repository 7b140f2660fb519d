// Starts or updates the two files of a translation. Without a language, writes the English bundle.
import { readJson, writeJson } from "./lib/json-files.mjs";
import { interfaceMessages } from "./lib/messages.mjs";

const [language] = process.argv.slice(2);
if (language !== undefined && !/^[a-z]{2,3}(-[a-z]+)?$/.test(language)) {
  console.error(`"${language}" is no language id of VS Code, such as "de" or "pt-br".`);
  process.exit(2);
}

async function update(name, english) {
  const known = readJson(name);
  const texts = Object.entries(english).map(([key, text]) => [key, known[key] ?? text]);
  await writeJson(name, Object.fromEntries(texts));
  const left = texts.filter(([key, text]) => text === english[key]).length;
  console.log(`${name}: ${left} of ${texts.length} texts are in English`);
}

const { bundle } = interfaceMessages();
if (language === undefined) await update("l10n/bundle.l10n.json", bundle);
else {
  await update(`l10n/bundle.l10n.${language}.json`, bundle);
  await update(`package.nls.${language}.json`, readJson("package.nls.json"));
}
