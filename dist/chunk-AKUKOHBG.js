import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var DIRECTIVE=/(?:\/\/|\/\*|#|^\s*\*)\s*assay-ignore\s+([\w-]+(?:\s*,\s*[\w-]+)*)\s*:(.*)$/,NO_CODE=/^\s*($|\/\/|\/?\*|#(?!\[))/;function findIgnores(text){if(!text.
includes("assay-ignore"))return[];let lines=text.split(`
`);return lines.flatMap((line,index)=>{let match=line.includes("assay-ignore")?DIRECTIVE.exec(line):null,reason=match?.[2]?.replace(/\*\/.*$/,"").trim();if(!match||
!reason||isInsideString(line.slice(0,match.index)))return[];let target=index;for(;target<lines.length-1&&NO_CODE.test(lines[target]??"");)target++;return(match[1]??
"").split(",").map(rule=>({rule:rule.trim(),reason,line:index+1,target:target+1}))})}function isInsideString(before){return/["'`]/.test(before.replace(/(["'`])(?:\\.|(?!\1)[^\\])*\1/g,
""))}export{findIgnores};
