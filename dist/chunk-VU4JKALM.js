import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{redact}from"./chunk-G2VMG7RT.js";var TOKEN_IN_LINK=/([?&;]\w{0,20}(?:tok|token|csrf|xsrf|nonce|sid|sessid|sessionid|sesskey)=)[\w%.~+-]{10,}/gi;function hiding(secrets){let pattern=secretPattern(
secrets);return text=>redact(pattern?text.replace(pattern,"***"):text).replace(TOKEN_IN_LINK,"$1***")}function secretPattern(secrets){let forms=[...new Set(secrets.
filter(Boolean).flatMap(spellings))].sort((a,b)=>b.length-a.length);return forms.length>0?new RegExp(forms.map(patternOf).join("|"),"gi"):void 0}function hiddenIn(value,hide,kept=[]){
return JSON.parse(JSON.stringify(value,(key,item)=>typeof item=="string"&&!kept.includes(key)?hide(item):item))}function spellings(secret){let inForm=new URLSearchParams(
{s:secret}).toString().slice(2),inHtml=secret.replaceAll("&","&amp;").replaceAll("<","&lt;").replaceAll(">","&gt;"),inQuery=new URL(`http://host/?${secret}`).search.
slice(1),inPart=encodeURIComponent(Buffer.from(secret).toString()),encoded=[inForm,inHtml,inPart,JSON.stringify(secret).slice(1,-1)];return[secret,...encoded,...inQuery.
length>=secret.length?[inQuery]:[]]}function patternOf(secret){let literal=secret.replace(/[\\^$.*+?()[\]{}|]/g,"\\$&");return secret.length<6?`(?<![a-z\\d])${literal}\
(?![a-z\\d])`:literal}export{hiding,secretPattern,hiddenIn};
