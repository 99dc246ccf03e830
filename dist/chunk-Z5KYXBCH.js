import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var FENCE=/^\s*(?:(?:[-*+]|\d{1,9}[.)])\s+)?(`{3,}(?!.*`)|~{3,})(.*)$/,RAW_BLOCK=/<!--|<(pre|code|blockquote)(?:[\s>]|$)/gi,COMMAND=/^ {0,3}\/qa(?:\s+(.*))?$/i;
function findCommandLine(body){let closes;for(let line of body.split(/\r\n?|\n/)){if(closes){closes(line)&&(closes=void 0);continue}let command=COMMAND.exec(line.
slice(0,1e3).trimEnd());if(command)return command[1]??"";closes=blockOpenedBy(line)}}function blockOpenedBy(line){let fence=FENCE.exec(line.slice(0,1e3))?.[1];if(fence)
return next=>next.trim().startsWith(fence)&&/^(`+|~+)$/.test(next.trim());if(/^( {0,3}>| {4}|\t)/.test(line))return;let prose=line.replace(/`[^`]*`/g,"").toLowerCase(),
closedAt=0;for(let raw of prose.matchAll(RAW_BLOCK)){if(raw.index<closedAt)continue;let end=raw[1]?`</${raw[1]}>`:"-->";if(closedAt=prose.indexOf(end,raw.index),
closedAt<0)return next=>next.toLowerCase().includes(end)}}function splitWords(line){return(line.replace(/[“”]/g,'"').match(/(?:"[^"]*"|'[^']*'|`[^`]*`|\S)+/g)??
[]).map(word=>word.replace(/(["'`])(.*?)\1/g,"$2"))}export{findCommandLine,splitWords};
