import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var isItemKey=key=>key.startsWith("#");function addressOf({keys}){return keys.filter(key=>!isItemKey(key)).join(".").toLowerCase().replace(/[-_ ]/g,"")}function isWithin({
keys},scope){return scope.every((key,index)=>keys[index]===key)}var unquote=text=>text.trim().replace(/^(["'`])(.*)\1$/s,"$2");function scriptLines(keys,script,firstLine){
let settings=[],open;for(let[index,raw]of script.split(`
`).entries()){let text=raw.replace(/("[^"]*"|'[^']*')|(?:^|\s)#.*/g,"$1").trim();text&&(open?open.value=`${open.value.replace(/\s*\\$/,"")} ${text}`:settings.push(
open={keys,value:text,line:firstLine+index}),/(\\|&&|\|)$/.test(text)||(open=void 0))}return settings}export{isItemKey,addressOf,isWithin,unquote,scriptLines};
