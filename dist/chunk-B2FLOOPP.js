import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var Source=class{constructor(path,text){this.path=path;this.text=text;for(let at=text.indexOf(`
`);at>=0;at=text.indexOf(`
`,at+1))this.#lineStarts.push(at+1)}#lineStarts=[0];slice({start,end}){return this.text.slice(start,end)}lineAt(offset){let low=0,high=this.#lineStarts.length;for(;high-
low>1;){let middle=low+high>>>1;(this.#lineStarts[middle]??0)<=offset?low=middle:high=middle}return low+1}lineSpan(first,last=first){return{start:this.#lineStarts[first-
1]??this.text.length,end:(this.#lineStarts[last]??this.text.length+1)-1}}line(number){return this.slice(this.lineSpan(number))}};export{Source};
