// Uses a report as a reader would, and prints what was seen as JSON. Usage: node read-report.js FILE SEARCH
import console from "node:console";
import { argv } from "node:process";
import { pathToFileURL } from "node:url";
import { withPage } from "./browser.js";

/** @typedef {import("playwright-core").Page} Page */

/** @param {Page} page */
const listed = (page) =>
  page.locator(".list tbody tr:visible td:first-child").allInnerTexts();

/** @param {Page} page */
async function readSheet(page) {
  const sheet = page.locator(".sheet:visible");
  await sheet.waitFor();
  const seen = {
    name: await sheet.locator("h2").innerText(),
    text: await sheet.innerText(),
    firstCheck: await sheet
      .locator(".checks tbody tr")
      .first()
      .locator("td")
      .allInnerTexts(),
    sectionParts: await sheet.locator(".section > path").count(),
  };
  await page.locator("[data-action=close]").click();
  await page.locator("#overview").waitFor();
  return seen;
}

/** @param {Page} page */
async function useTable(page) {
  await page.locator("#search").fill(argv[3]);
  const found = await listed(page);
  await page.locator(".count.FAIL").click();
  const failing = await listed(page);
  await page.locator("#clear").click();
  await page.locator(".list th").first().click();
  return { found, failing, byName: await listed(page) };
}

/** @param {Page} page */
async function useMap(page) {
  await page.locator("#map").selectOption("DEFLECTION");
  const level = page.locator(".level:has([data-map])").first();
  await level.scrollIntoViewIfNeeded();
  const colours = await level.locator("image").evaluate(async (element) => {
    const image = new Image();
    image.src = element.getAttribute("href") ?? "";
    await image.decode();
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen?.drawImage(image, 0, 0);
    return new Set(
      new Uint32Array(
        pen?.getImageData(0, 0, image.width, image.height).data.buffer ?? [],
      ),
    ).size;
  });
  const scale = await level.locator(".scale").textContent();
  await page.locator("#map").selectOption("");
  return { colours, scale };
}

/** @param {Page} page */
async function print(page) {
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
  await page.emulateMedia({ media: "print" });
  // The width of A4 less the margins
  await page.setViewportSize({ width: 688, height: 1000 });
  return {
    pagePoints: /MediaBox \[0 0 ([\d.]+) ([\d.]+)/
      .exec(pdf)
      ?.slice(1)
      .map(Number),
    sheets: await page.locator(".sheet:visible").count(),
    overflow: await page.evaluate(
      () => document.documentElement.scrollWidth - innerWidth,
    ),
  };
}

const seen = await withPage(async (page) => {
  /** @type {string[]} */
  const requests = [];
  page.on("request", (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(argv[2]).href);
  const verdict = await page.locator(".banner h2").innerText();
  const sheetsAtFirst = await page.locator(".sheet:visible").count();
  await page.locator(".level .area.FAIL").first().click();
  const failingSheet = await readSheet(page);
  await page.locator(".list tbody tr").last().click();
  const lastSheet = await readSheet(page);
  const table = await useTable(page);
  const map = await useMap(page);
  const printed = await print(page);
  const fetched = requests.filter((url) => !url.startsWith("data:")).length - 1;
  return {
    verdict,
    sheetsAtFirst,
    failingSheet,
    lastSheet,
    table,
    map,
    printed,
    fetched,
  };
});
console.log(JSON.stringify(seen));
