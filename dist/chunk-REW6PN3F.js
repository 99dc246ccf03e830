import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var BY_EXTENSION={js:"javascript",jsx:"javascript",mjs:"javascript",cjs:"javascript",ts:"javascript",tsx:"javascript",mts:"javascript",cts:"javascript",py:"pyth\
on",go:"go",java:"java",rb:"ruby",rs:"rust"};function languageOf(path){let extension=path.slice(path.lastIndexOf(".")+1);return Object.hasOwn(BY_EXTENSION,extension)&&
path.includes(".")?BY_EXTENSION[extension]:void 0}export{languageOf};
