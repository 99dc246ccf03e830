import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{posix}from"node:path";var folderOf=path=>path.slice(0,Math.max(0,path.lastIndexOf("/"))),nameOf=path=>path.slice(path.lastIndexOf("/")+1),stemOf=path=>nameOf(
path).replace(/\.\w+$/,"");function joinPath(...parts){let joined=posix.join(".",...parts).replace(/\/$/,"");return joined==="."?"":joined}function foldersAbove(path){
let folders=[];for(let folder=path;folder!=="";)folders.push(folder=folderOf(folder));return folders}var endsWithPath=(path,tail)=>path===tail||path.endsWith(`/${tail}`);
function sharedDepth(a,b){let depth=0;for(let at=0;at<a.length&&a[at]===b[at];at++)a[at]==="/"&&depth++;return depth}function closestTo(from,paths){let best=Math.
max(...paths.map(path=>sharedDepth(from,path)));return paths.filter(path=>sharedDepth(from,path)===best)}var TEST_AFFIX=/^(test|spec)[_-]|^Test(?=[A-Z])|([._-](unit|int|integration|e2e))?[._-](test|spec|cy|e2e|e2e-spec)s?$|(Integration|Unit)?(Tests?|TestCase|IT|Spec)$/g,
STANDS_FOR_FOLDER=/^(index|__init__|mod|tests?|spec)$/;function subjectOf(path){let stem=stemOf(path).replace(TEST_AFFIX,"");return STANDS_FOR_FOLDER.test(stem)&&
path.includes("/")?subjectOf(`${folderOf(path)}.folder`):stem.toLowerCase().replace(/[._-]/g,"")}export{folderOf,nameOf,stemOf,joinPath,foldersAbove,endsWithPath,sharedDepth,closestTo,subjectOf};
