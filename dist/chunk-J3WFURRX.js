import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{readFileSync}from"node:fs";import{fileURLToPath}from"node:url";var IS_BUNDLED=!import.meta.url.endsWith(".ts");function assetPath(path){return fileURLToPath(
new URL(IS_BUNDLED?`./${path}`:`../${path}`,import.meta.url))}function version(){let manifest=readFileSync(assetPath(IS_BUNDLED?"package.json":"../package.json"),
"utf8");return JSON.parse(manifest).version}export{IS_BUNDLED,assetPath,version};
