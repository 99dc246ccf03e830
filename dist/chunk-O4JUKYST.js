import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var labelOf=({method,path})=>`${method} ${path}`,isSafe=method=>["GET","HEAD","OPTIONS"].includes(method),isSecured=({security})=>security.length>0&&security.every(
set=>set.length>0),isSuccess=status=>status>=200&&status<300,isJson=mediaType=>/^[\w.-]+\/([\w.-]+\+)?json$/.test(mediaType),essenceOf=contentType=>contentType.
replace(/;.*/s,"").trim().toLowerCase(),HEADER_NAME=/^[\w!#$%&'*+.^`|~-]+$/,PLACEHOLDER=/\{([^{}/]+)\}/g;function isObject(value){return typeof value=="object"&&
value!==null&&!Array.isArray(value)}function documented({responses={}},status){return responses[status]??responses[`${Math.floor(status/100)}XX`]??responses.default}
function mediaFor(media,type){let named=wanted=>media.find(each=>each.type===wanted);return named(type)??named(type.replace(/\/.*/,"/*"))??named("*/*")}export{labelOf,isSafe,isSecured,isSuccess,isJson,essenceOf,HEADER_NAME,PLACEHOLDER,isObject,documented,mediaFor};
