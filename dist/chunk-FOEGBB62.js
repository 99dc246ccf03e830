import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{hasCode}from"./chunk-S5QPUEZJ.js";import fs from"node:fs";import path from"node:path";function isInside(folder,file){return file===folder||file.startsWith(folder.endsWith(path.sep)?folder:folder+path.sep)}function foldersAbove(folder){let parent=path.
dirname(folder);return parent===folder?[folder]:[folder,...foldersAbove(parent)]}function ifPresent(look){try{return look()}catch(error){if(hasCode(error,"ENOEN\
T","ENOTDIR","ELOOP","EACCES"))return;throw error}}function realPath(file){return ifPresent(()=>fs.realpathSync.native(file))}function copyEntry(from,to,roots){
let stats=ifPresent(()=>fs.lstatSync(from));if(!stats?.isFile()&&!stats?.isSymbolicLink())return!1;if(fs.mkdirSync(path.dirname(to),{recursive:!0}),stats.isFile()||
!roots)return ifPresent(()=>fs.copyFileSync(from,to,fs.constants.COPYFILE_FICLONE)),!0;let written=fs.readlinkSync(from),target=path.resolve(path.dirname(from),
written),twin=path.isAbsolute(written)?path.join(roots.to,path.relative(roots.from,target)):written;return fs.rmSync(to,{force:!0}),fs.symlinkSync(isInside(roots.
from,target)?twin:target,to),!0}export{isInside,foldersAbove,ifPresent,realPath,copyEntry};
