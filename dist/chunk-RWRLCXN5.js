import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{terminalText}from"./chunk-T5J3AFLM.js";import{oneLine}from"./chunk-D5ADY23Y.js";var CODE_LIKE=/`([^`]+)`|((?:(?:https?|ftp):\/\/|www\.)[^\s`]*[^\s`.,;:)])/gi,ENTITIES={"&":"&amp;","<":"&lt;",">":"&gt;","|":"&#124;","`":"&#96;"},ZERO_WIDTH_SPACE="\
&#8203;",flat=text=>terminalText(oneLine(text));function inert(text){return text.replace(/[&<>|`@]|#(?=\d)/g,found=>ENTITIES[found]??found+ZERO_WIDTH_SPACE)}function plain(text){
return inert(text).replace(/[\\*[\]~$]|(?<![a-z\d])_|_(?![a-z\d])/gi,"\\$&")}function mixed(text,asPlain,asCode){let line=flat(text),result="",end=0;for(let match of line.
matchAll(CODE_LIKE))result+=asPlain(line.slice(end,match.index))+asCode(match[1]??match[0]),end=match.index+match[0].length;return result+asPlain(line.slice(end))}
function backticksAround(text,least){let longest=(text.match(/`+/g)??[]).reduce((most,run)=>Math.max(most,run.length),0);return"`".repeat(Math.max(least,longest+
1))}function code(text){let content=flat(text)||" ",ticks=backticksAround(content,1);return ticks.length>1?`${ticks} ${content} ${ticks}`:`${ticks}${content}${ticks}`}
function inline(text){return mixed(text,plain,code).replace(/^[#+=/-]/,"\\$&").replace(/^(\d+)([.)])(?= |$)/,"$1\\$2")}function paragraphs(text){return text.split(
/\n+/).map(inline).filter(Boolean).join(`

`)}function cell(text){return mixed(text,plain,part=>part.includes("|")?`<code>${plain(part)}</code>`:code(part))}function codeBlock(text,language=""){return fenced(
terminalText(text),/^[\w+#-]{1,20}$/.test(language)&&!ACTIVE.test(language)?language:"")}var ACTIVE=/^(suggestion|mermaid|math|geojson|topojson|stl)/i;function suggestionBlock(text){
return fenced(text,"suggestion")}function fenced(text,language){let fence=backticksAround(text,3);return`${fence}${language}
${text===""?"":`${text.replace(/\n$/,"")}
`}${fence}`}function link(label,url){let encode=found=>`%${found.charCodeAt(0).toString(16).padStart(2,"0")}`;return/^https?:\/\//.test(url)?`[${label}](${url.replace(
/[\s()<>\\`]/g,encode)})`:label}function folded(title,body){return`<details><summary>${mixed(title,inert,part=>`<code>${inert(part)}</code>`)}</summary>

${body}

</details>`}function blocks(...pieces){return pieces.filter(Boolean).join(`

`)}function bullets(items){return items.map(item=>`- ${item}`).join(`
`)}export{code,inline,paragraphs,cell,codeBlock,suggestionBlock,link,folded,blocks,bullets};
