import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{blocks,bullets,code,codeBlock,folded,inline,link,suggestionBlock}from"./chunk-RWRLCXN5.js";import{isEstablished,picturesOf}from"./chunk-3U7AYERB.js";
import{plural,truncate}from"./chunk-D5ADY23Y.js";var MAX_TEXT=3e3,MAX_STEPS=20;function place({path,line,side},filesUrl){let label=code(line?`${path}:${line}`:path),segments=path.split("/");if(!filesUrl||side||
segments.some(segment=>/^\.{0,2}$/.test(segment)))return label;let encoded=segments.map(segment=>encodeURIComponent(Buffer.from(segment).toString())).join("/");
return link(label,`${filesUrl}/${encoded}${line?`#L${line}`:""}`)}function isMinor({severity,confidence}){return severity==="low"||confidence==="suspected"}function tags(finding){
let doubt=isEstablished(finding)?"":`, ${finding.confidence} by the model`;return`${finding.severity}, ${code(truncate(finding.rule,100))}${doubt}`}function evidenceBlock(evidence){
let isComparison=evidence.split(`
`).every(line=>/^([-+ ] |[-+]?$)/.test(line))&&/^[-+] /m.test(evidence);return codeBlock(truncate(evidence,MAX_TEXT),isComparison?"diff":"")}function findingLine(finding,filesUrl){
return`**${place(finding,filesUrl)}** ${inline(finding.message)} <sub>${tags(finding)}</sub>`}function findingBlock(finding,filesUrl){let{evidence,suggestion,steps=[]}=finding,
pictures=picturesOf(finding).map(({label,file})=>`${label}: ${code(file.split(/[/\\]/).at(-1)??file)}`);return blocks(findingLine(finding,filesUrl),evidence&&evidenceBlock(
evidence),steps.slice(0,MAX_STEPS).map((step,index)=>`${index+1}. ${inline(step)}`).join(`
`),pictures.join(", "),suggestion&&blocks("Suggestion:",codeBlock(suggestion)))}function inlineComment(finding,{canApply}){let{message,evidence,suggestion}=finding,
isOffered=suggestion!==void 0&&suggestion.length<=MAX_TEXT;return blocks(inline(truncate(message,MAX_TEXT)),evidence&&evidenceBlock(evidence),isOffered&&(canApply?
suggestionBlock(suggestion):suggestion&&blocks("Suggestion:",codeBlock(suggestion))),`<sub>${tags(finding)}. Reply \`/qa dismiss\` if this is wrong.</sub>`)}var JOBS_NAMED=3,TESTS_NAMED=20,CAUSES={"this-change":" because of this change","outdated-test":" because a test expects the old behaviour","test-bug":" because\
 of a bug in a test","pre-existing":" without this change too","missing-dependency":" for want of a dependency",environment:" because of the environment",flaky:"\
 at random",inconclusive:""};function isFixable({cause}){return["this-change","outdated-test","test-bug","missing-dependency"].includes(cause)}function failureBlock(group,filesUrl){
let[first,...others]=group,sentences=[`**${subject(group)}${CAUSES[first.cause]}.**`,whatHappened(first,filesUrl),...first.reasons.map(reason=>withRunLinks(reason,
filesUrl)),first.rerun&&`Run it: ${code(first.rerun)}`],names=others.slice(0,TESTS_NAMED).map(other=>code(other.test??other.path??other.message));return others.
length>names.length&&names.push("\u2026"),blocks(sentences.filter(Boolean).join(" "),first.excerpt&&folded("Log excerpt",codeBlock(first.excerpt)),others.length>
0&&folded(`${plural(others.length,"more failure")} with this cause`,bullets(names)))}function withRunLinks(reason,filesUrl){let runs=filesUrl?.replace(/\/blob\/\w+$/,
"/actions/runs/");return inline(reason).replace(/(?<=^|[ (])`(https?:[^\s`]+\/runs\/(\d+)(?:\/(?:job|attempts)\/\d+)?)`(?!`)/g,(shown,url,id)=>runs&&url.startsWith(
runs+id)&&!url.includes("..")?link(`run ${id}`,url):shown)}function subject(group){let jobs=[...new Set(group.flatMap(failure=>failure.jobs??[]))];if(jobs.length>
0){let rest=jobs.length>JOBS_NAMED?` and ${jobs.length-JOBS_NAMED} more`:"";return`CI: ${jobs.slice(0,JOBS_NAMED).map(code).join(", ")}${rest} ${jobs.length===1?
"fails":"fail"}`}let[{kind,tool}]=group;return kind==="test"?group.length===1?"A test fails":`${group.length} tests fail`:`${tool?code(tool):"A step"} fails`}function whatHappened({
test,message,expected,actual,path,line},filesUrl){let name=test?code(test):"",where=path?` (${place({path,line},filesUrl)})`:"";return expected!==void 0&&actual!==
void 0&&expected.length+actual.length<200?`${name||"It"} expected ${code(expected)} and got ${code(actual)}${where}.`:`${name&&`${name}: `}${inline(truncate(message.
trim().replace(/\.$/,""),500))}${where}.`}export{place,isMinor,findingLine,findingBlock,inlineComment,isFixable,failureBlock};
