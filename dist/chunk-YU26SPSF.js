import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{languageOf}from"./chunk-REW6PN3F.js";import{IS_BUNDLED,assetPath}from"./chunk-J3WFURRX.js";var SyntaxNode=class{constructor(source,parent,type,role,isNamed,start,end){this.source=source;this.parent=parent;this.type=type;this.role=role;this.isNamed=isNamed;
this.start=start;this.end=end}source;parent;type;role;isNamed;start;end;children=[];get text(){return this.source.slice(this)}get line(){return this.source.lineAt(
this.start)}get endLine(){return this.source.lineAt(Math.max(this.start,this.end-1))}get isComment(){return this.type.endsWith("comment")}get parts(){return this.
children.filter(child=>child.isNamed&&!child.isComment)}field(role){return this.children.find(child=>child.role===role)}fields(role){return this.children.filter(
child=>child.role===role)}child(type){return this.children.find(child=>child.type===type)}closest(test){let ancestor=this.parent;for(;ancestor&&!test(ancestor);)
ancestor=ancestor.parent;return ancestor}walk(visit){let pending=[this];for(let node=pending.pop();node;node=pending.pop())if(visit(node)!==!1)for(let index=node.
children.length-1;index>=0;index--)pending.push(node.children[index])}};var FLAGS={named:1,error:2},ROW=6;function inflate({rows,types,roles},source){let at=index=>rows[index]??0,root=new SyntaxNode(source,void 0,types[at(1)]??"ERRO\
R",void 0,!0,0,source.text.length),errors=at(3)&FLAGS.error?[root]:[],comments=[],isComment=types.map(type=>type?.endsWith("comment")),lastAtDepth=[root];for(let row=ROW;row<
rows.length;row+=ROW){let depth=at(row),type=at(row+1),flags=at(row+3),parent=lastAtDepth[depth-1]??root,role=roles[at(row+2)]??void 0,node=new SyntaxNode(source,
parent,types[type]??"ERROR",role,(flags&FLAGS.named)>0,at(row+4),at(row+5));parent.children.push(node),lastAtDepth[depth]=node,flags&FLAGS.error&&errors.push(node),
isComment[type]&&comments.push(node)}return{source,root,errors,comments}}import{createRequire}from"node:module";function grammarOf(path){return path.endsWith(".tsx")?"tsx":/\.[cm]?ts$/.test(path)?"typescript":languageOf(path)}function grammarPath(grammar){return wasmPath(
"@vscode/tree-sitter-wasm/wasm",`tree-sitter-${grammar}.wasm`)}function runtimePath(){return wasmPath("web-tree-sitter","web-tree-sitter.wasm")}function wasmPath(packageFolder,name){
return IS_BUNDLED?assetPath(`grammars/${name}`):createRequire(import.meta.url).resolve(`${packageFolder}/${name}`)}export{FLAGS,inflate,grammarOf,grammarPath,runtimePath};
