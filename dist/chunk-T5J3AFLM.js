import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var CONTROL=/[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;function terminalText(text){return text.replace(CONTROL,character=>`\\u${character.
charCodeAt(0).toString(16).padStart(4,"0")}`).replace(/^([^\S\n]*)::/gm,"$1\\::").replaceAll("##[","##\\[")}function wantsColour(stream,env){return env.NO_COLOR?
!1:env.FORCE_COLOR!==void 0?env.FORCE_COLOR!=="0":stream.isTTY===!0&&env.TERM!=="dumb"}export{terminalText,wantsColour};
