import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{BOSS_OPTIONS}from"./chunk-Q6S2GLEB.js";import{UsageError,describeError,hasCode}from"./chunk-S5QPUEZJ.js";import{digest}from"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";import{PGlite}from"@electric-sql/pglite";import{existsSync}from"node:fs";import fs2 from"node:fs/promises";import path2 from"node:path";import PgBoss from"pg-boss";import{randomBytes}from"node:crypto";import{once}from"node:events";import fs from"node:fs/promises";import net from"node:net";import path from"node:path";var LOCK_NAME=/^lock-[0-9a-f]{16}\.sock$/;async function lockFolder(folder){let inUse=new UsageError(`Another process is using ${folder}`,"Stop it, set another \
DATA_DIR, or set DATABASE_URL to run several"),own=`lock-${randomBytes(8).toString("hex")}.sock`,address=process.platform==="win32"?`\\\\.\\pipe\\assay-${digest(
await fs.realpath(folder))}`:own,server=net.createServer(socket=>socket.destroy()).unref();await once(within(folder,()=>server.listen(address)),"listening").catch(
error=>{throw hasCode(error,"EADDRINUSE")?inUse:error});let unlock=async()=>{server.close(),await fs.rm(path.join(folder,own),{force:!0})};for(let other of(await fs.
readdir(folder)).filter(name=>LOCK_NAME.test(name)&&name!==own)){if(await isHeld(folder,other))throw await unlock(),inUse;await fs.rm(path.join(folder,other),{force:!0})}
return unlock}async function isHeld(folder,name){let socket=within(folder,()=>net.connect({path:name}));try{return await once(socket,"connect"),!0}catch(error){
return!hasCode(error,"ECONNREFUSED","ENOENT")}finally{socket.destroy()}}function within(folder,act){let before=process.cwd();process.chdir(folder);try{return act()}finally{
process.chdir(before)}}import{parse,protocol}from"@electric-sql/pglite";import{randomUUID}from"node:crypto";var{serialize}=protocol;function preparedStatements(pglite){let statements=new Map,
send=async(...messages)=>(await pglite.execProtocol(Buffer.concat([...messages,serialize.sync()]))).messages;async function prepare(text){let name=randomUUID(),
description=await send(serialize.parse({name,text}),serialize.describe({type:"S",name})),statement={name,types:parse.parseDescribeStatementResults(description)};
return statements.set(text,statement),statement}function encode(value,type){return value==null?null:(pglite.serializers[type]??String)(value)}return(sql,values)=>pglite.
runExclusive(async()=>{let{name,types}=statements.get(sql)??await prepare(sql),bind=serialize.bind({statement:name,values:types.map((type,index)=>encode(values[index],
type))}),messages=await send(bind,serialize.describe({type:"P"}),serialize.execute());return parse.parseResults(messages,pglite.parsers)[0]?.rows??[]})}var postgresqlconf=["shared_buffers = 16MB","min_wal_size = 32MB","max_wal_size = 64MB"];async function openEmbedded(dataFolder,log){let unlock=await lockFolder(
dataFolder),folder=path2.join(dataFolder,"database");existsSync(folder)||(log("info","Creating the database",{folder}),await create(folder));let pglite=await PGlite.
create(folder).catch(error=>{throw new UsageError(`The database in ${folder} does not open (${describeError(error)})`,"Move it away and start again: it holds on\
ly the queue and caches")});await pglite.exec("SET enable_seqscan = off");let runPrepared=preparedStatements(pglite);async function query(sql,values){return values?
runPrepared(sql,values):pglite.exec(sql).then(results=>results.at(-1)?.rows??[],async error=>{throw await pglite.exec("ROLLBACK"),error})}let boss=new PgBoss({...BOSS_OPTIONS,
db:{executeSql:async(sql,values)=>({rows:await query(sql,values)})}});return{boss,query,isExclusive:!0,standingConnections:1,async compact(){await query("VACUUM\
 (ANALYZE) pgboss.job, assay.delivery, assay.installation, assay.repository, assay.entry"),await query("CHECKPOINT")},async close(){await boss.stop({graceful:!1}),
await pglite.close(),await unlock()}}}async function create(folder){let draft=`${folder}.new`;await fs2.rm(draft,{recursive:!0,force:!0}),await(await PGlite.create(
draft,{postgresqlconf})).close(),await fs2.rename(draft,folder)}export{openEmbedded};
