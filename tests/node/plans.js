// plans.js ORIGIN TOKEN-FILE: stores, uses and revokes a plan as a client that knows only edn-data and the manual.
const assert = require("node:assert/strict");
const fs = require("node:fs");
const { parseEDNString, toEDNString } = require("edn-data");

const [origin, tokenFile] = process.argv.slice(2);
const read = async (response) => parseEDNString(await response.text(), { mapAs: "object", keywordAs: "string" });
const step = (type, field, value) => ({ map: [[{ key: "type" }, { key: type }], [{ key: field }, value]] });
const post = (plan) =>
  fetch(`${origin}/v0/capabilities`, {
    method: "POST",
    headers: { Authorization: `Bearer ${fs.readFileSync(tokenFile, "utf8").trim()}` },
    body: toEDNString(plan),
  });

async function main() {
  const name = 'say "héllo"\n\\ 😀';
  const created = await post([step("succeed", "name", name), { set: [step("delay", "amount", 1)] }]);
  const { cap } = await read(created);
  assert.equal(cap, created.headers.get("Location"));
  assert.deepEqual(await read(await fetch(cap)), [{ type: "succeed", name }, { set: [{ type: "delay", amount: 1 }] }]);
  assert.equal((await fetch(cap, { method: "DELETE" })).status, 204);
  assert.equal((await read(await fetch(cap))).problem, "not-found");
  assert.match((await read(await post(step("delay", "amount", "soon")))).cause, /:amount/);
  console.log("done");
}

main();
