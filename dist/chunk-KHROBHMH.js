import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
function escapeRegExp(text){return text.replace(/[\\^$.*+?()[\]{}|/]/g,"\\$&")}function anyOf(names){return`^(${names.map(escapeRegExp).join("|")})$`}function when(condition,...words){
return condition===void 0||condition===!1?[]:words}function headline(details){return details.trim().split(/\n\s*(?:at |\n)/,1)[0]??""}export{escapeRegExp,anyOf,when,headline};
