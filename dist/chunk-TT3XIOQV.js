import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{UsageError}from"./chunk-S5QPUEZJ.js";import{sum}from"./chunk-OEOKBICX.js";import{createRequire}from"module";var require2=createRequire("/"),_a,Worker,isMarkedAsUntransferable;try{_a=require2("worker_threads"),Worker=_a.Worker,isMarkedAsUntransferable=_a.isMarkedAsUntransferable}catch{}var u8=Uint8Array,u16=Uint16Array,i32=Int32Array,fleb=new u8([0,0,0,0,0,0,0,0,1,1,1,1,2,2,2,2,3,3,3,3,4,4,4,4,5,5,5,5,0,0,0,0]),fdeb=new u8([0,0,0,0,1,1,2,2,3,3,
4,4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,12,12,13,13,0,0]),clim=new u8([16,17,18,0,8,7,9,6,10,5,11,4,12,3,13,2,14,1,15]),freb=function(eb,start){for(var b=new u16(31),
i2=0;i2<31;++i2)b[i2]=start+=1<<eb[i2-1];for(var r=new i32(b[30]),i2=1;i2<30;++i2)for(var j=b[i2];j<b[i2+1];++j)r[j]=j-b[i2]<<5|i2;return{b,r}},_a=freb(fleb,2),
fl=_a.b,revfl=_a.r;fl[28]=258,revfl[258]=28;var _b=freb(fdeb,0),fd=_b.b,revfd=_b.r,rev=new u16(32768);for(i=0;i<32768;++i)x=(i&43690)>>1|(i&21845)<<1,x=(x&52428)>>
2|(x&13107)<<2,x=(x&61680)>>4|(x&3855)<<4,rev[i]=((x&65280)>>8|(x&255)<<8)>>1;var x,i,hMap=(function(cd,mb,r){for(var s=cd.length,i2=0,l=new u16(mb);i2<s;++i2)cd[i2]&&
++l[cd[i2]-1];var le=new u16(mb);for(i2=1;i2<mb;++i2)le[i2]=le[i2-1]+l[i2-1]<<1;var co;if(r){co=new u16(1<<mb);var rvb=15-mb;for(i2=0;i2<s;++i2)if(cd[i2])for(var sv=i2<<
4|cd[i2],r_1=mb-cd[i2],v=le[cd[i2]-1]++<<r_1,m=v|(1<<r_1)-1;v<=m;++v)co[rev[v]>>rvb]=sv}else for(co=new u16(s),i2=0;i2<s;++i2)cd[i2]&&(co[i2]=rev[le[cd[i2]-1]++]>>
15-cd[i2]);return co}),flt=new u8(288);for(i=0;i<144;++i)flt[i]=8;var i;for(i=144;i<256;++i)flt[i]=9;var i;for(i=256;i<280;++i)flt[i]=7;var i;for(i=280;i<288;++i)
flt[i]=8;var i,fdt=new u8(32);for(i=0;i<32;++i)fdt[i]=5;var i;var flrm=hMap(flt,9,1);var fdrm=hMap(fdt,5,1),max=function(a){for(var m=a[0],i2=1;i2<a.length;++i2)a[i2]>m&&(m=a[i2]);return m},bits=function(d,p,m){var o=p/8|0;return(d[o]|d[o+1]<<8)>>
(p&7)&m},bits16=function(d,p){var o=p/8|0;return(d[o]|d[o+1]<<8|d[o+2]<<16)>>(p&7)},shft=function(p){return(p+7)/8|0},slc=function(v,s,e){return(s==null||s<0)&&
(s=0),(e==null||e>v.length)&&(e=v.length),new u8(v.subarray(s,e))};var ec=["unexpected EOF","invalid block type","invalid length/literal","invalid distance","stream finished","no stream handler",,"no callback","invalid UTF-8 da\
ta","invalid extra field","date not in range 1980-2099","filename too long","stream finishing","invalid zip data","comment too long"],err=function(ind,msg,nt){var e=new Error(
msg||ec[ind]);if(e.code=ind,Error.captureStackTrace&&Error.captureStackTrace(e,err),!nt)throw e;return e},inflt=function(dat,st,buf,dict){var sl=dat.length,dl=dict?
dict.length:0,tbts=sl*8,noBuf=!buf,fst=st.i,resize=noBuf||fst!=2,final=st.f||0,pos=st.p||0,bt=st.b||0,lm=st.l,dm=st.d,lbt=st.m,dbt=st.n;if(!sl||final&&!lm)return noBuf?
new u8(0):buf.subarray(0,st.b||0);noBuf&&(buf=new u8(sl*3));var cbuf=function(l2){var bl=buf.length;if(l2>bl){var nbuf=new u8(Math.max(bl*2,l2));nbuf.set(buf),buf=
nbuf}};do{if(!lm){final=bits(dat,pos,1);var type=bits(dat,pos+1,3);if(pos+=3,type)if(type==1)lm=flrm,dm=fdrm,lbt=9,dbt=5;else if(type==2){var hLit=bits(dat,pos,
31)+257,hcLen=bits(dat,pos+10,15)+4,tl=hLit+bits(dat,pos+5,31)+1;pos+=14;for(var ldt=new u8(tl),clt=new u8(19),i2=0;i2<hcLen;++i2)clt[clim[i2]]=bits(dat,pos+i2*
3,7);pos+=hcLen*3;for(var clb=max(clt),clbmsk=(1<<clb)-1,clm=hMap(clt,clb,1),i2=0;i2<tl;){var r=clm[bits(dat,pos,clbmsk)];pos+=r&15;var s=r>>4;if(s<16)ldt[i2++]=
s;else{var c=0,n=0;for(s==16?(n=3+bits(dat,pos,3),pos+=2,c=ldt[i2-1]):s==17?(n=3+bits(dat,pos,7),pos+=3):s==18&&(n=11+bits(dat,pos,127),pos+=7);n--;)ldt[i2++]=c}}
var lt=ldt.subarray(0,hLit),dt=ldt.subarray(hLit);lbt=max(lt),dbt=max(dt),lm=hMap(lt,lbt,1),dm=hMap(dt,dbt,1)}else err(1);else{var s=shft(pos)+4,l=dat[s-4]|dat[s-
3]<<8,t=s+l;if(t>sl){fst&&err(0);break}resize&&cbuf(bt+l),buf.set(dat.subarray(s,Math.min(t,s+buf.length-bt)),bt),st.b=bt+=l,st.p=pos=t*8,st.f=final;continue}if(pos>
tbts){fst&&err(0);break}}resize&&cbuf(bt+131072);for(var lms=(1<<lbt)-1,dms=(1<<dbt)-1,lpos=pos;;lpos=pos){var c=lm[bits16(dat,pos)&lms],sym=c>>4;if(pos+=c&15,pos>
tbts){fst&&err(0);break}if(c||err(2),sym<256)buf[bt++]=sym;else if(sym==256){lpos=pos,lm=null;break}else{var add=sym-254;if(sym>264){var i2=sym-257,b=fleb[i2];add=
bits(dat,pos,(1<<b)-1)+fl[i2],pos+=b}var d=dm[bits16(dat,pos)&dms],dsym=d>>4;d||err(3),pos+=d&15;var dt=fd[dsym];if(dsym>3){var b=fdeb[dsym];dt+=bits16(dat,pos)&
(1<<b)-1,pos+=b}if(pos>tbts){fst&&err(0);break}resize&&cbuf(bt+131072);var end=bt+add;if(bt<dt){var shift=dl-dt,dend=Math.min(dt,end);for(shift+bt<0&&err(3);bt<
dend;++bt)buf[bt]=dict[shift+bt]}for(;bt<end;++bt)buf[bt]=buf[bt-dt]}}st.l=lm,st.p=lpos,st.b=bt,st.f=final,lm&&(final=1,st.m=lbt,st.d=dm,st.n=dbt)}while(!final&&
(resize||bt<buf.length));return bt!=buf.length&&noBuf?slc(buf,0,bt):buf.subarray(0,bt)};var et=new u8(0);var Inflate=(function(){function Inflate2(opts,cb){typeof opts=="function"&&(cb=opts,opts={}),this.ondata=cb;var dict=opts&&opts.dictionary&&opts.dictionary.subarray(
-32768);this.s={i:0,b:dict?dict.length:0},this.o=new u8(32768),this.p=new u8(0),dict&&this.o.set(dict)}return Inflate2.prototype.e=function(c){if(this.ondata||err(
5),this.d&&err(4),!this.p.length)this.p=c;else if(c.length){var n=new u8(this.p.length+c.length);n.set(this.p),n.set(c,this.p.length),this.p=n}},Inflate2.prototype.
c=function(final){this.s.i=+(this.d=final||!1);var bts=this.s.b,dt=inflt(this.p,this.s,this.o);if(this.ondata(slc(dt,bts,this.s.b),this.d),this.o=new u8(dt.buffer,
dt.byteOffset),this.s.b>262144){var w=this.o.subarray(this.s.b-32768,this.s.b);this.o.length>1048575&&(this.o=new u8(524288)),this.o.set(w),this.s.b=32768}this.
p=slc(this.p,this.s.p/8|0),this.s.p&=7},Inflate2.prototype.push=function(chunk,final){this.e(chunk),this.c(final)},Inflate2})();var td=typeof TextDecoder<"u"&&new TextDecoder,tds=0;try{td.decode(et,{stream:!0}),tds=1}catch{}var MB=2**20,ZIP_LIMITS={entries:2e4,bytes:1024*MB},SIGNATURE={entry:"PK",end:"PK",end64:"PK"},METHOD={stored:0,deflated:8},IN_ZIP64_FIELD=4294967295,STEP=16*
1024;function isZip(bytes){let start=String.fromCharCode(...bytes.subarray(0,4));return start===SIGNATURE.entry||start===SIGNATURE.end}function openZip(bytes,{wanted=()=>!0,
limits}={}){let most={...ZIP_LIMITS,...limits},zip=Buffer.from(bytes.buffer,bytes.byteOffset,bytes.length),listings=readDirectory(zip,most.entries).filter(({name})=>!name.
endsWith("/")&&wanted(name));if(sum(listings.map(({size})=>size))>most.bytes)throw new UsageError(`The zip unpacks to more than ${most.bytes/MB} MB`,"Unpack it \
and name the files you need");return listings.map(listing=>({name:listing.name,size:listing.size,chunks:()=>inflate(zip,listing),bytes:()=>Buffer.concat([...inflate(
zip,listing)])}))}var damaged=()=>new UsageError("The zip is damaged or cut off","Download it again");function readDirectory(zip,maxEntries){try{let{count,start}=locateDirectory(
zip);if(count>maxEntries)throw new UsageError(`The zip has more than ${maxEntries} entries`,"Unpack it and name the files you need");let listings=[];for(let at=start;listings.
length<count;){let nameEnd=at+46+zip.readUInt16LE(at+28),extraEnd=nameEnd+zip.readUInt16LE(at+30),widen=zip64Fields(zip.subarray(nameEnd,extraEnd));listings.push(
{name:zip.toString("utf8",at+46,nameEnd).replaceAll("\\","/"),isEncrypted:(zip.readUInt16LE(at+8)&1)===1,method:zip.readUInt16LE(at+10),size:widen(zip.readUInt32LE(
at+24)),packedSize:widen(zip.readUInt32LE(at+20)),offset:widen(zip.readUInt32LE(at+42))}),at=extraEnd+zip.readUInt16LE(at+32)}return listings}catch(error){throw error instanceof
RangeError?damaged():error}}function locateDirectory(zip){let end=zip.lastIndexOf(SIGNATURE.end,void 0,"latin1"),count=zip.readUInt16LE(end<0?end:end+10),start=zip.
readUInt32LE(end+16);if(count!==65535&&start!==IN_ZIP64_FIELD)return{count,start};let end64=zip.lastIndexOf(SIGNATURE.end64,end,"latin1");if(end64<0)throw damaged();
return{count:Number(zip.readBigUInt64LE(end64+32)),start:Number(zip.readBigUInt64LE(end64+48))}}function zip64Fields(extra){let at=0;for(;at+4<=extra.length&&extra.
readUInt16LE(at)!==1;)at+=4+extra.readUInt16LE(at+2);let next=0;return value=>value===IN_ZIP64_FIELD?Number(extra.readBigUInt64LE(at+4+8*next++)):value}function*inflate(zip,{
isEncrypted,method,size,packedSize,offset}){if(isEncrypted||method!==METHOD.stored&&method!==METHOD.deflated)throw new UsageError("The zip is encrypted, or pack\
ed with a method other than deflate","Unpack it first");if(offset+30>zip.length)throw damaged();let start=offset+30+zip.readUInt16LE(offset+26)+zip.readUInt16LE(
offset+28),packed=zip.subarray(start,start+packedSize),ready=[],collect=chunk=>{ready.push(chunk)},inflater=method===METHOD.deflated?new Inflate(collect):{push:collect},
left=size;for(let at=0;at<packed.length;at+=STEP){try{inflater.push(packed.subarray(at,at+STEP),at+STEP>=packed.length)}catch{throw damaged()}for(let chunk of ready.
splice(0)){if(left-=chunk.length,left<0)throw damaged();yield chunk}}if(left>0)throw damaged()}export{isZip,openZip};
