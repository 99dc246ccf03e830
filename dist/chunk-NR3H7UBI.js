import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var FORMATS=["text","json","markdown","sarif","html"];async function render(report,format,{colour=!1}={}){switch(format){case"text":return(await import("./text-I7KLCPPO.js")).
renderText(report,colour);case"markdown":return(await import("./markdown-VMM7EPFR.js")).renderMarkdown(report);case"sarif":return toJson((await import("./sarif-VPVPKZAW.js")).
toSarif(report));case"html":return(await import("./html-ERUGEJD4.js")).renderHtml(report);case"json":return toJson(report)}}function toJson(value){return`${JSON.
stringify(value,null,2).replaceAll("##[","#\\u0023[")}
`}export{FORMATS,render};
