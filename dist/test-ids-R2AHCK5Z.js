import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Frontier,Tabs,withBrowser}from"./chunk-FAQNOS27.js";import{Reading,load,signIn,within}from"./chunk-BOQFRKOB.js";import{UPDATE_SNAPSHOTS}from"./chunk-QUAVNOJ3.js";
import"./chunk-7IDAF74L.js";import"./chunk-TSES2NVX.js";import"./chunk-BOK2NJKM.js";import{keepingOnly,runWriter}from"./chunk-7OLCXCXZ.js";
import{isOfTests}from"./chunk-7KCRM6KP.js";import{listSection,nodesIn,runPipeline}from"./chunk-MNCEUTYJ.js";import"./chunk-6VIUCWGJ.js";import"./chunk-KHWAZKT7.js";
import"./chunk-JRLDBPE7.js";import{findTarget,withTarget}from"./chunk-EMWC4ZAA.js";import"./chunk-CB3FYPCG.js";import"./chunk-O7ZLJ45U.js";
import{isRed,resultOf}from"./chunk-AWQ3GV2O.js";import{runTests}from"./chunk-UXNEBL63.js";import"./chunk-TCNF6QEW.js";import"./chunk-XBT5XVLK.js";
import"./chunk-RB72JDLB.js";import"./chunk-ID73QPZS.js";import"./chunk-74TW3YHR.js";import"./chunk-4KFEALGV.js";import"./chunk-3NGNUOPJ.js";
import"./chunk-QMZLXAQJ.js";import"./chunk-2RJFJMOI.js";import"./chunk-EME7LON5.js";import"./chunk-LSDOS2HB.js";import"./chunk-GZLYAC7E.js";
import"./chunk-C52CIJLE.js";import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import{findChromium,loadDriver}from"./chunk-U6O6BSRF.js";
import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";import{editablePaths,mayHoldMarkup}from"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";
import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";import"./chunk-GHS5HXJF.js";import"./chunk-KHROBHMH.js";
import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";
import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import{matchPaths}from"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";
import{parse}from"./chunk-UJSUDIY6.js";import{Source}from"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";import"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";
import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";
import{decodeText,detectEncoding}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";
import"./chunk-TC5DZRMB.js";import{redact}from"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import{isForeign,isGenerated,isTestCode}from"./chunk-TOD2GIXV.js";
import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-JBKRV3NG.js";
import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";
import{array,string}from"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var TEST_ID="data-testid";function plainName({name}){return name.replace(/^(@|v-on:|x-on:)|^\((?=\w)/,"on").replace(/^\[\(?|\)?\]$|\)$/g,"").replace(/^(v-bind:|x-bind:|th:|:|attr\.)/,
"").replace(/\..*/,"").replaceAll("-","").toLowerCase()}function attributeOf({attributes},...names){return names.flatMap(name=>attributes.find(attribute=>plainName(
attribute)===name)??[])[0]}function idAttributeOf(tag){let isProp=attribute=>tag.isComponent&&plainName(attribute)==="testid";return tag.attributes.find(attribute=>/(^|[:.[])data-testid\b/i.
test(attribute.name)||isProp(attribute)||attribute.name===""&&attribute.code?.includes(TEST_ID))}function descendantsOf({children}){return children.flatMap(child=>[
child,...descendantsOf(child)])}function ancestorsOf({parent}){return parent?[parent,...ancestorsOf(parent)]:[]}function wordsOf(text){return text.replace(/&#?\w+;/g," ").normalize("NFKD").replace(/[\p{M}'’]/gu,"").replaceAll("\xDF","ss").replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g,
"$1$3 $2$4").toLowerCase().match(/[a-z\d]+/g)??[]}function wordsOfProse(text){return wordsOf(text.toLowerCase().replace(/\b(or )?(click|tap) here( to)?\b/," "))}
var FILLER=new Set("on handle handler click clicked e event this props rest attrs children value target current null undefined true false void to href paths id".
split(" "));function wordsOfCode(code){let body=code.replace(/^[^]*?=>\s*\{?/,"").trim(),key=/(?:\b(?:t|\$t|_|translate|formatMessage)\(\s*(?:\{\s*id:\s*)?|^)["']([\w.:-]+)["']\s*(?:[,)}]|\|\s*transl)/.
exec(body)?.[1];if(key)return wordsOf(key.split(/[.:]/).findLast(part=>!/^(label|title|text|placeholder|button)$/.test(part))??key);let named=/^[!\s]*([\w$]+(?:[?!]?\.[\w$]+)*)/.
exec(body)?.[1]??"",isChoice=/^[^(]*(\(\))?[^(]*\s\?\s/.test(body),isCarrier=/(^|\.)(\$?emit|register|navigate|push|dispatch|url_for|url|route|get)$/.test(named),
literals=[...body.matchAll(/(["'`])((?:(?!\1)[^])*)\1/g)].map(([,,text=""])=>text.replace(/\$\{[^}]*\}/g," ")),literal=isChoice?literals.at(-1):isCarrier||!named?
literals[0]:void 0;if(literal!==void 0)return wordsOf(literal);let parts=named.split(".").filter(part=>!/^(emit|getHref|bind|mutate|toString)$/.test(part));return parts.
slice(wordsOf(parts.at(-1)??"").length>1?-1:-2).flatMap(wordsOf).filter(word=>!FILLER.has(word))}var table=entries=>new Map(Object.entries(entries).flatMap(([kind,keys])=>keys.split(" ").map(key=>[key,kind]))),ELEMENTS=table({button:"button",select:"select",
textarea:"textarea",form:"form",toggle:"summary"}),INPUTS=table({button:"submit button reset image",checkbox:"checkbox",radio:"radio",slider:"range"}),ROLES=table(
{button:"button",link:"link",checkbox:"checkbox menuitemcheckbox",radio:"radio menuitemradio",toggle:"switch",tab:"tab",option:"option menuitem treeitem",input:"\
textbox searchbox spinbutton",select:"combobox listbox",slider:"slider"}),COMPONENTS=table({button:"button btn",link:"link",input:"input textfield",textarea:"te\
xtarea",select:"select autocomplete combobox",checkbox:"checkbox",radio:"radio",toggle:"switch toggle",slider:"slider"}),VIRTUAL=/^(template|slot|ng-(template|container|content)|body|html|script|link|style)$/;
function kindOf(tag){if(VIRTUAL.test(tag.name))return;if(tag.isComponent)return componentKind(tag);let type=attributeOf(tag,"type")?.text?.toLowerCase()??"";if(tag.
name==="input")return type==="hidden"?void 0:INPUTS.get(type)??"input";let known=ELEMENTS.get(tag.name)??ROLES.get(attributeOf(tag,"role")?.text??"");if(known)return known;
if(/^a(rea)?$/.test(tag.name)&&(attributeOf(tag,"href","routerlink","nghref","onclick")??hasSpread(tag)))return"link";let editable=attributeOf(tag,"contentedita\
ble");return editable&&(editable.text??editable.code)!=="false"?"input":attributeOf(tag,"onclick","ngclick","routerlink")?"button":void 0}function hasSpread({attributes}){
return attributes.some(({name})=>name==="")}function componentKind(tag){let words=wordsOf(tag.name),kind=COMPONENTS.get(words.slice(-2).join(""))??COMPONENTS.get(
words.at(-1)??"");return kind==="toggle"&&tag.attributes.every(({name})=>name==="location")?void 0:kind}var MAX_WORDS=4,FIELDS=new Set(["input","textarea","select","checkbox","radio","slider"]),STOCK=/^(index|page|route|layout|main|src|public|static|templates?|views?|pages|components?|routes|www)$/,
LIBRARY_WORD=/^(\w{1,3}|base|icon|router|nuxt|next|styled|custom|primary|secondary|loading|text)$/,LOOSE_END=/^(a|an|the|to|of|for|and|or|with|your|by|is)$/;function contextOf(tag,path){
let places=path.replace(/\.[^/]*$/,"").split("/").filter(part=>!/^[[(]/.test(part)).reverse();return([tag.owner??"",...places].map(wordsOf).find(name=>name.length>
0&&!STOCK.test(name.join("-")))??["home"]).filter((word,index)=>index===0||!/^(component|page|route|view)$/.test(word)).slice(0,MAX_WORDS)}function descriptionOf(tag,kind,tags){
let clues=kind==="form"?formClues(tag):FIELDS.has(kind)?fieldClues(tag,kind,tags):actionClues(tag);for(let clue of clues){let words=clue.filter(word=>word!==kind&&
word!=="btn").slice(0,MAX_WORDS);for(;words.length>2&&LOOSE_END.test(words.at(-1)??"");)words.pop();if(words.length>0)return words}return[]}function formClues(form){
let submit=descendantsOf(form).find(tag=>attributeOf(tag,"type")?.text==="submit");return[...wordsIn(form,"arialabel","name","id"),...submit?[ownWords(submit),...wordsIn(
submit,"value")]:[],...wordsIn(form,"action","onsubmit","onngsubmit","formgroup")]}function fieldClues(tag,kind,tags){let registered=tag.attributes.flatMap(({code})=>/\bregister\(\s*["']([^"']+)/.
exec(code??"")?.[1]??[]),names=[...textsIn(tag,"name","formcontrolname"),...registered].map(wordsOf),[choice=""]=kind==="radio"||kind==="checkbox"?textsIn(tag,"\
value"):[],id=attributeOf(tag,"id")?.text,label=tags.find(other=>id!==void 0&&attributeOf(other,"for","htmlfor")?.text===id)??ancestorsOf(tag).find(({name})=>name===
"label"),models=["vmodel","ngmodel","formcontrol"].flatMap(name=>attributeOf(tag,name)??[]);return[...names.map(name=>[...name,...wordsOf(choice)]),...wordsIn(tag,
"arialabel","label"),label?wordsOfProse(label.content.map(({text=""})=>text).join(" ")):[],...textsIn(tag,"id").map(wordsOf),...models.map(({code="",text})=>wordsOf(
(text??code).replace(/^.*\./,""))),...wordsIn(tag,"placeholder","title"),tag.name==="input"||tag.isComponent?ownWords(tag):[],...wordsIn(tag,"value","checked","\
name","onchange"),...textsIn(tag,"type").map(wordsOf)]}function actionClues(tag){let inside=descendantsOf(tag),icons=inside.flatMap(inner=>[...wordsIn(inner,"al\
t","arialabel"),/icon/i.test(inner.name)?wordsOf(inner.name).filter(word=>word!=="icon"):[]]);return[...wordsIn(tag,"arialabel"),ownWords(tag),...wordsIn(tag,"l\
abel","title","alt",...tag.name==="input"?["value"]:[]),...textsIn(tag,"name","id").map(wordsOf),tag.isComponent?wordsOf(tag.name).slice(0,-1).filter(word=>!LIBRARY_WORD.
test(word)):[],...[tag,...inside].flatMap(({content})=>content.map(({code=""})=>isWording(code)?wordsOfCode(code):[])),...wordsIn(tag,"onclick","ngclick"),...["\
href","to","routerlink"].map(name=>destinationOf(attributeOf(tag,name))),...icons,textsIn(tag,"type").filter(type=>type==="submit"),...tag.content.map(({code=""})=>wordsOfCode(
code)),...textsIn(tag,"class","classname").map(names=>wordsOf(names.split(" ",1)[0]??""))]}var isWording=code=>/["']/.test(code);function ownWords(tag){let all=[
tag,...descendantsOf(tag)].filter(({name})=>!/^(svg|style|script|option)$/.test(name)),wordsAmong=tags=>tags.flatMap(({content})=>content.flatMap(({text=""})=>wordsOfProse(
text))),words=wordsAmong(all.filter(({name})=>!/icon$/.test(name)));return words.length>0?words:wordsAmong(all)}function destinationOf(attribute){if(attribute?.
text===void 0)return wordsOfCode(attribute?.code??"");let path=attribute.text.replace(/^\w+:(\/\/)?(www\.)?|\?.*|\.html?$/g,"");return path==="/"?["home"]:wordsOf(
path.split("/").findLast(part=>/[a-z]/i.test(part))??"")}function textsIn(tag,...names){return names.flatMap(name=>attributeOf(tag,name)?.text??[])}function wordsIn(tag,...names){
return names.flatMap(name=>attributeOf(tag,name)??[]).map(({text,code=""})=>text===void 0?wordsOfCode(code):wordsOf(text))}var RawText=class _RawText{constructor(bytes,encoding){this.bytes=bytes;this.encoding=encoding;this.text=new TextDecoder(encoding,{ignoreBOM:!0}).decode(bytes)}static of(bytes){
let encoding=detectEncoding(bytes);return encoding&&new _RawText(bytes,encoding)}edited(edits){let parts=[],[offset,byte]=[0,0];for(let{start,end,text}of edits.
toSorted((a,b)=>a.start-b.start)){let kept=this.#sizeOf(offset,start);parts.push(this.bytes.subarray(byte,byte+kept),this.#encode(text)),byte+=kept+this.#sizeOf(
start,end),offset=end}return Buffer.concat([...parts,this.bytes.subarray(byte)])}#sizeOf(start,end){return this.encoding==="utf-8"?Buffer.byteLength(this.text.slice(
start,end)):(end-start)*(this.encoding==="windows-1252"?1:2)}#encode(ascii){if(!this.encoding.startsWith("utf-16"))return Buffer.from(ascii);let little=Buffer.from(
ascii,"utf16le");return this.encoding==="utf-16le"?little:little.swap16()}};var isElement=({type})=>type==="jsx_element"||type==="jsx_self_closing_element";function jsxTags(root){let tags=new Map;for(let node of nodesIn(root,isElement)){
let opening=node.child("jsx_opening_element")??node,name=opening.field("name");if(!name)continue;let attributes=opening.parts.filter(({type})=>/^jsx_(attribute|expression)$/.
test(type)).map(attributeFrom),spread=attributes.findIndex(attribute=>attribute.name===""),last=(spread<0?attributes:attributes.slice(0,spread)).at(-1),parent=tags.
get(node.closest(outer=>tags.has(outer))),tag={name:name.text,start:node.start,isComponent:!/^[a-z][\w-]*$/.test(name.text),attributes,slot:(last??opening.child(
"type_arguments")??name).end,content:node===opening?[]:node.parts.flatMap(contentFrom),parent,children:[],owner:ownerOf(node),isRepeated:node.closest(isLoop)!==
void 0};parent?.children.push(tag),tags.set(node,tag)}return[...tags.values()]}function attributeFrom(node){let{start,end}=node;if(node.type==="jsx_expression")
return{name:"",code:node.text,start,end};let[name,value]=node.parts;return{name:name?.text??"",start,end,...value&&valueOf(value)}}function valueOf(node){let inner=node.
type==="jsx_expression"?node.parts[0]:node;return inner?.type==="string"?{text:inner.text.slice(1,-1)}:{code:inner?.text}}function contentFrom(node){return node.
type==="jsx_text"?[{text:node.text}]:node.type==="jsx_expression"&&nodesIn(node,isElement).length===0?[valueOf(node)]:[]}function ownerOf(node){let isComponent=outer=>/^(function|class|variable)_declarat(ion|or)$/.
test(outer.type)&&/^[A-Z]+[a-z]/.test(outer.field("name")?.text??"");return node.closest(isComponent)?.field("name")?.text}function isLoop(node){let method=node.
field("function")?.field("property")?.text??"";return/^for_(in_)?statement$/.test(node.type)||/^(map|flatMap|forEach|from)$/.test(method)}var TagContentType=(function(TagContentType2){return TagContentType2[TagContentType2.RAW_TEXT=0]="RAW_TEXT",TagContentType2[TagContentType2.ESCAPABLE_RAW_TEXT=1]=
"ESCAPABLE_RAW_TEXT",TagContentType2[TagContentType2.PARSABLE_DATA=2]="PARSABLE_DATA",TagContentType2})({});function splitNsName(elementName,fatal=!0){if(elementName[0]!=
":")return[null,elementName];let colonIndex=elementName.indexOf(":",1);if(colonIndex===-1){if(fatal)throw new Error(`Unsupported format "${elementName}" expecti\
ng ":namespace:name"`);return[null,elementName]}return[elementName.slice(1,colonIndex),elementName.slice(colonIndex+1)]}function isNgContainer(tagName){return splitNsName(
tagName)[1]==="ng-container"}function isNgContent(tagName){return splitNsName(tagName)[1]==="ng-content"}function getNsPrefix(fullName){return fullName===null?null:
splitNsName(fullName)[0]}function mergeNsAndName(prefix,localName){return prefix?`:${prefix}:${localName}`:localName}var _SECURITY_SCHEMA,MATH_ML_NAMESPACE="math";var createNullObj=()=>Object.create(null);function SECURITY_SCHEMA(){return _SECURITY_SCHEMA||(_SECURITY_SCHEMA=createNullObj(),registerContext(1,void 0,[["ifra\
me",["srcdoc"]],["*",["innerHTML","outerHTML"]]]),registerContext(2,void 0,[["*",["style"]]]),registerContext(4,void 0,[["*",["formAction"]],["area",["href"]],[
"a",["href","xlink:href"]],["form",["action"]],["img",["src"]],["video",["src"]]]),registerContext(4,MATH_ML_NAMESPACE,[["*",["href","xlink:href"]]]),registerContext(
5,void 0,[["base",["href"]],["embed",["src"]],["frame",["src"]],["iframe",["src"]],["link",["href"]],["object",["codebase","data"]]]),registerContext(4,"svg",[[
"a",["href","xlink:href"]]]),registerContext(6,"svg",[["animate",["attributeName","values","to","from"]],["set",["to","attributeName"]],["animateMotion",["attri\
buteName"]],["animateTransform",["attributeName"]]]),registerContext(6,void 0,[["unknown",["attributeName","values","to","from","sandbox","allow","allowFullscre\
en","referrerPolicy","csp","fetchPriority","credentialless"]],["iframe",["sandbox","allow","allowFullscreen","referrerPolicy","csp","fetchPriority","credentiall\
ess"]]]),_SECURITY_SCHEMA)}function registerContext(ctx,namespace,specs){let nsKey=namespace??"";for(let[element,attributeNames]of specs){let tagName=element.toLowerCase();
for(let attr of attributeNames){var _SECURITY_SCHEMA2;let attrLower=attr.toLowerCase(),attrSchema=(_SECURITY_SCHEMA2=_SECURITY_SCHEMA)[attrLower]??(_SECURITY_SCHEMA2[attrLower]=
createNullObj()),nsSchema=attrSchema[nsKey]??(attrSchema[nsKey]=createNullObj());nsSchema[tagName]=ctx}}}function checkSecurityContext(tagName,propName,namespace){
let attrSchema=SECURITY_SCHEMA()[propName.toLowerCase()];if(!attrSchema)return 0;let tagLower=tagName.toLowerCase(),context;if(namespace){let nsSchema=attrSchema[namespace];
nsSchema&&(context=nsSchema[tagLower]??nsSchema["*"])}if(context===void 0){let defaultSchema=attrSchema[""];defaultSchema&&(context=defaultSchema[tagLower]??defaultSchema["\
*"])}if(context===void 0&&(!namespace||namespace==="")){let svgSchema=attrSchema.svg;svgSchema&&(context=svgSchema[tagLower])}return context??0}var CUSTOM_ELEMENTS_SCHEMA={name:"custom-elements"},NO_ERRORS_SCHEMA={name:"no-errors-schema"};var DASH_CASE_REGEXP=/-+([a-z0-9])/g;function dashCaseToCamelCase(input){return input.replace(DASH_CASE_REGEXP,(...m)=>m[1].toUpperCase())}var ElementSchemaRegistry=class{};var BOOLEAN="boolean",NUMBER="number",STRING="string",OBJECT="object";function normalizeTagName(tagName){let tagNameLower=tagName.toLowerCase(),[ns,name]=splitNsName(
tagNameLower,!1);return ns==="svg"||ns==="math"?`:${ns}:${name}`:name}var SCHEMA=["[Element]|textContent,%ariaActiveDescendantElement,%ariaAtomic,%ariaAutoCompl\
ete,%ariaBusy,%ariaChecked,%ariaColCount,%ariaColIndex,%ariaColIndexText,%ariaColSpan,%ariaControlsElements,%ariaCurrent,%ariaDescribedByElements,%ariaDescripti\
on,%ariaDetailsElements,%ariaDisabled,%ariaErrorMessageElements,%ariaExpanded,%ariaFlowToElements,%ariaHasPopup,%ariaHidden,%ariaInvalid,%ariaKeyShortcuts,%aria\
Label,%ariaLabelledByElements,%ariaLevel,%ariaLive,%ariaModal,%ariaMultiLine,%ariaMultiSelectable,%ariaOrientation,%ariaOwnsElements,%ariaPlaceholder,%ariaPosIn\
Set,%ariaPressed,%ariaReadOnly,%ariaRelevant,%ariaRequired,%ariaRoleDescription,%ariaRowCount,%ariaRowIndex,%ariaRowIndexText,%ariaRowSpan,%ariaSelected,%ariaSe\
tSize,%ariaSort,%ariaValueMax,%ariaValueMin,%ariaValueNow,%ariaValueText,%classList,className,elementTiming,id,innerHTML,*beforecopy,*beforecut,*beforepaste,*fu\
llscreenchange,*fullscreenerror,*search,*webkitfullscreenchange,*webkitfullscreenerror,outerHTML,%part,#scrollLeft,#scrollTop,slot,*message,*mozfullscreenchange\
,*mozfullscreenerror,*mozpointerlockchange,*mozpointerlockerror,*webglcontextcreationerror,*webglcontextlost,*webglcontextrestored","[HTMLElement]^[Element]|acc\
essKey,autocapitalize,!autofocus,contentEditable,dir,!draggable,enterKeyHint,!hidden,!inert,innerText,inputMode,lang,nonce,*abort,*animationend,*animationiterat\
ion,*animationstart,*auxclick,*beforexrselect,*blur,*cancel,*canplay,*canplaythrough,*change,*click,*close,*contextmenu,*copy,*cuechange,*cut,*dblclick,*drag,*d\
ragend,*dragenter,*dragleave,*dragover,*dragstart,*drop,*durationchange,*emptied,*ended,*error,*focus,*formdata,*gotpointercapture,*input,*invalid,*keydown,*key\
press,*keyup,*load,*loadeddata,*loadedmetadata,*loadstart,*lostpointercapture,*mousedown,*mouseenter,*mouseleave,*mousemove,*mouseout,*mouseover,*mouseup,*mouse\
wheel,*paste,*pause,*play,*playing,*pointercancel,*pointerdown,*pointerenter,*pointerleave,*pointermove,*pointerout,*pointerover,*pointerrawupdate,*pointerup,*p\
rogress,*ratechange,*reset,*resize,*scroll,*securitypolicyviolation,*seeked,*seeking,*select,*selectionchange,*selectstart,*slotchange,*stalled,*submit,*suspend\
,*timeupdate,*toggle,*transitioncancel,*transitionend,*transitionrun,*transitionstart,*volumechange,*waiting,*webkitanimationend,*webkitanimationiteration,*webk\
itanimationstart,*webkittransitionend,*wheel,outerText,!spellcheck,%style,#tabIndex,title,!translate,virtualKeyboardPolicy","abbr,address,article,aside,b,bdi,bd\
o,cite,content,code,dd,dfn,dt,em,figcaption,figure,footer,header,hgroup,i,kbd,main,mark,nav,noscript,rb,rp,rt,rtc,ruby,s,samp,search,section,small,strong,sub,su\
p,u,var,wbr^[HTMLElement]|accessKey,autocapitalize,!autofocus,contentEditable,dir,!draggable,enterKeyHint,!hidden,innerText,inputMode,lang,nonce,*abort,*animati\
onend,*animationiteration,*animationstart,*auxclick,*beforexrselect,*blur,*cancel,*canplay,*canplaythrough,*change,*click,*close,*contextmenu,*copy,*cuechange,*\
cut,*dblclick,*drag,*dragend,*dragenter,*dragleave,*dragover,*dragstart,*drop,*durationchange,*emptied,*ended,*error,*focus,*formdata,*gotpointercapture,*input,\
*invalid,*keydown,*keypress,*keyup,*load,*loadeddata,*loadedmetadata,*loadstart,*lostpointercapture,*mousedown,*mouseenter,*mouseleave,*mousemove,*mouseout,*mou\
seover,*mouseup,*mousewheel,*paste,*pause,*play,*playing,*pointercancel,*pointerdown,*pointerenter,*pointerleave,*pointermove,*pointerout,*pointerover,*pointerr\
awupdate,*pointerup,*progress,*ratechange,*reset,*resize,*scroll,*securitypolicyviolation,*seeked,*seeking,*select,*selectionchange,*selectstart,*slotchange,*st\
alled,*submit,*suspend,*timeupdate,*toggle,*transitioncancel,*transitionend,*transitionrun,*transitionstart,*volumechange,*waiting,*webkitanimationend,*webkitan\
imationiteration,*webkitanimationstart,*webkittransitionend,*wheel,outerText,!spellcheck,%style,#tabIndex,title,!translate,virtualKeyboardPolicy","media^[HTMLEl\
ement]|!autoplay,!controls,%controlsList,%crossOrigin,#currentTime,!defaultMuted,#defaultPlaybackRate,!disableRemotePlayback,!loop,!muted,*encrypted,*waitingfor\
key,#playbackRate,preload,!preservesPitch,src,%srcObject,#volume",":svg:^[HTMLElement]|!autofocus,nonce,*abort,*animationend,*animationiteration,*animationstart\
,*auxclick,*beforexrselect,*blur,*cancel,*canplay,*canplaythrough,*change,*click,*close,*contextmenu,*copy,*cuechange,*cut,*dblclick,*drag,*dragend,*dragenter,*\
dragleave,*dragover,*dragstart,*drop,*durationchange,*emptied,*ended,*error,*focus,*formdata,*gotpointercapture,*input,*invalid,*keydown,*keypress,*keyup,*load,\
*loadeddata,*loadedmetadata,*loadstart,*lostpointercapture,*mousedown,*mouseenter,*mouseleave,*mousemove,*mouseout,*mouseover,*mouseup,*mousewheel,*paste,*pause\
,*play,*playing,*pointercancel,*pointerdown,*pointerenter,*pointerleave,*pointermove,*pointerout,*pointerover,*pointerrawupdate,*pointerup,*progress,*ratechange\
,*reset,*resize,*scroll,*securitypolicyviolation,*seeked,*seeking,*select,*selectionchange,*selectstart,*slotchange,*stalled,*submit,*suspend,*timeupdate,*toggl\
e,*transitioncancel,*transitionend,*transitionrun,*transitionstart,*volumechange,*waiting,*webkitanimationend,*webkitanimationiteration,*webkitanimationstart,*w\
ebkittransitionend,*wheel,%style,#tabIndex",":svg:graphics^:svg:|",":svg:animation^:svg:|*begin,*end,*repeat",":svg:geometry^:svg:|",":svg:componentTransferFunc\
tion^:svg:|",":svg:gradient^:svg:|",":svg:textContent^:svg:graphics|",":svg:textPositioning^:svg:textContent|","a^[HTMLElement]|charset,coords,download,hash,hos\
t,hostname,href,hreflang,name,password,pathname,ping,port,protocol,referrerPolicy,rel,%relList,rev,search,shape,target,text,type,username","area^[HTMLElement]|a\
lt,coords,download,hash,host,hostname,href,!noHref,password,pathname,ping,port,protocol,referrerPolicy,rel,%relList,search,shape,target,username","audio^media|",
"br^[HTMLElement]|clear","base^[HTMLElement]|href,target","body^[HTMLElement]|aLink,background,bgColor,link,*afterprint,*beforeprint,*beforeunload,*blur,*error,\
*focus,*hashchange,*languagechange,*load,*message,*messageerror,*offline,*online,*pagehide,*pageshow,*popstate,*rejectionhandled,*resize,*scroll,*storage,*unhan\
dledrejection,*unload,text,vLink","button^[HTMLElement]|!disabled,formAction,formEnctype,formMethod,!formNoValidate,formTarget,name,type,value","canvas^[HTMLEle\
ment]|#height,#width","content^[HTMLElement]|select","dl^[HTMLElement]|!compact","data^[HTMLElement]|value","datalist^[HTMLElement]|","details^[HTMLElement]|!op\
en","dialog^[HTMLElement]|!open,returnValue","dir^[HTMLElement]|!compact","div^[HTMLElement]|align","embed^[HTMLElement]|align,height,name,src,type,width","fiel\
dset^[HTMLElement]|!disabled,name","font^[HTMLElement]|color,face,size","form^[HTMLElement]|acceptCharset,action,autocomplete,encoding,enctype,method,name,!noVa\
lidate,target","frame^[HTMLElement]|frameBorder,longDesc,marginHeight,marginWidth,name,!noResize,scrolling,src","frameset^[HTMLElement]|cols,*afterprint,*before\
print,*beforeunload,*blur,*error,*focus,*hashchange,*languagechange,*load,*message,*messageerror,*offline,*online,*pagehide,*pageshow,*popstate,*rejectionhandle\
d,*resize,*scroll,*storage,*unhandledrejection,*unload,rows","geolocation^[HTMLElement]|accuracymode,!autolocate,*location,*promptaction,*promptdismiss,*validat\
ionstatuschange,!watch","hr^[HTMLElement]|align,color,!noShade,size,width","head^[HTMLElement]|","h1,h2,h3,h4,h5,h6^[HTMLElement]|align","html^[HTMLElement]|ver\
sion","iframe^[HTMLElement]|align,allow,!allowFullscreen,!allowPaymentRequest,csp,!credentialless,frameBorder,height,loading,longDesc,marginHeight,marginWidth,n\
ame,referrerPolicy,%sandbox,scrolling,src,srcdoc,width","img^[HTMLElement]|align,alt,border,%crossOrigin,decoding,#height,#hspace,!isMap,loading,longDesc,lowsrc\
,name,referrerPolicy,sizes,src,srcset,useMap,#vspace,#width","input^[HTMLElement]|accept,align,alt,autocomplete,!checked,!defaultChecked,defaultValue,dirName,!d\
isabled,%files,formAction,formEnctype,formMethod,!formNoValidate,formTarget,#height,!incremental,!indeterminate,max,#maxLength,min,#minLength,!multiple,name,pat\
tern,placeholder,!readOnly,!required,selectionDirection,#selectionEnd,#selectionStart,#size,src,step,type,useMap,value,%valueAsDate,#valueAsNumber,#width","li^[\
HTMLElement]|type,#value","label^[HTMLElement]|htmlFor","legend^[HTMLElement]|align","link^[HTMLElement]|as,charset,%crossOrigin,!disabled,href,hreflang,imageSi\
zes,imageSrcset,integrity,media,referrerPolicy,rel,%relList,rev,%sizes,target,type","map^[HTMLElement]|name","marquee^[HTMLElement]|behavior,bgColor,direction,h\
eight,#hspace,#loop,#scrollAmount,#scrollDelay,!trueSpeed,#vspace,width","menu^[HTMLElement]|!compact","meta^[HTMLElement]|content,httpEquiv,media,name,scheme",
"meter^[HTMLElement]|#high,#low,#max,#min,#optimum,#value","ins,del^[HTMLElement]|cite,dateTime","ol^[HTMLElement]|!compact,!reversed,#start,type","object^[HTML\
Element]|align,archive,border,code,codeBase,codeType,data,!declare,height,#hspace,name,standby,type,useMap,#vspace,width","optgroup^[HTMLElement]|!disabled,labe\
l","option^[HTMLElement]|!defaultSelected,!disabled,label,!selected,text,value","output^[HTMLElement]|defaultValue,%htmlFor,name,value","p^[HTMLElement]|align",
"param^[HTMLElement]|name,type,value,valueType","picture^[HTMLElement]|","pre^[HTMLElement]|#width","progress^[HTMLElement]|#max,#value","q,blockquote,cite^[HTM\
LElement]|","script^[HTMLElement]|!async,charset,%crossOrigin,!defer,event,htmlFor,integrity,!noModule,%referrerPolicy,src,text,type","select^[HTMLElement]|auto\
complete,!disabled,#length,!multiple,name,!required,#selectedIndex,#size,value","selectedcontent^[HTMLElement]|","slot^[HTMLElement]|name","source^[HTMLElement]\
|#height,media,sizes,src,srcset,type,#width","span^[HTMLElement]|","style^[HTMLElement]|!disabled,media,type","search^[HTMLELement]|","caption^[HTMLElement]|ali\
gn","th,td^[HTMLElement]|abbr,align,axis,bgColor,ch,chOff,#colSpan,headers,height,!noWrap,#rowSpan,scope,vAlign,width","col,colgroup^[HTMLElement]|align,ch,chOf\
f,#span,vAlign,width","table^[HTMLElement]|align,bgColor,border,%caption,cellPadding,cellSpacing,frame,rules,summary,%tFoot,%tHead,width","tr^[HTMLElement]|alig\
n,bgColor,ch,chOff,vAlign","tfoot,thead,tbody^[HTMLElement]|align,ch,chOff,vAlign","template^[HTMLElement]|","textarea^[HTMLElement]|autocomplete,#cols,defaultV\
alue,dirName,!disabled,#maxLength,#minLength,name,placeholder,!readOnly,!required,#rows,selectionDirection,#selectionEnd,#selectionStart,value,wrap","time^[HTML\
Element]|dateTime","title^[HTMLElement]|text","track^[HTMLElement]|!default,kind,label,src,srclang","ul^[HTMLElement]|!compact,type","unknown^[HTMLElement]|","v\
ideo^media|!disablePictureInPicture,#height,*enterpictureinpicture,*leavepictureinpicture,!playsInline,poster,#width",":svg:a^:svg:graphics|",":svg:animate^:svg\
:animation|",":svg:animateMotion^:svg:animation|",":svg:animateTransform^:svg:animation|",":svg:circle^:svg:geometry|",":svg:clipPath^:svg:graphics|",":svg:defs\
^:svg:graphics|",":svg:desc^:svg:|",":svg:discard^:svg:|",":svg:ellipse^:svg:geometry|",":svg:feBlend^:svg:|",":svg:feColorMatrix^:svg:|",":svg:feComponentTrans\
fer^:svg:|",":svg:feComposite^:svg:|",":svg:feConvolveMatrix^:svg:|",":svg:feDiffuseLighting^:svg:|",":svg:feDisplacementMap^:svg:|",":svg:feDistantLight^:svg:|",
":svg:feDropShadow^:svg:|",":svg:feFlood^:svg:|",":svg:feFuncA^:svg:componentTransferFunction|",":svg:feFuncB^:svg:componentTransferFunction|",":svg:feFuncG^:sv\
g:componentTransferFunction|",":svg:feFuncR^:svg:componentTransferFunction|",":svg:feGaussianBlur^:svg:|",":svg:feImage^:svg:|",":svg:feMerge^:svg:|",":svg:feMe\
rgeNode^:svg:|",":svg:feMorphology^:svg:|",":svg:feOffset^:svg:|",":svg:fePointLight^:svg:|",":svg:feSpecularLighting^:svg:|",":svg:feSpotLight^:svg:|",":svg:fe\
Tile^:svg:|",":svg:feTurbulence^:svg:|",":svg:filter^:svg:|",":svg:foreignObject^:svg:graphics|",":svg:g^:svg:graphics|",":svg:image^:svg:graphics|decoding",":s\
vg:line^:svg:geometry|",":svg:linearGradient^:svg:gradient|",":svg:mpath^:svg:|",":svg:marker^:svg:|",":svg:mask^:svg:|",":svg:metadata^:svg:|",":svg:path^:svg:\
geometry|",":svg:pattern^:svg:|",":svg:polygon^:svg:geometry|",":svg:polyline^:svg:geometry|",":svg:radialGradient^:svg:gradient|",":svg:rect^:svg:geometry|",":\
svg:svg^:svg:graphics|#currentScale,#zoomAndPan",":svg:script^:svg:|type",":svg:set^:svg:animation|",":svg:stop^:svg:|",":svg:style^:svg:|!disabled,media,title,\
type",":svg:switch^:svg:graphics|",":svg:symbol^:svg:|",":svg:tspan^:svg:textPositioning|",":svg:text^:svg:textPositioning|",":svg:textPath^:svg:textContent|","\
:svg:title^:svg:|",":svg:use^:svg:graphics|",":svg:view^:svg:|#zoomAndPan","data^[HTMLElement]|value","keygen^[HTMLElement]|!autofocus,challenge,!disabled,form,\
keytype,name","menuitem^[HTMLElement]|type,label,icon,!disabled,!checked,radiogroup,!default","summary^[HTMLElement]|","time^[HTMLElement]|dateTime",":svg:curso\
r^:svg:|",":math:^[HTMLElement]|!autofocus,nonce,*abort,*animationend,*animationiteration,*animationstart,*auxclick,*beforeinput,*beforematch,*beforetoggle,*bef\
orexrselect,*blur,*cancel,*canplay,*canplaythrough,*change,*click,*close,*contentvisibilityautostatechange,*contextlost,*contextmenu,*contextrestored,*copy,*cue\
change,*cut,*dblclick,*drag,*dragend,*dragenter,*dragleave,*dragover,*dragstart,*drop,*durationchange,*emptied,*ended,*error,*focus,*formdata,*gotpointercapture\
,*input,*invalid,*keydown,*keypress,*keyup,*load,*loadeddata,*loadedmetadata,*loadstart,*lostpointercapture,*mousedown,*mouseenter,*mouseleave,*mousemove,*mouse\
out,*mouseover,*mouseup,*mousewheel,*paste,*pause,*play,*playing,*pointercancel,*pointerdown,*pointerenter,*pointerleave,*pointermove,*pointerout,*pointerover,*\
pointerrawupdate,*pointerup,*progress,*ratechange,*reset,*resize,*scroll,*scrollend,*securitypolicyviolation,*seeked,*seeking,*select,*selectionchange,*selectst\
art,*slotchange,*stalled,*submit,*suspend,*timeupdate,*toggle,*transitioncancel,*transitionend,*transitionrun,*transitionstart,*volumechange,*waiting,*webkitani\
mationend,*webkitanimationiteration,*webkitanimationstart,*webkittransitionend,*wheel,%style,#tabIndex",":math:math^:math:|",":math:maction^:math:|",":math:menc\
lose^:math:|",":math:merror^:math:|",":math:mfenced^:math:|",":math:mfrac^:math:|",":math:mi^:math:|",":math:mmultiscripts^:math:|",":math:mn^:math:|",":math:mo\
^:math:|",":math:mover^:math:|",":math:mpadded^:math:|",":math:mphantom^:math:|",":math:mroot^:math:|",":math:mrow^:math:|",":math:ms^:math:|",":math:mspace^:ma\
th:|",":math:msqrt^:math:|",":math:mstyle^:math:|",":math:msub^:math:|",":math:msubsup^:math:|",":math:msup^:math:|",":math:mtable^:math:|",":math:mtd^:math:|",
":math:mtext^:math:|",":math:mtr^:math:|",":math:munder^:math:|",":math:munderover^:math:|",":math:semantics^:math:|"],_ATTR_TO_PROP=new Map(Object.entries({class:"\
className",for:"htmlFor",formaction:"formAction",innerHtml:"innerHTML",readonly:"readOnly",tabindex:"tabIndex","aria-activedescendant":"ariaActiveDescendantElem\
ent","aria-atomic":"ariaAtomic","aria-autocomplete":"ariaAutoComplete","aria-busy":"ariaBusy","aria-checked":"ariaChecked","aria-colcount":"ariaColCount","aria-\
colindex":"ariaColIndex","aria-colindextext":"ariaColIndexText","aria-colspan":"ariaColSpan","aria-controls":"ariaControlsElements","aria-current":"ariaCurrent",
"aria-describedby":"ariaDescribedByElements","aria-description":"ariaDescription","aria-details":"ariaDetailsElements","aria-disabled":"ariaDisabled","aria-erro\
rmessage":"ariaErrorMessageElements","aria-expanded":"ariaExpanded","aria-flowto":"ariaFlowToElements","aria-haspopup":"ariaHasPopup","aria-hidden":"ariaHidden",
"aria-invalid":"ariaInvalid","aria-keyshortcuts":"ariaKeyShortcuts","aria-label":"ariaLabel","aria-labelledby":"ariaLabelledByElements","aria-level":"ariaLevel",
"aria-live":"ariaLive","aria-modal":"ariaModal","aria-multiline":"ariaMultiLine","aria-multiselectable":"ariaMultiSelectable","aria-orientation":"ariaOrientatio\
n","aria-owns":"ariaOwnsElements","aria-placeholder":"ariaPlaceholder","aria-posinset":"ariaPosInSet","aria-pressed":"ariaPressed","aria-readonly":"ariaReadOnly",
"aria-required":"ariaRequired","aria-roledescription":"ariaRoleDescription","aria-rowcount":"ariaRowCount","aria-rowindex":"ariaRowIndex","aria-rowindextext":"a\
riaRowIndexText","aria-rowspan":"ariaRowSpan","aria-selected":"ariaSelected","aria-setsize":"ariaSetSize","aria-sort":"ariaSort","aria-valuemax":"ariaValueMax",
"aria-valuemin":"ariaValueMin","aria-valuenow":"ariaValueNow","aria-valuetext":"ariaValueText"})),_PROP_TO_ATTR=Array.from(_ATTR_TO_PROP).reduce((inverted,[propertyName,
attributeName])=>(inverted.set(propertyName,attributeName),inverted),new Map),DomElementSchemaRegistry=class extends ElementSchemaRegistry{_schema=new Map;_eventSchema=new Map;constructor(){
super(),SCHEMA.forEach(encodedType=>{let type=new Map,events=new Set,[strType,strProperties]=encodedType.split("|"),properties=strProperties.split(","),[typeNames,
superName]=strType.split("^");typeNames.split(",").forEach(tag=>{this._schema.set(tag.toLowerCase(),type),this._eventSchema.set(tag.toLowerCase(),events)});let superType=superName&&
this._schema.get(superName.toLowerCase());if(superType){for(let[prop,value]of superType)type.set(prop,value);for(let superEvent of this._eventSchema.get(superName.
toLowerCase()))events.add(superEvent)}properties.forEach(property=>{if(property.length>0)switch(property[0]){case"*":events.add(property.substring(1));break;case"\
!":type.set(property.substring(1),BOOLEAN);break;case"#":type.set(property.substring(1),NUMBER);break;case"%":type.set(property.substring(1),OBJECT);break;default:
type.set(property,STRING)}})})}hasProperty(tagName,propName,schemaMetas){if(schemaMetas.some(schema=>schema.name===NO_ERRORS_SCHEMA.name))return!0;let normalizedTag=normalizeTagName(
tagName);if(normalizedTag.includes("-")){if(isNgContainer(normalizedTag)||isNgContent(normalizedTag))return!1;if(schemaMetas.some(schema=>schema.name===CUSTOM_ELEMENTS_SCHEMA.
name))return!0}return(this._schema.get(normalizedTag)||this._schema.get("unknown")).has(propName)}hasElement(tagName,schemaMetas){if(schemaMetas.some(schema=>schema.
name===NO_ERRORS_SCHEMA.name))return!0;let normalizedTag=normalizeTagName(tagName);return normalizedTag.includes("-")&&(isNgContainer(normalizedTag)||isNgContent(
normalizedTag)||schemaMetas.some(schema=>schema.name===CUSTOM_ELEMENTS_SCHEMA.name))?!0:this._schema.has(normalizedTag)}securityContext(tagName,propName,isAttribute){
isAttribute&&(propName=this.getMappedPropName(propName));let[ns,name]=splitNsName(tagName,!1);return checkSecurityContext(name,propName,ns)}getMappedPropName(propName){
return _ATTR_TO_PROP.get(propName)??propName}getDefaultComponentElementName(){return"ng-component"}validateProperty(name){return name.toLowerCase().startsWith("\
on")?{error:!0,msg:`Binding to event property '${name}' is disallowed for security reasons, please use (${name.slice(2)})=...
If '${name}' is a directive input, make sure the directive is imported by the current module.`}:{error:!1}}validateAttribute(name){return name.toLowerCase().startsWith(
"on")?{error:!0,msg:`Binding to event attribute '${name}' is disallowed for security reasons, please use (${name.slice(2)})=...`}:{error:!1}}allKnownElementNames(){
return Array.from(this._schema.keys())}allKnownAttributesOfElement(tagName){let normalizedTag=normalizeTagName(tagName),elementProperties=this._schema.get(normalizedTag)||
this._schema.get("unknown");return Array.from(elementProperties.keys()).map(prop=>_PROP_TO_ATTR.get(prop)??prop)}allKnownEventsOfElement(tagName){let normalizedTag=normalizeTagName(
tagName);return Array.from(this._eventSchema.get(normalizedTag)??[])}normalizeAnimationStyleProperty(propName){return dashCaseToCamelCase(propName)}normalizeAnimationStyleValue(camelCaseProp,userProvidedProp,val){
let unit="",strVal=val.toString().trim(),errorMsg=null;if(_isPixelDimensionStyle(camelCaseProp)&&val!==0&&val!=="0")if(typeof val=="number")unit="px";else{let valAndSuffixMatch=val.
match(/^[+-]?[\d\.]+([a-z]*)$/);valAndSuffixMatch&&valAndSuffixMatch[1].length==0&&(errorMsg=`Please provide a CSS unit value for ${userProvidedProp}:${val}`)}return{
error:errorMsg,value:strVal+unit}}};function _isPixelDimensionStyle(prop){switch(prop){case"width":case"height":case"minWidth":case"minHeight":case"maxWidth":case"\
maxHeight":case"left":case"top":case"bottom":case"right":case"fontSize":case"outlineWidth":case"outlineOffset":case"paddingTop":case"paddingLeft":case"paddingBo\
ttom":case"paddingRight":case"marginTop":case"marginLeft":case"marginBottom":case"marginRight":case"borderRadius":case"borderWidth":case"borderTopWidth":case"bo\
rderLeftWidth":case"borderRightWidth":case"borderBottomWidth":case"textIndent":return!0;default:return!1}}var HtmlTagDefinition=class{closedByChildren={};contentType;closedByParent=!1;implicitNamespacePrefix;isVoid;ignoreFirstLf;canSelfClose;preventNamespaceInheritance;constructor({
closedByChildren,implicitNamespacePrefix,contentType=2,closedByParent=!1,isVoid=!1,ignoreFirstLf=!1,preventNamespaceInheritance=!1,canSelfClose=!1}={}){closedByChildren&&
closedByChildren.length>0&&closedByChildren.forEach(tagName=>this.closedByChildren[tagName]=!0),this.isVoid=isVoid,this.closedByParent=closedByParent||isVoid,this.
implicitNamespacePrefix=implicitNamespacePrefix||null,this.contentType=contentType,this.ignoreFirstLf=ignoreFirstLf,this.preventNamespaceInheritance=preventNamespaceInheritance,
this.canSelfClose=canSelfClose??isVoid}isClosedByChild(name){return this.isVoid||name.toLowerCase()in this.closedByChildren}getContentType(prefix){return typeof this.
contentType=="object"?(prefix===void 0?void 0:this.contentType[prefix])??this.contentType.default:this.contentType}},DEFAULT_TAG_DEFINITION,TAG_DEFINITIONS;function getHtmlTagDefinition(tagName){
return TAG_DEFINITIONS||(DEFAULT_TAG_DEFINITION=new HtmlTagDefinition({canSelfClose:!0}),TAG_DEFINITIONS=Object.assign(Object.create(null),{base:new HtmlTagDefinition(
{isVoid:!0}),meta:new HtmlTagDefinition({isVoid:!0}),area:new HtmlTagDefinition({isVoid:!0}),embed:new HtmlTagDefinition({isVoid:!0}),link:new HtmlTagDefinition(
{isVoid:!0}),img:new HtmlTagDefinition({isVoid:!0}),input:new HtmlTagDefinition({isVoid:!0}),param:new HtmlTagDefinition({isVoid:!0}),hr:new HtmlTagDefinition({
isVoid:!0}),br:new HtmlTagDefinition({isVoid:!0}),source:new HtmlTagDefinition({isVoid:!0}),track:new HtmlTagDefinition({isVoid:!0}),wbr:new HtmlTagDefinition({
isVoid:!0}),p:new HtmlTagDefinition({closedByChildren:["address","article","aside","blockquote","div","dl","fieldset","footer","form","h1","h2","h3","h4","h5","\
h6","header","hgroup","hr","main","nav","ol","p","pre","section","table","ul"],closedByParent:!0}),thead:new HtmlTagDefinition({closedByChildren:["tbody","tfoot"]}),
tbody:new HtmlTagDefinition({closedByChildren:["tbody","tfoot"],closedByParent:!0}),tfoot:new HtmlTagDefinition({closedByChildren:["tbody"],closedByParent:!0}),
tr:new HtmlTagDefinition({closedByChildren:["tr"],closedByParent:!0}),td:new HtmlTagDefinition({closedByChildren:["td","th"],closedByParent:!0}),th:new HtmlTagDefinition(
{closedByChildren:["td","th"],closedByParent:!0}),col:new HtmlTagDefinition({isVoid:!0}),svg:new HtmlTagDefinition({implicitNamespacePrefix:"svg"}),foreignObject:new HtmlTagDefinition(
{implicitNamespacePrefix:"svg",preventNamespaceInheritance:!0}),math:new HtmlTagDefinition({implicitNamespacePrefix:"math"}),li:new HtmlTagDefinition({closedByChildren:[
"li"],closedByParent:!0}),dt:new HtmlTagDefinition({closedByChildren:["dt","dd"]}),dd:new HtmlTagDefinition({closedByChildren:["dt","dd"],closedByParent:!0}),rb:new HtmlTagDefinition(
{closedByChildren:["rb","rt","rtc","rp"],closedByParent:!0}),rt:new HtmlTagDefinition({closedByChildren:["rb","rt","rtc","rp"],closedByParent:!0}),rtc:new HtmlTagDefinition(
{closedByChildren:["rb","rtc","rp"],closedByParent:!0}),rp:new HtmlTagDefinition({closedByChildren:["rb","rt","rtc","rp"],closedByParent:!0}),optgroup:new HtmlTagDefinition(
{closedByChildren:["optgroup"],closedByParent:!0}),option:new HtmlTagDefinition({closedByChildren:["option","optgroup"],closedByParent:!0}),pre:new HtmlTagDefinition(
{ignoreFirstLf:!0}),listing:new HtmlTagDefinition({ignoreFirstLf:!0}),style:new HtmlTagDefinition({contentType:0}),script:new HtmlTagDefinition({contentType:0}),
title:new HtmlTagDefinition({contentType:{default:1,svg:2}}),textarea:new HtmlTagDefinition({contentType:1,ignoreFirstLf:!0})}),new DomElementSchemaRegistry().allKnownElementNames().
forEach(knownTagName=>{!TAG_DEFINITIONS[knownTagName]&&getNsPrefix(knownTagName)===null&&(TAG_DEFINITIONS[knownTagName]=new HtmlTagDefinition({canSelfClose:!1}))})),
TAG_DEFINITIONS[tagName]??DEFAULT_TAG_DEFINITION}var ParseLocation=class ParseLocation2{file;offset;line;col;constructor(file,offset,line,col){this.file=file,this.offset=offset,this.line=line,this.col=col}toString(){
return this.offset!=null?`${this.file.url}@${this.line}:${this.col}`:this.file.url}moveBy(delta){let source=this.file.content,len=source.length,offset=this.offset,
line=this.line,col=this.col;for(;offset>0&&delta<0;)if(offset--,delta++,source.charCodeAt(offset)==10){line--;let priorLine=source.substring(0,offset-1).lastIndexOf(
`
`);col=priorLine>0?offset-priorLine:offset}else col--;for(;offset<len&&delta>0;){let ch=source.charCodeAt(offset);offset++,delta--,ch==10?(line++,col=0):col++}return new ParseLocation2(
this.file,offset,line,col)}getContext(maxChars,maxLines){let content=this.file.content,startOffset=this.offset;if(startOffset!=null){startOffset>content.length-
1&&(startOffset=content.length-1);let endOffset=startOffset,ctxChars=0,ctxLines=0;for(;ctxChars<maxChars&&startOffset>0&&(startOffset--,ctxChars++,!(content[startOffset]==
`
`&&++ctxLines==maxLines)););for(ctxChars=0,ctxLines=0;ctxChars<maxChars&&endOffset<content.length-1&&(endOffset++,ctxChars++,!(content[endOffset]==`
`&&++ctxLines==maxLines)););return{before:content.substring(startOffset,this.offset),after:content.substring(this.offset,endOffset+1)}}return null}},ParseSourceFile=class{content;url;constructor(content,url){
this.content=content,this.url=url}},ParseSourceSpan=class{start;end;fullStart;details;constructor(start,end,fullStart=start,details=null){this.start=start,this.
end=end,this.fullStart=fullStart,this.details=details}toString(){return this.start.file.content.substring(this.start.offset,this.end.offset)}},ParseErrorLevel=(function(ParseErrorLevel2){
return ParseErrorLevel2[ParseErrorLevel2.WARNING=0]="WARNING",ParseErrorLevel2[ParseErrorLevel2.ERROR=1]="ERROR",ParseErrorLevel2})({}),ParseError=class extends Error{span;msg;level;relatedError;constructor(span,msg,level=1,relatedError){
super(msg),this.span=span,this.msg=msg,this.level=level,this.relatedError=relatedError,Object.setPrototypeOf(this,new.target.prototype)}contextualMessage(){let ctx=this.
span.start.getContext(100,3);return ctx?`${this.msg} ("${ctx.before}[${ParseErrorLevel[this.level]} ->]${ctx.after}")`:this.msg}toString(){let details=this.span.
details?`, ${this.span.details}`:"";return`${this.contextualMessage()}: ${this.span.start}${details}`}};var NodeWithI18n=class{sourceSpan;i18n;constructor(sourceSpan,i18n){this.sourceSpan=sourceSpan,this.i18n=i18n}},Text=class extends NodeWithI18n{value;tokens;constructor(value,sourceSpan,tokens,i18n){
super(sourceSpan,i18n),this.value=value,this.tokens=tokens}visit(visitor,context){return visitor.visitText(this,context)}kind="text"},CDATA=class extends NodeWithI18n{value;tokens;constructor(value,sourceSpan,tokens,i18n){
super(sourceSpan,i18n),this.value=value,this.tokens=tokens}visit(visitor,context){return visitor.visitCdata(this,context)}kind="cdata"},Expansion=class extends NodeWithI18n{switchValue;type;cases;switchValueSourceSpan;constructor(switchValue,type,cases,sourceSpan,switchValueSourceSpan,i18n){
super(sourceSpan,i18n),this.switchValue=switchValue,this.type=type,this.cases=cases,this.switchValueSourceSpan=switchValueSourceSpan}visit(visitor,context){return visitor.
visitExpansion(this,context)}kind="expansion"},ExpansionCase=class{value;expression;sourceSpan;valueSourceSpan;expSourceSpan;constructor(value,expression,sourceSpan,valueSourceSpan,expSourceSpan){
this.value=value,this.expression=expression,this.sourceSpan=sourceSpan,this.valueSourceSpan=valueSourceSpan,this.expSourceSpan=expSourceSpan}visit(visitor,context){
return visitor.visitExpansionCase(this,context)}kind="expansionCase"},Attribute=class extends NodeWithI18n{name;value;keySpan;valueSpan;valueTokens;constructor(name,value,sourceSpan,keySpan,valueSpan,valueTokens,i18n){
super(sourceSpan,i18n),this.name=name,this.value=value,this.keySpan=keySpan,this.valueSpan=valueSpan,this.valueTokens=valueTokens}visit(visitor,context){return visitor.
visitAttribute(this,context)}kind="attribute";get nameSpan(){return this.keySpan}},StartTagComment=class{value;type;sourceSpan;constructor(value,type,sourceSpan){
this.value=value,this.type=type,this.sourceSpan=sourceSpan}visit(visitor,context){return visitor.visitStartTagComment?visitor.visitStartTagComment(this,context):
void 0}kind="startTagComment"},Element=class extends NodeWithI18n{name;attrs;directives;children;isSelfClosing;startSourceSpan;endSourceSpan;nameSpan;isVoid;comments;constructor(name,attrs,directives,children,isSelfClosing,sourceSpan,startSourceSpan,endSourceSpan=null,nameSpan=null,isVoid,i18n,comments=[]){
super(sourceSpan,i18n),this.name=name,this.attrs=attrs,this.directives=directives,this.children=children,this.isSelfClosing=isSelfClosing,this.startSourceSpan=startSourceSpan,
this.endSourceSpan=endSourceSpan,this.nameSpan=nameSpan,this.isVoid=isVoid,this.comments=comments}visit(visitor,context){return visitor.visitElement(this,context)}kind="\
element"},Comment=class{value;sourceSpan;constructor(value,sourceSpan){this.value=value,this.sourceSpan=sourceSpan}visit(visitor,context){return visitor.visitComment(
this,context)}kind="comment"},DocType=class{value;sourceSpan;constructor(value,sourceSpan){this.value=value,this.sourceSpan=sourceSpan}visit(visitor,context){return visitor.
visitDocType(this,context)}kind="docType"},Block=class extends NodeWithI18n{name;parameters;children;nameSpan;startSourceSpan;endSourceSpan;constructor(name,parameters,children,sourceSpan,nameSpan,startSourceSpan,endSourceSpan=null,i18n){
super(sourceSpan,i18n),this.name=name,this.parameters=parameters,this.children=children,this.nameSpan=nameSpan,this.startSourceSpan=startSourceSpan,this.endSourceSpan=
endSourceSpan}visit(visitor,context){return visitor.visitBlock(this,context)}kind="block"},Component=class extends NodeWithI18n{componentName;tagName;fullName;attrs;directives;children;isSelfClosing;startSourceSpan;endSourceSpan;comments;constructor(componentName,tagName,fullName,attrs,directives,children,isSelfClosing,sourceSpan,startSourceSpan,endSourceSpan=null,i18n,comments=[]){
super(sourceSpan,i18n),this.componentName=componentName,this.tagName=tagName,this.fullName=fullName,this.attrs=attrs,this.directives=directives,this.children=children,
this.isSelfClosing=isSelfClosing,this.startSourceSpan=startSourceSpan,this.endSourceSpan=endSourceSpan,this.comments=comments}visit(visitor,context){return visitor.
visitComponent(this,context)}kind="component"},Directive=class{name;attrs;sourceSpan;startSourceSpan;endSourceSpan;constructor(name,attrs,sourceSpan,startSourceSpan,endSourceSpan=null){
this.name=name,this.attrs=attrs,this.sourceSpan=sourceSpan,this.startSourceSpan=startSourceSpan,this.endSourceSpan=endSourceSpan}visit(visitor,context){return visitor.
visitDirective(this,context)}kind="directive"},BlockParameter=class{expression;sourceSpan;constructor(expression,sourceSpan){this.expression=expression,this.sourceSpan=
sourceSpan}visit(visitor,context){return visitor.visitBlockParameter(this,context)}kind="blockParameter";startSourceSpan=null;endSourceSpan=null},LetDeclaration=class{name;value;sourceSpan;nameSpan;valueSpan;constructor(name,value,sourceSpan,nameSpan,valueSpan){
this.name=name,this.value=value,this.sourceSpan=sourceSpan,this.nameSpan=nameSpan,this.valueSpan=valueSpan}visit(visitor,context){return visitor.visitLetDeclaration(
this,context)}kind="letDeclaration";startSourceSpan=null;endSourceSpan=null};function isWhitespace(code){return code>=9&&code<=32||code==160}function isDigit(code){return 48<=code&&code<=57}function isAsciiLetter(code){return code>=97&&code<=
122||code>=65&&code<=90}function isAsciiHexDigit(code){return code>=97&&code<=102||code>=65&&code<=70||isDigit(code)}function isNewLine(code){return code===10||
code===13}function isOctalDigit(code){return 48<=code&&code<=55}function isQuote(code){return code===39||code===34||code===96}var NAMED_ENTITIES={AElig:"\xC6",AMP:"&",amp:"&",Aacute:"\xC1",Abreve:"\u0102",Acirc:"\xC2",Acy:"\u0410",Afr:"\u{1D504}",Agrave:"\xC0",Alpha:"\u0391",Amacr:"\u0100",
And:"\u2A53",Aogon:"\u0104",Aopf:"\u{1D538}",ApplyFunction:"\u2061",af:"\u2061",Aring:"\xC5",angst:"\xC5",Ascr:"\u{1D49C}",Assign:"\u2254",colone:"\u2254",coloneq:"\
\u2254",Atilde:"\xC3",Auml:"\xC4",Backslash:"\u2216",setminus:"\u2216",setmn:"\u2216",smallsetminus:"\u2216",ssetmn:"\u2216",Barv:"\u2AE7",Barwed:"\u2306",doublebarwedge:"\
\u2306",Bcy:"\u0411",Because:"\u2235",becaus:"\u2235",because:"\u2235",Bernoullis:"\u212C",Bscr:"\u212C",bernou:"\u212C",Beta:"\u0392",Bfr:"\u{1D505}",Bopf:"\u{1D539}",
Breve:"\u02D8",breve:"\u02D8",Bumpeq:"\u224E",HumpDownHump:"\u224E",bump:"\u224E",CHcy:"\u0427",COPY:"\xA9",copy:"\xA9",Cacute:"\u0106",Cap:"\u22D2",CapitalDifferentialD:"\
\u2145",DD:"\u2145",Cayleys:"\u212D",Cfr:"\u212D",Ccaron:"\u010C",Ccedil:"\xC7",Ccirc:"\u0108",Cconint:"\u2230",Cdot:"\u010A",Cedilla:"\xB8",cedil:"\xB8",CenterDot:"\
\xB7",centerdot:"\xB7",middot:"\xB7",Chi:"\u03A7",CircleDot:"\u2299",odot:"\u2299",CircleMinus:"\u2296",ominus:"\u2296",CirclePlus:"\u2295",oplus:"\u2295",CircleTimes:"\
\u2297",otimes:"\u2297",ClockwiseContourIntegral:"\u2232",cwconint:"\u2232",CloseCurlyDoubleQuote:"\u201D",rdquo:"\u201D",rdquor:"\u201D",CloseCurlyQuote:"\u2019",
rsquo:"\u2019",rsquor:"\u2019",Colon:"\u2237",Proportion:"\u2237",Colone:"\u2A74",Congruent:"\u2261",equiv:"\u2261",Conint:"\u222F",DoubleContourIntegral:"\u222F",
ContourIntegral:"\u222E",conint:"\u222E",oint:"\u222E",Copf:"\u2102",complexes:"\u2102",Coproduct:"\u2210",coprod:"\u2210",CounterClockwiseContourIntegral:"\u2233",
awconint:"\u2233",Cross:"\u2A2F",Cscr:"\u{1D49E}",Cup:"\u22D3",CupCap:"\u224D",asympeq:"\u224D",DDotrahd:"\u2911",DJcy:"\u0402",DScy:"\u0405",DZcy:"\u040F",Dagger:"\
\u2021",ddagger:"\u2021",Darr:"\u21A1",Dashv:"\u2AE4",DoubleLeftTee:"\u2AE4",Dcaron:"\u010E",Dcy:"\u0414",Del:"\u2207",nabla:"\u2207",Delta:"\u0394",Dfr:"\u{1D507}",
DiacriticalAcute:"\xB4",acute:"\xB4",DiacriticalDot:"\u02D9",dot:"\u02D9",DiacriticalDoubleAcute:"\u02DD",dblac:"\u02DD",DiacriticalGrave:"`",grave:"`",DiacriticalTilde:"\
\u02DC",tilde:"\u02DC",Diamond:"\u22C4",diam:"\u22C4",diamond:"\u22C4",DifferentialD:"\u2146",dd:"\u2146",Dopf:"\u{1D53B}",Dot:"\xA8",DoubleDot:"\xA8",die:"\xA8",
uml:"\xA8",DotDot:"\u20DC",DotEqual:"\u2250",doteq:"\u2250",esdot:"\u2250",DoubleDownArrow:"\u21D3",Downarrow:"\u21D3",dArr:"\u21D3",DoubleLeftArrow:"\u21D0",Leftarrow:"\
\u21D0",lArr:"\u21D0",DoubleLeftRightArrow:"\u21D4",Leftrightarrow:"\u21D4",hArr:"\u21D4",iff:"\u21D4",DoubleLongLeftArrow:"\u27F8",Longleftarrow:"\u27F8",xlArr:"\
\u27F8",DoubleLongLeftRightArrow:"\u27FA",Longleftrightarrow:"\u27FA",xhArr:"\u27FA",DoubleLongRightArrow:"\u27F9",Longrightarrow:"\u27F9",xrArr:"\u27F9",DoubleRightArrow:"\
\u21D2",Implies:"\u21D2",Rightarrow:"\u21D2",rArr:"\u21D2",DoubleRightTee:"\u22A8",vDash:"\u22A8",DoubleUpArrow:"\u21D1",Uparrow:"\u21D1",uArr:"\u21D1",DoubleUpDownArrow:"\
\u21D5",Updownarrow:"\u21D5",vArr:"\u21D5",DoubleVerticalBar:"\u2225",par:"\u2225",parallel:"\u2225",shortparallel:"\u2225",spar:"\u2225",DownArrow:"\u2193",ShortDownArrow:"\
\u2193",darr:"\u2193",downarrow:"\u2193",DownArrowBar:"\u2913",DownArrowUpArrow:"\u21F5",duarr:"\u21F5",DownBreve:"\u0311",DownLeftRightVector:"\u2950",DownLeftTeeVector:"\
\u295E",DownLeftVector:"\u21BD",leftharpoondown:"\u21BD",lhard:"\u21BD",DownLeftVectorBar:"\u2956",DownRightTeeVector:"\u295F",DownRightVector:"\u21C1",rhard:"\u21C1",
rightharpoondown:"\u21C1",DownRightVectorBar:"\u2957",DownTee:"\u22A4",top:"\u22A4",DownTeeArrow:"\u21A7",mapstodown:"\u21A7",Dscr:"\u{1D49F}",Dstrok:"\u0110",ENG:"\
\u014A",ETH:"\xD0",Eacute:"\xC9",Ecaron:"\u011A",Ecirc:"\xCA",Ecy:"\u042D",Edot:"\u0116",Efr:"\u{1D508}",Egrave:"\xC8",Element:"\u2208",in:"\u2208",isin:"\u2208",
isinv:"\u2208",Emacr:"\u0112",EmptySmallSquare:"\u25FB",EmptyVerySmallSquare:"\u25AB",Eogon:"\u0118",Eopf:"\u{1D53C}",Epsilon:"\u0395",Equal:"\u2A75",EqualTilde:"\
\u2242",eqsim:"\u2242",esim:"\u2242",Equilibrium:"\u21CC",rightleftharpoons:"\u21CC",rlhar:"\u21CC",Escr:"\u2130",expectation:"\u2130",Esim:"\u2A73",Eta:"\u0397",
Euml:"\xCB",Exists:"\u2203",exist:"\u2203",ExponentialE:"\u2147",ee:"\u2147",exponentiale:"\u2147",Fcy:"\u0424",Ffr:"\u{1D509}",FilledSmallSquare:"\u25FC",FilledVerySmallSquare:"\
\u25AA",blacksquare:"\u25AA",squarf:"\u25AA",squf:"\u25AA",Fopf:"\u{1D53D}",ForAll:"\u2200",forall:"\u2200",Fouriertrf:"\u2131",Fscr:"\u2131",GJcy:"\u0403",GT:"\
>",gt:">",Gamma:"\u0393",Gammad:"\u03DC",Gbreve:"\u011E",Gcedil:"\u0122",Gcirc:"\u011C",Gcy:"\u0413",Gdot:"\u0120",Gfr:"\u{1D50A}",Gg:"\u22D9",ggg:"\u22D9",Gopf:"\
\u{1D53E}",GreaterEqual:"\u2265",ge:"\u2265",geq:"\u2265",GreaterEqualLess:"\u22DB",gel:"\u22DB",gtreqless:"\u22DB",GreaterFullEqual:"\u2267",gE:"\u2267",geqq:"\
\u2267",GreaterGreater:"\u2AA2",GreaterLess:"\u2277",gl:"\u2277",gtrless:"\u2277",GreaterSlantEqual:"\u2A7E",geqslant:"\u2A7E",ges:"\u2A7E",GreaterTilde:"\u2273",
gsim:"\u2273",gtrsim:"\u2273",Gscr:"\u{1D4A2}",Gt:"\u226B",NestedGreaterGreater:"\u226B",gg:"\u226B",HARDcy:"\u042A",Hacek:"\u02C7",caron:"\u02C7",Hat:"^",Hcirc:"\
\u0124",Hfr:"\u210C",Poincareplane:"\u210C",HilbertSpace:"\u210B",Hscr:"\u210B",hamilt:"\u210B",Hopf:"\u210D",quaternions:"\u210D",HorizontalLine:"\u2500",boxh:"\
\u2500",Hstrok:"\u0126",HumpEqual:"\u224F",bumpe:"\u224F",bumpeq:"\u224F",IEcy:"\u0415",IJlig:"\u0132",IOcy:"\u0401",Iacute:"\xCD",Icirc:"\xCE",Icy:"\u0418",Idot:"\
\u0130",Ifr:"\u2111",Im:"\u2111",image:"\u2111",imagpart:"\u2111",Igrave:"\xCC",Imacr:"\u012A",ImaginaryI:"\u2148",ii:"\u2148",Int:"\u222C",Integral:"\u222B",int:"\
\u222B",Intersection:"\u22C2",bigcap:"\u22C2",xcap:"\u22C2",InvisibleComma:"\u2063",ic:"\u2063",InvisibleTimes:"\u2062",it:"\u2062",Iogon:"\u012E",Iopf:"\u{1D540}",
Iota:"\u0399",Iscr:"\u2110",imagline:"\u2110",Itilde:"\u0128",Iukcy:"\u0406",Iuml:"\xCF",Jcirc:"\u0134",Jcy:"\u0419",Jfr:"\u{1D50D}",Jopf:"\u{1D541}",Jscr:"\u{1D4A5}",
Jsercy:"\u0408",Jukcy:"\u0404",KHcy:"\u0425",KJcy:"\u040C",Kappa:"\u039A",Kcedil:"\u0136",Kcy:"\u041A",Kfr:"\u{1D50E}",Kopf:"\u{1D542}",Kscr:"\u{1D4A6}",LJcy:"\u0409",
LT:"<",lt:"<",Lacute:"\u0139",Lambda:"\u039B",Lang:"\u27EA",Laplacetrf:"\u2112",Lscr:"\u2112",lagran:"\u2112",Larr:"\u219E",twoheadleftarrow:"\u219E",Lcaron:"\u013D",
Lcedil:"\u013B",Lcy:"\u041B",LeftAngleBracket:"\u27E8",lang:"\u27E8",langle:"\u27E8",LeftArrow:"\u2190",ShortLeftArrow:"\u2190",larr:"\u2190",leftarrow:"\u2190",
slarr:"\u2190",LeftArrowBar:"\u21E4",larrb:"\u21E4",LeftArrowRightArrow:"\u21C6",leftrightarrows:"\u21C6",lrarr:"\u21C6",LeftCeiling:"\u2308",lceil:"\u2308",LeftDoubleBracket:"\
\u27E6",lobrk:"\u27E6",LeftDownTeeVector:"\u2961",LeftDownVector:"\u21C3",dharl:"\u21C3",downharpoonleft:"\u21C3",LeftDownVectorBar:"\u2959",LeftFloor:"\u230A",
lfloor:"\u230A",LeftRightArrow:"\u2194",harr:"\u2194",leftrightarrow:"\u2194",LeftRightVector:"\u294E",LeftTee:"\u22A3",dashv:"\u22A3",LeftTeeArrow:"\u21A4",mapstoleft:"\
\u21A4",LeftTeeVector:"\u295A",LeftTriangle:"\u22B2",vartriangleleft:"\u22B2",vltri:"\u22B2",LeftTriangleBar:"\u29CF",LeftTriangleEqual:"\u22B4",ltrie:"\u22B4",
trianglelefteq:"\u22B4",LeftUpDownVector:"\u2951",LeftUpTeeVector:"\u2960",LeftUpVector:"\u21BF",uharl:"\u21BF",upharpoonleft:"\u21BF",LeftUpVectorBar:"\u2958",
LeftVector:"\u21BC",leftharpoonup:"\u21BC",lharu:"\u21BC",LeftVectorBar:"\u2952",LessEqualGreater:"\u22DA",leg:"\u22DA",lesseqgtr:"\u22DA",LessFullEqual:"\u2266",
lE:"\u2266",leqq:"\u2266",LessGreater:"\u2276",lessgtr:"\u2276",lg:"\u2276",LessLess:"\u2AA1",LessSlantEqual:"\u2A7D",leqslant:"\u2A7D",les:"\u2A7D",LessTilde:"\
\u2272",lesssim:"\u2272",lsim:"\u2272",Lfr:"\u{1D50F}",Ll:"\u22D8",Lleftarrow:"\u21DA",lAarr:"\u21DA",Lmidot:"\u013F",LongLeftArrow:"\u27F5",longleftarrow:"\u27F5",
xlarr:"\u27F5",LongLeftRightArrow:"\u27F7",longleftrightarrow:"\u27F7",xharr:"\u27F7",LongRightArrow:"\u27F6",longrightarrow:"\u27F6",xrarr:"\u27F6",Lopf:"\u{1D543}",
LowerLeftArrow:"\u2199",swarr:"\u2199",swarrow:"\u2199",LowerRightArrow:"\u2198",searr:"\u2198",searrow:"\u2198",Lsh:"\u21B0",lsh:"\u21B0",Lstrok:"\u0141",Lt:"\u226A",
NestedLessLess:"\u226A",ll:"\u226A",Map:"\u2905",Mcy:"\u041C",MediumSpace:"\u205F",Mellintrf:"\u2133",Mscr:"\u2133",phmmat:"\u2133",Mfr:"\u{1D510}",MinusPlus:"\u2213",
mnplus:"\u2213",mp:"\u2213",Mopf:"\u{1D544}",Mu:"\u039C",NJcy:"\u040A",Nacute:"\u0143",Ncaron:"\u0147",Ncedil:"\u0145",Ncy:"\u041D",NegativeMediumSpace:"\u200B",
NegativeThickSpace:"\u200B",NegativeThinSpace:"\u200B",NegativeVeryThinSpace:"\u200B",ZeroWidthSpace:"\u200B",NewLine:`
`,Nfr:"\u{1D511}",NoBreak:"\u2060",NonBreakingSpace:"\xA0",nbsp:"\xA0",Nopf:"\u2115",naturals:"\u2115",Not:"\u2AEC",NotCongruent:"\u2262",nequiv:"\u2262",NotCupCap:"\
\u226D",NotDoubleVerticalBar:"\u2226",npar:"\u2226",nparallel:"\u2226",nshortparallel:"\u2226",nspar:"\u2226",NotElement:"\u2209",notin:"\u2209",notinva:"\u2209",
NotEqual:"\u2260",ne:"\u2260",NotEqualTilde:"\u2242\u0338",nesim:"\u2242\u0338",NotExists:"\u2204",nexist:"\u2204",nexists:"\u2204",NotGreater:"\u226F",ngt:"\u226F",
ngtr:"\u226F",NotGreaterEqual:"\u2271",nge:"\u2271",ngeq:"\u2271",NotGreaterFullEqual:"\u2267\u0338",ngE:"\u2267\u0338",ngeqq:"\u2267\u0338",NotGreaterGreater:"\
\u226B\u0338",nGtv:"\u226B\u0338",NotGreaterLess:"\u2279",ntgl:"\u2279",NotGreaterSlantEqual:"\u2A7E\u0338",ngeqslant:"\u2A7E\u0338",nges:"\u2A7E\u0338",NotGreaterTilde:"\
\u2275",ngsim:"\u2275",NotHumpDownHump:"\u224E\u0338",nbump:"\u224E\u0338",NotHumpEqual:"\u224F\u0338",nbumpe:"\u224F\u0338",NotLeftTriangle:"\u22EA",nltri:"\u22EA",
ntriangleleft:"\u22EA",NotLeftTriangleBar:"\u29CF\u0338",NotLeftTriangleEqual:"\u22EC",nltrie:"\u22EC",ntrianglelefteq:"\u22EC",NotLess:"\u226E",nless:"\u226E",
nlt:"\u226E",NotLessEqual:"\u2270",nle:"\u2270",nleq:"\u2270",NotLessGreater:"\u2278",ntlg:"\u2278",NotLessLess:"\u226A\u0338",nLtv:"\u226A\u0338",NotLessSlantEqual:"\
\u2A7D\u0338",nleqslant:"\u2A7D\u0338",nles:"\u2A7D\u0338",NotLessTilde:"\u2274",nlsim:"\u2274",NotNestedGreaterGreater:"\u2AA2\u0338",NotNestedLessLess:"\u2AA1\u0338",
NotPrecedes:"\u2280",npr:"\u2280",nprec:"\u2280",NotPrecedesEqual:"\u2AAF\u0338",npre:"\u2AAF\u0338",npreceq:"\u2AAF\u0338",NotPrecedesSlantEqual:"\u22E0",nprcue:"\
\u22E0",NotReverseElement:"\u220C",notni:"\u220C",notniva:"\u220C",NotRightTriangle:"\u22EB",nrtri:"\u22EB",ntriangleright:"\u22EB",NotRightTriangleBar:"\u29D0\u0338",
NotRightTriangleEqual:"\u22ED",nrtrie:"\u22ED",ntrianglerighteq:"\u22ED",NotSquareSubset:"\u228F\u0338",NotSquareSubsetEqual:"\u22E2",nsqsube:"\u22E2",NotSquareSuperset:"\
\u2290\u0338",NotSquareSupersetEqual:"\u22E3",nsqsupe:"\u22E3",NotSubset:"\u2282\u20D2",nsubset:"\u2282\u20D2",vnsub:"\u2282\u20D2",NotSubsetEqual:"\u2288",nsube:"\
\u2288",nsubseteq:"\u2288",NotSucceeds:"\u2281",nsc:"\u2281",nsucc:"\u2281",NotSucceedsEqual:"\u2AB0\u0338",nsce:"\u2AB0\u0338",nsucceq:"\u2AB0\u0338",NotSucceedsSlantEqual:"\
\u22E1",nsccue:"\u22E1",NotSucceedsTilde:"\u227F\u0338",NotSuperset:"\u2283\u20D2",nsupset:"\u2283\u20D2",vnsup:"\u2283\u20D2",NotSupersetEqual:"\u2289",nsupe:"\
\u2289",nsupseteq:"\u2289",NotTilde:"\u2241",nsim:"\u2241",NotTildeEqual:"\u2244",nsime:"\u2244",nsimeq:"\u2244",NotTildeFullEqual:"\u2247",ncong:"\u2247",NotTildeTilde:"\
\u2249",nap:"\u2249",napprox:"\u2249",NotVerticalBar:"\u2224",nmid:"\u2224",nshortmid:"\u2224",nsmid:"\u2224",Nscr:"\u{1D4A9}",Ntilde:"\xD1",Nu:"\u039D",OElig:"\
\u0152",Oacute:"\xD3",Ocirc:"\xD4",Ocy:"\u041E",Odblac:"\u0150",Ofr:"\u{1D512}",Ograve:"\xD2",Omacr:"\u014C",Omega:"\u03A9",ohm:"\u03A9",Omicron:"\u039F",Oopf:"\
\u{1D546}",OpenCurlyDoubleQuote:"\u201C",ldquo:"\u201C",OpenCurlyQuote:"\u2018",lsquo:"\u2018",Or:"\u2A54",Oscr:"\u{1D4AA}",Oslash:"\xD8",Otilde:"\xD5",Otimes:"\
\u2A37",Ouml:"\xD6",OverBar:"\u203E",oline:"\u203E",OverBrace:"\u23DE",OverBracket:"\u23B4",tbrk:"\u23B4",OverParenthesis:"\u23DC",PartialD:"\u2202",part:"\u2202",
Pcy:"\u041F",Pfr:"\u{1D513}",Phi:"\u03A6",Pi:"\u03A0",PlusMinus:"\xB1",plusmn:"\xB1",pm:"\xB1",Popf:"\u2119",primes:"\u2119",Pr:"\u2ABB",Precedes:"\u227A",pr:"\u227A",
prec:"\u227A",PrecedesEqual:"\u2AAF",pre:"\u2AAF",preceq:"\u2AAF",PrecedesSlantEqual:"\u227C",prcue:"\u227C",preccurlyeq:"\u227C",PrecedesTilde:"\u227E",precsim:"\
\u227E",prsim:"\u227E",Prime:"\u2033",Product:"\u220F",prod:"\u220F",Proportional:"\u221D",prop:"\u221D",propto:"\u221D",varpropto:"\u221D",vprop:"\u221D",Pscr:"\
\u{1D4AB}",Psi:"\u03A8",QUOT:'"',quot:'"',Qfr:"\u{1D514}",Qopf:"\u211A",rationals:"\u211A",Qscr:"\u{1D4AC}",RBarr:"\u2910",drbkarow:"\u2910",REG:"\xAE",circledR:"\
\xAE",reg:"\xAE",Racute:"\u0154",Rang:"\u27EB",Rarr:"\u21A0",twoheadrightarrow:"\u21A0",Rarrtl:"\u2916",Rcaron:"\u0158",Rcedil:"\u0156",Rcy:"\u0420",Re:"\u211C",
Rfr:"\u211C",real:"\u211C",realpart:"\u211C",ReverseElement:"\u220B",SuchThat:"\u220B",ni:"\u220B",niv:"\u220B",ReverseEquilibrium:"\u21CB",leftrightharpoons:"\u21CB",
lrhar:"\u21CB",ReverseUpEquilibrium:"\u296F",duhar:"\u296F",Rho:"\u03A1",RightAngleBracket:"\u27E9",rang:"\u27E9",rangle:"\u27E9",RightArrow:"\u2192",ShortRightArrow:"\
\u2192",rarr:"\u2192",rightarrow:"\u2192",srarr:"\u2192",RightArrowBar:"\u21E5",rarrb:"\u21E5",RightArrowLeftArrow:"\u21C4",rightleftarrows:"\u21C4",rlarr:"\u21C4",
RightCeiling:"\u2309",rceil:"\u2309",RightDoubleBracket:"\u27E7",robrk:"\u27E7",RightDownTeeVector:"\u295D",RightDownVector:"\u21C2",dharr:"\u21C2",downharpoonright:"\
\u21C2",RightDownVectorBar:"\u2955",RightFloor:"\u230B",rfloor:"\u230B",RightTee:"\u22A2",vdash:"\u22A2",RightTeeArrow:"\u21A6",map:"\u21A6",mapsto:"\u21A6",RightTeeVector:"\
\u295B",RightTriangle:"\u22B3",vartriangleright:"\u22B3",vrtri:"\u22B3",RightTriangleBar:"\u29D0",RightTriangleEqual:"\u22B5",rtrie:"\u22B5",trianglerighteq:"\u22B5",
RightUpDownVector:"\u294F",RightUpTeeVector:"\u295C",RightUpVector:"\u21BE",uharr:"\u21BE",upharpoonright:"\u21BE",RightUpVectorBar:"\u2954",RightVector:"\u21C0",
rharu:"\u21C0",rightharpoonup:"\u21C0",RightVectorBar:"\u2953",Ropf:"\u211D",reals:"\u211D",RoundImplies:"\u2970",Rrightarrow:"\u21DB",rAarr:"\u21DB",Rscr:"\u211B",
realine:"\u211B",Rsh:"\u21B1",rsh:"\u21B1",RuleDelayed:"\u29F4",SHCHcy:"\u0429",SHcy:"\u0428",SOFTcy:"\u042C",Sacute:"\u015A",Sc:"\u2ABC",Scaron:"\u0160",Scedil:"\
\u015E",Scirc:"\u015C",Scy:"\u0421",Sfr:"\u{1D516}",ShortUpArrow:"\u2191",UpArrow:"\u2191",uarr:"\u2191",uparrow:"\u2191",Sigma:"\u03A3",SmallCircle:"\u2218",compfn:"\
\u2218",Sopf:"\u{1D54A}",Sqrt:"\u221A",radic:"\u221A",Square:"\u25A1",squ:"\u25A1",square:"\u25A1",SquareIntersection:"\u2293",sqcap:"\u2293",SquareSubset:"\u228F",
sqsub:"\u228F",sqsubset:"\u228F",SquareSubsetEqual:"\u2291",sqsube:"\u2291",sqsubseteq:"\u2291",SquareSuperset:"\u2290",sqsup:"\u2290",sqsupset:"\u2290",SquareSupersetEqual:"\
\u2292",sqsupe:"\u2292",sqsupseteq:"\u2292",SquareUnion:"\u2294",sqcup:"\u2294",Sscr:"\u{1D4AE}",Star:"\u22C6",sstarf:"\u22C6",Sub:"\u22D0",Subset:"\u22D0",SubsetEqual:"\
\u2286",sube:"\u2286",subseteq:"\u2286",Succeeds:"\u227B",sc:"\u227B",succ:"\u227B",SucceedsEqual:"\u2AB0",sce:"\u2AB0",succeq:"\u2AB0",SucceedsSlantEqual:"\u227D",
sccue:"\u227D",succcurlyeq:"\u227D",SucceedsTilde:"\u227F",scsim:"\u227F",succsim:"\u227F",Sum:"\u2211",sum:"\u2211",Sup:"\u22D1",Supset:"\u22D1",Superset:"\u2283",
sup:"\u2283",supset:"\u2283",SupersetEqual:"\u2287",supe:"\u2287",supseteq:"\u2287",THORN:"\xDE",TRADE:"\u2122",trade:"\u2122",TSHcy:"\u040B",TScy:"\u0426",Tab:"\
	",Tau:"\u03A4",Tcaron:"\u0164",Tcedil:"\u0162",Tcy:"\u0422",Tfr:"\u{1D517}",Therefore:"\u2234",there4:"\u2234",therefore:"\u2234",Theta:"\u0398",ThickSpace:"\u205F\u200A",
ThinSpace:"\u2009",thinsp:"\u2009",Tilde:"\u223C",sim:"\u223C",thicksim:"\u223C",thksim:"\u223C",TildeEqual:"\u2243",sime:"\u2243",simeq:"\u2243",TildeFullEqual:"\
\u2245",cong:"\u2245",TildeTilde:"\u2248",ap:"\u2248",approx:"\u2248",asymp:"\u2248",thickapprox:"\u2248",thkap:"\u2248",Topf:"\u{1D54B}",TripleDot:"\u20DB",tdot:"\
\u20DB",Tscr:"\u{1D4AF}",Tstrok:"\u0166",Uacute:"\xDA",Uarr:"\u219F",Uarrocir:"\u2949",Ubrcy:"\u040E",Ubreve:"\u016C",Ucirc:"\xDB",Ucy:"\u0423",Udblac:"\u0170",
Ufr:"\u{1D518}",Ugrave:"\xD9",Umacr:"\u016A",UnderBar:"_",lowbar:"_",UnderBrace:"\u23DF",UnderBracket:"\u23B5",bbrk:"\u23B5",UnderParenthesis:"\u23DD",Union:"\u22C3",
bigcup:"\u22C3",xcup:"\u22C3",UnionPlus:"\u228E",uplus:"\u228E",Uogon:"\u0172",Uopf:"\u{1D54C}",UpArrowBar:"\u2912",UpArrowDownArrow:"\u21C5",udarr:"\u21C5",UpDownArrow:"\
\u2195",updownarrow:"\u2195",varr:"\u2195",UpEquilibrium:"\u296E",udhar:"\u296E",UpTee:"\u22A5",bot:"\u22A5",bottom:"\u22A5",perp:"\u22A5",UpTeeArrow:"\u21A5",mapstoup:"\
\u21A5",UpperLeftArrow:"\u2196",nwarr:"\u2196",nwarrow:"\u2196",UpperRightArrow:"\u2197",nearr:"\u2197",nearrow:"\u2197",Upsi:"\u03D2",upsih:"\u03D2",Upsilon:"\u03A5",
Uring:"\u016E",Uscr:"\u{1D4B0}",Utilde:"\u0168",Uuml:"\xDC",VDash:"\u22AB",Vbar:"\u2AEB",Vcy:"\u0412",Vdash:"\u22A9",Vdashl:"\u2AE6",Vee:"\u22C1",bigvee:"\u22C1",
xvee:"\u22C1",Verbar:"\u2016",Vert:"\u2016",VerticalBar:"\u2223",mid:"\u2223",shortmid:"\u2223",smid:"\u2223",VerticalLine:"|",verbar:"|",vert:"|",VerticalSeparator:"\
\u2758",VerticalTilde:"\u2240",wr:"\u2240",wreath:"\u2240",VeryThinSpace:"\u200A",hairsp:"\u200A",Vfr:"\u{1D519}",Vopf:"\u{1D54D}",Vscr:"\u{1D4B1}",Vvdash:"\u22AA",
Wcirc:"\u0174",Wedge:"\u22C0",bigwedge:"\u22C0",xwedge:"\u22C0",Wfr:"\u{1D51A}",Wopf:"\u{1D54E}",Wscr:"\u{1D4B2}",Xfr:"\u{1D51B}",Xi:"\u039E",Xopf:"\u{1D54F}",Xscr:"\
\u{1D4B3}",YAcy:"\u042F",YIcy:"\u0407",YUcy:"\u042E",Yacute:"\xDD",Ycirc:"\u0176",Ycy:"\u042B",Yfr:"\u{1D51C}",Yopf:"\u{1D550}",Yscr:"\u{1D4B4}",Yuml:"\u0178",ZHcy:"\
\u0416",Zacute:"\u0179",Zcaron:"\u017D",Zcy:"\u0417",Zdot:"\u017B",Zeta:"\u0396",Zfr:"\u2128",zeetrf:"\u2128",Zopf:"\u2124",integers:"\u2124",Zscr:"\u{1D4B5}",aacute:"\
\xE1",abreve:"\u0103",ac:"\u223E",mstpos:"\u223E",acE:"\u223E\u0333",acd:"\u223F",acirc:"\xE2",acy:"\u0430",aelig:"\xE6",afr:"\u{1D51E}",agrave:"\xE0",alefsym:"\
\u2135",aleph:"\u2135",alpha:"\u03B1",amacr:"\u0101",amalg:"\u2A3F",and:"\u2227",wedge:"\u2227",andand:"\u2A55",andd:"\u2A5C",andslope:"\u2A58",andv:"\u2A5A",ang:"\
\u2220",angle:"\u2220",ange:"\u29A4",angmsd:"\u2221",measuredangle:"\u2221",angmsdaa:"\u29A8",angmsdab:"\u29A9",angmsdac:"\u29AA",angmsdad:"\u29AB",angmsdae:"\u29AC",
angmsdaf:"\u29AD",angmsdag:"\u29AE",angmsdah:"\u29AF",angrt:"\u221F",angrtvb:"\u22BE",angrtvbd:"\u299D",angsph:"\u2222",angzarr:"\u237C",aogon:"\u0105",aopf:"\u{1D552}",
apE:"\u2A70",apacir:"\u2A6F",ape:"\u224A",approxeq:"\u224A",apid:"\u224B",apos:"'",aring:"\xE5",ascr:"\u{1D4B6}",ast:"*",midast:"*",atilde:"\xE3",auml:"\xE4",awint:"\
\u2A11",bNot:"\u2AED",backcong:"\u224C",bcong:"\u224C",backepsilon:"\u03F6",bepsi:"\u03F6",backprime:"\u2035",bprime:"\u2035",backsim:"\u223D",bsim:"\u223D",backsimeq:"\
\u22CD",bsime:"\u22CD",barvee:"\u22BD",barwed:"\u2305",barwedge:"\u2305",bbrktbrk:"\u23B6",bcy:"\u0431",bdquo:"\u201E",ldquor:"\u201E",bemptyv:"\u29B0",beta:"\u03B2",
beth:"\u2136",between:"\u226C",twixt:"\u226C",bfr:"\u{1D51F}",bigcirc:"\u25EF",xcirc:"\u25EF",bigodot:"\u2A00",xodot:"\u2A00",bigoplus:"\u2A01",xoplus:"\u2A01",
bigotimes:"\u2A02",xotime:"\u2A02",bigsqcup:"\u2A06",xsqcup:"\u2A06",bigstar:"\u2605",starf:"\u2605",bigtriangledown:"\u25BD",xdtri:"\u25BD",bigtriangleup:"\u25B3",
xutri:"\u25B3",biguplus:"\u2A04",xuplus:"\u2A04",bkarow:"\u290D",rbarr:"\u290D",blacklozenge:"\u29EB",lozf:"\u29EB",blacktriangle:"\u25B4",utrif:"\u25B4",blacktriangledown:"\
\u25BE",dtrif:"\u25BE",blacktriangleleft:"\u25C2",ltrif:"\u25C2",blacktriangleright:"\u25B8",rtrif:"\u25B8",blank:"\u2423",blk12:"\u2592",blk14:"\u2591",blk34:"\
\u2593",block:"\u2588",bne:"=\u20E5",bnequiv:"\u2261\u20E5",bnot:"\u2310",bopf:"\u{1D553}",bowtie:"\u22C8",boxDL:"\u2557",boxDR:"\u2554",boxDl:"\u2556",boxDr:"\u2553",
boxH:"\u2550",boxHD:"\u2566",boxHU:"\u2569",boxHd:"\u2564",boxHu:"\u2567",boxUL:"\u255D",boxUR:"\u255A",boxUl:"\u255C",boxUr:"\u2559",boxV:"\u2551",boxVH:"\u256C",
boxVL:"\u2563",boxVR:"\u2560",boxVh:"\u256B",boxVl:"\u2562",boxVr:"\u255F",boxbox:"\u29C9",boxdL:"\u2555",boxdR:"\u2552",boxdl:"\u2510",boxdr:"\u250C",boxhD:"\u2565",
boxhU:"\u2568",boxhd:"\u252C",boxhu:"\u2534",boxminus:"\u229F",minusb:"\u229F",boxplus:"\u229E",plusb:"\u229E",boxtimes:"\u22A0",timesb:"\u22A0",boxuL:"\u255B",
boxuR:"\u2558",boxul:"\u2518",boxur:"\u2514",boxv:"\u2502",boxvH:"\u256A",boxvL:"\u2561",boxvR:"\u255E",boxvh:"\u253C",boxvl:"\u2524",boxvr:"\u251C",brvbar:"\xA6",
bscr:"\u{1D4B7}",bsemi:"\u204F",bsol:"\\",bsolb:"\u29C5",bsolhsub:"\u27C8",bull:"\u2022",bullet:"\u2022",bumpE:"\u2AAE",cacute:"\u0107",cap:"\u2229",capand:"\u2A44",
capbrcup:"\u2A49",capcap:"\u2A4B",capcup:"\u2A47",capdot:"\u2A40",caps:"\u2229\uFE00",caret:"\u2041",ccaps:"\u2A4D",ccaron:"\u010D",ccedil:"\xE7",ccirc:"\u0109",
ccups:"\u2A4C",ccupssm:"\u2A50",cdot:"\u010B",cemptyv:"\u29B2",cent:"\xA2",cfr:"\u{1D520}",chcy:"\u0447",check:"\u2713",checkmark:"\u2713",chi:"\u03C7",cir:"\u25CB",
cirE:"\u29C3",circ:"\u02C6",circeq:"\u2257",cire:"\u2257",circlearrowleft:"\u21BA",olarr:"\u21BA",circlearrowright:"\u21BB",orarr:"\u21BB",circledS:"\u24C8",oS:"\
\u24C8",circledast:"\u229B",oast:"\u229B",circledcirc:"\u229A",ocir:"\u229A",circleddash:"\u229D",odash:"\u229D",cirfnint:"\u2A10",cirmid:"\u2AEF",cirscir:"\u29C2",
clubs:"\u2663",clubsuit:"\u2663",colon:":",comma:",",commat:"@",comp:"\u2201",complement:"\u2201",congdot:"\u2A6D",copf:"\u{1D554}",copysr:"\u2117",crarr:"\u21B5",
cross:"\u2717",cscr:"\u{1D4B8}",csub:"\u2ACF",csube:"\u2AD1",csup:"\u2AD0",csupe:"\u2AD2",ctdot:"\u22EF",cudarrl:"\u2938",cudarrr:"\u2935",cuepr:"\u22DE",curlyeqprec:"\
\u22DE",cuesc:"\u22DF",curlyeqsucc:"\u22DF",cularr:"\u21B6",curvearrowleft:"\u21B6",cularrp:"\u293D",cup:"\u222A",cupbrcap:"\u2A48",cupcap:"\u2A46",cupcup:"\u2A4A",
cupdot:"\u228D",cupor:"\u2A45",cups:"\u222A\uFE00",curarr:"\u21B7",curvearrowright:"\u21B7",curarrm:"\u293C",curlyvee:"\u22CE",cuvee:"\u22CE",curlywedge:"\u22CF",
cuwed:"\u22CF",curren:"\xA4",cwint:"\u2231",cylcty:"\u232D",dHar:"\u2965",dagger:"\u2020",daleth:"\u2138",dash:"\u2010",hyphen:"\u2010",dbkarow:"\u290F",rBarr:"\
\u290F",dcaron:"\u010F",dcy:"\u0434",ddarr:"\u21CA",downdownarrows:"\u21CA",ddotseq:"\u2A77",eDDot:"\u2A77",deg:"\xB0",delta:"\u03B4",demptyv:"\u29B1",dfisht:"\u297F",
dfr:"\u{1D521}",diamondsuit:"\u2666",diams:"\u2666",digamma:"\u03DD",gammad:"\u03DD",disin:"\u22F2",div:"\xF7",divide:"\xF7",divideontimes:"\u22C7",divonx:"\u22C7",
djcy:"\u0452",dlcorn:"\u231E",llcorner:"\u231E",dlcrop:"\u230D",dollar:"$",dopf:"\u{1D555}",doteqdot:"\u2251",eDot:"\u2251",dotminus:"\u2238",minusd:"\u2238",dotplus:"\
\u2214",plusdo:"\u2214",dotsquare:"\u22A1",sdotb:"\u22A1",drcorn:"\u231F",lrcorner:"\u231F",drcrop:"\u230C",dscr:"\u{1D4B9}",dscy:"\u0455",dsol:"\u29F6",dstrok:"\
\u0111",dtdot:"\u22F1",dtri:"\u25BF",triangledown:"\u25BF",dwangle:"\u29A6",dzcy:"\u045F",dzigrarr:"\u27FF",eacute:"\xE9",easter:"\u2A6E",ecaron:"\u011B",ecir:"\
\u2256",eqcirc:"\u2256",ecirc:"\xEA",ecolon:"\u2255",eqcolon:"\u2255",ecy:"\u044D",edot:"\u0117",efDot:"\u2252",fallingdotseq:"\u2252",efr:"\u{1D522}",eg:"\u2A9A",
egrave:"\xE8",egs:"\u2A96",eqslantgtr:"\u2A96",egsdot:"\u2A98",el:"\u2A99",elinters:"\u23E7",ell:"\u2113",els:"\u2A95",eqslantless:"\u2A95",elsdot:"\u2A97",emacr:"\
\u0113",empty:"\u2205",emptyset:"\u2205",emptyv:"\u2205",varnothing:"\u2205",emsp13:"\u2004",emsp14:"\u2005",emsp:"\u2003",eng:"\u014B",ensp:"\u2002",eogon:"\u0119",
eopf:"\u{1D556}",epar:"\u22D5",eparsl:"\u29E3",eplus:"\u2A71",epsi:"\u03B5",epsilon:"\u03B5",epsiv:"\u03F5",straightepsilon:"\u03F5",varepsilon:"\u03F5",equals:"\
=",equest:"\u225F",questeq:"\u225F",equivDD:"\u2A78",eqvparsl:"\u29E5",erDot:"\u2253",risingdotseq:"\u2253",erarr:"\u2971",escr:"\u212F",eta:"\u03B7",eth:"\xF0",
euml:"\xEB",euro:"\u20AC",excl:"!",fcy:"\u0444",female:"\u2640",ffilig:"\uFB03",fflig:"\uFB00",ffllig:"\uFB04",ffr:"\u{1D523}",filig:"\uFB01",fjlig:"fj",flat:"\u266D",
fllig:"\uFB02",fltns:"\u25B1",fnof:"\u0192",fopf:"\u{1D557}",fork:"\u22D4",pitchfork:"\u22D4",forkv:"\u2AD9",fpartint:"\u2A0D",frac12:"\xBD",half:"\xBD",frac13:"\
\u2153",frac14:"\xBC",frac15:"\u2155",frac16:"\u2159",frac18:"\u215B",frac23:"\u2154",frac25:"\u2156",frac34:"\xBE",frac35:"\u2157",frac38:"\u215C",frac45:"\u2158",
frac56:"\u215A",frac58:"\u215D",frac78:"\u215E",frasl:"\u2044",frown:"\u2322",sfrown:"\u2322",fscr:"\u{1D4BB}",gEl:"\u2A8C",gtreqqless:"\u2A8C",gacute:"\u01F5",
gamma:"\u03B3",gap:"\u2A86",gtrapprox:"\u2A86",gbreve:"\u011F",gcirc:"\u011D",gcy:"\u0433",gdot:"\u0121",gescc:"\u2AA9",gesdot:"\u2A80",gesdoto:"\u2A82",gesdotol:"\
\u2A84",gesl:"\u22DB\uFE00",gesles:"\u2A94",gfr:"\u{1D524}",gimel:"\u2137",gjcy:"\u0453",glE:"\u2A92",gla:"\u2AA5",glj:"\u2AA4",gnE:"\u2269",gneqq:"\u2269",gnap:"\
\u2A8A",gnapprox:"\u2A8A",gne:"\u2A88",gneq:"\u2A88",gnsim:"\u22E7",gopf:"\u{1D558}",gscr:"\u210A",gsime:"\u2A8E",gsiml:"\u2A90",gtcc:"\u2AA7",gtcir:"\u2A7A",gtdot:"\
\u22D7",gtrdot:"\u22D7",gtlPar:"\u2995",gtquest:"\u2A7C",gtrarr:"\u2978",gvertneqq:"\u2269\uFE00",gvnE:"\u2269\uFE00",hardcy:"\u044A",harrcir:"\u2948",harrw:"\u21AD",
leftrightsquigarrow:"\u21AD",hbar:"\u210F",hslash:"\u210F",planck:"\u210F",plankv:"\u210F",hcirc:"\u0125",hearts:"\u2665",heartsuit:"\u2665",hellip:"\u2026",mldr:"\
\u2026",hercon:"\u22B9",hfr:"\u{1D525}",hksearow:"\u2925",searhk:"\u2925",hkswarow:"\u2926",swarhk:"\u2926",hoarr:"\u21FF",homtht:"\u223B",hookleftarrow:"\u21A9",
larrhk:"\u21A9",hookrightarrow:"\u21AA",rarrhk:"\u21AA",hopf:"\u{1D559}",horbar:"\u2015",hscr:"\u{1D4BD}",hstrok:"\u0127",hybull:"\u2043",iacute:"\xED",icirc:"\xEE",
icy:"\u0438",iecy:"\u0435",iexcl:"\xA1",ifr:"\u{1D526}",igrave:"\xEC",iiiint:"\u2A0C",qint:"\u2A0C",iiint:"\u222D",tint:"\u222D",iinfin:"\u29DC",iiota:"\u2129",
ijlig:"\u0133",imacr:"\u012B",imath:"\u0131",inodot:"\u0131",imof:"\u22B7",imped:"\u01B5",incare:"\u2105",infin:"\u221E",infintie:"\u29DD",intcal:"\u22BA",intercal:"\
\u22BA",intlarhk:"\u2A17",intprod:"\u2A3C",iprod:"\u2A3C",iocy:"\u0451",iogon:"\u012F",iopf:"\u{1D55A}",iota:"\u03B9",iquest:"\xBF",iscr:"\u{1D4BE}",isinE:"\u22F9",
isindot:"\u22F5",isins:"\u22F4",isinsv:"\u22F3",itilde:"\u0129",iukcy:"\u0456",iuml:"\xEF",jcirc:"\u0135",jcy:"\u0439",jfr:"\u{1D527}",jmath:"\u0237",jopf:"\u{1D55B}",
jscr:"\u{1D4BF}",jsercy:"\u0458",jukcy:"\u0454",kappa:"\u03BA",kappav:"\u03F0",varkappa:"\u03F0",kcedil:"\u0137",kcy:"\u043A",kfr:"\u{1D528}",kgreen:"\u0138",khcy:"\
\u0445",kjcy:"\u045C",kopf:"\u{1D55C}",kscr:"\u{1D4C0}",lAtail:"\u291B",lBarr:"\u290E",lEg:"\u2A8B",lesseqqgtr:"\u2A8B",lHar:"\u2962",lacute:"\u013A",laemptyv:"\
\u29B4",lambda:"\u03BB",langd:"\u2991",lap:"\u2A85",lessapprox:"\u2A85",laquo:"\xAB",larrbfs:"\u291F",larrfs:"\u291D",larrlp:"\u21AB",looparrowleft:"\u21AB",larrpl:"\
\u2939",larrsim:"\u2973",larrtl:"\u21A2",leftarrowtail:"\u21A2",lat:"\u2AAB",latail:"\u2919",late:"\u2AAD",lates:"\u2AAD\uFE00",lbarr:"\u290C",lbbrk:"\u2772",lbrace:"\
{",lcub:"{",lbrack:"[",lsqb:"[",lbrke:"\u298B",lbrksld:"\u298F",lbrkslu:"\u298D",lcaron:"\u013E",lcedil:"\u013C",lcy:"\u043B",ldca:"\u2936",ldrdhar:"\u2967",ldrushar:"\
\u294B",ldsh:"\u21B2",le:"\u2264",leq:"\u2264",leftleftarrows:"\u21C7",llarr:"\u21C7",leftthreetimes:"\u22CB",lthree:"\u22CB",lescc:"\u2AA8",lesdot:"\u2A7F",lesdoto:"\
\u2A81",lesdotor:"\u2A83",lesg:"\u22DA\uFE00",lesges:"\u2A93",lessdot:"\u22D6",ltdot:"\u22D6",lfisht:"\u297C",lfr:"\u{1D529}",lgE:"\u2A91",lharul:"\u296A",lhblk:"\
\u2584",ljcy:"\u0459",llhard:"\u296B",lltri:"\u25FA",lmidot:"\u0140",lmoust:"\u23B0",lmoustache:"\u23B0",lnE:"\u2268",lneqq:"\u2268",lnap:"\u2A89",lnapprox:"\u2A89",
lne:"\u2A87",lneq:"\u2A87",lnsim:"\u22E6",loang:"\u27EC",loarr:"\u21FD",longmapsto:"\u27FC",xmap:"\u27FC",looparrowright:"\u21AC",rarrlp:"\u21AC",lopar:"\u2985",
lopf:"\u{1D55D}",loplus:"\u2A2D",lotimes:"\u2A34",lowast:"\u2217",loz:"\u25CA",lozenge:"\u25CA",lpar:"(",lparlt:"\u2993",lrhard:"\u296D",lrm:"\u200E",lrtri:"\u22BF",
lsaquo:"\u2039",lscr:"\u{1D4C1}",lsime:"\u2A8D",lsimg:"\u2A8F",lsquor:"\u201A",sbquo:"\u201A",lstrok:"\u0142",ltcc:"\u2AA6",ltcir:"\u2A79",ltimes:"\u22C9",ltlarr:"\
\u2976",ltquest:"\u2A7B",ltrPar:"\u2996",ltri:"\u25C3",triangleleft:"\u25C3",lurdshar:"\u294A",luruhar:"\u2966",lvertneqq:"\u2268\uFE00",lvnE:"\u2268\uFE00",mDDot:"\
\u223A",macr:"\xAF",strns:"\xAF",male:"\u2642",malt:"\u2720",maltese:"\u2720",marker:"\u25AE",mcomma:"\u2A29",mcy:"\u043C",mdash:"\u2014",mfr:"\u{1D52A}",mho:"\u2127",
micro:"\xB5",midcir:"\u2AF0",minus:"\u2212",minusdu:"\u2A2A",mlcp:"\u2ADB",models:"\u22A7",mopf:"\u{1D55E}",mscr:"\u{1D4C2}",mu:"\u03BC",multimap:"\u22B8",mumap:"\
\u22B8",nGg:"\u22D9\u0338",nGt:"\u226B\u20D2",nLeftarrow:"\u21CD",nlArr:"\u21CD",nLeftrightarrow:"\u21CE",nhArr:"\u21CE",nLl:"\u22D8\u0338",nLt:"\u226A\u20D2",nRightarrow:"\
\u21CF",nrArr:"\u21CF",nVDash:"\u22AF",nVdash:"\u22AE",nacute:"\u0144",nang:"\u2220\u20D2",napE:"\u2A70\u0338",napid:"\u224B\u0338",napos:"\u0149",natur:"\u266E",
natural:"\u266E",ncap:"\u2A43",ncaron:"\u0148",ncedil:"\u0146",ncongdot:"\u2A6D\u0338",ncup:"\u2A42",ncy:"\u043D",ndash:"\u2013",neArr:"\u21D7",nearhk:"\u2924",
nedot:"\u2250\u0338",nesear:"\u2928",toea:"\u2928",nfr:"\u{1D52B}",nharr:"\u21AE",nleftrightarrow:"\u21AE",nhpar:"\u2AF2",nis:"\u22FC",nisd:"\u22FA",njcy:"\u045A",
nlE:"\u2266\u0338",nleqq:"\u2266\u0338",nlarr:"\u219A",nleftarrow:"\u219A",nldr:"\u2025",nopf:"\u{1D55F}",not:"\xAC",notinE:"\u22F9\u0338",notindot:"\u22F5\u0338",
notinvb:"\u22F7",notinvc:"\u22F6",notnivb:"\u22FE",notnivc:"\u22FD",nparsl:"\u2AFD\u20E5",npart:"\u2202\u0338",npolint:"\u2A14",nrarr:"\u219B",nrightarrow:"\u219B",
nrarrc:"\u2933\u0338",nrarrw:"\u219D\u0338",nscr:"\u{1D4C3}",nsub:"\u2284",nsubE:"\u2AC5\u0338",nsubseteqq:"\u2AC5\u0338",nsup:"\u2285",nsupE:"\u2AC6\u0338",nsupseteqq:"\
\u2AC6\u0338",ntilde:"\xF1",nu:"\u03BD",num:"#",numero:"\u2116",numsp:"\u2007",nvDash:"\u22AD",nvHarr:"\u2904",nvap:"\u224D\u20D2",nvdash:"\u22AC",nvge:"\u2265\u20D2",
nvgt:">\u20D2",nvinfin:"\u29DE",nvlArr:"\u2902",nvle:"\u2264\u20D2",nvlt:"<\u20D2",nvltrie:"\u22B4\u20D2",nvrArr:"\u2903",nvrtrie:"\u22B5\u20D2",nvsim:"\u223C\u20D2",
nwArr:"\u21D6",nwarhk:"\u2923",nwnear:"\u2927",oacute:"\xF3",ocirc:"\xF4",ocy:"\u043E",odblac:"\u0151",odiv:"\u2A38",odsold:"\u29BC",oelig:"\u0153",ofcir:"\u29BF",
ofr:"\u{1D52C}",ogon:"\u02DB",ograve:"\xF2",ogt:"\u29C1",ohbar:"\u29B5",olcir:"\u29BE",olcross:"\u29BB",olt:"\u29C0",omacr:"\u014D",omega:"\u03C9",omicron:"\u03BF",
omid:"\u29B6",oopf:"\u{1D560}",opar:"\u29B7",operp:"\u29B9",or:"\u2228",vee:"\u2228",ord:"\u2A5D",order:"\u2134",orderof:"\u2134",oscr:"\u2134",ordf:"\xAA",ordm:"\
\xBA",origof:"\u22B6",oror:"\u2A56",orslope:"\u2A57",orv:"\u2A5B",oslash:"\xF8",osol:"\u2298",otilde:"\xF5",otimesas:"\u2A36",ouml:"\xF6",ovbar:"\u233D",para:"\xB6",
parsim:"\u2AF3",parsl:"\u2AFD",pcy:"\u043F",percnt:"%",period:".",permil:"\u2030",pertenk:"\u2031",pfr:"\u{1D52D}",phi:"\u03C6",phiv:"\u03D5",straightphi:"\u03D5",
varphi:"\u03D5",phone:"\u260E",pi:"\u03C0",piv:"\u03D6",varpi:"\u03D6",planckh:"\u210E",plus:"+",plusacir:"\u2A23",pluscir:"\u2A22",plusdu:"\u2A25",pluse:"\u2A72",
plussim:"\u2A26",plustwo:"\u2A27",pointint:"\u2A15",popf:"\u{1D561}",pound:"\xA3",prE:"\u2AB3",prap:"\u2AB7",precapprox:"\u2AB7",precnapprox:"\u2AB9",prnap:"\u2AB9",
precneqq:"\u2AB5",prnE:"\u2AB5",precnsim:"\u22E8",prnsim:"\u22E8",prime:"\u2032",profalar:"\u232E",profline:"\u2312",profsurf:"\u2313",prurel:"\u22B0",pscr:"\u{1D4C5}",
psi:"\u03C8",puncsp:"\u2008",qfr:"\u{1D52E}",qopf:"\u{1D562}",qprime:"\u2057",qscr:"\u{1D4C6}",quatint:"\u2A16",quest:"?",rAtail:"\u291C",rHar:"\u2964",race:"\u223D\u0331",
racute:"\u0155",raemptyv:"\u29B3",rangd:"\u2992",range:"\u29A5",raquo:"\xBB",rarrap:"\u2975",rarrbfs:"\u2920",rarrc:"\u2933",rarrfs:"\u291E",rarrpl:"\u2945",rarrsim:"\
\u2974",rarrtl:"\u21A3",rightarrowtail:"\u21A3",rarrw:"\u219D",rightsquigarrow:"\u219D",ratail:"\u291A",ratio:"\u2236",rbbrk:"\u2773",rbrace:"}",rcub:"}",rbrack:"\
]",rsqb:"]",rbrke:"\u298C",rbrksld:"\u298E",rbrkslu:"\u2990",rcaron:"\u0159",rcedil:"\u0157",rcy:"\u0440",rdca:"\u2937",rdldhar:"\u2969",rdsh:"\u21B3",rect:"\u25AD",
rfisht:"\u297D",rfr:"\u{1D52F}",rharul:"\u296C",rho:"\u03C1",rhov:"\u03F1",varrho:"\u03F1",rightrightarrows:"\u21C9",rrarr:"\u21C9",rightthreetimes:"\u22CC",rthree:"\
\u22CC",ring:"\u02DA",rlm:"\u200F",rmoust:"\u23B1",rmoustache:"\u23B1",rnmid:"\u2AEE",roang:"\u27ED",roarr:"\u21FE",ropar:"\u2986",ropf:"\u{1D563}",roplus:"\u2A2E",
rotimes:"\u2A35",rpar:")",rpargt:"\u2994",rppolint:"\u2A12",rsaquo:"\u203A",rscr:"\u{1D4C7}",rtimes:"\u22CA",rtri:"\u25B9",triangleright:"\u25B9",rtriltri:"\u29CE",
ruluhar:"\u2968",rx:"\u211E",sacute:"\u015B",scE:"\u2AB4",scap:"\u2AB8",succapprox:"\u2AB8",scaron:"\u0161",scedil:"\u015F",scirc:"\u015D",scnE:"\u2AB6",succneqq:"\
\u2AB6",scnap:"\u2ABA",succnapprox:"\u2ABA",scnsim:"\u22E9",succnsim:"\u22E9",scpolint:"\u2A13",scy:"\u0441",sdot:"\u22C5",sdote:"\u2A66",seArr:"\u21D8",sect:"\xA7",
semi:";",seswar:"\u2929",tosa:"\u2929",sext:"\u2736",sfr:"\u{1D530}",sharp:"\u266F",shchcy:"\u0449",shcy:"\u0448",shy:"\xAD",sigma:"\u03C3",sigmaf:"\u03C2",sigmav:"\
\u03C2",varsigma:"\u03C2",simdot:"\u2A6A",simg:"\u2A9E",simgE:"\u2AA0",siml:"\u2A9D",simlE:"\u2A9F",simne:"\u2246",simplus:"\u2A24",simrarr:"\u2972",smashp:"\u2A33",
smeparsl:"\u29E4",smile:"\u2323",ssmile:"\u2323",smt:"\u2AAA",smte:"\u2AAC",smtes:"\u2AAC\uFE00",softcy:"\u044C",sol:"/",solb:"\u29C4",solbar:"\u233F",sopf:"\u{1D564}",
spades:"\u2660",spadesuit:"\u2660",sqcaps:"\u2293\uFE00",sqcups:"\u2294\uFE00",sscr:"\u{1D4C8}",star:"\u2606",sub:"\u2282",subset:"\u2282",subE:"\u2AC5",subseteqq:"\
\u2AC5",subdot:"\u2ABD",subedot:"\u2AC3",submult:"\u2AC1",subnE:"\u2ACB",subsetneqq:"\u2ACB",subne:"\u228A",subsetneq:"\u228A",subplus:"\u2ABF",subrarr:"\u2979",
subsim:"\u2AC7",subsub:"\u2AD5",subsup:"\u2AD3",sung:"\u266A",sup1:"\xB9",sup2:"\xB2",sup3:"\xB3",supE:"\u2AC6",supseteqq:"\u2AC6",supdot:"\u2ABE",supdsub:"\u2AD8",
supedot:"\u2AC4",suphsol:"\u27C9",suphsub:"\u2AD7",suplarr:"\u297B",supmult:"\u2AC2",supnE:"\u2ACC",supsetneqq:"\u2ACC",supne:"\u228B",supsetneq:"\u228B",supplus:"\
\u2AC0",supsim:"\u2AC8",supsub:"\u2AD4",supsup:"\u2AD6",swArr:"\u21D9",swnwar:"\u292A",szlig:"\xDF",target:"\u2316",tau:"\u03C4",tcaron:"\u0165",tcedil:"\u0163",
tcy:"\u0442",telrec:"\u2315",tfr:"\u{1D531}",theta:"\u03B8",thetasym:"\u03D1",thetav:"\u03D1",vartheta:"\u03D1",thorn:"\xFE",times:"\xD7",timesbar:"\u2A31",timesd:"\
\u2A30",topbot:"\u2336",topcir:"\u2AF1",topf:"\u{1D565}",topfork:"\u2ADA",tprime:"\u2034",triangle:"\u25B5",utri:"\u25B5",triangleq:"\u225C",trie:"\u225C",tridot:"\
\u25EC",triminus:"\u2A3A",triplus:"\u2A39",trisb:"\u29CD",tritime:"\u2A3B",trpezium:"\u23E2",tscr:"\u{1D4C9}",tscy:"\u0446",tshcy:"\u045B",tstrok:"\u0167",uHar:"\
\u2963",uacute:"\xFA",ubrcy:"\u045E",ubreve:"\u016D",ucirc:"\xFB",ucy:"\u0443",udblac:"\u0171",ufisht:"\u297E",ufr:"\u{1D532}",ugrave:"\xF9",uhblk:"\u2580",ulcorn:"\
\u231C",ulcorner:"\u231C",ulcrop:"\u230F",ultri:"\u25F8",umacr:"\u016B",uogon:"\u0173",uopf:"\u{1D566}",upsi:"\u03C5",upsilon:"\u03C5",upuparrows:"\u21C8",uuarr:"\
\u21C8",urcorn:"\u231D",urcorner:"\u231D",urcrop:"\u230E",uring:"\u016F",urtri:"\u25F9",uscr:"\u{1D4CA}",utdot:"\u22F0",utilde:"\u0169",uuml:"\xFC",uwangle:"\u29A7",
vBar:"\u2AE8",vBarv:"\u2AE9",vangrt:"\u299C",varsubsetneq:"\u228A\uFE00",vsubne:"\u228A\uFE00",varsubsetneqq:"\u2ACB\uFE00",vsubnE:"\u2ACB\uFE00",varsupsetneq:"\
\u228B\uFE00",vsupne:"\u228B\uFE00",varsupsetneqq:"\u2ACC\uFE00",vsupnE:"\u2ACC\uFE00",vcy:"\u0432",veebar:"\u22BB",veeeq:"\u225A",vellip:"\u22EE",vfr:"\u{1D533}",
vopf:"\u{1D567}",vscr:"\u{1D4CB}",vzigzag:"\u299A",wcirc:"\u0175",wedbar:"\u2A5F",wedgeq:"\u2259",weierp:"\u2118",wp:"\u2118",wfr:"\u{1D534}",wopf:"\u{1D568}",wscr:"\
\u{1D4CC}",xfr:"\u{1D535}",xi:"\u03BE",xnis:"\u22FB",xopf:"\u{1D569}",xscr:"\u{1D4CD}",yacute:"\xFD",yacy:"\u044F",ycirc:"\u0177",ycy:"\u044B",yen:"\xA5",yfr:"\u{1D536}",
yicy:"\u0457",yopf:"\u{1D56A}",yscr:"\u{1D4CE}",yucy:"\u044E",yuml:"\xFF",zacute:"\u017A",zcaron:"\u017E",zcy:"\u0437",zdot:"\u017C",zeta:"\u03B6",zfr:"\u{1D537}",
zhcy:"\u0436",zigrarr:"\u21DD",zopf:"\u{1D56B}",zscr:"\u{1D4CF}",zwj:"\u200D",zwnj:"\u200C"};NAMED_ENTITIES.ngsp="\uE500";var TokenizeResult=class{tokens;errors;nonNormalizedIcuExpressions;constructor(tokens,errors,nonNormalizedIcuExpressions){this.tokens=tokens,this.errors=errors,
this.nonNormalizedIcuExpressions=nonNormalizedIcuExpressions}};function tokenize(source,url,getTagContentType,options={}){let tokenizer=new _Tokenizer(new ParseSourceFile(
source,url),getTagContentType,options);return tokenizer.tokenize(),new TokenizeResult(mergeTextTokens(tokenizer.tokens),tokenizer.errors,tokenizer.nonNormalizedIcuExpressions)}
var _CR_OR_CRLF_REGEXP=/\r\n?/g;function _unexpectedCharacterErrorMsg(charCode){return`Unexpected character "${charCode===0?"EOF":String.fromCharCode(charCode)}\
"`}function _unknownEntityErrorMsg(entitySrc){return`Unknown entity "${entitySrc}" - use the "&#<decimal>;" or  "&#x<hex>;" syntax`}function _unparsableEntityErrorMsg(type,entityStr){
return`Unable to parse entity "${entityStr}" - ${type} character reference entities must end with ";"`}var SUPPORTED_BLOCKS=["@if","@else","@for","@switch","@ca\
se","@default","@empty","@defer","@placeholder","@loading","@boundary","@error","@content"],INTERPOLATION={start:"{{",end:"}}"},DEFAULT_NEVER_PATTERN=/^default[^\S\r\n]+never/,
ELSE_IF_PATTERN=/^else[^\S\r\n]+if/,_Tokenizer=class{_getTagContentType;_cursor;_tokenizeIcu;_leadingTriviaCodePoints;_canSelfClose;_allowHtmComponentClosingTags;_allowStartTagComments;_currentTokenStart=null;_currentTokenType=null;_expansionCaseStack=[];_openDirectiveCount=0;_inInterpolation=!1;_preserveLineEndings;_i18nNormalizeLineEndingsInICUs;_fullNameStack=[];_tokenizeBlocks;_tokenizeLet;_selectorlessEnabled;tokens=[];errors=[];nonNormalizedIcuExpressions=[];constructor(_file,_getTagContentType,options){
this._getTagContentType=_getTagContentType,this._tokenizeIcu=options.tokenizeExpansionForms||!1,this._leadingTriviaCodePoints=options.leadingTriviaChars&&options.
leadingTriviaChars.map(c=>c.codePointAt(0)||0),this._canSelfClose=options.canSelfClose||!1,this._allowHtmComponentClosingTags=options.allowHtmComponentClosingTags||
!1,this._allowStartTagComments=options.allowStartTagComments??!0;let range=options.range||{endPos:_file.content.length,startPos:0,startLine:0,startCol:0};this._cursor=
options.escapedString?new EscapedCharacterCursor(_file,range):new PlainCharacterCursor(_file,range),this._preserveLineEndings=options.preserveLineEndings||!1,this.
_i18nNormalizeLineEndingsInICUs=options.i18nNormalizeLineEndingsInICUs||!1,this._tokenizeBlocks=options.tokenizeBlocks??!0,this._tokenizeLet=options.tokenizeLet??
!0,this._selectorlessEnabled=options.selectorlessEnabled??!1;try{this._cursor.init()}catch(e){this.handleError(e)}}_processCarriageReturns(content){return this.
_preserveLineEndings?content:content.replace(_CR_OR_CRLF_REGEXP,`
`)}tokenize(){for(;this._cursor.peek()!==0;){let start=this._cursor.clone();try{if(this._attemptCharCode(60))if(this._attemptCharCode(33))this._attemptStr("[CDA\
TA[")?this._consumeCdata(start):this._attemptStr("--")?this._consumeComment(start):this._attemptStrCaseInsensitive("doctype")?this._consumeDocType(start):this._consumeBogusComment(
start);else if(this._attemptCharCode(47))this._consumeTagClose(start);else{let savedPos=this._cursor.clone();this._attemptCharCode(63)?(this._cursor=savedPos,this.
_consumeBogusComment(start)):this._consumeTagOpen(start)}else this._tokenizeLet&&this._cursor.peek()===64&&!this._inInterpolation&&this._isLetStart()?this._consumeLetDeclaration(
start):this._tokenizeBlocks&&this._isBlockStart()?this._consumeBlockStart(start):this._tokenizeBlocks&&!this._inInterpolation&&!this._isInExpansionCase()&&!this.
_isInExpansionForm()&&this._attemptCharCode(125)?this._consumeBlockEnd(start):this._tokenizeIcu&&this._tokenizeExpansionForm()||this._consumeWithInterpolation(5,
8,()=>this._isTextEnd(),()=>this._isTagStart())}catch(e){this.handleError(e)}}this._beginToken(44),this._endToken([])}_getBlockName(){let spacesInNameAllowed=!1,
nameCursor=this._cursor.clone();this._attemptCharCodeUntilFn(code=>isWhitespace(code)?!spacesInNameAllowed:isBlockNameChar(code)?(spacesInNameAllowed=!0,!1):!0);
let result=this._cursor.getChars(nameCursor).trim();return ELSE_IF_PATTERN.test(result)?result="else if":DEFAULT_NEVER_PATTERN.test(result)&&(result="default ne\
ver"),result}_consumeBlockStart(start){this._requireCharCode(64),this._beginToken(26,start);let startToken=this._endToken([this._getBlockName()]);if(this._cursor.
peek()===40)if(this._cursor.advance(),this._consumeBlockParameters(),this._attemptCharCodeUntilFn(isNotWhitespace),this._attemptCharCode(41))this._attemptCharCodeUntilFn(
isNotWhitespace);else{startToken.type=30;return}if(startToken.parts[0]==="default never"&&this._attemptCharCode(59)){this._beginToken(27),this._endToken([]),this.
_beginToken(28),this._endToken([]);return}this._attemptCharCode(123)?(this._beginToken(27),this._endToken([])):this._isBlockStart()&&(startToken.parts[0]==="cas\
e"||startToken.parts[0]==="default")?(this._beginToken(27),this._endToken([]),this._beginToken(28),this._endToken([])):startToken.type=30}_consumeBlockEnd(start){
this._beginToken(28,start),this._endToken([])}_consumeBlockParameters(){for(this._attemptCharCodeUntilFn(isBlockParameterChar);this._cursor.peek()!==41&&this._cursor.
peek()!==0;){this._beginToken(29);let start=this._cursor.clone(),inQuote=null,openParens=0;for(;this._cursor.peek()!==59&&this._cursor.peek()!==0||inQuote!==null;){
let char=this._cursor.peek();if(char===92)this._cursor.advance();else if(char===inQuote)inQuote=null;else if(inQuote===null&&isQuote(char))inQuote=char;else if(char===
40&&inQuote===null)openParens++;else if(char===41&&inQuote===null){if(openParens===0)break;openParens>0&&openParens--}this._cursor.advance()}this._endToken([this.
_cursor.getChars(start)]),this._attemptCharCodeUntilFn(isBlockParameterChar)}}_consumeLetDeclaration(start){if(this._requireStr("@let"),this._beginToken(31,start),
isWhitespace(this._cursor.peek()))this._attemptCharCodeUntilFn(isNotWhitespace);else{let token=this._endToken([this._cursor.getChars(start)]);token.type=34;return}
let startToken=this._endToken([this._getLetDeclarationName()]);if(this._attemptCharCodeUntilFn(isNotWhitespace),!this._attemptCharCode(61)){startToken.type=34;return}
this._attemptCharCodeUntilFn(code=>isNotWhitespace(code)&&!isNewLine(code)),this._consumeLetDeclarationValue(),this._cursor.peek()===59?(this._beginToken(33),this.
_cursor.advance(),this._endToken([])):(startToken.type=34,startToken.sourceSpan=this._cursor.getSpan(start))}_getLetDeclarationName(){let nameCursor=this._cursor.
clone(),allowDigit=!1;return this._attemptCharCodeUntilFn(code=>isAsciiLetter(code)||code===36||code===95||allowDigit&&isDigit(code)?(allowDigit=!0,!1):!0),this.
_cursor.getChars(nameCursor).trim()}_consumeLetDeclarationValue(){let start=this._cursor.clone();this._beginToken(32,start),this._attemptUntilIgnoreQuotes(char=>char===
59),this._endToken([this._cursor.getChars(start)])}_tokenizeExpansionForm(){if(this.isExpansionFormStart())return this._consumeExpansionFormStart(),!0;if(isExpansionCaseStart(
this._cursor.peek())&&this._isInExpansionForm())return this._consumeExpansionCaseStart(),!0;if(this._cursor.peek()===125){if(this._isInExpansionCase())return this.
_consumeExpansionCaseEnd(),!0;if(this._isInExpansionForm())return this._consumeExpansionFormEnd(),!0}return!1}_beginToken(type,start=this._cursor.clone()){this.
_currentTokenStart=start,this._currentTokenType=type}_endToken(parts,end){if(this._currentTokenStart===null)throw new ParseError(this._cursor.getSpan(end),"Prog\
ramming error - attempted to end a token when there was no start to the token");if(this._currentTokenType===null)throw new ParseError(this._cursor.getSpan(this.
_currentTokenStart),"Programming error - attempted to end a token which has no token type");let token={type:this._currentTokenType,parts,sourceSpan:(end??this._cursor).
getSpan(this._currentTokenStart,this._leadingTriviaCodePoints)};return this.tokens.push(token),this._currentTokenStart=null,this._currentTokenType=null,token}_createError(msg,span){
this._isInExpansionForm()&&(msg+=` (Do you have an unescaped "{" in your template? Use "{{ '{' }}") to escape it.)`);let error=new ParseError(span,msg);return this.
_currentTokenStart=null,this._currentTokenType=null,error}handleError(e){if(e instanceof CursorError&&(e=this._createError(e.msg,this._cursor.getSpan(e.cursor))),
e instanceof ParseError)this.errors.push(e);else throw e}_attemptCharCode(charCode){return this._cursor.peek()===charCode?(this._cursor.advance(),!0):!1}_attemptCharCodeCaseInsensitive(charCode){
return compareCharCodeCaseInsensitive(this._cursor.peek(),charCode)?(this._cursor.advance(),!0):!1}_requireCharCode(charCode){let location=this._cursor.clone();
if(!this._attemptCharCode(charCode))throw this._createError(_unexpectedCharacterErrorMsg(this._cursor.peek()),this._cursor.getSpan(location))}_attemptStr(chars){
let len=chars.length;if(this._cursor.charsLeft()<len)return!1;let initialPosition=this._cursor.clone();for(let i=0;i<len;i++)if(!this._attemptCharCode(chars.charCodeAt(
i)))return this._cursor=initialPosition,!1;return!0}_attemptStrCaseInsensitive(chars){for(let i=0;i<chars.length;i++)if(!this._attemptCharCodeCaseInsensitive(chars.
charCodeAt(i)))return!1;return!0}_requireStr(chars){let location=this._cursor.clone();if(!this._attemptStr(chars))throw this._createError(_unexpectedCharacterErrorMsg(
this._cursor.peek()),this._cursor.getSpan(location))}_requireStrCaseInsensitive(chars){let location=this._cursor.clone();if(!this._attemptStrCaseInsensitive(chars))
throw this._createError(_unexpectedCharacterErrorMsg(this._cursor.peek()),this._cursor.getSpan(location))}_attemptCharCodeUntilFn(predicate){for(;!predicate(this.
_cursor.peek());)this._cursor.advance()}_requireCharCodeUntilFn(predicate,len){let start=this._cursor.clone();if(this._attemptCharCodeUntilFn(predicate),this._cursor.
diff(start)<len)throw this._createError(_unexpectedCharacterErrorMsg(this._cursor.peek()),this._cursor.getSpan(start))}_attemptUntilChar(char){for(;this._cursor.
peek()!==char;)this._cursor.advance()}_attemptUntilIgnoreQuotes(predicate){for(;this._cursor.peek()!==0;){let char=this._cursor.peek();if(predicate(char))break;
isQuote(char)&&(this._cursor.advance(),this._attemptCharCodeUntilFn(inner=>inner===92?(this._cursor.advance(),!1):inner===char)),this._cursor.advance()}}_readChar(){
let char=String.fromCodePoint(this._cursor.peek());return this._cursor.advance(),char}_peekStr(chars){let len=chars.length;if(this._cursor.charsLeft()<len)return!1;
let cursor=this._cursor.clone();for(let i=0;i<len;i++){if(cursor.peek()!==chars.charCodeAt(i))return!1;cursor.advance()}return!0}_isBlockStart(){return this._cursor.
peek()===64&&SUPPORTED_BLOCKS.some(blockName=>this._peekStr(blockName))}_isLetStart(){return this._cursor.peek()===64&&this._peekStr("@let")}_consumeEntity(textTokenType){
this._beginToken(9);let start=this._cursor.clone();if(this._cursor.advance(),this._attemptCharCode(35)){let isHex=this._attemptCharCode(120)||this._attemptCharCode(
88),codeStart=this._cursor.clone();if(this._attemptCharCodeUntilFn(isDigitEntityEnd),this._cursor.peek()!=59){this._cursor.advance();let entityType=isHex?"hexad\
ecimal":"decimal";throw this._createError(_unparsableEntityErrorMsg(entityType,this._cursor.getChars(start)),this._cursor.getSpan())}let strNum=this._cursor.getChars(
codeStart);this._cursor.advance();try{let charCode=parseInt(strNum,isHex?16:10);this._endToken([String.fromCodePoint(charCode),this._cursor.getChars(start)])}catch{
throw this._createError(_unknownEntityErrorMsg(this._cursor.getChars(start)),this._cursor.getSpan())}}else{let nameStart=this._cursor.clone();if(this._attemptCharCodeUntilFn(
isNamedEntityEnd),this._cursor.peek()!=59)this._beginToken(textTokenType,start),this._cursor=nameStart,this._endToken(["&"]);else{let name=this._cursor.getChars(
nameStart);this._cursor.advance();let char=Object.hasOwn(NAMED_ENTITIES,name)&&NAMED_ENTITIES[name];if(!char)throw this._createError(_unknownEntityErrorMsg(name),
this._cursor.getSpan(start));this._endToken([char,`&${name};`])}}}_consumeRawText(consumeEntities,endMarkerPredicate){this._beginToken(consumeEntities?6:7);let parts=[];
for(;;){let tagCloseStart=this._cursor.clone(),foundEndMarker=endMarkerPredicate();if(this._cursor=tagCloseStart,foundEndMarker)break;consumeEntities&&this._cursor.
peek()===38?(this._endToken([this._processCarriageReturns(parts.join(""))]),parts.length=0,this._consumeEntity(6),this._beginToken(6)):parts.push(this._readChar())}
this._endToken([this._processCarriageReturns(parts.join(""))])}_consumeComment(start){this._beginToken(10,start),this._endToken([]),this._consumeRawText(!1,()=>this.
_attemptStr("-->")),this._beginToken(11),this._requireStr("-->"),this._endToken([])}_consumeBogusComment(start){this._beginToken(10,start),this._endToken([]),this.
_consumeRawText(!1,()=>this._cursor.peek()===62),this._beginToken(11),this._cursor.advance(),this._endToken([])}_consumeCdata(start){this._beginToken(13,start),
this._endToken([]),this._consumeRawText(!1,()=>this._attemptStr("]]>")),this._beginToken(14),this._requireStr("]]>"),this._endToken([])}_consumeDocType(start){this.
_beginToken(19,start),this._endToken([]),this._consumeRawText(!1,()=>this._cursor.peek()===62),this._beginToken(20),this._cursor.advance(),this._endToken([])}_consumeProcessingInstruction(start){
this._beginToken(43,start);let contentStart=this._cursor.clone();this._attemptUntilIgnoreQuotes(char=>char===63||char===62);let endChar=this._cursor.peek(),content=this.
_cursor.getChars(contentStart);this._cursor.advance(),endChar===63&&this._requireCharCode(62),this._endToken([content])}_consumePrefixAndName(endPredicate){let nameOrPrefixStart=this.
_cursor.clone(),prefix="";for(;this._cursor.peek()!==58&&!isPrefixEnd(this._cursor.peek());)this._cursor.advance();let nameStart;this._cursor.peek()===58?(prefix=
this._cursor.getChars(nameOrPrefixStart),this._cursor.advance(),nameStart=this._cursor.clone()):nameStart=nameOrPrefixStart,this._requireCharCodeUntilFn(endPredicate,
prefix===""?0:1);let name=this._cursor.getChars(nameStart);return[prefix,name]}_consumeSingleLineComment(start){let contentStart=this._cursor.clone();this._attemptCharCodeUntilFn(
code=>isNewLine(code)||code===0);let spanEnd=this._cursor.clone(),content=spanEnd.getChars(contentStart);this._beginToken(12,start),this._endToken([content,"sin\
gle"],spanEnd),this._attemptCharCodeUntilFn(isNotWhitespace)}_consumeMultiLineComment(start){let contentStart=this._cursor.clone();this._attemptCharCodeUntilFn(
code=>{if(code===0)return!0;if(code===42){let next=this._cursor.clone();return next.advance(),next.peek()===47}return!1});let contentEnd=this._cursor.clone(),content=contentEnd.
getChars(contentStart),spanEnd=contentEnd;this._attemptStr("*/")&&(spanEnd=this._cursor.clone(),this._attemptCharCodeUntilFn(isNotWhitespace)),this._beginToken(
12,start),this._endToken([content,"multi"],spanEnd)}_consumeTagOpen(start){let tagName,prefix,closingTagName,openToken,attrs=[];try{if(this._selectorlessEnabled&&
isSelectorlessNameStart(this._cursor.peek()))openToken=this._consumeComponentOpenStart(start),[closingTagName,prefix,tagName]=openToken.parts,prefix&&(closingTagName+=
`:${prefix}`),tagName&&(closingTagName+=`:${tagName}`),this._attemptCharCodeUntilFn(isNotWhitespace);else{if(!isAsciiLetter(this._cursor.peek()))throw this._createError(
_unexpectedCharacterErrorMsg(this._cursor.peek()),this._cursor.getSpan(start));openToken=this._consumeTagOpenStart(start),prefix=openToken.parts[0],tagName=closingTagName=
openToken.parts[1],this._attemptCharCodeUntilFn(isNotWhitespace)}for(;;){if(this._allowStartTagComments){let commentStart=this._cursor.clone();if(this._attemptStr(
"//")){this._consumeSingleLineComment(commentStart);continue}if(this._attemptStr("/*")){this._consumeMultiLineComment(commentStart);continue}}if(isAttributeTerminator(
this._cursor.peek()))break;if(this._selectorlessEnabled&&this._cursor.peek()===64){let start2=this._cursor.clone(),nameStart=start2.clone();nameStart.advance(),
isSelectorlessNameStart(nameStart.peek())&&this._consumeDirective(start2,nameStart)}else{let attr=this._consumeAttribute();attrs.push(attr)}}openToken.type===35?
this._consumeComponentOpenEnd():this._consumeTagOpenEnd()}catch(e){if(e instanceof ParseError){openToken?openToken.type=openToken.type===35?39:4:(this._beginToken(
5,start),this._endToken(["<"]));return}throw e}if(this._canSelfClose&&this.tokens[this.tokens.length-1].type===2)return;let contentTokenType=this._getTagContentType(
tagName,prefix,this._fullNameStack.length>0,attrs);this._handleFullNameStackForTagOpen(prefix,tagName),contentTokenType===0?this._consumeRawTextWithTagClose(prefix,
openToken,closingTagName,!1):contentTokenType===1&&this._consumeRawTextWithTagClose(prefix,openToken,closingTagName,!0)}_consumeRawTextWithTagClose(prefix,openToken,tagName,consumeEntities){
this._consumeRawText(consumeEntities,()=>!this._attemptCharCode(60)||!this._attemptCharCode(47)||(this._attemptCharCodeUntilFn(isNotWhitespace),!this._attemptStrCaseInsensitive(
prefix&&openToken.type!==35?`${prefix}:${tagName}`:tagName))?!1:(this._attemptCharCodeUntilFn(isNotWhitespace),this._attemptCharCode(62))),this._beginToken(openToken.
type===35?38:3),this._requireCharCodeUntilFn(code=>code===62,3),this._cursor.advance(),this._endToken(openToken.parts),this._handleFullNameStackForTagClose(prefix,
tagName)}_consumeTagOpenStart(start){this._beginToken(0,start);let parts=this._consumePrefixAndName(isNameEnd);return this._endToken(parts)}_consumeComponentOpenStart(start){
this._beginToken(35,start);let parts=this._consumeComponentName();return this._endToken(parts)}_consumeComponentName(){let nameStart=this._cursor.clone();for(;isSelectorlessNameChar(
this._cursor.peek());)this._cursor.advance();let name=this._cursor.getChars(nameStart),prefix="",tagName="";return this._cursor.peek()===58&&(this._cursor.advance(),
[prefix,tagName]=this._consumePrefixAndName(isNameEnd)),[name,prefix,tagName]}_consumeAttribute(){let[prefix,name]=this._consumeAttributeName(),value;return this.
_attemptCharCodeUntilFn(isNotWhitespace),this._attemptCharCode(61)&&(this._attemptCharCodeUntilFn(isNotWhitespace),value=this._consumeAttributeValue()),this._attemptCharCodeUntilFn(
isNotWhitespace),{prefix,name,value}}_consumeAttributeName(){let attrNameStart=this._cursor.peek();if(attrNameStart===39||attrNameStart===34)throw this._createError(
_unexpectedCharacterErrorMsg(attrNameStart),this._cursor.getSpan());this._beginToken(15);let nameEndPredicate;if(this._openDirectiveCount>0){let openParens=0;nameEndPredicate=
code=>{if(this._openDirectiveCount>0){if(code===40)openParens++;else if(code===41){if(openParens===0)return!0;openParens--}}return isNameEnd(code)}}else if(attrNameStart===
91){let openBrackets=0;nameEndPredicate=code=>(code===91?openBrackets++:code===93&&openBrackets--,openBrackets<=0?isNameEnd(code):isNewLine(code))}else nameEndPredicate=
isNameEnd;let prefixAndName=this._consumePrefixAndName(nameEndPredicate);return this._endToken(prefixAndName),prefixAndName}_consumeAttributeValue(){let value;if(this.
_cursor.peek()===39||this._cursor.peek()===34){let quoteChar=this._cursor.peek();this._consumeQuote(quoteChar);let endPredicate=()=>this._cursor.peek()===quoteChar;
value=this._consumeWithInterpolation(17,18,endPredicate,endPredicate),this._consumeQuote(quoteChar)}else{let endPredicate=()=>isNameEnd(this._cursor.peek());value=
this._consumeWithInterpolation(17,18,endPredicate,endPredicate)}return value}_consumeQuote(quoteChar){this._beginToken(16),this._requireCharCode(quoteChar),this.
_endToken([String.fromCodePoint(quoteChar)])}_consumeTagOpenEnd(){let tokenType=this._attemptCharCode(47)?2:1;this._beginToken(tokenType),this._requireCharCode(
62),this._endToken([])}_consumeComponentOpenEnd(){let tokenType=this._attemptCharCode(47)?37:36;this._beginToken(tokenType),this._requireCharCode(62),this._endToken(
[])}_consumeTagClose(start){if(this._selectorlessEnabled){let clone=start.clone();for(;clone.peek()!==62&&!isSelectorlessNameStart(clone.peek());)clone.advance();
if(isSelectorlessNameStart(clone.peek())){this._beginToken(38,start);let parts=this._consumeComponentName();this._attemptCharCodeUntilFn(isNotWhitespace),this._requireCharCode(
62),this._endToken(parts);return}}if(this._beginToken(3,start),this._attemptCharCodeUntilFn(isNotWhitespace),this._allowHtmComponentClosingTags&&this._attemptCharCode(
47))this._attemptCharCodeUntilFn(isNotWhitespace),this._requireCharCode(62),this._endToken([]);else{let[prefix,name]=this._consumePrefixAndName(isNameEnd);this.
_attemptCharCodeUntilFn(isNotWhitespace),this._requireCharCode(62),this._endToken([prefix,name]),this._handleFullNameStackForTagClose(prefix,name)}}_consumeExpansionFormStart(){
this._beginToken(21),this._requireCharCode(123),this._endToken([]),this._expansionCaseStack.push(21),this._beginToken(7);let condition=this._readUntil(44),normalizedCondition=this.
_processCarriageReturns(condition);if(this._i18nNormalizeLineEndingsInICUs)this._endToken([normalizedCondition]);else{let conditionToken=this._endToken([condition]);
normalizedCondition!==condition&&this.nonNormalizedIcuExpressions.push(conditionToken)}this._requireCharCode(44),this._attemptCharCodeUntilFn(isNotWhitespace),this.
_beginToken(7);let type=this._readUntil(44);this._endToken([type]),this._requireCharCode(44),this._attemptCharCodeUntilFn(isNotWhitespace)}_consumeExpansionCaseStart(){
this._beginToken(22);let value=this._readUntil(123).trim();this._endToken([value]),this._attemptCharCodeUntilFn(isNotWhitespace),this._beginToken(23),this._requireCharCode(
123),this._endToken([]),this._attemptCharCodeUntilFn(isNotWhitespace),this._expansionCaseStack.push(23)}_consumeExpansionCaseEnd(){this._beginToken(24),this._requireCharCode(
125),this._endToken([]),this._attemptCharCodeUntilFn(isNotWhitespace),this._expansionCaseStack.pop()}_consumeExpansionFormEnd(){this._beginToken(25),this._requireCharCode(
125),this._endToken([]),this._expansionCaseStack.pop()}_consumeWithInterpolation(textTokenType,interpolationTokenType,endPredicate,endInterpolation){this._beginToken(
textTokenType);let parts=[];for(;!endPredicate();){let current=this._cursor.clone();this._attemptStr(INTERPOLATION.start)?(this._endToken([this._processCarriageReturns(
parts.join(""))],current),parts.length=0,this._consumeInterpolation(interpolationTokenType,current,endInterpolation),this._beginToken(textTokenType)):this._cursor.
peek()===38?(this._endToken([this._processCarriageReturns(parts.join(""))]),parts.length=0,this._consumeEntity(textTokenType),this._beginToken(textTokenType)):parts.
push(this._readChar())}this._inInterpolation=!1;let value=this._processCarriageReturns(parts.join(""));return this._endToken([value]),value}_consumeInterpolation(interpolationTokenType,interpolationStart,prematureEndPredicate){
let parts=[];this._beginToken(interpolationTokenType,interpolationStart),parts.push(INTERPOLATION.start);let expressionStart=this._cursor.clone(),inQuote=null,inComment=!1;
for(;this._cursor.peek()!==0&&(prematureEndPredicate===null||!prematureEndPredicate());){let current=this._cursor.clone();if(this._isTagStart()){this._cursor=current,
parts.push(this._getProcessedChars(expressionStart,current)),this._endToken(parts);return}if(inQuote===null)if(this._attemptStr(INTERPOLATION.end)){parts.push(this.
_getProcessedChars(expressionStart,current)),parts.push(INTERPOLATION.end),this._endToken(parts);return}else this._attemptStr("//")&&(inComment=!0);let char=this.
_cursor.peek();this._cursor.advance(),char===92?this._cursor.advance():char===inQuote?inQuote=null:!inComment&&inQuote===null&&isQuote(char)&&(inQuote=char)}parts.
push(this._getProcessedChars(expressionStart,this._cursor)),this._endToken(parts)}_consumeDirective(start,nameStart){for(this._requireCharCode(64),this._cursor.
advance();isSelectorlessNameChar(this._cursor.peek());)this._cursor.advance();this._beginToken(40,start);let name=this._cursor.getChars(nameStart);if(this._endToken(
[name]),this._attemptCharCodeUntilFn(isNotWhitespace),this._cursor.peek()===40){for(this._openDirectiveCount++,this._beginToken(41),this._cursor.advance(),this.
_endToken([]),this._attemptCharCodeUntilFn(isNotWhitespace);!isAttributeTerminator(this._cursor.peek())&&this._cursor.peek()!==41;)this._consumeAttribute();if(this.
_attemptCharCodeUntilFn(isNotWhitespace),this._openDirectiveCount--,this._cursor.peek()!==41){if(this._cursor.peek()===62||this._cursor.peek()===47)return;throw this.
_createError(_unexpectedCharacterErrorMsg(this._cursor.peek()),this._cursor.getSpan(start))}this._beginToken(42),this._cursor.advance(),this._endToken([]),this.
_attemptCharCodeUntilFn(isNotWhitespace)}}_getProcessedChars(start,end){return this._processCarriageReturns(end.getChars(start))}_isTextEnd(){return!!(this._isTagStart()||
this._cursor.peek()===0||this._tokenizeIcu&&!this._inInterpolation&&(this.isExpansionFormStart()||this._cursor.peek()===125&&this._isInExpansionCase())||this._tokenizeBlocks&&
!this._inInterpolation&&!this._isInExpansion()&&(this._isBlockStart()||this._isLetStart()||this._cursor.peek()===125))}_isTagStart(){if(this._cursor.peek()===60){
let tmp=this._cursor.clone();tmp.advance();let code=tmp.peek();if(97<=code&&code<=122||65<=code&&code<=90||code===47||code===33||code===63)return!0}return!1}_readUntil(char){
let start=this._cursor.clone();return this._attemptUntilChar(char),this._cursor.getChars(start)}_isInExpansion(){return this._isInExpansionCase()||this._isInExpansionForm()}_isInExpansionCase(){
return this._expansionCaseStack.length>0&&this._expansionCaseStack[this._expansionCaseStack.length-1]===23}_isInExpansionForm(){return this._expansionCaseStack.
length>0&&this._expansionCaseStack[this._expansionCaseStack.length-1]===21}isExpansionFormStart(){if(this._cursor.peek()!==123)return!1;let start=this._cursor.clone(),
isInterpolation=this._attemptStr(INTERPOLATION.start);return this._cursor=start,!isInterpolation}_handleFullNameStackForTagOpen(prefix,tagName){let fullName=mergeNsAndName(
prefix,tagName);(this._fullNameStack.length===0||this._fullNameStack[this._fullNameStack.length-1]===fullName)&&this._fullNameStack.push(fullName)}_handleFullNameStackForTagClose(prefix,tagName){
let fullName=mergeNsAndName(prefix,tagName);this._fullNameStack.length!==0&&this._fullNameStack[this._fullNameStack.length-1]===fullName&&this._fullNameStack.pop()}};
function isNotWhitespace(code){return!isWhitespace(code)||code===0}function isNameEnd(code){return isWhitespace(code)||code===62||code===60||code===47||code===39||
code===34||code===61||code===0}function isPrefixEnd(code){return(code<97||122<code)&&(code<65||90<code)&&(code<48||code>57)}function isDigitEntityEnd(code){return code===
59||code===0||!isAsciiHexDigit(code)}function isNamedEntityEnd(code){return code===59||code===0||!(isAsciiLetter(code)||isDigit(code))}function isExpansionCaseStart(peek){
return peek!==125}function compareCharCodeCaseInsensitive(code1,code2){return toUpperCaseCharCode(code1)===toUpperCaseCharCode(code2)}function toUpperCaseCharCode(code){
return code>=97&&code<=122?code-97+65:code}function isBlockNameChar(code){return isAsciiLetter(code)||isDigit(code)||code===95}function isBlockParameterChar(code){
return code!==59&&isNotWhitespace(code)}function isSelectorlessNameStart(code){return code===95||code>=65&&code<=90}function isSelectorlessNameChar(code){return isAsciiLetter(
code)||isDigit(code)||code===95}function isAttributeTerminator(code){return code===47||code===62||code===60||code===0}function mergeTextTokens(srcTokens){let dstTokens=[],
lastDstToken;for(let i=0;i<srcTokens.length;i++){let token=srcTokens[i];lastDstToken&&lastDstToken.type===5&&token.type===5||lastDstToken&&lastDstToken.type===17&&
token.type===17?(lastDstToken.parts[0]+=token.parts[0],lastDstToken.sourceSpan.end=token.sourceSpan.end):(lastDstToken=token,dstTokens.push(lastDstToken))}return dstTokens}
var PlainCharacterCursor=class PlainCharacterCursor2{state;file;input;end;constructor(fileOrCursor,range){if(fileOrCursor instanceof PlainCharacterCursor2){this.
file=fileOrCursor.file,this.input=fileOrCursor.input,this.end=fileOrCursor.end;let state=fileOrCursor.state;this.state={peek:state.peek,offset:state.offset,line:state.
line,column:state.column}}else{if(!range)throw new Error("Programming error: the range argument must be provided with a file argument.");this.file=fileOrCursor,
this.input=fileOrCursor.content,this.end=range.endPos,this.state={peek:-1,offset:range.startPos,line:range.startLine,column:range.startCol}}}clone(){return new PlainCharacterCursor2(
this)}peek(){return this.state.peek}charsLeft(){return this.end-this.state.offset}diff(other){return this.state.offset-other.state.offset}advance(){this.advanceState(
this.state)}init(){this.updatePeek(this.state)}getSpan(start,leadingTriviaCodePoints){start=start||this;let fullStart=start;if(leadingTriviaCodePoints)for(;this.
diff(start)>0&&leadingTriviaCodePoints.indexOf(start.peek())!==-1;)fullStart===start&&(start=start.clone()),start.advance();let startLocation=this.locationFromCursor(
start),endLocation=this.locationFromCursor(this),fullStartLocation=fullStart!==start?this.locationFromCursor(fullStart):startLocation;return new ParseSourceSpan(
startLocation,endLocation,fullStartLocation)}getChars(start){return this.input.substring(start.state.offset,this.state.offset)}charAt(pos){return this.input.charCodeAt(
pos)}advanceState(state){if(state.offset>=this.end)throw this.state=state,new CursorError('Unexpected character "EOF"',this);let currentChar=this.charAt(state.offset);
currentChar===10?(state.line++,state.column=0):isNewLine(currentChar)||state.column++,state.offset++,this.updatePeek(state)}updatePeek(state){state.peek=state.offset>=
this.end?0:this.charAt(state.offset)}locationFromCursor(cursor){return new ParseLocation(cursor.file,cursor.state.offset,cursor.state.line,cursor.state.column)}},
EscapedCharacterCursor=class EscapedCharacterCursor2 extends PlainCharacterCursor{internalState;constructor(fileOrCursor,range){fileOrCursor instanceof EscapedCharacterCursor2?
(super(fileOrCursor),this.internalState={...fileOrCursor.internalState}):(super(fileOrCursor,range),this.internalState=this.state)}advance(){this.state=this.internalState,
super.advance(),this.processEscapeSequence()}init(){super.init(),this.processEscapeSequence()}clone(){return new EscapedCharacterCursor2(this)}getChars(start){let cursor=start.
clone(),chars="";for(;cursor.internalState.offset<this.internalState.offset;)chars+=String.fromCodePoint(cursor.peek()),cursor.advance();return chars}processEscapeSequence(){
let peek=()=>this.internalState.peek;if(peek()===92)if(this.internalState={...this.state},this.advanceState(this.internalState),peek()===110)this.state.peek=10;else if(peek()===
114)this.state.peek=13;else if(peek()===118)this.state.peek=11;else if(peek()===116)this.state.peek=9;else if(peek()===98)this.state.peek=8;else if(peek()===102)
this.state.peek=12;else if(peek()===117)if(this.advanceState(this.internalState),peek()===123){this.advanceState(this.internalState);let digitStart=this.clone(),
length=0;for(;peek()!==125;)this.advanceState(this.internalState),length++;this.state.peek=this.decodeHexDigits(digitStart,length)}else{let digitStart=this.clone();
this.advanceState(this.internalState),this.advanceState(this.internalState),this.advanceState(this.internalState),this.state.peek=this.decodeHexDigits(digitStart,
4)}else if(peek()===120){this.advanceState(this.internalState);let digitStart=this.clone();this.advanceState(this.internalState),this.state.peek=this.decodeHexDigits(
digitStart,2)}else if(isOctalDigit(peek())){let octal="",length=0,previous=this.clone();for(;isOctalDigit(peek())&&length<3;)previous=this.clone(),octal+=String.
fromCodePoint(peek()),this.advanceState(this.internalState),length++;this.state.peek=parseInt(octal,8),this.internalState=previous.internalState}else isNewLine(
this.internalState.peek)?(this.advanceState(this.internalState),this.state=this.internalState):this.state.peek=this.internalState.peek}decodeHexDigits(start,length){
let hex=this.input.slice(start.internalState.offset,start.internalState.offset+length),charCode=parseInt(hex,16);if(isNaN(charCode))throw start.state=start.internalState,
new CursorError("Invalid hexadecimal escape sequence",start);return charCode}},CursorError=class extends Error{msg;cursor;constructor(msg,cursor){super(msg),this.
msg=msg,this.cursor=cursor,Object.setPrototypeOf(this,new.target.prototype)}};var TreeError=class TreeError2 extends ParseError{elementName;static create(elementName,span,msg){return new TreeError2(elementName,span,msg)}constructor(elementName,span,msg){
super(span,msg),this.elementName=elementName}},ParseTreeResult=class{rootNodes;errors;constructor(rootNodes,errors){this.rootNodes=rootNodes,this.errors=errors}},
Parser=class{getTagDefinition;constructor(getTagDefinition){this.getTagDefinition=getTagDefinition}parse(source,url,options,isTagNameCaseSensitive=!1,getTagContentType){
let lowercasify=fn=>(x,...args)=>fn(x.toLowerCase(),...args),getTagDefinition=isTagNameCaseSensitive?this.getTagDefinition:lowercasify(this.getTagDefinition),getDefaultTagContentType=tagName=>getTagDefinition(
tagName).getContentType(),getTagContentTypeWithProcessedTagName=isTagNameCaseSensitive?getTagContentType:lowercasify(getTagContentType),tokenizeResult=tokenize(
source,url,getTagContentType?(tagName,prefix,hasParent,attrs)=>{let contentType=getTagContentTypeWithProcessedTagName(tagName,prefix,hasParent,attrs);return contentType!==
void 0?contentType:getDefaultTagContentType(tagName)}:getDefaultTagContentType,options),canSelfClose=options&&options.canSelfClose||!1,allowHtmComponentClosingTags=options&&
options.allowHtmComponentClosingTags||!1,parser=new _TreeBuilder(tokenizeResult.tokens,getTagDefinition,canSelfClose,allowHtmComponentClosingTags,isTagNameCaseSensitive);
return parser.build(),new ParseTreeResult(parser.rootNodes,[...tokenizeResult.errors,...parser.errors])}},_TreeBuilder=class _TreeBuilder2{tokens;tagDefinitionResolver;canSelfClose;allowHtmComponentClosingTags;isTagNameCaseSensitive;_index=-1;_peek;_containerStack=[];rootNodes=[];errors=[];constructor(tokens,tagDefinitionResolver,canSelfClose,allowHtmComponentClosingTags,isTagNameCaseSensitive){
this.tokens=tokens,this.tagDefinitionResolver=tagDefinitionResolver,this.canSelfClose=canSelfClose,this.allowHtmComponentClosingTags=allowHtmComponentClosingTags,
this.isTagNameCaseSensitive=isTagNameCaseSensitive,this._advance()}build(){for(;this._peek.type!==44;)this._peek.type===0||this._peek.type===4?this._consumeElementStartTag(
this._advance()):this._peek.type===3?(this._closeVoidElement(),this._consumeElementEndTag(this._advance())):this._peek.type===13?(this._closeVoidElement(),this.
_consumeCdata(this._advance())):this._peek.type===10?(this._closeVoidElement(),this._consumeComment(this._advance())):this._peek.type===5||this._peek.type===7||
this._peek.type===6?(this._closeVoidElement(),this._consumeText(this._advance())):this._peek.type===21?this._consumeExpansion(this._advance()):this._peek.type===
26?(this._closeVoidElement(),this._consumeBlockOpen(this._advance())):this._peek.type===28?(this._closeVoidElement(),this._consumeBlockClose(this._advance())):this.
_peek.type===30?(this._closeVoidElement(),this._consumeIncompleteBlock(this._advance())):this._peek.type===31?(this._closeVoidElement(),this._consumeLet(this._advance())):
this._peek.type===19?this._consumeDocType(this._advance()):this._peek.type===34?(this._closeVoidElement(),this._consumeIncompleteLet(this._advance())):this._peek.
type===35||this._peek.type===39?this._consumeComponentStartTag(this._advance()):this._peek.type===38?this._consumeComponentEndTag(this._advance()):this._advance();
for(let leftoverContainer of this._containerStack)leftoverContainer instanceof Block&&this.errors.push(TreeError.create(leftoverContainer.name,leftoverContainer.
sourceSpan,`Unclosed block "${leftoverContainer.name}"`))}_advance(){let prev=this._peek;return this._index<this.tokens.length-1&&this._index++,this._peek=this.
tokens[this._index],prev}_advanceIf(type){return this._peek.type===type?this._advance():null}_consumeCdata(startToken){let text=this._advance(),value=this._getText(
text),endToken=this._advanceIf(14);this._addToParent(new CDATA(value,new ParseSourceSpan(startToken.sourceSpan.start,(endToken||text).sourceSpan.end),[text]))}_consumeComment(token){
let text=this._advanceIf(7),endToken=this._advanceIf(11),value=text!=null?text.parts[0].trim():null,sourceSpan=endToken==null?token.sourceSpan:new ParseSourceSpan(
token.sourceSpan.start,endToken.sourceSpan.end,token.sourceSpan.fullStart);this._addToParent(new Comment(value,sourceSpan))}_consumeDocType(startToken){let text=this.
_advanceIf(7),endToken=this._advanceIf(20),value=text!=null?text.parts[0].trim():null,sourceSpan=new ParseSourceSpan(startToken.sourceSpan.start,(endToken||text||
startToken).sourceSpan.end);this._addToParent(new DocType(value,sourceSpan))}_consumeExpansion(token){let switchValue=this._advance(),type=this._advance(),cases=[];
for(;this._peek.type===22;){let expCase=this._parseExpansionCase();if(!expCase)return;cases.push(expCase)}if(this._peek.type!==25){this.errors.push(TreeError.create(
null,this._peek.sourceSpan,"Invalid ICU message. Missing '}'."));return}let sourceSpan=new ParseSourceSpan(token.sourceSpan.start,this._peek.sourceSpan.end,token.
sourceSpan.fullStart);this._addToParent(new Expansion(switchValue.parts[0],type.parts[0],cases,sourceSpan,switchValue.sourceSpan)),this._advance()}_parseExpansionCase(){
let value=this._advance();if(this._peek.type!==23)return this.errors.push(TreeError.create(null,this._peek.sourceSpan,"Invalid ICU message. Missing '{'.")),null;
let start=this._advance(),exp=this._collectExpansionExpTokens(start);if(!exp)return null;let end=this._advance();exp.push({type:44,parts:[],sourceSpan:end.sourceSpan});
let expansionCaseParser=new _TreeBuilder2(exp,this.tagDefinitionResolver,this.canSelfClose,this.allowHtmComponentClosingTags,this.isTagNameCaseSensitive);if(expansionCaseParser.
build(),expansionCaseParser.errors.length>0)return this.errors=this.errors.concat(expansionCaseParser.errors),null;let sourceSpan=new ParseSourceSpan(value.sourceSpan.
start,end.sourceSpan.end,value.sourceSpan.fullStart),expSourceSpan=new ParseSourceSpan(start.sourceSpan.start,end.sourceSpan.end,start.sourceSpan.fullStart);return new ExpansionCase(
value.parts[0],expansionCaseParser.rootNodes,sourceSpan,value.sourceSpan,expSourceSpan)}_collectExpansionExpTokens(start){let exp=[],expansionFormStack=[23];for(;;){
if((this._peek.type===21||this._peek.type===23)&&expansionFormStack.push(this._peek.type),this._peek.type===24)if(lastOnStack(expansionFormStack,23)){if(expansionFormStack.
pop(),expansionFormStack.length===0)return exp}else return this.errors.push(TreeError.create(null,start.sourceSpan,"Invalid ICU message. Missing '}'.")),null;if(this.
_peek.type===25)if(lastOnStack(expansionFormStack,21))expansionFormStack.pop();else return this.errors.push(TreeError.create(null,start.sourceSpan,"Invalid ICU \
message. Missing '}'.")),null;if(this._peek.type===44)return this.errors.push(TreeError.create(null,start.sourceSpan,"Invalid ICU message. Missing '}'.")),null;
exp.push(this._advance())}}_getText(token){let text=token.parts[0];if(text.length>0&&text[0]==`
`){var _this$_getTagDefiniti;let parent=this._getClosestElementLikeParent();parent!=null&&parent.children.length==0&&(!((_this$_getTagDefiniti=this._getTagDefinition(
parent))===null||_this$_getTagDefiniti===void 0)&&_this$_getTagDefiniti.ignoreFirstLf)&&(text=text.substring(1))}return text}_consumeText(token){let tokens=[token],
startSpan=token.sourceSpan,text=token.parts[0];if(text.length>0&&text[0]===`
`){var _this$_getTagDefiniti2;let parent=this._getContainer();parent!=null&&parent.children.length===0&&(!((_this$_getTagDefiniti2=this._getTagDefinition(parent))===
null||_this$_getTagDefiniti2===void 0)&&_this$_getTagDefiniti2.ignoreFirstLf)&&(text=text.substring(1),tokens[0]={type:token.type,sourceSpan:token.sourceSpan,parts:[
text]})}for(;this._peek.type===8||this._peek.type===5||this._peek.type===9;)token=this._advance(),tokens.push(token),token.type===8?text+=token.parts.join("").replace(
/&([^;]+);/g,decodeEntity):token.type===9?text+=token.parts[0]:text+=token.parts.join("");if(text.length>0){let endSpan=token.sourceSpan;this._addToParent(new Text(
text,new ParseSourceSpan(startSpan.start,endSpan.end,startSpan.fullStart,startSpan.details),tokens))}}_closeVoidElement(){var _this$_getTagDefiniti3;let el=this.
_getContainer();el!==null&&(!((_this$_getTagDefiniti3=this._getTagDefinition(el))===null||_this$_getTagDefiniti3===void 0)&&_this$_getTagDefiniti3.isVoid)&&this.
_containerStack.pop()}_consumeElementStartTag(startTagToken){var _this$_getTagDefiniti4;let attrs=[],directives=[],comments=[];this._consumeAttributesAndDirectives(
attrs,directives,comments);let fullName=this._getElementFullName(startTagToken,this._getClosestElementLikeParent()),tagDef=this._getTagDefinition(fullName),selfClosing=!1;
if(this._peek.type===2){this._advance(),selfClosing=!0;let tagDef2=this._getTagDefinition(fullName);this.canSelfClose||tagDef2?.canSelfClose||getNsPrefix(fullName)!==
null||tagDef2?.isVoid||this.errors.push(TreeError.create(fullName,startTagToken.sourceSpan,`Only void, custom and foreign elements can be self closed "${startTagToken.
parts[1]}"`))}else this._peek.type===1&&(this._advance(),selfClosing=!1);let end=this._peek.sourceSpan.fullStart,span=new ParseSourceSpan(startTagToken.sourceSpan.
start,end,startTagToken.sourceSpan.fullStart),startSpan=new ParseSourceSpan(startTagToken.sourceSpan.start,end,startTagToken.sourceSpan.fullStart),nameSpan=new ParseSourceSpan(
startTagToken.sourceSpan.start.moveBy(1),startTagToken.sourceSpan.end),el=new Element(fullName,attrs,directives,[],selfClosing,span,startSpan,void 0,nameSpan,tagDef?.
isVoid??!1,void 0,comments),parent=this._getContainer(),isClosedByChild=parent!==null&&!!(!((_this$_getTagDefiniti4=this._getTagDefinition(parent))===null||_this$_getTagDefiniti4===
void 0)&&_this$_getTagDefiniti4.isClosedByChild(el.name));this._pushContainer(el,isClosedByChild),selfClosing?this._popContainer(fullName,Element,span):startTagToken.
type===4&&(this._popContainer(fullName,Element,null),this.errors.push(TreeError.create(fullName,span,`Opening tag "${fullName}" not terminated.`)))}_consumeComponentStartTag(startToken){
var _this$_getTagDefiniti5;let componentName=startToken.parts[0],attrs=[],directives=[],comments=[];this._consumeAttributesAndDirectives(attrs,directives,comments);
let closestElement=this._getClosestElementLikeParent(),tagName=this._getComponentTagName(startToken,closestElement),fullName=this._getComponentFullName(startToken,
closestElement),selfClosing=this._peek.type===37;this._advance();let end=this._peek.sourceSpan.fullStart,span=new ParseSourceSpan(startToken.sourceSpan.start,end,
startToken.sourceSpan.fullStart),startSpan=new ParseSourceSpan(startToken.sourceSpan.start,end,startToken.sourceSpan.fullStart),node=new Component(componentName,
tagName,fullName,attrs,directives,[],selfClosing,span,startSpan,void 0,void 0,comments),parent=this._getContainer(),isClosedByChild=parent!==null&&node.tagName!==
null&&!!(!((_this$_getTagDefiniti5=this._getTagDefinition(parent))===null||_this$_getTagDefiniti5===void 0)&&_this$_getTagDefiniti5.isClosedByChild(node.tagName));
this._pushContainer(node,isClosedByChild),selfClosing?this._popContainer(fullName,Component,span):startToken.type===39&&(this._popContainer(fullName,Component,null),
this.errors.push(TreeError.create(fullName,span,`Opening tag "${fullName}" not terminated.`)))}_consumeAttributesAndDirectives(attributesResult,directivesResult,commentsResult){
for(;this._peek.type===15||this._peek.type===40||this._peek.type===12;)if(this._peek.type===40)directivesResult.push(this._consumeDirective(this._peek));else if(this.
_peek.type===15)attributesResult.push(this._consumeAttr(this._advance()));else{let commentToken=this._advance();commentsResult.push(new StartTagComment(commentToken.
parts[0],commentToken.parts[1],commentToken.sourceSpan))}}_consumeComponentEndTag(endToken){let fullName=this._getComponentFullName(endToken,this._getClosestElementLikeParent());
if(!this._popContainer(fullName,Component,endToken.sourceSpan)){let container=this._containerStack[this._containerStack.length-1],suffix;container instanceof Component&&
container.componentName===endToken.parts[0]?suffix=`, did you mean "${container.fullName}"?`:suffix=". It may happen when the tag has already been closed by ano\
ther tag.";let errMsg=`Unexpected closing tag "${fullName}"${suffix}`;this.errors.push(TreeError.create(fullName,endToken.sourceSpan,errMsg))}}_getTagDefinition(nodeOrName){
return typeof nodeOrName=="string"?this.tagDefinitionResolver(nodeOrName):nodeOrName instanceof Element?this.tagDefinitionResolver(nodeOrName.name):nodeOrName instanceof
Component&&nodeOrName.tagName!==null?this.tagDefinitionResolver(nodeOrName.tagName):null}_pushContainer(node,isClosedByChild){isClosedByChild&&this._containerStack.
pop(),this._addToParent(node),this._containerStack.push(node)}_consumeElementEndTag(endTagToken){var _this$_getTagDefiniti6;let fullName=this.allowHtmComponentClosingTags&&
endTagToken.parts.length===0?null:this._getElementFullName(endTagToken,this._getClosestElementLikeParent());if(fullName&&(!((_this$_getTagDefiniti6=this._getTagDefinition(
fullName))===null||_this$_getTagDefiniti6===void 0)&&_this$_getTagDefiniti6.isVoid))this.errors.push(TreeError.create(fullName,endTagToken.sourceSpan,`Void elem\
ents do not have end tags "${endTagToken.parts[1]}"`));else if(!this._popContainer(fullName,Element,endTagToken.sourceSpan)){let errMsg=`Unexpected closing tag \
"${fullName}". It may happen when the tag has already been closed by another tag. For more info see https://www.w3.org/TR/html5/syntax.html#closing-elements-tha\
t-have-implied-end-tags`;this.errors.push(TreeError.create(fullName,endTagToken.sourceSpan,errMsg))}}_popContainer(expectedName,expectedType,endSourceSpan){let unexpectedCloseTagDetected=!1;
for(let stackIndex=this._containerStack.length-1;stackIndex>=0;stackIndex--){var _this$_getTagDefiniti7;let node=this._containerStack[stackIndex],nodeName=node instanceof
Component?node.fullName:node.name;if(getNsPrefix(nodeName)?nodeName===expectedName:(nodeName===expectedName||expectedName===null)&&node instanceof expectedType)
return node.endSourceSpan=endSourceSpan,node.sourceSpan.end=endSourceSpan!==null?endSourceSpan.end:node.sourceSpan.end,this._containerStack.splice(stackIndex,this.
_containerStack.length-stackIndex),!unexpectedCloseTagDetected;(node instanceof Block||!(!((_this$_getTagDefiniti7=this._getTagDefinition(node))===null||_this$_getTagDefiniti7===
void 0)&&_this$_getTagDefiniti7.closedByParent))&&(unexpectedCloseTagDetected=!0)}return!1}_consumeAttr(attrName){let fullName=mergeNsAndName(attrName.parts[0],
attrName.parts[1]),attrEnd=attrName.sourceSpan.end,startQuoteToken;this._peek.type===16&&(startQuoteToken=this._advance());let value="",valueTokens=[],valueStartSpan,
valueEnd;if(this._peek.type===17)for(valueStartSpan=this._peek.sourceSpan,valueEnd=this._peek.sourceSpan.end;this._peek.type===17||this._peek.type===18||this._peek.
type===9;){let valueToken=this._advance();valueTokens.push(valueToken),valueToken.type===18?value+=valueToken.parts.join("").replace(/&([^;]+);/g,decodeEntity):
valueToken.type===9?value+=valueToken.parts[0]:value+=valueToken.parts.join(""),valueEnd=attrEnd=valueToken.sourceSpan.end}this._peek.type===16&&(valueEnd=attrEnd=
this._advance().sourceSpan.end);let valueSpan=valueStartSpan&&valueEnd&&new ParseSourceSpan(startQuoteToken?.sourceSpan.start??valueStartSpan.start,valueEnd,startQuoteToken?.
sourceSpan.fullStart??valueStartSpan.fullStart);return new Attribute(fullName,value,new ParseSourceSpan(attrName.sourceSpan.start,attrEnd,attrName.sourceSpan.fullStart),
attrName.sourceSpan,valueSpan,valueTokens.length>0?valueTokens:void 0,void 0)}_consumeDirective(nameToken){let attributes=[],startSourceSpanEnd=nameToken.sourceSpan.
end,endSourceSpan=null;if(this._advance(),this._peek.type===41){for(startSourceSpanEnd=this._peek.sourceSpan.end,this._advance();this._peek.type===15;)attributes.
push(this._consumeAttr(this._advance()));this._peek.type===42?(endSourceSpan=this._peek.sourceSpan,this._advance()):this.errors.push(TreeError.create(null,nameToken.
sourceSpan,"Unterminated directive definition"))}let startSourceSpan=new ParseSourceSpan(nameToken.sourceSpan.start,startSourceSpanEnd,nameToken.sourceSpan.fullStart),
sourceSpan=new ParseSourceSpan(startSourceSpan.start,endSourceSpan===null?nameToken.sourceSpan.end:endSourceSpan.end,startSourceSpan.fullStart);return new Directive(
nameToken.parts[0],attributes,sourceSpan,startSourceSpan,endSourceSpan)}_consumeBlockOpen(token){let parameters=[];for(;this._peek.type===29;){let paramToken=this.
_advance();parameters.push(new BlockParameter(paramToken.parts[0],paramToken.sourceSpan))}this._peek.type===27&&this._advance();let end=this._peek.sourceSpan.fullStart,
span=new ParseSourceSpan(token.sourceSpan.start,end,token.sourceSpan.fullStart),startSpan=new ParseSourceSpan(token.sourceSpan.start,end,token.sourceSpan.fullStart),
block=new Block(token.parts[0],parameters,[],span,token.sourceSpan,startSpan);this._pushContainer(block,!1)}_consumeBlockClose(token){let initialStackLength=this.
_containerStack.length,topNode=this._containerStack[initialStackLength-1];if(!this._popContainer(null,Block,token.sourceSpan)){if(this._containerStack.length<initialStackLength){
let nodeName=topNode instanceof Component?topNode.fullName:topNode.name;this.errors.push(TreeError.create(null,token.sourceSpan,`Unexpected closing block. The b\
lock may have been closed earlier. Did you forget to close the <${nodeName}> element? If you meant to write the \`}\` character, you should use the "&#125;" HTML \
entity instead.`));return}this.errors.push(TreeError.create(null,token.sourceSpan,'Unexpected closing block. The block may have been closed earlier. If you mean\
t to write the `}` character, you should use the "&#125;" HTML entity instead.'))}}_consumeIncompleteBlock(token){let parameters=[];for(;this._peek.type===29;){
let paramToken=this._advance();parameters.push(new BlockParameter(paramToken.parts[0],paramToken.sourceSpan))}let end=this._peek.sourceSpan.fullStart,span=new ParseSourceSpan(
token.sourceSpan.start,end,token.sourceSpan.fullStart),startSpan=new ParseSourceSpan(token.sourceSpan.start,end,token.sourceSpan.fullStart),block=new Block(token.
parts[0],parameters,[],span,token.sourceSpan,startSpan);this._pushContainer(block,!1),this._popContainer(null,Block,null),this.errors.push(TreeError.create(token.
parts[0],span,`Incomplete block "${token.parts[0]}". If you meant to write the @ character, you should use the "&#64;" HTML entity instead.`))}_consumeLet(startToken){
let name=startToken.parts[0],valueToken,endToken;if(this._peek.type!==32){this.errors.push(TreeError.create(startToken.parts[0],startToken.sourceSpan,`Invalid @\
let declaration "${name}". Declaration must have a value.`));return}else valueToken=this._advance();if(this._peek.type!==33){this.errors.push(TreeError.create(startToken.
parts[0],startToken.sourceSpan,`Unterminated @let declaration "${name}". Declaration must be terminated with a semicolon.`));return}else endToken=this._advance();
let end=endToken.sourceSpan.end,span=new ParseSourceSpan(startToken.sourceSpan.start,end,startToken.sourceSpan.fullStart),startOffset=startToken.sourceSpan.toString().
lastIndexOf(name),nameStart=startToken.sourceSpan.start.moveBy(startOffset),nameSpan=new ParseSourceSpan(nameStart,startToken.sourceSpan.end),node=new LetDeclaration(
name,valueToken.parts[0],span,nameSpan,valueToken.sourceSpan);this._addToParent(node)}_consumeIncompleteLet(token){let name=token.parts[0]??"",nameString=name?`\
 "${name}"`:"";if(name.length>0){let startOffset=token.sourceSpan.toString().lastIndexOf(name),nameStart=token.sourceSpan.start.moveBy(startOffset),nameSpan=new ParseSourceSpan(
nameStart,token.sourceSpan.end),valueSpan=new ParseSourceSpan(token.sourceSpan.start,token.sourceSpan.start.moveBy(0)),node=new LetDeclaration(name,"",token.sourceSpan,
nameSpan,valueSpan);this._addToParent(node)}this.errors.push(TreeError.create(token.parts[0],token.sourceSpan,`Incomplete @let declaration${nameString}. @let de\
clarations must be written as \`@let <name> = <value>;\``))}_getContainer(){return this._containerStack.length>0?this._containerStack[this._containerStack.length-
1]:null}_getClosestElementLikeParent(){for(let i=this._containerStack.length-1;i>-1;i--){let current=this._containerStack[i];if(current instanceof Element||current instanceof
Component)return current}return null}_addToParent(node){let parent=this._getContainer();parent===null?this.rootNodes.push(node):parent.children.push(node)}_getElementFullName(token,parent){
let prefix=this._getPrefix(token,parent);return mergeNsAndName(prefix,token.parts[1])}_getComponentFullName(token,parent){let componentName=token.parts[0],tagName=this.
_getComponentTagName(token,parent);return tagName===null?componentName:tagName.startsWith(":")?componentName+tagName:`${componentName}:${tagName}`}_getComponentTagName(token,parent){
let prefix=this._getPrefix(token,parent),tagName=token.parts[2];return!prefix&&!tagName?null:!prefix&&tagName?tagName:mergeNsAndName(prefix,tagName||"ng-compone\
nt")}_getPrefix(token,parent){var _this$_getTagDefiniti8;let prefix,tagName;if(token.type===35||token.type===39||token.type===38?(prefix=token.parts[1],tagName=
token.parts[2]):(prefix=token.parts[0],tagName=token.parts[1]),prefix=prefix||((_this$_getTagDefiniti8=this._getTagDefinition(tagName))===null||_this$_getTagDefiniti8===
void 0?void 0:_this$_getTagDefiniti8.implicitNamespacePrefix)||"",!prefix&&parent){let parentName=parent instanceof Element?parent.name:parent.tagName;if(parentName!==
null){let parentTagName=splitNsName(parentName)[1],parentTagDefinition=this._getTagDefinition(parentTagName);parentTagDefinition!==null&&!parentTagDefinition.preventNamespaceInheritance&&
(prefix=getNsPrefix(parentName))}}return prefix}};function lastOnStack(stack,element){return stack.length>0&&stack[stack.length-1]===element}function decodeEntity(match,entity){
return NAMED_ENTITIES[entity]!==void 0?NAMED_ENTITIES[entity]||match:/^#x[a-f0-9]+$/i.test(entity)?String.fromCodePoint(parseInt(entity.slice(2),16)):/^#\d+$/.test(
entity)?String.fromCodePoint(parseInt(entity.slice(1),10)):match}var HtmlParser=class extends Parser{constructor(){super(getHtmlTagDefinition)}parse(source,url,options,isTagNameCaseSensitive=!1,getTagContentType){return super.
parse(source,url,options,isTagNameCaseSensitive,getTagContentType)}};var htmlParser;function parseHtml(input,options={}){let{canSelfClose=!1,allowHtmComponentClosingTags=!1,allowStartTagComments=!1,isTagNameCaseSensitive=!1,getTagContentType,
tokenizeAngularBlocks=!1,tokenizeAngularLetDeclaration=!1,enableAngularSelectorlessSyntax=!1}=options;return htmlParser??(htmlParser=new HtmlParser),htmlParser.
parse(input,"angular-html-parser",{tokenizeExpansionForms:tokenizeAngularBlocks,canSelfClose,allowHtmComponentClosingTags,allowStartTagComments,tokenizeBlocks:tokenizeAngularBlocks,
tokenizeLet:tokenizeAngularLetDeclaration,selectorlessEnabled:enableAngularSelectorlessSyntax},isTagNameCaseSensitive,getTagContentType)}var INTERPOLATION2=/\{\{(?:(?!<\/)[^]){0,1000}?\}\}|\$\{[^{}]{0,200}\}/g,SERVER_CODE=/\{%[^]{0,1000}?%\}|\{#[^]{0,1000}?#\}|<%[^]{0,1000}?%>|<\?(?:php|=)[^]{0,1000}?\?>/g,
UNQUOTED_VALUE=/(?<=\s[\w-]{1,40}=)[^\s"'<>]+/g,BOUND=/^(:|@|\[|\(|\*|v-|x-|th:|on[a-z]+$)/,LOOP=/^(v-for|x-for|\*ngFor|\*cdkVirtualFor|ng-repeat|th:each)$/,HARMLESS=/^(Unexpected closing tag|Void elements do not have end tags|Unknown entity|Unable to parse entity)/,
VUE={isTagNameCaseSensitive:!0,getTagContentType(name,_prefix,hasParent,attributes){let language=attributes.find(attribute=>attribute.name==="lang")?.value??"ht\
ml";return hasParent||name==="template"&&language==="html"?void 0:TagContentType.RAW_TEXT}};function readTemplate(text,{isVue=!1,quote:quote2}={}){let withoutStatements=isVue?
text:text.replace(SERVER_CODE,code=>" ".repeat(code.length)),masked=withoutStatements.replace(INTERPOLATION2,code=>"_".repeat(code.length)).replace(UNQUOTED_VALUE,
value=>isVue?value:value.replace(/[/=]/g,"_")),options={canSelfClose:!0,allowStartTagComments:!0,...isVue&&VUE},withBlocks=/@(if|for|switch|defer)\b/.test(masked)&&
parseHtml(masked,{...options,tokenizeAngularBlocks:!0}),{rootNodes,errors}=withBlocks&&withBlocks.errors.length===0?withBlocks:parseHtml(masked,options),error=errors.
find(({msg})=>!HARMLESS.test(msg));if(error)return{problem:`line ${new Source("",text).lineAt(error.span.start.offset)} has a syntax error`};if(isVue&&/^<template[^>]*\slang=["']?(?!html)\w/m.
test(text))return{problem:"its template is not HTML"};let reader=new TreeReader(text,withoutStatements,masked,isVue,quote2);return reader.read(rootNodes,void 0,
!1),{tags:reader.tags}}var spanOf=({start,end})=>({start:start.offset,end:end.offset}),slice=(text,{start,end})=>text.slice(start.offset,end.offset),TreeReader=class{constructor(original,text,masked,isVue,quote2){
this.original=original;this.text=text;this.masked=masked;this.isVue=isVue;this.quote=quote2;this.tags=[]}read(nodes,parent,isRepeated){for(let node of nodes)if(node.
kind==="block"&&this.read(node.children,parent,isRepeated||node.name==="for"),node.kind==="text"&&parent?.content.push(...partsOf(slice(this.text,node.sourceSpan))),
node.kind==="element"){let tag=this.#tagFrom(node,parent,isRepeated);this.tags.push(tag),parent?.children.push(tag),this.read(node.children,tag,tag.isRepeated)}}#tagFrom(node,parent,isRepeated){
let{start}=spanOf(node.startSourceSpan),name=/^[^\s/>]+/.exec(slice(this.masked,node.startSourceSpan).slice(1))?.[0]??"",attributes=node.attrs.map(attribute=>this.#attributeFrom(
attribute)),hasStatement=slice(this.original,node.startSourceSpan)!==slice(this.text,node.startSourceSpan),unsure=attributes.findIndex(attribute=>attribute.name===
""||!/^[^\s=_][^\s=]*(\s*=\s*(["'])[^]*\2)?$/.test(this.masked.slice(attribute.start,attribute.end))),last=hasStatement?void 0:(unsure<0?attributes:attributes.slice(
0,unsure)).at(-1);return{name:this.isVue?name:name.toLowerCase(),start,isComponent:name.includes("-")||this.isVue&&/^[A-Z]/.test(name),attributes,slot:last?.end??
start+1+name.length,quote:this.quote,content:[],parent,children:[],isRepeated:isRepeated||attributes.some(attribute=>LOOP.test(attribute.name))}}#attributeFrom({
sourceSpan,keySpan,valueSpan}){let name=slice(this.text,keySpan??sourceSpan),value=valueSpan&&slice(this.text,valueSpan).replace(/^(["'])([^]*)\1$/,"$2"),span=spanOf(
sourceSpan);if(name==="v-bind")return{name:"",code:value,...span};if(value===void 0)return{name,...span};let isComputed=BOUND.test(name)||value.search(INTERPOLATION2)>=
0;return{name,...span,...isComputed?{code:value.replace(/^\s*\{\{|\}\}\s*$/g,"")}:{text:value}}}};function partsOf(text){let code=(text.match(INTERPOLATION2)??[]).
map(part=>({code:part.replace(/^[${]+|\}+$/g,"")}));return[{text:text.replace(INTERPOLATION2," ")},...code]}async function readMarkup(path,raw){let text=raw.replace(/^\ufeff/," ").replace(/\r(?!\n)/g,`
`);if(/\.(vue|html?)$/.test(path))return readTemplate(text,{isVue:path.endsWith(".vue")});let tree=(text.includes("@Component")||!path.endsWith(".ts")&&/<\/[A-Za-z>]|\/>/.
test(text))&&!/from ["']react-native["']/.test(text)?await parse(path,text):void 0;if(!tree)return{tags:[]};let[error]=tree.errors;if(error)return{problem:`line\
 ${error.line} has a syntax error`};let parts=[{tags:jsxTags(tree.root)},...nodesIn(tree.root,isInlineTemplate).map(readInline)];return parts.find(({problem})=>problem)??
{tags:parts.flatMap(({tags=[]})=>tags)}}function isInlineTemplate({type,role,parent}){return role!=="value"||type!=="string"&&type!=="template_string"?!1:parent?.
field("key")?.text==="template"&&parent.parent?.parent?.parent?.field("function")?.text==="Component"}function readInline({text,start,line}){let[delimiter,body]=[
text[0],text.slice(1,-1)];if(delimiter!=="`"&&body.includes("\\"))return{problem:`the template at line ${line} holds escapes`};let lead=`
`.repeat(line-1).padEnd(start+1);return readTemplate(lead+body,{quote:delimiter==='"'?"'":'"'})}async function addTestIds(path,bytes){let file={path,bytes,added:[],existing:[],notes:[]},raw=RawText.of(bytes);if(!raw)return file;let{tags,problem}=await readMarkup(
path,raw.text);if(!tags)return{...file,notes:[problem]};let source=new Source(path,raw.text.replace(/\r(?!\n)/g,`
`)),taken=new Set(tags.flatMap(idsIn)),usualQuote=usualQuoteOf(tags,raw.text),edits=tags.flatMap(tag=>{let[kind,own]=[kindOf(tag),idAttributeOf(tag)];if(kind&&own?.
text&&file.existing.push(own.text),!kind||own)return[];let line=source.lineAt(tag.start),description=descriptionOf(tag,kind,tags);if(isWrapper(tag,description))
return file.notes.push(`the ${tag.name} at line ${line} takes its attributes from its callers`),[];let id=freeId(contextOf(tag,path),description,kind,taken);taken.
add(id),file.added.push({id,path,line,element:tag.name,isRepeated:tag.isRepeated});let quote2=tag.quote??usualQuote;return{start:tag.slot,end:tag.slot,text:`${gapAt(
tag,raw.text)}${TEST_ID}=${quote2}${id}${quote2}`}});return{...file,bytes:raw.edited(edits)}}function idsIn(tag){let{text,code=""}=idAttributeOf(tag)??{};return text===
void 0?code.match(/[\w-]+/g)??[]:[text]}function isWrapper(tag,description){let hasWords=tag.content.some(({text})=>text?.trim()),passesOn=tag.attributes.some(({
name,code=""})=>name===""&&/\b(props|rest|other|\$attrs)/i.test(code)),hasName=tag.attributes.some(({name,text})=>text&&!/^(class|className|type|role|variant|size)$/.
test(name));return hasSpread(tag)&&(description.length===0||passesOn&&!hasWords&&!hasName)}function freeId(context,description,kind,taken){let stem=[...context.
length>1&&context.at(-1)===kind?context.slice(0,-1):context,...description.length>0?description:["main"]].join("-");for(let count=1;;count++){let id=`${stem}${count>
1?`-${count}`:""}-${kind}`;if(!taken.has(id))return id}}function gapAt({attributes,slot,start},text){let neighbour=attributes.findLast(({end})=>end<=slot)??attributes[0];
return/(\r\n|\r|\n)[ \t]*$/.exec(text.slice(start,neighbour?.start??start))?.[0]??" "}function usualQuoteOf(tags,text){let ends=tags.flatMap(({attributes})=>attributes.
map(({end})=>text[end-1])),count=quote2=>ends.filter(last=>last===quote2).length;return count("'")>count('"')?"'":'"'}var ASIDE=/^(docs?|examples?|coverage|htmlcov)\/|(^|\/)(\.[^/]+|stories|e-?mails?)\/|\.stor(y|ies)\.\w+$/,TEST_NAME=/\.(test|spec|cy)\.\w+$/;async function markFiles({
includes,isNamed},files,config){let[mayEdit,isIgnored]=[editablePaths("generate",config,!0),matchPaths(config.ignore)],isProduct=path=>!isTestCode(path)&&!TEST_NAME.
test(path)&&!isForeign(path)&&!isIgnored(path)&&(isNamed||!ASIDE.test(path)),marked=[];for(let path of files.paths.filter(one=>mayHoldMarkup(one)&&includes(one)&&
isProduct(one)&&mayEdit(one))){let bytes=await files.bytes(path);bytes==="too large"&&marked.push({path,bytes:Buffer.of(),added:[],existing:[],notes:["it is too\
 large"]}),typeof bytes!="string"&&!isGenerated(decodeText(bytes)??"")&&marked.push(await addTestIds(path,bytes))}return marked}function withinLimits(marked,{patch}){
let taken=[],lines=0;for(let file of marked.filter(({added})=>added.length>0)){let cost=file.added.length*5;taken.length===patch["max-files"]||taken.length>0&&lines+
cost>patch["max-lines"]||(taken.push(file),lines+=cost)}return taken}async function beyondTestIds(change){let flaws=change.files.map(async file=>{let flaw=await flawOf(file,change);return flaw?`${quote(file.path)} ${flaw}.`:[]});
return(await Promise.all(flaws)).flat()}async function flawOf({path},{base,head}){let sides=await Promise.all([base.bytes(path),head.bytes(path)]),[before,after]=sides.
map(bytes=>typeof bytes=="string"?void 0:RawText.of(bytes));if(!before||!after)return"is not a text file on both sides";let[{tags:old},{tags}]=[await readMarkup(
path,before.text),await readMarkup(path,after.text)];if(!old||old.length!==tags?.length)return"no longer has the same elements";let added=tags.flatMap((tag,index)=>old[index]&&
!idAttributeOf(old[index])&&tag.attributes.find(({name,text})=>name===TEST_ID&&text)||[]),ids=tags.flatMap(idsIn),repeated=added.find(({text=""})=>ids.indexOf(text)!==
ids.lastIndexOf(text));if(repeated)return`has the id ${quote(repeated.text??"")} twice`;let cuts=added.map(({start,end})=>({start:after.text.slice(0,start).trimEnd().
length,end,text:""}));return after.edited(cuts).equals(before.bytes)?void 0:`changes in more than its ${quote(TEST_ID)} attributes`}var IDS_IN_PAGE=`(function ids(root) {
  return [...root.querySelectorAll("*")].flatMap((element) => [
    ...(element.hasAttribute("data-testid") ? [element.getAttribute("data-testid")] : []),
    ...(element.shadowRoot ? ids(element.shadowRoot) : []),
  ]);
})(document)`;async function refuseBadSite(url,site){await findTarget(url,site),findChromium(site),loadDriver(site.env)}async function checkInBrowser(url,wanted,workshop,site){
let search=new Search(wanted,site),change=await workshop.change();try{await withTarget(url,{...site,repository:()=>Promise.resolve(workshop.repository)},target=>withBrowser(
target,site,async browser=>search.run(await showingPatch(browser,change,search.mayOpen))))}catch(error){if(!(error instanceof UsageError))throw error;search.setbacks.
push(error.message)}let{seen,pages,setbacks}=search;if(pages===0)return{step:{status:"failed",reason:setbacks[0]??"no page could be opened"}};let found=`${seen.
size} of ${plural(wanted.size,"id")} appeared on ${plural(pages,"page")}`;return seen.size>0?{step:{status:"ran",reason:[found,...setbacks.slice(0,1)].join("; ")},
seen}:{step:{status:"failed",reason:`${found}. If the site does not run this code, set \`explore.start\` so that Assay can start it, or serve the branch and run t\
his again there`},seen}}var Search=class{constructor(wanted,site){this.wanted=wanted;this.site=site;this.seen=new Set;this.setbacks=[];this.pages=0;this.mayOpen=
url=>this.#frontier!==void 0&&!this.#frontier.objection({url})}#frontier;async run(browser){let{budget,personas}=this.site.config.explore,deadline=Date.now()+budget*
1e3,isOver=()=>this.seen.size===this.wanted.size||Date.now()>deadline;await this.#walk(browser,isOver);for(let[name,settings]of Object.entries(personas))isOver()||
await this.#walk(browser,isOver,(await signIn(browser,name,settings,this.site)).state)}async#walk(browser,isOver,state){let{explore}=this.site.config,starts=["",
...explore.paths].map(path=>(path?new URL(path,browser.url):browser.url).href),frontier=new Frontier(browser.url.origin,starts,explore);this.#frontier=frontier;
let tabs=new Tabs(browser,state);try{for(let count=0;count<explore["max-pages"]&&!isOver();count++){let url=frontier.next()?.url;if(!url)return;this.site.progress(
"Looking for the ids in the browser");let visit=()=>tabs.lend("desktop",tab=>this.#read(tab,url,browser,frontier));await browser.guard.restricting(navigation=>frontier.
objection(navigation),visit).catch(error=>this.#note(url,describeError(error))),this.site.signal.throwIfAborted()}}finally{await tabs.close()}}async#read(tab,url,{
guard},frontier){let timeoutMs=this.site.config.explore["page-timeout"]*1e3,loaded=await load(tab,url,guard,timeoutMs);if(loaded.kind==="refused"&&this.#note(url,
`it answers ${loaded.status}`),"reason"in loaded&&this.#note(url,loaded.reason),loaded.kind!=="page")return;let ids=array(string()).parse(await within(timeoutMs,
tab.inPage(IDS_IN_PAGE)));for(let id of ids)this.wanted.has(id)&&this.seen.add(id);this.pages++;let reading=tab.enter().then(()=>tab.ask(Reading,"read"));frontier.
add((await within(timeoutMs,reading)).links,url)}#note(url,why){let{origin,pathname}=new URL(url);this.setbacks.push(`${origin}${pathname} could not be read: ${why}`)}};
async function showingPatch(browser,{files,base,head},mayOpen){let patched=new Map;for(let{path}of files.filter(file=>/\.html?$/.test(file.path))){let[before,after]=await Promise.
all([base.text(path),head.text(path)]);before&&after&&patched.set(before,after)}return patched.size===0?browser:{...browser,newContext:async options=>{let profile=await browser.
newContext(options);return await profile.route(url=>url.protocol===browser.url.protocol&&mayOpen(url.href),async route=>{let request=route.request(),response=request.
isNavigationRequest()&&request.method()==="GET"?await route.fetch({maxRedirects:0}).catch(()=>{}):void 0,bytes=await response?.body().catch(()=>{}),body=bytes&&
patched.get(decodeText(bytes)),page=body===void 0?{}:{body,contentType:"text/html; charset=utf-8"};await(response?route.fulfill({response,...page}):route.fallback()).
catch(()=>{})}),profile}}}var ATTRIBUTE=/(\\*")?data-testid(\\*")?(=|: )\\*["']([\w-]+)\\*["'],?/g;async function updateSnapshots(workshop){if(workshop.tip===workshop.start)return;let before=await workshop.
at(workshop.start,()=>workshop.survey());for(let{check,faults}of await workshop.survey()){let{command}=check,flag=command&&UPDATE_SNAPSHOTS[command.runner],wereRed=new Set(
resultOf(before,check)?.faults.map(({file})=>file)),stale=faults.filter(({test,file})=>/snapshot/i.test(test?.message??"")&&!wereRed.has(file)),files=[...new Set(
stale.flatMap(({file})=>file??[]))];!flag||files.length===0||await keepingOnly(workshop,isOfTests,()=>runTests(command,workshop.worktree,{...workshop.limits,files,
args:[flag]}))}if((await workshop.change(workshop.tip)).files.length!==0)return{subject:"add the ids to the snapshots",evidence:"They gain the new attributes, a\
nd nothing else."}}async function beyondSnapshotIds({files,base,head},ids){let bare=(text="")=>text.replace(ATTRIBUTE,(all,...groups)=>ids.has(groups[3]??"")?"":
all).replace(/\s/g,""),flaws=files.filter(({path})=>isOfTests(path)).map(async({path})=>{let[before,after]=await Promise.all([base.text(path),head.text(path)]);
return bare(before)===bare(after)?[]:`${quote(path)} changes in more than the new ids.`});return(await Promise.all(flaws)).flat()}var MAX_ROWS=200;async function generateTestIds(request,options,context,site){let{url}=request;url!==void 0&&await refuseBadSite(url,site);let marking=new Marking(
request),job={command:"generate",addsTestIds:!0,topic:context.github?void 0:"test-ids",title:"qa(generate): add test ids",stages:[{name:"test-ids",run:workshop=>marking.
add(workshop)},{name:"format",run:workshop=>marking.keepFormatted(workshop)},{name:"snapshots",run:updateSnapshots},{name:"browser",run:workshop=>marking.lookAt(
url,workshop,site)}],prove:evidence=>marking.prove(evidence),parts:({isAccepted})=>({sections:marking.sections(isAccepted)})};return runPipeline(job,options,context)}
var Marking=class{constructor(selection){this.selection=selection}#selected=[];#changed=[];#commit;#seen;async add(workshop){let{config,worktree}=workshop;if(this.#selected=
await markFiles(this.selection,await workshop.repository.workingTree(),config),this.#changed=withinLimits(this.#selected,config),this.#changed.length===0)return this.#nothingToAdd();
for(let{path,bytes}of this.#changed)worktree.write(path,bytes);let subject=`add ${plural(this.#added.length,"test id")} to ${plural(this.#changed.length,"file")}`,
evidence=this.#changed.map(({path,added})=>`- ${path}: ${added.map(({id})=>id).join(", ")}`);return await workshop.commit("test-ids",{subject,evidence:evidence.
join(`
`)}),this.#commit=workshop.tip,{status:"ran",reason:subject}}async keepFormatted(workshop){if(!this.#commit)return;let writers=(await workshop.checksAt(workshop.
start)).filter(({write})=>write),red=(await workshop.survey(writers)).filter(isRed).map(({check})=>check),upset=(await workshop.at(workshop.start,()=>workshop.survey(
red))).filter(({outcome})=>outcome==="passed").map(({check})=>check);if(upset.length!==0){for(let check of upset)await runWriter(workshop,check,path=>this.#changed.
some(file=>file.path===path));return{subject:"format the elements that got an id",evidence:upset.map(({line})=>`${quote(line)} passed before the ids were added,\
 and not after.`).join(`
`)}}}async lookAt(url,workshop,site){if(url===void 0)return{status:"skipped",reason:"no URL was given"};let wanted=this.#commit?this.#added.map(({id})=>id):this.#selected.
flatMap(({existing})=>existing);if(wanted.length===0)return{status:"skipped",reason:"there is no id to look for"};let{step,seen}=await checkInBrowser(url,new Set(
wanted),workshop,site);return this.#seen=seen,step}async prove({workshop,change}){let ids=new Set(this.#added.map(({id})=>id)),own=await workshop.repository.commitChange(
workshop.start,this.#commit??workshop.tip);return{shown:["With the new attributes cut out, each file of `qa(test-ids)` is byte for byte what it was."],objections:[
...await beyondTestIds(own),...await beyondSnapshotIds(change,ids)]}}sections(isAccepted){let notes=this.#selected.flatMap(({path,notes:own})=>own.map(note=>`${quote(
path)}: ${note}.`)),left=this.#selected.filter(file=>file.added.length>0&&!this.#changed.includes(file)),unseen=this.#commit?[]:this.#selected.flatMap(({existing})=>existing).
filter(id=>this.#seen?.has(id)===!1);return[...isAccepted?[this.#table()]:[],...listSection("Not seen in the browser",unseen.map(id=>quote(id))),...listSection(
"Left alone",notes),...listSection("Too many for one patch: merge this one and run it again",left.map(({path})=>quote(path)))]}get#added(){return this.#changed.
flatMap(({added})=>added)}#nothingToAdd(){return{status:"ran",reason:this.#selected.some(({existing})=>existing.length>0)?"no interactive element lacks an id":"\
found no interactive element that could take an id"}}#table(){let seen=this.#seen,rows=this.#added.slice(0,MAX_ROWS).map(({id,path,line,element,isRepeated})=>[quote(
id),redact(quote(element))+(isRepeated?", one for each item":""),quote(`${path}:${line}`,300),...seen?[seen.has(id)?"seen":"not seen"]:[]]),more=this.#added.length-
rows.length;return{title:"Test ids",text:more>0?`The commit's message lists ${more} more.`:void 0,table:{columns:["Id","Element","Place",...seen?["In the browse\
r"]:[]],rows}}}};export{generateTestIds};
