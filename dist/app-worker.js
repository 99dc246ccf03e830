import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Channel}from"./chunk-Q2UXBLU2.js";import{perform,reportFailure}from"./chunk-5EO6J7WP.js";import"./chunk-VBX4Z7ZC.js";import"./chunk-SPHMWQTU.js";
import"./chunk-C6Q4VU2J.js";import"./chunk-KUVCO2IS.js";import"./chunk-Z5KYXBCH.js";import"./chunk-JIGMU2VD.js";import"./chunk-DU3BF6AK.js";
import"./chunk-EZRGX4WE.js";import"./chunk-UKSGCSBT.js";import"./chunk-6HH5ESE6.js";import"./chunk-QNSZNTM5.js";import"./chunk-BYLYBOG5.js";
import"./chunk-BZW2ASTO.js";import"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";import"./chunk-WIOB6GOK.js";import"./chunk-VTVAX26Q.js";
import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";import"./chunk-TT3XIOQV.js";import"./chunk-G7P2FRDL.js";
import{GitHub}from"./chunk-K54NDU5J.js";import"./chunk-WPCI3JWU.js";import"./chunk-GHS5HXJF.js";import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";
import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";
import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";
import"./chunk-B2FLOOPP.js";import"./chunk-MYDLBR6Z.js";import"./chunk-PFKCENML.js";import"./chunk-SISOH2OB.js";import"./chunk-IMPKJALE.js";
import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-O6Z4ZETU.js";import"./chunk-MMB47IDZ.js";
import"./chunk-KV2Q5ERM.js";import"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";
import"./chunk-U25473VN.js";import"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";import"./chunk-UQ35MD5S.js";
import"./chunk-REW6PN3F.js";import"./chunk-HKJJYFB7.js";import"./chunk-2FZBL2OA.js";import"./chunk-RWRLCXN5.js";import"./chunk-BFKT7T5Z.js";
import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";
import"./chunk-T5J3AFLM.js";import"./chunk-OEOKBICX.js";import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import"./chunk-2RBON33D.js";
import"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";var MAX_PAUSE_SECONDS=5,ignore=()=>{};function sessionFor(assignment,server2,signal){let{claim,task,apiUrl,identity,gitFolder}=assignment;async function read(kind,key){
let json=await server2.call("read",claim,kind,key);return json===void 0?void 0:JSON.parse(json)}async function write(kind,key,value){await server2.call("write",
claim,kind,key,JSON.stringify(value))}return{door:"app",github:new GitHub({apiUrl,signal,maxPauseSeconds:MAX_PAUSE_SECONDS,token:()=>server2.call("token",claim),
onCall:({status})=>{server2.call("called",claim,status).catch(ignore)}},task.repo),identity:()=>Promise.resolve(identity),gitFolder,cache:{get:async(key,schema)=>{
let value=await read("cache",key).catch(ignore);return value===void 0?void 0:schema.safeParse(value).data},set:(key,value)=>write("cache",key,value).catch(ignore)},
records:{get:key=>read("record",key),set:(key,value)=>write("record",key,value)},env:process.env,log:message=>{server2.call("log",claim,message).catch(ignore)},
signal}}var running=new Map;async function withSession(assignment,work){let controller=new AbortController;running.set(assignment.claim,controller);try{let value=await work(
sessionFor(assignment,server,controller.signal));return controller.signal.throwIfAborted(),value}finally{running.delete(assignment.claim)}}var methods={perform:assignment=>withSession(
assignment,async session=>(await perform(assignment.task,session)).followUps??[]),reportFailure:(assignment,message)=>withSession(assignment,session=>reportFailure(
assignment.task,session,new Error(message))),abort:claim=>running.get(claim)?.abort()},server=new Channel(message=>process.send?.(message,void 0,{},()=>{}),methods);
process.on("message",message=>server.receive(message));for(let name of["SIGTERM","SIGINT"])process.on(name,()=>{});process.on("disconnect",()=>{for(let controller of running.
values())controller.abort();process.exit()});
