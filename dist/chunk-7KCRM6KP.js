import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{beyond,literalOf,nodesIn,rootOf,withoutStyle}from"./chunk-MNCEUTYJ.js";import{isTestCode}from"./chunk-TOD2GIXV.js";import{languageOf}from"./chunk-REW6PN3F.js";
import{quote}from"./chunk-D5ADY23Y.js";var ASSERTION=/^(await |return )?(expect\b|assert|self\.assert|require\.|t\.assert)|\.should\b/,NOT_EXPECTED=/sleep|timeout|^\s*(import|from)\b|\brequire\(/i,isSnapshot=path=>/\.(snap|snapshot|golden|ambr)$/.
test(path),isOfTests=path=>isTestCode(path)||isSnapshot(path);async function changedExpectations(change,{except=new Set,assertionsOnly=!1}={}){let files=change.
files.filter(({path,oldPath,status})=>isOfTests(oldPath)&&!except.has(path)&&status!=="added");return(await Promise.all(files.map(file=>inFile(change,file,assertionsOnly)))).
flat()}async function inFile(change,file,assertionsOnly){let{path,oldPath}=file,[before,after]=await Promise.all([rootOf(change.base,oldPath),rootOf(change.head,
path)]);if(!languageOf(path)||!before||!after)return[`${quote(path)} has changed.`];let[was,is]=[claimsOf(before,assertionsOnly),claimsOf(after,assertionsOnly)],
keyOf=node=>literalOf(node)??withoutStyle(node.text.replace(/\b(await|return) /g,"")),linesOf=nodes=>[...new Set(nodes.map(({line})=>line))],{added,removed}=await change.
lines(file),changedLast=(nodes,lines)=>nodes.toSorted((a,b)=>Number(lines.has(a.line))-Number(lines.has(b.line))),gained=linesOf(beyond(changedLast(is,added),was,
keyOf));return linesOf(beyond(changedLast(was,removed),is,keyOf)).map((line,index)=>{let now=gained[index],replacement=now===void 0?"is gone":`is now ${quote(after.
source.line(now),200)}`;return`${quote(`${path}:${now??line}`)}: ${quote(before.source.line(line),200)} ${replacement}.`})}function claimsOf(root,assertionsOnly){
let isAssertion=node=>node.type.endsWith("_statement")&&ASSERTION.test(node.text.split(`
`,1)[0]??""),isGoCheck=node=>node.role==="condition"&&/\bt\.(Error|Fatal|Fail)/.test(node.parent?.text??"");return nodesIn(root,node=>isAssertion(node)||isGoCheck(
node)||!assertionsOnly&&literalOf(node)!==void 0&&!NOT_EXPECTED.test(node.source.line(node.line)))}export{isSnapshot,isOfTests,changedExpectations};
