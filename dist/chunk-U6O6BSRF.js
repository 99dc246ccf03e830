import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findPrograms}from"./chunk-YEI7WCXT.js";import{UsageError,hasCode}from"./chunk-S5QPUEZJ.js";import{quote}from"./chunk-D5ADY23Y.js";import{createRequire}from"node:module";import path from"node:path";var PROGRAMS=["chromium","chromium-browser","google-chrome","google-chrome-stable","chrome","microsoft-edge","/Applications/Google Chrome.app/Contents/MacOS/Goo\
gle Chrome","/Applications/Chromium.app/Contents/MacOS/Chromium","C:/Program Files/Google/Chrome/Application/chrome.exe"];function findChromium({config,env,cwd}){
let named=config.explore.browser??(env.ASSAY_BROWSER||void 0),[found]=(named?[named]:PROGRAMS).flatMap(program=>findPrograms(program,cwd,env.PATH));if(found)return found;
throw new UsageError(named?`The browser ${quote(named,300)} does not exist`:"No Chromium or Chrome browser is on the PATH","Install Chromium, or give its path i\
n ASSAY_BROWSER or as `explore.browser` in the config")}function loadDriver(env){let places=[import.meta.url,...env.ASSAY_DRIVER?[path.resolve(env.ASSAY_DRIVER,
"index.js")]:[]];for(let place of places)try{return createRequire(place)("playwright-core").chromium}catch(error){if(!hasCode(error,"MODULE_NOT_FOUND"))throw error}
throw new UsageError("The browser driver, playwright-core, is not installed","Run `npm ci --omit=dev` in Assay's folder, or `npm install --prefix DIR playwright\
-core` and set ASSAY_DRIVER to DIR")}export{findChromium,loadDriver};
