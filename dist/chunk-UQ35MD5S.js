import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{languageOf}from"./chunk-REW6PN3F.js";import{IS_BUNDLED,assetPath}from"./chunk-J3WFURRX.js";import{createRequire}from"node:module";function grammarOf(path){return path.endsWith(".tsx")?"tsx":/\.[cm]?ts$/.test(path)?"typescript":languageOf(path)}function grammarPath(grammar){return wasmPath(
"@vscode/tree-sitter-wasm/wasm",`tree-sitter-${grammar}.wasm`)}function runtimePath(){return wasmPath("web-tree-sitter","web-tree-sitter.wasm")}function wasmPath(packageFolder,name){
return IS_BUNDLED?assetPath(`grammars/${name}`):createRequire(import.meta.url).resolve(`${packageFolder}/${name}`)}export{grammarOf,grammarPath,runtimePath};
