import { openSet } from "./support/additions";
import { requireProduct } from "./support/product";
import { pin } from "./support/recording";

/** What a schema accepts, by the path of each key. A type, a value or a key may be added. */
function flatten(schema, path: string): [string, object][] {
  const { type = [], enum: values, default: fallback, scope, properties = {} } = schema;
  const accepted = { types: openSet([type].flat()), values: values && openSet(values) };
  const inner = Object.entries({
    ...properties,
    "[]": schema.items,
    "*": schema.additionalProperties,
  }).filter(([, child]) => typeof child === "object");
  return [
    [path, { ...accepted, default: fallback, scope }],
    ...inner.flatMap(([key, child]) => flatten(child, `${path}.${key}`)),
  ];
}

const byKey = (items: object[], key: string, pick: (item) => unknown = () => true) =>
  Object.fromEntries(items.map((item) => [item[key], pick(item)]));

const parts: Record<string, (manifest) => unknown> = {
  "identity and requirements": ({ name, publisher, engines, capabilities, bin, exports }) => ({
    name,
    publisher,
    engines,
    virtualWorkspaces: capabilities.virtualWorkspaces,
    untrustedWorkspaces: capabilities.untrustedWorkspaces.supported,
    bin: openSet(Object.keys(bin)),
    exports: openSet(Object.keys(exports)),
  }),
  settings: ({ contributes }) =>
    Object.fromEntries(
      [contributes.configuration]
        .flat()
        .flatMap(({ properties }) => Object.entries(properties))
        .flatMap(([key, schema]) => flatten(schema, key)),
    ),
  commands: ({ contributes }) => byKey(contributes.commands, "command"),
  keys: ({ contributes }) =>
    byKey(contributes.keybindings, "key", ({ command, mac }) => ({ command, mac })),
  colours: ({ contributes }) => byKey(contributes.colors, "id"),
  views: ({ contributes }) => byKey(contributes.views.termlight, "id"),
};

pin("manifest", parts, (part) => part(requireProduct("termlight/package.json")));
