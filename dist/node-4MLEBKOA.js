import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{OwnedRoot,Root,SecureFSError,SubprocessPath,TrustedPath,insideAny,nameProblem,openUploadFile,readConfigFile,readSecretFile,readUncheckedFile,resolveTrusted,
setAnchoringForTests,writeDownloadFile,writeSecretFile}from"./chunk-5RVU4QO5.js";import"./chunk-73ZH7IMC.js";import"./chunk-UY22HTMV.js";import"./chunk-UALAOYTQ.js";export{OwnedRoot,Root,SecureFSError,SubprocessPath,TrustedPath,insideAny,nameProblem,openUploadFile,readConfigFile,readSecretFile,readUncheckedFile,resolveTrusted,
setAnchoringForTests,writeDownloadFile,writeSecretFile};
