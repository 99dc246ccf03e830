import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{decodeText}from"./chunk-KV2Q5ERM.js";import{UsageError,describeError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";
import{int,literal,object,string}from"./chunk-2RBON33D.js";import{createPrivateKey}from"node:crypto";import fs from"node:fs";import path from"node:path";var Credentials=object({appId:int(),privateKey:string(),webhookSecret:string().min(1)}),Saved=Credentials.extend({version:literal(1)}),credentialsFile=dataFolder=>path.
join(dataFolder,"credentials.json");function readCredentials(env,dataFolder){let{APP_ID:appId,WEBHOOK_SECRET:webhookSecret,PRIVATE_KEY:key,PRIVATE_KEY_PATH:keyFile}=env;
if(!appId&&!key&&!keyFile){let saved=readSaved(credentialsFile(dataFolder));return saved&&{...saved,webhookSecret:webhookSecret??saved.webhookSecret}}if(!appId||
!/^\d{1,15}$/.test(appId.trim()))throw new UsageError(`APP_ID is not ${appId?"a number":"set"}`,"Set it to the App ID on the App's settings page");if(!webhookSecret)
throw new UsageError("WEBHOOK_SECRET is not set, so anyone could send events","Set it to the App's webhook secret");let pem=key??(keyFile&&readKeyFile(keyFile));
if(!pem)throw new UsageError("The App has no private key","Set PRIVATE_KEY, or PRIVATE_KEY_PATH to its .pem file");return{appId:Number(appId),webhookSecret,privateKey:parseKey(
pem,key?"PRIVATE_KEY":"PRIVATE_KEY_PATH")}}function saveCredentials(dataFolder,credentials){let file=credentialsFile(dataFolder),text=`${JSON.stringify({version:1,
...credentials},null,2)}
`;fs.writeFileSync(`${file}.new`,text,{mode:384,flush:!0}),fs.renameSync(`${file}.new`,file)}function readSaved(file){if(fs.existsSync(file))try{return Saved.parse(
JSON.parse(decodeText(fs.readFileSync(file))??""))}catch{throw new UsageError(`${file} cannot be read`,"Restore it, or set APP_ID, PRIVATE_KEY and WEBHOOK_SECRE\
T")}}function readKeyFile(file){try{return decodeText(fs.readFileSync(file))??""}catch(error){throw new UsageError(`PRIVATE_KEY_PATH cannot be read (${describeError(
error)})`,"Set it to the App's .pem file")}}function parseKey(text,variable){let pem=text.includes("-----")?text:Buffer.from(text,"base64").toString(),[,begin,body="",
end]=/(-----BEGIN [A-Z ]+-----)([^-]+)(-----END [A-Z ]+-----)/.exec(pem)??[];try{let key=createPrivateKey([begin,body.replace(/\\[rn]|\s/g,""),end].join(`
`));if(key.asymmetricKeyType==="rsa")return key.export({type:"pkcs8",format:"pem"}).toString()}catch{}throw new UsageError(`${variable} holds no RSA private key`,
"Use the .pem file from the App's settings page")}var LOG_LEVELS=["trace","debug","info","warn","error","fatal"];function createLog(threshold,write=line=>process.stdout.write(line)){return(level,msg,fields)=>{if(LOG_LEVELS.
indexOf(level)<LOG_LEVELS.indexOf(threshold))return;let entry={time:new Date().toISOString(),level,msg,...fields},line=JSON.stringify(entry,(_,value)=>typeof value==
"string"?redact(value):value);write(`${line}
`)}}export{credentialsFile,readCredentials,saveCredentials,LOG_LEVELS,createLog};
