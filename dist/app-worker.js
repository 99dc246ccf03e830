import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{Channel}from"./chunk-AFXTLGT3.js";import{perform,reportFailure}from"./chunk-5DDMZ7MO.js";import"./chunk-AX2NBB3K.js";import"./chunk-LEKVVD4F.js";
import"./chunk-BP2EZOKF.js";import"./chunk-4AO2N5Q2.js";import"./chunk-G5T5EQSZ.js";import"./chunk-3JBVXZNT.js";import"./chunk-ARJ5BOES.js";
import"./chunk-6HH5ESE6.js";import"./chunk-KMOX3VOQ.js";import"./chunk-OWMYSD2P.js";import"./chunk-Q6I34KMN.js";import"./chunk-VTVAX26Q.js";
import"./chunk-WQEK3USS.js";import"./chunk-RFFA36Q4.js";import"./chunk-H2LHH2DR.js";import"./chunk-HW2WLD46.js";import"./chunk-V7JW5GO3.js";
import{GitHub}from"./chunk-KFSPYI7Z.js";import"./chunk-C5ELY2X4.js";import"./chunk-KHROBHMH.js";import"./chunk-FVPRL574.js";import"./chunk-5OU7TQXP.js";
import"./chunk-JRGUQIMC.js";import"./chunk-DZPZSPA4.js";import"./chunk-6AP6LLWI.js";import"./chunk-WXQVLKOQ.js";import"./chunk-TSKBP2YV.js";
import"./chunk-YJ4YPX3M.js";import"./chunk-XVG34HQV.js";import"./chunk-CDHFBZEX.js";import"./chunk-TJ24HBAO.js";import"./chunk-RCOP3JML.js";
import"./chunk-LVN25EBI.js";import"./chunk-2YOIH3NO.js";import"./chunk-HQFV46TX.js";import"./chunk-VHVVGWAT.js";import"./chunk-FMANHUD2.js";
import"./chunk-GIJTPY6S.js";import"./chunk-LQI5Q6M7.js";import"./chunk-4JEOA2AU.js";import"./chunk-OD5IFCGY.js";import"./chunk-TNDSGGD3.js";
import"./chunk-ARHIPRWN.js";import"./chunk-LDKPTS2H.js";import"./chunk-WD5HGNV2.js";import"./chunk-TC5DZRMB.js";import"./chunk-G2VMG7RT.js";
import"./chunk-YU26SPSF.js";import"./chunk-REW6PN3F.js";import"./chunk-75QD3C66.js";import"./chunk-DGIAOD6N.js";import"./chunk-PH4QOC7I.js";
import"./chunk-R3WNQ6WG.js";import"./chunk-7HRGCI4N.js";import"./chunk-TB5ONY4D.js";import"./chunk-7KKGMJU7.js";import"./chunk-T5J3AFLM.js";
import"./chunk-OEOKBICX.js";import"./chunk-644KR7IZ.js";import"./chunk-2NKOAI6O.js";import"./chunk-OZH4D7XX.js";import"./chunk-J3WFURRX.js";
import"./chunk-3UXCRYZG.js";var MAX_PAUSE_SECONDS=5,ignore=()=>{};function sessionFor(assignment,server2,signal){let{claim,task,apiUrl,identity,gitFolder}=assignment;async function read(kind,key){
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
