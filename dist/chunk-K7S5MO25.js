import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var FORMATS=["text","json","markdown","sarif","html"];async function render(report,format,{colour=!1}={}){switch(format){case"text":return(await import("./text-VCACCI33.js")).
renderText(report,colour);case"markdown":return(await import("./markdown-INPOCZMR.js")).renderMarkdown(report);case"sarif":return toJson((await import("./sarif-PWETOMMB.js")).
toSarif(report));case"html":return(await import("./html-N3LICQSY.js")).renderHtml(report);case"json":return toJson(report)}}function toJson(value){return`${JSON.
stringify(value,null,2).replaceAll("##[","#\\u0023[")}
`}export{FORMATS,render};
