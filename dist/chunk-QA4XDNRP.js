import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var FILLER=new Set(`a an the and or of to in on at by for from with as is are be been was it its this that their they them his her i we you my our
  can could should must shall will would may able does do has have get gets given when then if so want wants need needs
  user users system test tests spec works work correctly properly successfully`.split(/\s+/)),NEGATIONS=/\b(not|no|never|cannot|without|(can|don|doesn|won|isn|mustn|shouldn)'?t|reject\w*|refus\w*|den(y|ies|ied)|prevent\w*|block\w*|fail\w*|error|throw\w*|rais\w*)\b/,
NEGATION_WORD=/^(not|no|never|cannot|t)$/;function spaced(text){return text.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})|_/g," ")}function stemsOf(text){
let words=spaced(text).toLowerCase().replace(/\b(log|sign|check)(?:s|ged|ed|ging|ing)?[ -](in|out|up)\b/g,"$1$2").match(new RegExp("\\p{L}+|\\d+","gu"))??[];return new Set(
words.filter(word=>!FILLER.has(word)&&!NEGATION_WORD.test(word)&&word!=="s").map(stem))}function stem(word){return word.length<4?word:word.replace(/(?<=..)(ie[sd]|ying)$/,
"y").replace(/(?<=...)(ing|ed|(?<![su])s)$/,"").replace(/(?<=...)(e|ion)$/,"").replace(new RegExp("(?<=..)(\\p{L})\\1$","u"),"$1")}function isNegative(text){return NEGATIONS.
test(spaced(text).toLowerCase())}function idPattern(id){let parts=id.match(/[A-Za-z]+|\d+/g)??[];if(parts.length<2||!/[A-Za-z]/.test(id))return;let body=parts.map(
part=>part.replace(/^0*(?=\d)/,"0*")).join("[-. ]?");return new RegExp(String.raw`(?<![A-Za-z\d])${body}(?![A-Za-z\d]|\.\d)`,"i")}export{spaced,stemsOf,isNegative,idPattern};
