import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{finding}from"./chunk-KXWYJKQS.js";import{quote}from"./chunk-D5ADY23Y.js";var FUNCTION_LIMITS=[{rule:"long-function",threshold:"function-lines",of:"lines",says:value=>`is ${value} lines long`,cure:"Give its steps functions of their ow\
n"},{rule:"complex-function",threshold:"complexity",of:"complexity",says:value=>`has a complexity of ${value}`,cure:"Split it, so that each part's paths can be \
tested"},{rule:"deep-nesting",threshold:"nesting",of:"nesting",says:value=>`nests ${value} levels deep`,cure:"Return early, or move the inner levels out"},{rule:"\
many-parameters",threshold:"parameters",of:"parameters",says:value=>`takes ${value} parameters`,cure:"Group those that belong together"}];function offendersIn(file,thresholds){
let functions=file.functions.flatMap(shape=>FUNCTION_LIMITS.filter(({of,threshold})=>shape[of]>thresholds[threshold]).map(({rule,threshold,of,says,cure})=>({name:shape.
name,value:shape[of],finding:finding(rule,shape.name,{severity:"low",path:file.path,line:shape.line,message:`${shape.name?quote(shape.name):"This function"} ${says(
shape[of])}, and the limit is ${thresholds[threshold]}. ${cure}.`})})));return[...longFile(file,thresholds),...functions]}function longFile({path,lines},thresholds){
let isSevere=lines>thresholds["file-lines-severe"],limit=thresholds[isSevere?"file-lines-severe":"file-lines"];if(lines<=limit)return[];let message=`This file h\
as ${lines} lines, which is over ${limit}. Split it by what its parts do.`;return[{name:"",value:lines,finding:finding("long-file","",{severity:isSevere?"medium":
"low",path,line:0,message})}]}export{FUNCTION_LIMITS,offendersIn};
