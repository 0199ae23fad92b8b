// A page in headless Chromium that reaches no network. CHROMIUM names the program if it is not Debian's.
import { env } from "node:process";
import { chromium } from "playwright-core";

/**
 * @template T
 * @param {(page: import("playwright-core").Page) => Promise<T>} use
 * @returns {Promise<T & { errors: string[] }>} what `use` returns, with the errors that the page raised
 */
export async function withPage(use) {
  const browser = await chromium.launch({
    executablePath: env.CHROMIUM ?? "/usr/bin/chromium",
    args: ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
  });
  try {
    const page = await browser.newPage({
      offline: true,
      viewport: { width: 1120, height: 900 },
    });
    /** @type {string[]} */
    const errors = [];
    page.setDefaultTimeout(120_000);
    page.on("pageerror", (error) => errors.push(String(error)));
    page.on(
      "console",
      (message) => message.type() === "error" && errors.push(message.text()),
    );
    return { ...(await use(page)), errors };
  } finally {
    await browser.close();
  }
}
