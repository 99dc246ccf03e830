import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{findIgnores}from"./chunk-AKUKOHBG.js";import{contains,fullName}from"./chunk-V2WZY4LG.js";import{redact}from"./chunk-G2VMG7RT.js";import{
memoize}from"./chunk-6DSNWU76.js";import{languageOf}from"./chunk-REW6PN3F.js";import{groupBy}from"./chunk-OEOKBICX.js";import{fingerprint}from"./chunk-3U7AYERB.js";
import{digest,truncate}from"./chunk-D5ADY23Y.js";var EVIDENCE_LINES=8,EVIDENCE_WIDTH=200;function place(problems){let byTest=groupBy(problems,({test})=>test),yields=({rule,test})=>test&&byTest.get(test)?.some(
other=>rule.yieldsTo?.includes(other.rule.id));return problems.filter(problem=>!yields(problem)).map(placeOne)}function placeOne({rule,file,side,at,message,severity,
evidence,edit,test}){let{source,path}=file,line=source.lineAt(edit?edit.start:at.start),endLine=edit&&source.lineAt(edit.end),subject=source.slice(at).slice(0,200).
replace(/[\s"'`;,]/g,""),finding={rule:rule.id,severity:severity??rule.severity,confidence:"confirmed",path,line,endLine:endLine===line?void 0:endLine,side,message:redact(
message),evidence:redact(evidence??excerpt(source,at)),suggestion:edit&&applied(source,edit),fingerprint:fingerprint(rule.id,path,test?fullName(test):"",subject)},
scope=test&&contains(test.at,at)?test.at:at,isLocal=!side&&!rule.isAboutFile;return{finding,scope:isLocal?{first:source.lineAt(scope.start),last:source.lineAt(scope.
end)}:void 0}}function excerpt(source,span){let first=source.lineAt(span.start),last=source.lineAt(Math.max(span.start,span.end-1)),lines=source.slice(source.lineSpan(
first,Math.min(last,first+EVIDENCE_LINES-1))).split(`
`),margin=Math.min(...lines.filter(line=>line.trim()).map(line=>line.search(/\S/)));return[...lines.map(line=>truncate(line.slice(margin),EVIDENCE_WIDTH)),...last>=
first+EVIDENCE_LINES?["\u2026"]:[]].join(`
`)}function beforeAndAfter(before,after=""){let marked=(mark,text)=>text?text.split(`
`).map(line=>`${mark} ${line}`):[];return[...marked("-",before),...marked("+",after)].join(`
`)}function applied(source,edit){let{start,end}=source.lineSpan(source.lineAt(edit.start),source.lineAt(edit.end));return source.text.slice(start,edit.start)+edit.
text+source.text.slice(edit.end,end)}function distinct(findings){let byPlace=groupBy(findings,({rule,path,line,side})=>[rule,path,line,side].join("\0"));return[
...groupBy([...byPlace.values()].map(([first])=>first),finding=>finding.fingerprint).values()].flatMap(group=>group.map((finding,index)=>index===0?finding:{...finding,
fingerprint:digest(finding.fingerprint,String(index))}))}async function withoutIgnored(placed,head){let ignoresIn=memoize(async path=>findIgnores(await head.text(path)??"")),kept=placed.map(async({finding,scope})=>{let applies=({
rule,line,target})=>rule===finding.rule&&(!scope||target>=scope.first&&line<=scope.last);return(await ignoresIn(finding.path)).some(applies)?[]:[finding]});return(await Promise.
all(kept)).flat()}async function addedIgnores(change){let found=change.files.filter(({path,status})=>status!=="deleted"&&(languageOf(path)??!/\.(mdx?|rst|txt)$/.
test(path))).map(async file=>{let ignores=findIgnores(await change.head.text(file.path)??""),added=ignores.length>0?(await change.lines(file)).added:void 0;return ignores.
filter(({line})=>added?.has(line)).map(({line,rule,reason})=>({path:file.path,line,rule,reason}))});return(await Promise.all(found)).flat()}export{place,excerpt,beforeAndAfter,distinct,withoutIgnored,addedIgnores};
