import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var METHODS=["GET","POST","PUT","PATCH","DELETE","HEAD","OPTIONS"],PARAMETER=/[:{<[(*$%]/,CATCH_ALL=/^\*|\*\}?$|\.\.\.|^<path:/;function methodNamed(word){let upper=word?.
toUpperCase().replace(/^DEL$/,"DELETE");return METHODS.find(method=>method===upper)}function joinUrl(...parts){return`/${parts.flatMap(part=>segmentsOf(part??"")).
join("/")}`}function segmentsOf(url){return url.split("/").filter(Boolean)}function singular(word){return word.replace(/ies$/,"y").replace(/(?<=ss|x|ch|sh)es$|s$/,
"")}function actionName(controller,action){return`${singular(controller.replace(/^.*\//,""))}#${action}`}function keyOf({method="",pattern}){return[method,...segmentsOf(
pattern).map(segment=>PARAMETER.test(segment)?"*":segment)].join("/")}function labelOf({method,pattern}){return method?`${method} ${pattern}`:pattern}function fit(route,request){
if(route.method&&request.method&&route.method!==request.method)return 0;if(request.url===void 0)return+(route.names?.includes(request.name??"")===!0);let[wanted,
given]=[segmentsOf(route.pattern),segmentsOf(request.url)],exact=fitFrom(wanted,given);if(exact>0||!route.isRelative)return exact;let hasLiteral=wanted.some(segment=>!PARAMETER.
test(segment)),start=given.length-wanted.length,isAnchored=hasLiteral||route.path.toLowerCase().includes(given[start-1]?.replace(/s$/,"")??"\0");return start>0&&
isAnchored?fitFrom(wanted,given.slice(start))-.5:0}function fitFrom(wanted,given){let score=1;for(let[index,segment]of wanted.entries()){let actual=given[index];
if(CATCH_ALL.test(segment))return actual===void 0?0:score-.25;if(actual===void 0)return segment.endsWith("?")?score:0;if(segment===actual)score++;else if(!PARAMETER.
test(segment))return 0}return given.length===wanted.length?score:0}export{METHODS,methodNamed,joinUrl,singular,actionName,keyOf,labelOf,fit};
