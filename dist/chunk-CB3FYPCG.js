import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
function rootOf({repository,cwd}){return repository().then(({root})=>root,()=>cwd)}export{rootOf};
