// Loads a model into the xeokit viewer, applies the first topic's viewpoint, and prints what is seen as JSON.
// Usage: node view-bcf.js IFC BCF VERSION [SCREENSHOT]
import console from "node:console";
import { argv } from "node:process";
import { URL, fileURLToPath } from "node:url";
import { readMarkups } from "./bcf.js";
import { withPage } from "./browser.js";

/** @param {string} path */
const beside = (path) => fileURLToPath(new URL(path, import.meta.url));

/** The page's requests are answered from these files, so no server is needed. */
const files = new Map([
  ["/", beside("viewer.html")],
  [
    "/xeokit.js",
    beside("node_modules/@xeokit/xeokit-sdk/dist/xeokit-sdk.es.js"),
  ],
  ["/web-ifc.js", beside("node_modules/web-ifc/web-ifc-api.js")],
  ["/web-ifc.wasm", beside("node_modules/web-ifc/web-ifc.wasm")],
  ["/model.ifc", argv[2]],
]);

const [{ topic, viewpoints }] = await readMarkups(argv[3], argv[4]);
// bcf-js leaves attributes as text, and xeokit takes any text as true.
const visibility = viewpoints?.[0].components?.visibility ?? {};
Object.assign(visibility, {
  default_visibility: String(Object(visibility).default_visibility) === "true",
});

const seen = await withPage(async (page) => {
  await page.route("**/*", (route) => {
    const path = files.get(new URL(route.request().url()).pathname);
    return path ? route.fulfill({ path }) : route.fulfill({ status: 204 });
  });
  await page.goto("http://viewer.invalid/");
  const view = await page.evaluate(`show(${JSON.stringify(viewpoints?.[0])})`);
  if (argv[5]) {
    await page.locator("canvas").first().screenshot({ path: argv[5] });
  }
  return { title: topic?.title, view };
});
console.log(JSON.stringify(seen));
