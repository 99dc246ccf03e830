import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{redact}from"./chunk-G2VMG7RT.js";import{oneLine,truncate}from"./chunk-D5ADY23Y.js";var URL_TEXT=/(?:[a-z][a-z+]{1,15}:\/\/|www\.|\b(?:mailto|xmpp):)[^\s`"'<>)]+/gi,MARKDOWN_LINK=/!?\[([^[\]]*)\]\((?=[^()]*\/)[^()]*\)/g,HTML=/<\/?(?:a|img|script|iframe|picture|source|video|details|summary)\b[^<>]*>|<!--|-->/g,
MENTION=/(?<![a-z\d])(?:@|&#0*64;|&#x0*40;|&commat;)+(?=[a-z\d])/gi,CODE_OR_REFERENCE=/`[^`]*`|(?<=[a-z\d])@(?=[\w-]+\.[a-z])|(?:#|\bGH-)(?=\d+\b)/gi;function withoutLinks(text){
return text.replace(URL_TEXT,"(link removed)")}function plainText(text,length=600){let plain=redact(oneLine(text.slice(0,length*8)).replace(/[\p{Cc}\p{Cf}]/gu,""));
for(let before="";before!==plain;)before=plain,plain=withoutLinks(plain.replace(MARKDOWN_LINK,"$1").replace(HTML,"")).replace(MENTION,"");return truncate(oneLine(
plain),length).replace(CODE_OR_REFERENCE,match=>match.startsWith("`")?match:match==="@"?" at ":"no. ")}export{withoutLinks,plainText};
