import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{LOG_LEVELS,readCredentials}from"./chunk-GJ2V35T6.js";import"./chunk-KV2Q5ERM.js";import{UsageError}from"./chunk-S5QPUEZJ.js";import"./chunk-G2VMG7RT.js";
import"./chunk-6DSNWU76.js";import{coerce_exports}from"./chunk-MTIAWP34.js";import{_enum,object,string,url}from"./chunk-2RBON33D.js";import"./chunk-UALAOYTQ.js";import path from"node:path";var whole=(min,max,fallback)=>coerce_exports.number(`a whole number from ${min} to ${max}`).int().min(min).max(max).default(fallback),Variables=object({PORT:whole(
0,65535,3e3),HOST:string().default("127.0.0.1"),GITHUB_API_URL:url({protocol:/^https?$/,error:"an address such as https://HOST/api/v3"}).default("https://api.gi\
thub.com"),DATABASE_URL:string().regex(/^postgres(ql)?:\/\//,"an address such as postgres://USER:PASSWORD@HOST/DATABASE").optional(),DATA_DIR:string().default("\
.assay"),LOG_LEVEL:_enum(LOG_LEVELS,`one of ${LOG_LEVELS.join(", ")}`).default("info"),ASSAY_CONCURRENCY:whole(1,256,8),ASSAY_ATTEMPTS:whole(1,15,6),ASSAY_CACHE_MB:whole(
0,1e6,500),ASSAY_GIT_CACHE_MB:whole(0,1e8,5e3)}),SECRET_VARIABLES=/^(PRIVATE_KEY|PRIVATE_KEY_PATH|WEBHOOK_SECRET|DATABASE_URL|PG[A-Z]+)$/,MB=2**20;function readSettings(env){
let given=Object.fromEntries(Object.entries(env).filter(([,value])=>value?.trim())),{data:variables,error}=Variables.safeParse(given);if(!variables){let[issue]=error.
issues;throw new UsageError(`${String(issue?.path[0])} is not valid`,`Set it to ${String(issue?.message)}`)}let dataFolder=path.resolve(variables.DATA_DIR);return{
credentials:readCredentials(given,dataFolder),port:variables.PORT,host:variables.HOST,apiUrl:variables.GITHUB_API_URL.replace(/\/+$/,""),databaseUrl:variables.DATABASE_URL,
dataFolder,logLevel:variables.LOG_LEVEL,concurrency:variables.ASSAY_CONCURRENCY,attempts:variables.ASSAY_ATTEMPTS,cacheBytes:variables.ASSAY_CACHE_MB*MB,gitCacheBytes:variables.
ASSAY_GIT_CACHE_MB*MB,workerEnv:Object.fromEntries(Object.entries(env).filter(([name])=>!SECRET_VARIABLES.test(name)))}}export{readSettings};
