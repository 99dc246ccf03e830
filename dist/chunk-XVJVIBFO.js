import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
function valueOf({value,unit}){return`${value.toLocaleString("en")}${unit??""}`}function thresholdOf({min,max,unit}){return min!==void 0?`at least ${min}${unit??
""}`:max===void 0?"":`at most ${max}${unit??""}`}function misses({value,min=-1/0,max=1/0}){return value<min||value>max}function placeOf({path,line,text}){if(!(!path||
!line&&text.includes(path)))return line?`${path}:${line}`:path}var AUDIT_TITLES=/^(Score\b|No score|Measurements|Hotspots|Do next)/;export{valueOf,thresholdOf,misses,placeOf,AUDIT_TITLES};
