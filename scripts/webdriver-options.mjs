// Prints the webdriver.json that wasm-bindgen's test runner reads.
import { chrome } from "./chrome.mjs";

console.log(JSON.stringify({ "goog:chromeOptions": { binary: chrome.executablePath, args: chrome.args } }));
