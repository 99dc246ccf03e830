import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{readingTools}from"./chunk-ID73QPZS.js";import{array,object,string}from"./chunk-2RBON33D.js";import{digest}from"./chunk-D5ADY23Y.js";var Memory=class{constructor(cache,files){this.cache=cache;this.files=files}async ask(model,question){let asked=[model.settings.roles[question.role],question.instructions,
question.prompt],remembered=await this.recall(asked,question.answer);if(remembered!==void 0)return remembered;let read=new Set,tools=this.files.paths.length===0?
[]:readingTools(this.files,path=>read.add(path)),answer=await model.ask({...question,tools});return await this.keep(asked,answer,[...read]),answer}async recall(asked,schema){
let Entry=object({answer:schema,restsOn:array(string()),state:string()}),entry=await this.cache.get(keyOf(asked),Entry);return entry&&entry.state===await this.#stateOf(
entry.restsOn)?entry.answer:void 0}async keep(asked,answer,restsOn){await this.cache.set(keyOf(asked),{answer,restsOn,state:await this.#stateOf(restsOn)})}async#stateOf(paths){
return digest(...await Promise.all(paths.map(async path=>await this.files.text(path)??"")))}};function keyOf(asked){return`model/1/${digest(...asked)}`}export{Memory};
