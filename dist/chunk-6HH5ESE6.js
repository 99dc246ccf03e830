import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
function externalId({producer,number,byApp}){return`assay:1:${byApp?"app":"action"}:${producer}:${number}`}function parseExternalId(text){let[,door,producer,number]=/^assay:1:(app|action):([a-z-]+):(\d{1,10})$/.
exec(text??"")??[];return producer?{producer,number:Number(number),byApp:door==="app"}:void 0}export{externalId,parseExternalId};
