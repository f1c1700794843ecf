// edn.js make FILE    writes random values with edn-data, one a line
// edn.js check FILE   reads that many lines with edn-data, and compares them with the same values
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { parseEDNString, toEDNString } = require("edn-data");

let state = 1;
const upTo = (count) => (state = (state * 48271) % 2147483647) % count;
const pick = (choices) => choices[upTo(choices.length)];
const several = (most, make) => Array.from({ length: upTo(most + 1) }, make);
const name = () => pick(["a", "type", "kebab-case", "ns/name", "x1", "ok?", "*star*", "a.b/c"]);
const letters = [..."ab \"\\\n\r\t;,#{}[]():é漢😀"];

/** Equal for equal values, whatever the order of their sets and maps. */
function canonical(value) {
  if (typeof value === "bigint") return `${value}N`;
  if (value === null || typeof value !== "object" || value instanceof Date) return JSON.stringify([typeof value, value]);
  if (Array.isArray(value)) return `[${value.map(canonical)}]`;
  const unordered = value.set ?? value.map;
  if (unordered) return `${Object.keys(value)}{${unordered.map(canonical).sort()}}`;
  return `(${Object.keys(value).sort().map((key) => key + canonical(value[key]))})`;
}

// A list equals a vector in EDN, so keys and members of sets are told apart without regard to that.
const identity = (value) => canonical(value).replaceAll("list", "").replace(/[()]/g, "");
const distinct = (items, keyOf) => [...new Map(items.map((item) => [identity(keyOf(item)), item])).values()];

function anyValue(depth) {
  const inner = () => anyValue(depth + 1);
  const atoms = [
    () => pick([null, true, false]),
    () => upTo(2000000) - 1000000,
    () => (2 * upTo(100000) - 99999) / 64,
    () => BigInt(upTo(1000000)) * 10n ** 20n,
    () => several(8, () => pick(letters)).join(""),
    () => ({ key: name() }),
    () => ({ sym: name() }),
    () => ({ char: pick([..."azQ"]) }),
    () => new Date(upTo(2000000000) * 1000),
  ];
  const collections = [
    () => several(4, inner),
    () => ({ list: several(4, inner) }),
    () => ({ set: distinct(several(4, inner), (item) => item) }),
    () => ({ map: distinct(several(4, () => [inner(), inner()]), ([key]) => key) }),
    () => ({ tag: "my/tag", val: several(2, inner) }),
  ];
  return pick(depth < 4 && upTo(depth + 1) === 0 ? collections : atoms)();
}

const values = Array.from({ length: 2000 }, () => anyValue(0));
const [job, file] = process.argv.slice(2);
if (job === "make") {
  fs.writeFileSync(file, values.map((value) => `${toEDNString(value)}\n`).join(""));
} else {
  const lines = fs.readFileSync(file, "utf8").trimEnd().split("\n");
  assert.equal(lines.length, values.length);
  lines.forEach((line, index) => assert.equal(canonical(parseEDNString(line)), canonical(values[index]), line));
  console.log(`${lines.length} values agree`);
}
