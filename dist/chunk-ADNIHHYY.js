import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var NONE=[],isPart=node=>node.isNamed&&!node.isComment,SyntaxNode=class{constructor(source,parent,type,role,isNamed,isComment,start,end){this.source=source;this.
parent=parent;this.type=type;this.role=role;this.isNamed=isNamed;this.isComment=isComment;this.start=start;this.end=end;this.children=NONE}get text(){return this.
source.slice(this)}get line(){return this.source.lineAt(this.start)}get endLine(){return this.source.lineAt(Math.max(this.start,this.end-1))}get parts(){for(let child of this.
children)if(!isPart(child))return this.children.filter(isPart);return this.children}field(role){for(let child of this.children)if(child.role===role)return child}fields(role){
return this.children.filter(child=>child.role===role)}child(type){return this.children.find(child=>child.type===type)}closest(test){let ancestor=this.parent;for(;ancestor&&
!test(ancestor);)ancestor=ancestor.parent;return ancestor}walk(visit){let pending=[this];for(let node=pending.pop();node;node=pending.pop())if(visit(node)!==!1)
for(let index=node.children.length-1;index>=0;index--)pending.push(node.children[index])}};var FLAGS={named:1,error:2,comment:4},ROW=6;function inflate(rows,{types,roles},source){let root=new SyntaxNode(source,void 0,types[rows[1]??0]??"ERROR",void 0,
!0,!1,0,source.text.length),errors=(rows[3]??0)&FLAGS.error?[root]:[],comments=[],waiting=[],firstChildAt=[],last=root;for(let row=ROW;;row+=ROW){let depth=rows[row]??
0,isFirstChild=depth>firstChildAt.length,parent=isFirstChild?last:last.parent??root;for(isFirstChild&&firstChildAt.push(waiting.length);firstChildAt.length>depth;)
parent.children=waiting.splice(firstChildAt.pop()??0),parent=parent.parent??root;if(depth===0)return{source,root,errors,comments};let flags=rows[row+3]??0;last=
new SyntaxNode(source,parent,types[rows[row+1]??0]??"ERROR",roles[rows[row+2]??0],(flags&FLAGS.named)>0,(flags&FLAGS.comment)>0,rows[row+4]??0,rows[row+5]??0),waiting.
push(last),flags&FLAGS.error&&errors.push(last),last.isComment&&comments.push(last)}}export{FLAGS,inflate};
