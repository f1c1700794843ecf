// landing.js LINK: opens the link in headless Chromium, and prints what the page hands to Stile.
// With STILE_SCREENSHOTS set to a folder, it saves what it saw there.
const assert = require("node:assert/strict");
const puppeteer = require("puppeteer-core");

const link = process.argv[2];
const heading = (page) => page.$eval("section:not([hidden]) h1", (element) => element.textContent);

async function look(page, width, scheme) {
  await page.setViewport({ width, height: 760, isMobile: width < 500 });
  await page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: scheme }]);
  await page.goto("about:blank");
  await page.goto(link);
  assert.equal(await heading(page), "You have been invited");
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width, "it scrolls sideways");
  const button = await (await page.$("#open")).boundingBox();
  assert.ok(button.height >= 44 && button.y + button.height < 568, "the button is small or out of sight");
  if (process.env.STILE_SCREENSHOTS) {
    await page.screenshot({ path: `${process.env.STILE_SCREENSHOTS}/landing-${width}-${scheme}.png` });
  }
}

async function speaks(page, languages, tag, invited, cut) {
  await page.setViewport({ width: 320, height: 760, isMobile: true });
  const session = await page.createCDPSession();
  await session.send("Emulation.setUserAgentOverride", { userAgent: "Browser", acceptLanguage: languages.join() });
  await page.goto("about:blank");
  await page.goto(link);
  assert.equal(await page.$eval("html", (element) => element.lang), tag);
  assert.deepEqual(await page.$$eval("h1", (all) => all.map((element) => element.textContent)), [invited, cut]);
  assert.deepEqual(await page.$$eval("section > :is(h2, p):empty", (all) => all.map((element) => element.id)), ["said"]);
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 320, "it scrolls sideways");
  if (process.env.STILE_SCREENSHOTS) {
    await page.screenshot({ path: `${process.env.STILE_SCREENSHOTS}/landing-${tag}.png` });
  }
  await session.detach();
}

async function check(browser) {
  const { origin } = new URL(link);
  await browser.defaultBrowserContext().overridePermissions(origin, ["clipboard-read", "clipboard-sanitized-write"]);
  const page = await browser.newPage();
  page.setDefaultTimeout(120000);
  const fetched = new Set();
  const complaints = [];
  page.on("request", (request) => request.url().startsWith("data:") || fetched.add(request.url().split("#")[0]));
  page.on("console", (message) => complaints.push(message.text()));
  page.on("pageerror", (error) => complaints.push(error.message));

  await look(page, 320, "dark");
  await look(page, 1200, "light");
  const handedOver = await page.$eval("#open", (element) => element.href);
  await page.click("#copy");
  await page.waitForSelector("#said:not(:empty)");
  assert.equal(await page.evaluate(() => navigator.clipboard.readText()), link);

  for (const broken of [link.slice(0, -1), `${link.split("#")[0]}#<img src=x>`]) {
    await page.goto("about:blank");
    await page.goto(broken);
    assert.equal(await heading(page), "This link is incomplete");
  }
  await speaks(page, ["fi", "de-AT", "en"], "de", "Sie sind eingeladen", "Dieser Link ist unvollständig");
  await speaks(page, ["es-MX"], "es", "Ha recibido una invitación", "Este enlace está incompleto");
  await speaks(page, ["en-GB", "de"], "en", "You have been invited", "This link is incomplete");
  assert.deepEqual([...fetched], [`${origin}/v0/link`]);
  assert.deepEqual(complaints, []);
  console.log(handedOver);
}

async function main() {
  const browser = await puppeteer.launch({
    executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
    pipe: true,
    timeout: 120000,
    args: [
      // Whatever the browser wants for itself, it reaches nothing but loopback.
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      "--no-proxy-server",
      // Chromium has no sandbox for root, as which containers run tests.
      ...(process.getuid() === 0 ? ["--no-sandbox"] : []),
    ],
  });
  await check(browser).finally(() => browser.close());
}

main();
