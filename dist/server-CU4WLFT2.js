import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{createLog,credentialsFile,saveCredentials}from"./chunk-GJ2V35T6.js";import{BOSS_OPTIONS}from"./chunk-Q6S2GLEB.js";import{require_dist}from"./chunk-C52CIJLE.js";
import{tasksFor}from"./chunk-53ARAARX.js";import{Channel}from"./chunk-Q2UXBLU2.js";import"./chunk-Z5KYXBCH.js";import{Task,parseRepoName,schedulingOf}from"./chunk-JIGMU2VD.js";
import{removeFolder}from"./chunk-DU3BF6AK.js";import"./chunk-UKSGCSBT.js";import"./chunk-6HH5ESE6.js";import"./chunk-BYLYBOG5.js";import"./chunk-WIOB6GOK.js";
import"./chunk-G7P2FRDL.js";import{deadline,fetchWhole}from"./chunk-WPCI3JWU.js";import{RateLimitError,hasStatus,isTransient,pauseAskedBy}from"./chunk-GHS5HXJF.js";
import"./chunk-PFKCENML.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-KV2Q5ERM.js";import{UsageError,describeError,
hasCode}from"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";import{redact}from"./chunk-G2VMG7RT.js";import"./chunk-6DSNWU76.js";
import"./chunk-BFKT7T5Z.js";import"./chunk-JBKRV3NG.js";import"./chunk-IUGCSPEW.js";import"./chunk-3KSB2WA4.js";import"./chunk-62P5TC6E.js";
import{coerce_exports}from"./chunk-MTIAWP34.js";import"./chunk-OEOKBICX.js";import{IS_BUNDLED,assetPath,version}from"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";
import{array,bigint,boolean,date,int,looseObject,number,object,record,string,tuple,union,url}from"./chunk-2RBON33D.js";import"./chunk-D5ADY23Y.js";import{
__commonJS,__require,__toESM}from"./chunk-UALAOYTQ.js";var require_util=__commonJS({"node_modules/prom-client/lib/util.js"(exports){"use strict";exports.getValueAsString=function(value){return Number.isNaN(value)?"N\
an":Number.isFinite(value)?`${value}`:value<0?"-Inf":"+Inf"};exports.removeLabels=function(hashMap,labels,sortedLabelNames){let hash2=hashObject(labels,sortedLabelNames);
delete hashMap[hash2]};exports.setValue=function(hashMap,value,labels){let hash2=hashObject(labels);return hashMap[hash2]={value:typeof value=="number"?value:0,
labels:labels||{}},hashMap};exports.setValueDelta=function(hashMap,deltaValue,labels,hash2=""){let value=typeof deltaValue=="number"?deltaValue:0;return hashMap[hash2]?
hashMap[hash2].value+=value:hashMap[hash2]={value,labels},hashMap};exports.getLabels=function(labelNames,args){if(typeof args[0]=="object")return args[0];if(labelNames.
length!==args.length)throw new Error(`Invalid number of arguments (${args.length}): "${args.join(", ")}" for label names (${labelNames.length}): "${labelNames.join(
", ")}".`);let acc={};for(let i=0;i<labelNames.length;i++)acc[labelNames[i]]=args[i];return acc};function fastHashObject(keys,labels){if(keys.length===0)return"";
let hash2="";for(let i=0;i<keys.length;i++){let key=keys[i],value=labels[key];value!==void 0&&(hash2+=`${key}:${value},`)}return hash2}function hashObject(labels,labelNames){
if(labelNames)return fastHashObject(labelNames,labels);let keys=Object.keys(labels);return keys.length>1&&keys.sort(),fastHashObject(keys,labels)}exports.hashObject=
hashObject;exports.isObject=function(obj){return obj!==null&&typeof obj=="object"};exports.nowTimestamp=function(){return Date.now()/1e3};var Grouper=class extends Map{add(key,value){
this.has(key)?this.get(key).push(value):this.set(key,[value])}};exports.Grouper=Grouper}});var require_registry=__commonJS({"node_modules/prom-client/lib/registry.js"(exports,module){"use strict";var{getValueAsString}=require_util(),Registry2=class _Registry{static get PROMETHEUS_CONTENT_TYPE(){
return"text/plain; version=0.0.4; charset=utf-8"}static get OPENMETRICS_CONTENT_TYPE(){return"application/openmetrics-text; version=1.0.0; charset=utf-8"}constructor(regContentType=_Registry.
PROMETHEUS_CONTENT_TYPE){if(this._metrics={},this._collectors=[],this._defaultLabels={},regContentType!==_Registry.PROMETHEUS_CONTENT_TYPE&&regContentType!==_Registry.
OPENMETRICS_CONTENT_TYPE)throw new TypeError(`Content type ${regContentType} is unsupported`);this._contentType=regContentType}getMetricsAsArray(){return Object.
values(this._metrics)}async getMetricsAsString(metrics){let metric=typeof metrics.getForPromString=="function"?await metrics.getForPromString():await metrics.get(),
name=escapeString(metric.name),help=`# HELP ${name} ${escapeString(metric.help)}`,type=`# TYPE ${name} ${metric.type}`,values=[help,type],defaultLabels=Object.keys(
this._defaultLabels).length>0?this._defaultLabels:null,isOpenMetrics=this.contentType===_Registry.OPENMETRICS_CONTENT_TYPE;for(let val of metric.values||[]){let{
metricName=name,labels={}}=val,{sharedLabels={}}=val;isOpenMetrics&&metric.type==="counter"&&(metricName=`${metricName}_total`),defaultLabels&&(labels={...labels,
...defaultLabels,...labels});let formattedLabels=formatLabels(labels,sharedLabels),flattenedShared=flattenSharedLabels(sharedLabels),labelParts=[...formattedLabels,
flattenedShared].filter(Boolean),labelsString=labelParts.length?`{${labelParts.join(",")}}`:"",fullMetricLine=`${metricName}${labelsString} ${getValueAsString(val.
value)}`,{exemplar}=val;if(exemplar&&isOpenMetrics){let formattedExemplars=formatLabels(exemplar.labelSet);fullMetricLine+=` # {${formattedExemplars.join(",")}}\
 ${getValueAsString(exemplar.value)} ${exemplar.timestamp}`}values.push(fullMetricLine)}return values.join(`
`)}async metrics(){let isOpenMetrics=this.contentType===_Registry.OPENMETRICS_CONTENT_TYPE,promises=this.getMetricsAsArray().map(metric=>(isOpenMetrics&&metric.
type==="counter"&&(metric.name=standardizeCounterName(metric.name)),this.getMetricsAsString(metric))),resolves=await Promise.all(promises);return isOpenMetrics?
`${resolves.join(`
`)}
# EOF
`:`${resolves.join(`

`)}
`}registerMetric(metric){if(this._metrics[metric.name]&&this._metrics[metric.name]!==metric)throw new Error(`A metric with the name ${metric.name} has already b\
een registered.`);this._metrics[metric.name]=metric}clear(){this._metrics={},this._defaultLabels={}}async getMetricsAsJSON(){let metrics=[],defaultLabelNames=Object.
keys(this._defaultLabels),promises=[];for(let metric of this.getMetricsAsArray())promises.push(metric.get());let resolves=await Promise.all(promises);for(let item of resolves){
if(item.values&&defaultLabelNames.length>0)for(let val of item.values){val.labels=Object.assign({},val.labels);for(let labelName of defaultLabelNames)val.labels[labelName]=
val.labels[labelName]||this._defaultLabels[labelName]}metrics.push(item)}return metrics}removeSingleMetric(name){delete this._metrics[name]}getSingleMetricAsString(name){
return this.getMetricsAsString(this._metrics[name])}getSingleMetric(name){return this._metrics[name]}setDefaultLabels(labels){this._defaultLabels=labels}resetMetrics(){
for(let metric in this._metrics)this._metrics[metric].reset()}get contentType(){return this._contentType}setContentType(metricsContentType){if(metricsContentType===
_Registry.OPENMETRICS_CONTENT_TYPE||metricsContentType===_Registry.PROMETHEUS_CONTENT_TYPE)this._contentType=metricsContentType;else throw new Error(`Content ty\
pe ${metricsContentType} is unsupported`)}static merge(registers){let regType=registers[0].contentType;for(let reg of registers)if(reg.contentType!==regType)throw new Error(
"Registers can only be merged if they have the same content type");let mergedRegistry=new _Registry(regType);return registers.reduce((acc,reg)=>acc.concat(reg.getMetricsAsArray()),
[]).forEach(mergedRegistry.registerMetric,mergedRegistry),mergedRegistry}};function formatLabels(labels,exclude){let{hasOwnProperty}=Object.prototype,formatted=[];
for(let[name,value]of Object.entries(labels))(!exclude||!hasOwnProperty.call(exclude,name))&&formatted.push(`${name}="${escapeLabelValue(value)}"`);return formatted}
var sharedLabelCache=new WeakMap;function flattenSharedLabels(labels){let cached=sharedLabelCache.get(labels);if(cached)return cached;let flattened=formatLabels(
labels).join(",");return sharedLabelCache.set(labels,flattened),flattened}function escapeLabelValue(str){return typeof str!="string"?str:escapeString(str).replace(
/"/g,'\\"')}function escapeString(str){return str.replace(/\\/g,"\\\\").replace(/\n/g,"\\n")}function standardizeCounterName(name){return name.replace(/_total$/,
"")}module.exports=Registry2;module.exports.globalRegistry=new Registry2}});var require_validation=__commonJS({"node_modules/prom-client/lib/validation.js"(exports){"use strict";var util=__require("util"),metricRegexp=/^[a-zA-Z_:][a-zA-Z0-9_:]*$/,
labelRegexp=/^[a-zA-Z_][a-zA-Z0-9_]*$/;exports.validateMetricName=function(name){return metricRegexp.test(name)};exports.validateLabelName=function(names=[]){return names.
every(name=>labelRegexp.test(name))};exports.validateLabel=function(savedLabels,labels){for(let label in labels)if(!savedLabels.includes(label))throw new Error(
`Added label "${label}" is not included in initial labelset: ${util.inspect(savedLabels)}`)}}});var require_metric=__commonJS({"node_modules/prom-client/lib/metric.js"(exports,module){"use strict";var Registry2=require_registry(),{isObject}=require_util(),
{validateMetricName,validateLabelName}=require_validation(),Metric=class{constructor(config,defaults={}){if(!isObject(config))throw new TypeError("constructor e\
xpected a config object");if(Object.assign(this,{labelNames:[],registers:[Registry2.globalRegistry],aggregator:"sum",enableExemplars:!1},defaults,config),this.registers||
(this.registers=[Registry2.globalRegistry]),!this.help)throw new Error("Missing mandatory help parameter");if(!this.name)throw new Error("Missing mandatory name\
 parameter");if(!validateMetricName(this.name))throw new Error("Invalid metric name");if(!validateLabelName(this.labelNames))throw new Error("Invalid label name");
if(this.collect&&typeof this.collect!="function")throw new Error('Optional "collect" parameter must be a function');this.labelNames?this.sortedLabelNames=[...this.
labelNames].sort():this.sortedLabelNames=[],this.reset();for(let register2 of this.registers){if(this.enableExemplars&&register2.contentType===Registry2.PROMETHEUS_CONTENT_TYPE)
throw new TypeError("Exemplars are supported only on OpenMetrics registries");register2.registerMetric(this)}}reset(){}};module.exports={Metric}}});var require_exemplar=__commonJS({"node_modules/prom-client/lib/exemplar.js"(exports,module){"use strict";var Exemplar=class{constructor(labelSet={},value=null){
this.labelSet=labelSet,this.value=value}validateExemplarLabelSet(labelSet){let res="";for(let[labelName,labelValue]of Object.entries(labelSet))res+=`${labelName}${labelValue}`;
if(res.length>128)throw new RangeError("Label set size must be smaller than 128 UTF-8 chars")}};module.exports=Exemplar}});var require_counter=__commonJS({"node_modules/prom-client/lib/counter.js"(exports,module){"use strict";var util=__require("util"),{hashObject,isObject,getLabels,
removeLabels,nowTimestamp}=require_util(),{validateLabel}=require_validation(),{Metric}=require_metric(),Exemplar=require_exemplar(),Counter2=class extends Metric{constructor(config){
super(config),this.type="counter",this.defaultLabels={},this.defaultValue=1,this.defaultExemplarLabelSet={},config.enableExemplars?(this.enableExemplars=!0,this.
inc=this.incWithExemplar):this.inc=this.incWithoutExemplar}incWithoutExemplar(labels,value){let hash2="";if(isObject(labels)?(hash2=hashObject(labels,this.sortedLabelNames),
validateLabel(this.labelNames,labels)):(value=labels,labels={}),value&&!Number.isFinite(value))throw new TypeError(`Value is not a valid number: ${util.format(value)}`);
if(value<0)throw new Error("It is not possible to decrease a counter");return value==null&&(value=1),setValue(this.hashMap,value,labels,hash2),{labelHash:hash2}}incWithExemplar({
labels=this.defaultLabels,value=this.defaultValue,exemplarLabels=this.defaultExemplarLabelSet}={}){let res=this.incWithoutExemplar(labels,value);this.updateExemplar(
exemplarLabels,value,res.labelHash)}updateExemplar(exemplarLabels,value,hash2){exemplarLabels!==this.defaultExemplarLabelSet&&(isObject(this.hashMap[hash2].exemplar)||
(this.hashMap[hash2].exemplar=new Exemplar),this.hashMap[hash2].exemplar.validateExemplarLabelSet(exemplarLabels),this.hashMap[hash2].exemplar.labelSet=exemplarLabels,
this.hashMap[hash2].exemplar.value=value||1,this.hashMap[hash2].exemplar.timestamp=nowTimestamp())}reset(){this.hashMap={},this.labelNames.length===0&&setValue(
this.hashMap,0)}async get(){if(this.collect){let v=this.collect();v instanceof Promise&&await v}return{help:this.help,name:this.name,type:this.type,values:Object.
values(this.hashMap),aggregator:this.aggregator}}labels(...args){let labels=getLabels(this.labelNames,args)||{};return{inc:this.inc.bind(this,labels)}}remove(...args){
let labels=getLabels(this.labelNames,args)||{};return validateLabel(this.labelNames,labels),removeLabels.call(this,this.hashMap,labels,this.sortedLabelNames)}};
function setValue(hashMap,value,labels={},hash2=""){return hashMap[hash2]?hashMap[hash2].value+=value:hashMap[hash2]={value,labels},hashMap}module.exports=Counter2}});var require_gauge=__commonJS({"node_modules/prom-client/lib/gauge.js"(exports,module){"use strict";var util=__require("util"),{setValue,setValueDelta,getLabels,
hashObject,isObject,removeLabels}=require_util(),{validateLabel}=require_validation(),{Metric}=require_metric(),Gauge2=class extends Metric{constructor(config){
super(config),this.type="gauge"}set(labels,value){value=getValueArg(labels,value),labels=getLabelArg(labels),set(this,labels,value)}reset(){this.hashMap={},this.
labelNames.length===0&&setValue(this.hashMap,0,{})}inc(labels,value){value=getValueArg(labels,value),labels=getLabelArg(labels),value===void 0&&(value=1),setDelta(
this,labels,value)}dec(labels,value){value=getValueArg(labels,value),labels=getLabelArg(labels),value===void 0&&(value=1),setDelta(this,labels,-value)}setToCurrentTime(labels){
let now=Date.now()/1e3;labels===void 0?this.set(now):this.set(labels,now)}startTimer(labels){let start=process.hrtime();return endLabels=>{let delta=process.hrtime(
start),value=delta[0]+delta[1]/1e9;return this.set(Object.assign({},labels,endLabels),value),value}}async get(){if(this.collect){let v=this.collect();v instanceof
Promise&&await v}return{help:this.help,name:this.name,type:this.type,values:Object.values(this.hashMap),aggregator:this.aggregator}}_getValue(labels){let hash2=hashObject(
labels||{},this.sortedLabelNames);return this.hashMap[hash2]?this.hashMap[hash2].value:0}labels(...args){let labels=getLabels(this.labelNames,args);return validateLabel(
this.labelNames,labels),{inc:this.inc.bind(this,labels),dec:this.dec.bind(this,labels),set:this.set.bind(this,labels),setToCurrentTime:this.setToCurrentTime.bind(
this,labels),startTimer:this.startTimer.bind(this,labels)}}remove(...args){let labels=getLabels(this.labelNames,args);validateLabel(this.labelNames,labels),removeLabels.
call(this,this.hashMap,labels,this.sortedLabelNames)}};function set(gauge,labels,value){if(typeof value!="number")throw new TypeError(`Value is not a valid numb\
er: ${util.format(value)}`);validateLabel(gauge.labelNames,labels),setValue(gauge.hashMap,value,labels)}function setDelta(gauge,labels,delta){if(typeof delta!="\
number")throw new TypeError(`Delta is not a valid number: ${util.format(delta)}`);validateLabel(gauge.labelNames,labels);let hash2=hashObject(labels,gauge.sortedLabelNames);
setValueDelta(gauge.hashMap,delta,labels,hash2)}function getLabelArg(labels){return isObject(labels)?labels:{}}function getValueArg(labels,value){return isObject(
labels)?value:labels}module.exports=Gauge2}});var require_histogram=__commonJS({"node_modules/prom-client/lib/histogram.js"(exports,module){"use strict";var util=__require("util"),{getLabels,hashObject,isObject,
removeLabels,nowTimestamp}=require_util(),{validateLabel}=require_validation(),{Metric}=require_metric(),Exemplar=require_exemplar(),Histogram2=class extends Metric{constructor(config){
super(config,{buckets:[.005,.01,.025,.05,.1,.25,.5,1,2.5,5,10]}),this.type="histogram",this.defaultLabels={},this.defaultExemplarLabelSet={},this.enableExemplars=
!1;for(let label of this.labelNames)if(label==="le")throw new Error("le is a reserved label keyword");this.upperBounds=this.buckets,this.bucketValues=this.upperBounds.
reduce((acc,upperBound)=>(acc[upperBound]=0,acc),{}),config.enableExemplars?(this.enableExemplars=!0,this.bucketExemplars=this.upperBounds.reduce((acc,upperBound)=>(acc[upperBound]=
null,acc),{}),Object.freeze(this.bucketExemplars),this.observe=this.observeWithExemplar):this.observe=this.observeWithoutExemplar,Object.freeze(this.bucketValues),
Object.freeze(this.upperBounds),this.labelNames.length===0&&(this.hashMap={[hashObject({})]:createBaseValues({},this.bucketValues,this.bucketExemplars)})}observeWithoutExemplar(labels,value){
observe.call(this,labels===0?0:labels||{})(value)}observeWithExemplar({labels=this.defaultLabels,value,exemplarLabels=this.defaultExemplarLabelSet}={}){observe.
call(this,labels===0?0:labels||{})(value),this.updateExemplar(labels,value,exemplarLabels)}updateExemplar(labels,value,exemplarLabels){if(Object.keys(exemplarLabels).
length===0)return;let hash2=hashObject(labels,this.sortedLabelNames),bound=findBound(this.upperBounds,value),{bucketExemplars}=this.hashMap[hash2],exemplar=bucketExemplars[bound];
isObject(exemplar)||(exemplar=new Exemplar,bucketExemplars[bound]=exemplar),exemplar.validateExemplarLabelSet(exemplarLabels),exemplar.labelSet=exemplarLabels,exemplar.
value=value,exemplar.timestamp=nowTimestamp()}async get(){let data=await this.getForPromString();return data.values=data.values.map(splayLabels),data}async getForPromString(){
if(this.collect){let v=this.collect();v instanceof Promise&&await v}let values=Object.values(this.hashMap).map(extractBucketValuesForExport(this)).reduce(addSumAndCountForExport(
this),[]);return{name:this.name,help:this.help,type:this.type,values,aggregator:this.aggregator}}reset(){this.hashMap={}}zero(labels){let hash2=hashObject(labels,
this.sortedLabelNames);this.hashMap[hash2]=createBaseValues(labels,this.bucketValues,this.bucketExemplars)}startTimer(labels,exemplarLabels){return this.enableExemplars?
startTimerWithExemplar.call(this,labels,exemplarLabels)():startTimer.call(this,labels)()}labels(...args){let labels=getLabels(this.labelNames,args);return validateLabel(
this.labelNames,labels),{observe:observe.call(this,labels),startTimer:startTimer.call(this,labels)}}remove(...args){let labels=getLabels(this.labelNames,args);validateLabel(
this.labelNames,labels),removeLabels.call(this,this.hashMap,labels,this.sortedLabelNames)}};function startTimer(startLabels){return()=>{let start=process.hrtime();
return endLabels=>{let delta=process.hrtime(start),value=delta[0]+delta[1]/1e9;return this.observe(Object.assign({},startLabels,endLabels),value),value}}}function startTimerWithExemplar(startLabels,startExemplarLabels){
return()=>{let start=process.hrtime();return(endLabels,endExemplarLabels)=>{let delta=process.hrtime(start),value=delta[0]+delta[1]/1e9;return this.observe({labels:Object.
assign({},startLabels,endLabels),value,exemplarLabels:Object.assign({},startExemplarLabels,endExemplarLabels)}),value}}}function setValuePair(labels,value,metricName,exemplar,sharedLabels={}){
return{labels,sharedLabels,value,metricName,exemplar}}function findBound(upperBounds,value){for(let i=0;i<upperBounds.length;i++){let bound=upperBounds[i];if(value<=
bound)return bound}return-1}function observe(labels){return value=>{let labelValuePair=convertLabelsAndValues(labels,value);if(validateLabel(this.labelNames,labelValuePair.
labels),!Number.isFinite(labelValuePair.value))throw new TypeError(`Value is not a valid number: ${util.format(labelValuePair.value)}`);let hash2=hashObject(labelValuePair.
labels,this.sortedLabelNames),valueFromMap=this.hashMap[hash2];valueFromMap||(valueFromMap=createBaseValues(labelValuePair.labels,this.bucketValues,this.bucketExemplars));
let b=findBound(this.upperBounds,labelValuePair.value);valueFromMap.sum+=labelValuePair.value,valueFromMap.count+=1,Object.prototype.hasOwnProperty.call(valueFromMap.
bucketValues,b)&&(valueFromMap.bucketValues[b]+=1),this.hashMap[hash2]=valueFromMap}}function createBaseValues(labels,bucketValues,bucketExemplars){let result={
labels,bucketValues:{...bucketValues},sum:0,count:0};return bucketExemplars&&(result.bucketExemplars={...bucketExemplars}),result}function convertLabelsAndValues(labels,value){
return isObject(labels)?{labels,value}:{value:labels,labels:{}}}function extractBucketValuesForExport(histogram){let name=`${histogram.name}_bucket`;return bucketData=>{
let acc=0;return{buckets:histogram.upperBounds.map(upperBound=>(acc+=bucketData.bucketValues[upperBound],setValuePair({le:upperBound},acc,name,bucketData.bucketExemplars?
bucketData.bucketExemplars[upperBound]:null,bucketData.labels))),data:bucketData}}}function addSumAndCountForExport(histogram){return(acc,d)=>{acc.push(...d.buckets);
let infLabel={le:"+Inf"};return acc.push(setValuePair(infLabel,d.data.count,`${histogram.name}_bucket`,d.data.bucketExemplars?d.data.bucketExemplars[-1]:null,d.
data.labels),setValuePair({},d.data.sum,`${histogram.name}_sum`,void 0,d.data.labels),setValuePair({},d.data.count,`${histogram.name}_count`,void 0,d.data.labels)),
acc}}function splayLabels(bucket){let{sharedLabels,labels,...newBucket}=bucket;for(let label of Object.keys(sharedLabels))labels[label]=sharedLabels[label];return newBucket.
labels=labels,newBucket}module.exports=Histogram2}});var require_treebase=__commonJS({"node_modules/bintrees/lib/treebase.js"(exports,module){function TreeBase(){}TreeBase.prototype.clear=function(){this._root=null,
this.size=0};TreeBase.prototype.find=function(data){for(var res=this._root;res!==null;){var c=this._comparator(data,res.data);if(c===0)return res.data;res=res.get_child(
c>0)}return null};TreeBase.prototype.findIter=function(data){for(var res=this._root,iter=this.iterator();res!==null;){var c=this._comparator(data,res.data);if(c===
0)return iter._cursor=res,iter;iter._ancestors.push(res),res=res.get_child(c>0)}return null};TreeBase.prototype.lowerBound=function(item){for(var cur=this._root,
iter=this.iterator(),cmp=this._comparator;cur!==null;){var c=cmp(item,cur.data);if(c===0)return iter._cursor=cur,iter;iter._ancestors.push(cur),cur=cur.get_child(
c>0)}for(var i=iter._ancestors.length-1;i>=0;--i)if(cur=iter._ancestors[i],cmp(item,cur.data)<0)return iter._cursor=cur,iter._ancestors.length=i,iter;return iter.
_ancestors.length=0,iter};TreeBase.prototype.upperBound=function(item){for(var iter=this.lowerBound(item),cmp=this._comparator;iter.data()!==null&&cmp(iter.data(),
item)===0;)iter.next();return iter};TreeBase.prototype.min=function(){var res=this._root;if(res===null)return null;for(;res.left!==null;)res=res.left;return res.
data};TreeBase.prototype.max=function(){var res=this._root;if(res===null)return null;for(;res.right!==null;)res=res.right;return res.data};TreeBase.prototype.iterator=
function(){return new Iterator(this)};TreeBase.prototype.each=function(cb){for(var it=this.iterator(),data;(data=it.next())!==null;)if(cb(data)===!1)return};TreeBase.
prototype.reach=function(cb){for(var it=this.iterator(),data;(data=it.prev())!==null;)if(cb(data)===!1)return};function Iterator(tree){this._tree=tree,this._ancestors=
[],this._cursor=null}Iterator.prototype.data=function(){return this._cursor!==null?this._cursor.data:null};Iterator.prototype.next=function(){if(this._cursor===
null){var root=this._tree._root;root!==null&&this._minNode(root)}else if(this._cursor.right===null){var save;do if(save=this._cursor,this._ancestors.length)this.
_cursor=this._ancestors.pop();else{this._cursor=null;break}while(this._cursor.right===save)}else this._ancestors.push(this._cursor),this._minNode(this._cursor.right);
return this._cursor!==null?this._cursor.data:null};Iterator.prototype.prev=function(){if(this._cursor===null){var root=this._tree._root;root!==null&&this._maxNode(
root)}else if(this._cursor.left===null){var save;do if(save=this._cursor,this._ancestors.length)this._cursor=this._ancestors.pop();else{this._cursor=null;break}while(this.
_cursor.left===save)}else this._ancestors.push(this._cursor),this._maxNode(this._cursor.left);return this._cursor!==null?this._cursor.data:null};Iterator.prototype.
_minNode=function(start){for(;start.left!==null;)this._ancestors.push(start),start=start.left;this._cursor=start};Iterator.prototype._maxNode=function(start){for(;start.
right!==null;)this._ancestors.push(start),start=start.right;this._cursor=start};module.exports=TreeBase}});var require_rbtree=__commonJS({"node_modules/bintrees/lib/rbtree.js"(exports,module){var TreeBase=require_treebase();function Node(data){this.data=data,this.left=
null,this.right=null,this.red=!0}Node.prototype.get_child=function(dir){return dir?this.right:this.left};Node.prototype.set_child=function(dir,val){dir?this.right=
val:this.left=val};function RBTree(comparator){this._root=null,this._comparator=comparator,this.size=0}RBTree.prototype=new TreeBase;RBTree.prototype.insert=function(data){
var ret2=!1;if(this._root===null)this._root=new Node(data),ret2=!0,this.size++;else{var head=new Node(void 0),dir=0,last=0,gp=null,ggp=head,p=null,node=this._root;
for(ggp.right=this._root;;){if(node===null?(node=new Node(data),p.set_child(dir,node),ret2=!0,this.size++):is_red(node.left)&&is_red(node.right)&&(node.red=!0,node.
left.red=!1,node.right.red=!1),is_red(node)&&is_red(p)){var dir2=ggp.right===gp;node===p.get_child(last)?ggp.set_child(dir2,single_rotate(gp,!last)):ggp.set_child(
dir2,double_rotate(gp,!last))}var cmp=this._comparator(node.data,data);if(cmp===0)break;last=dir,dir=cmp<0,gp!==null&&(ggp=gp),gp=p,p=node,node=node.get_child(dir)}
this._root=head.right}return this._root.red=!1,ret2};RBTree.prototype.remove=function(data){if(this._root===null)return!1;var head=new Node(void 0),node=head;node.
right=this._root;for(var p=null,gp=null,found=null,dir=1;node.get_child(dir)!==null;){var last=dir;gp=p,p=node,node=node.get_child(dir);var cmp=this._comparator(
data,node.data);if(dir=cmp>0,cmp===0&&(found=node),!is_red(node)&&!is_red(node.get_child(dir))){if(is_red(node.get_child(!dir))){var sr=single_rotate(node,dir);
p.set_child(last,sr),p=sr}else if(!is_red(node.get_child(!dir))){var sibling=p.get_child(!last);if(sibling!==null)if(!is_red(sibling.get_child(!last))&&!is_red(
sibling.get_child(last)))p.red=!1,sibling.red=!0,node.red=!0;else{var dir2=gp.right===p;is_red(sibling.get_child(last))?gp.set_child(dir2,double_rotate(p,last)):
is_red(sibling.get_child(!last))&&gp.set_child(dir2,single_rotate(p,last));var gpc=gp.get_child(dir2);gpc.red=!0,node.red=!0,gpc.left.red=!1,gpc.right.red=!1}}}}
return found!==null&&(found.data=node.data,p.set_child(p.right===node,node.get_child(node.left===null)),this.size--),this._root=head.right,this._root!==null&&(this.
_root.red=!1),found!==null};function is_red(node){return node!==null&&node.red}function single_rotate(root,dir){var save=root.get_child(!dir);return root.set_child(
!dir,save.get_child(dir)),save.set_child(dir,root),root.red=!0,save.red=!1,save}function double_rotate(root,dir){return root.set_child(!dir,single_rotate(root.get_child(
!dir),!dir)),single_rotate(root,dir)}module.exports=RBTree}});var require_bintree=__commonJS({"node_modules/bintrees/lib/bintree.js"(exports,module){var TreeBase=require_treebase();function Node(data){this.data=data,this.left=
null,this.right=null}Node.prototype.get_child=function(dir){return dir?this.right:this.left};Node.prototype.set_child=function(dir,val){dir?this.right=val:this.
left=val};function BinTree(comparator){this._root=null,this._comparator=comparator,this.size=0}BinTree.prototype=new TreeBase;BinTree.prototype.insert=function(data){
if(this._root===null)return this._root=new Node(data),this.size++,!0;for(var dir=0,p=null,node=this._root;;){if(node===null)return node=new Node(data),p.set_child(
dir,node),ret=!0,this.size++,!0;if(this._comparator(node.data,data)===0)return!1;dir=this._comparator(node.data,data)<0,p=node,node=node.get_child(dir)}};BinTree.
prototype.remove=function(data){if(this._root===null)return!1;var head=new Node(void 0),node=head;node.right=this._root;for(var p=null,found=null,dir=1;node.get_child(
dir)!==null;){p=node,node=node.get_child(dir);var cmp=this._comparator(data,node.data);dir=cmp>0,cmp===0&&(found=node)}return found!==null?(found.data=node.data,
p.set_child(p.right===node,node.get_child(node.left===null)),this._root=head.right,this.size--,!0):!1};module.exports=BinTree}});var require_bintrees=__commonJS({"node_modules/bintrees/index.js"(exports,module){module.exports={RBTree:require_rbtree(),BinTree:require_bintree()}}});var require_tdigest=__commonJS({"node_modules/tdigest/tdigest.js"(exports,module){var RBTree=require_bintrees().RBTree;function TDigest(delta,K,CX){this.discrete=
delta===!1,this.delta=delta||.01,this.K=K===void 0?25:K,this.CX=CX===void 0?1.1:CX,this.centroids=new RBTree(compare_centroid_means),this.nreset=0,this.reset()}
TDigest.prototype.reset=function(){this.centroids.clear(),this.n=0,this.nreset+=1,this.last_cumulate=0};TDigest.prototype.size=function(){return this.centroids.
size};TDigest.prototype.toArray=function(everything){var result=[];return everything?(this._cumulate(!0),this.centroids.each(function(c){result.push(c)})):this.
centroids.each(function(c){result.push({mean:c.mean,n:c.n})}),result};TDigest.prototype.summary=function(){var approx=this.discrete?"exact ":"approximating ",s=[
approx+this.n+" samples using "+this.size()+" centroids","min = "+this.percentile(0),"Q1  = "+this.percentile(.25),"Q2  = "+this.percentile(.5),"Q3  = "+this.percentile(
.75),"max = "+this.percentile(1)];return s.join(`
`)};function compare_centroid_means(a,b){return a.mean>b.mean?1:a.mean<b.mean?-1:0}function compare_centroid_mean_cumns(a,b){return a.mean_cumn-b.mean_cumn}TDigest.
prototype.push=function(x,n){n=n||1,x=Array.isArray(x)?x:[x];for(var i=0;i<x.length;i++)this._digest(x[i],n)};TDigest.prototype.push_centroid=function(c){c=Array.
isArray(c)?c:[c];for(var i=0;i<c.length;i++)this._digest(c[i].mean,c[i].n)};TDigest.prototype._cumulate=function(exact){if(!(this.n===this.last_cumulate||!exact&&
this.CX&&this.CX>this.n/this.last_cumulate)){var cumn=0;this.centroids.each(function(c){c.mean_cumn=cumn+c.n/2,cumn=c.cumn=cumn+c.n}),this.n=this.last_cumulate=
cumn}};TDigest.prototype.find_nearest=function(x){if(this.size()===0)return null;var iter=this.centroids.lowerBound({mean:x}),c=iter.data()===null?iter.prev():iter.
data();if(c.mean===x||this.discrete)return c;var prev=iter.prev();return prev&&Math.abs(prev.mean-x)<Math.abs(c.mean-x)?prev:c};TDigest.prototype._new_centroid=
function(x,n,cumn){var c={mean:x,n,cumn};return this.centroids.insert(c),this.n+=n,c};TDigest.prototype._addweight=function(nearest,x,n){x!==nearest.mean&&(nearest.
mean+=n*(x-nearest.mean)/(nearest.n+n)),nearest.cumn+=n,nearest.mean_cumn+=n/2,nearest.n+=n,this.n+=n};TDigest.prototype._digest=function(x,n){var min=this.centroids.
min(),max=this.centroids.max(),nearest=this.find_nearest(x);if(nearest&&nearest.mean===x)this._addweight(nearest,x,n);else if(nearest===min)this._new_centroid(x,
n,0);else if(nearest===max)this._new_centroid(x,n,this.n);else if(this.discrete)this._new_centroid(x,n,nearest.cumn);else{var p=nearest.mean_cumn/this.n,max_n=Math.
floor(4*this.n*this.delta*p*(1-p));max_n-nearest.n>=n?this._addweight(nearest,x,n):this._new_centroid(x,n,nearest.cumn)}this._cumulate(!1),!this.discrete&&this.
K&&this.size()>this.K/this.delta&&this.compress()};TDigest.prototype.bound_mean=function(x){var iter=this.centroids.upperBound({mean:x}),lower=iter.prev(),upper=lower.
mean===x?lower:iter.next();return[lower,upper]};TDigest.prototype.p_rank=function(x_or_xlist){var xs=Array.isArray(x_or_xlist)?x_or_xlist:[x_or_xlist],ps=xs.map(
this._p_rank,this);return Array.isArray(x_or_xlist)?ps:ps[0]};TDigest.prototype._p_rank=function(x){if(this.size()!==0){{if(x<this.centroids.min().mean)return 0;
if(x>this.centroids.max().mean)return 1}this._cumulate(!0);var bound=this.bound_mean(x),lower=bound[0],upper=bound[1];if(this.discrete)return lower.cumn/this.n;
var cumn=lower.mean_cumn;return lower!==upper&&(cumn+=(x-lower.mean)*(upper.mean_cumn-lower.mean_cumn)/(upper.mean-lower.mean)),cumn/this.n}};TDigest.prototype.
bound_mean_cumn=function(cumn){this.centroids._comparator=compare_centroid_mean_cumns;var iter=this.centroids.upperBound({mean_cumn:cumn});this.centroids._comparator=
compare_centroid_means;var lower=iter.prev(),upper=lower&&lower.mean_cumn===cumn?lower:iter.next();return[lower,upper]};TDigest.prototype.percentile=function(p_or_plist){
var ps=Array.isArray(p_or_plist)?p_or_plist:[p_or_plist],qs=ps.map(this._percentile,this);return Array.isArray(p_or_plist)?qs:qs[0]};TDigest.prototype._percentile=
function(p){if(this.size()!==0){this._cumulate(!0);var h=this.n*p,bound=this.bound_mean_cumn(h),lower=bound[0],upper=bound[1];return upper===lower||lower===null||
upper===null?(lower||upper).mean:this.discrete?h<=lower.cumn?lower.mean:upper.mean:lower.mean+(h-lower.mean_cumn)*(upper.mean-lower.mean)/(upper.mean_cumn-lower.
mean_cumn)}};function pop_random(choices){var idx=Math.floor(Math.random()*choices.length);return choices.splice(idx,1)[0]}TDigest.prototype.compress=function(){
if(!this.compressing){var points=this.toArray();for(this.reset(),this.compressing=!0;points.length>0;)this.push_centroid(pop_random(points));this._cumulate(!0),
this.compressing=!1}};function Digest(config){this.config=config||{},this.mode=this.config.mode||"auto",TDigest.call(this,this.mode==="cont"?config.delta:!1),this.
digest_ratio=this.config.ratio||.9,this.digest_thresh=this.config.thresh||1e3,this.n_unique=0}Digest.prototype=Object.create(TDigest.prototype);Digest.prototype.
constructor=Digest;Digest.prototype.push=function(x_or_xlist){TDigest.prototype.push.call(this,x_or_xlist),this.check_continuous()};Digest.prototype._new_centroid=
function(x,n,cumn){this.n_unique+=1,TDigest.prototype._new_centroid.call(this,x,n,cumn)};Digest.prototype._addweight=function(nearest,x,n){nearest.n===1&&(this.
n_unique-=1),TDigest.prototype._addweight.call(this,nearest,x,n)};Digest.prototype.check_continuous=function(){return this.mode!=="auto"||this.size()<this.digest_thresh?
!1:this.n_unique/this.size()>this.digest_ratio?(this.mode="cont",this.discrete=!1,this.delta=this.config.delta||.01,this.compress(),!0):!1};module.exports={TDigest,
Digest}}});var require_timeWindowQuantiles=__commonJS({"node_modules/prom-client/lib/timeWindowQuantiles.js"(exports,module){"use strict";var{TDigest}=require_tdigest(),TimeWindowQuantiles=class{constructor(maxAgeSeconds,ageBuckets){
this.maxAgeSeconds=maxAgeSeconds||0,this.ageBuckets=ageBuckets||0,this.shouldRotate=maxAgeSeconds&&ageBuckets,this.ringBuffer=Array(ageBuckets).fill(new TDigest),
this.currentBuffer=0,this.lastRotateTimestampMillis=Date.now(),this.durationBetweenRotatesMillis=maxAgeSeconds*1e3/ageBuckets||1/0}size(){return rotate.call(this).
size()}percentile(quantile){return rotate.call(this).percentile(quantile)}push(value){rotate.call(this),this.ringBuffer.forEach(bucket=>{bucket.push(value)})}reset(){
this.ringBuffer.forEach(bucket=>{bucket.reset()})}compress(){this.ringBuffer.forEach(bucket=>{bucket.compress()})}};function rotate(){let timeSinceLastRotateMillis=Date.
now()-this.lastRotateTimestampMillis;for(;timeSinceLastRotateMillis>this.durationBetweenRotatesMillis&&this.shouldRotate;)this.ringBuffer[this.currentBuffer]=new TDigest,
++this.currentBuffer>=this.ringBuffer.length&&(this.currentBuffer=0),timeSinceLastRotateMillis-=this.durationBetweenRotatesMillis,this.lastRotateTimestampMillis+=
this.durationBetweenRotatesMillis;return this.ringBuffer[this.currentBuffer]}module.exports=TimeWindowQuantiles}});var require_summary=__commonJS({"node_modules/prom-client/lib/summary.js"(exports,module){"use strict";var util=__require("util"),{getLabels,hashObject,removeLabels}=require_util(),
{validateLabel}=require_validation(),{Metric}=require_metric(),timeWindowQuantiles=require_timeWindowQuantiles(),DEFAULT_COMPRESS_COUNT=1e3,Summary=class extends Metric{constructor(config){
super(config,{percentiles:[.01,.05,.5,.9,.95,.99,.999],compressCount:DEFAULT_COMPRESS_COUNT,hashMap:{}}),this.type="summary";for(let label of this.labelNames)if(label===
"quantile")throw new Error("quantile is a reserved label keyword");this.labelNames.length===0&&(this.hashMap={[hashObject({})]:{labels:{},td:new timeWindowQuantiles(
this.maxAgeSeconds,this.ageBuckets),count:0,sum:0}})}observe(labels,value){observe.call(this,labels===0?0:labels||{})(value)}async get(){if(this.collect){let v=this.
collect();v instanceof Promise&&await v}let hashKeys=Object.keys(this.hashMap),values=[];return hashKeys.forEach(hashKey=>{let s=this.hashMap[hashKey];s&&(this.
pruneAgedBuckets&&s.td.size()===0?delete this.hashMap[hashKey]:(extractSummariesForExport(s,this.percentiles).forEach(v=>{values.push(v)}),values.push(getSumForExport(
s,this)),values.push(getCountForExport(s,this))))}),{name:this.name,help:this.help,type:this.type,values,aggregator:this.aggregator}}reset(){Object.values(this.
hashMap).forEach(s=>{s.td.reset(),s.count=0,s.sum=0})}startTimer(labels){return startTimer.call(this,labels)()}labels(...args){let labels=getLabels(this.labelNames,
args);return validateLabel(this.labelNames,labels),{observe:observe.call(this,labels),startTimer:startTimer.call(this,labels)}}remove(...args){let labels=getLabels(
this.labelNames,args);validateLabel(this.labelNames,labels),removeLabels.call(this,this.hashMap,labels,this.sortedLabelNames)}};function extractSummariesForExport(summaryOfLabels,percentiles){
return summaryOfLabels.td.compress(),percentiles.map(percentile=>{let percentileValue=summaryOfLabels.td.percentile(percentile);return{labels:Object.assign({quantile:percentile},
summaryOfLabels.labels),value:percentileValue||0}})}function getCountForExport(value,summary){return{metricName:`${summary.name}_count`,labels:value.labels,value:value.
count}}function getSumForExport(value,summary){return{metricName:`${summary.name}_sum`,labels:value.labels,value:value.sum}}function startTimer(startLabels){return()=>{
let start=process.hrtime();return endLabels=>{let delta=process.hrtime(start),value=delta[0]+delta[1]/1e9;return this.observe(Object.assign({},startLabels,endLabels),
value),value}}}function observe(labels){return value=>{let labelValuePair=convertLabelsAndValues(labels,value);if(validateLabel(this.labelNames,labels),!Number.
isFinite(labelValuePair.value))throw new TypeError(`Value is not a valid number: ${util.format(labelValuePair.value)}`);let hash2=hashObject(labelValuePair.labels,
this.sortedLabelNames),summaryOfLabel=this.hashMap[hash2];summaryOfLabel||(summaryOfLabel={labels:labelValuePair.labels,td:new timeWindowQuantiles(this.maxAgeSeconds,
this.ageBuckets),count:0,sum:0}),summaryOfLabel.td.push(labelValuePair.value),summaryOfLabel.count++,summaryOfLabel.count%this.compressCount===0&&summaryOfLabel.
td.compress(),summaryOfLabel.sum+=labelValuePair.value,this.hashMap[hash2]=summaryOfLabel}}function convertLabelsAndValues(labels,value){return value===void 0?{
value:labels,labels:{}}:{labels,value}}module.exports=Summary}});var require_pushgateway=__commonJS({"node_modules/prom-client/lib/pushgateway.js"(exports,module){"use strict";var url2=__require("url"),http2=__require("http"),
https=__require("https"),{gzipSync}=__require("zlib"),{globalRegistry}=require_registry(),Pushgateway=class{constructor(gatewayUrl,options,registry){registry||(registry=
globalRegistry),this.registry=registry,this.gatewayUrl=gatewayUrl;let{requireJobName,...requestOptions}={requireJobName:!0,...options};this.requireJobName=requireJobName,
this.requestOptions=requestOptions}pushAdd(params={}){if(this.requireJobName&&!params.jobName)throw new Error("Missing jobName parameter");return useGateway.call(
this,"POST",params.jobName,params.groupings)}push(params={}){if(this.requireJobName&&!params.jobName)throw new Error("Missing jobName parameter");return useGateway.
call(this,"PUT",params.jobName,params.groupings)}delete(params={}){if(this.requireJobName&&!params.jobName)throw new Error("Missing jobName parameter");return useGateway.
call(this,"DELETE",params.jobName,params.groupings)}};async function useGateway(method,job,groupings){let gatewayUrlParsed=url2.parse(this.gatewayUrl),gatewayUrlPath=gatewayUrlParsed.
pathname&&gatewayUrlParsed.pathname!=="/"?gatewayUrlParsed.pathname:"",jobPath=job?`/job/${encodeURIComponent(job)}${generateGroupings(groupings)}`:"",path2=`${gatewayUrlPath}\
/metrics${jobPath}`,target=url2.resolve(this.gatewayUrl,path2),requestParams=url2.parse(target),httpModule=isHttps(requestParams.href)?https:http2,options=Object.
assign(requestParams,this.requestOptions,{method});return new Promise((resolve,reject)=>{method==="DELETE"&&options.headers&&delete options.headers["Content-Enc\
oding"];let req=httpModule.request(options,resp=>{let body="";resp.setEncoding("utf8"),resp.on("data",chunk=>{body+=chunk}),resp.on("end",()=>{resp.statusCode>=
400?reject(new Error(`push failed with status ${resp.statusCode}, ${body}`)):resolve({resp,body})})});req.on("error",err=>{reject(err)}),req.on("timeout",()=>{req.
destroy(new Error("Pushgateway request timed out"))}),method!=="DELETE"?this.registry.metrics().then(metrics=>{options.headers&&options.headers["Content-Encodin\
g"]==="gzip"&&(metrics=gzipSync(metrics)),req.write(metrics),req.end()}).catch(err=>{reject(err)}):req.end()})}function generateGroupings(groupings){return groupings?
Object.keys(groupings).map(key=>`/${encodeURIComponent(key)}/${encodeURIComponent(groupings[key])}`).join(""):""}function isHttps(href){return href.search(/^https/)!==
-1}module.exports=Pushgateway}});var require_bucketGenerators=__commonJS({"node_modules/prom-client/lib/bucketGenerators.js"(exports){"use strict";exports.linearBuckets=(start,width,count)=>{if(count<
1)throw new Error("Linear buckets needs a positive count");let buckets=new Array(count);for(let i=0;i<count;i++)buckets[i]=start+i*width;return buckets};exports.
exponentialBuckets=(start,factor,count)=>{if(start<=0)throw new Error("Exponential buckets needs a positive start");if(count<1)throw new Error("Exponential buck\
ets needs a positive count");if(factor<=1)throw new Error("Exponential buckets needs a factor greater than 1");let buckets=new Array(count);for(let i=0;i<count;i++)
buckets[i]=start,start*=factor;return buckets}}});var require_types=__commonJS({"node_modules/@opentelemetry/api/dist/diag/types.cjs"(exports){var DiagLogLevel=(function(DiagLogLevel2){return DiagLogLevel2[DiagLogLevel2.
NONE=0]="NONE",DiagLogLevel2[DiagLogLevel2.ERROR=30]="ERROR",DiagLogLevel2[DiagLogLevel2.WARN=50]="WARN",DiagLogLevel2[DiagLogLevel2.INFO=60]="INFO",DiagLogLevel2[DiagLogLevel2.
DEBUG=70]="DEBUG",DiagLogLevel2[DiagLogLevel2.VERBOSE=80]="VERBOSE",DiagLogLevel2[DiagLogLevel2.ALL=9999]="ALL",DiagLogLevel2})({});exports.DiagLogLevel=DiagLogLevel}});var require_version=__commonJS({"node_modules/@opentelemetry/api/dist/version.cjs"(exports){var VERSION="1.10.0";exports.VERSION=VERSION}});var require_semver=__commonJS({"node_modules/@opentelemetry/api/dist/internal/semver.cjs"(exports){var require_version3=require_version(),re=/^(\d+)\.(\d+)\.(\d+)(-(.+))?$/;
function _makeCompatibilityCheck(ownVersion){let acceptedVersions=new Set([ownVersion]),rejectedVersions=new Set,myVersionMatch=ownVersion.match(re);if(!myVersionMatch)
return()=>!1;let ownVersionParsed={major:+myVersionMatch[1],minor:+myVersionMatch[2],patch:+myVersionMatch[3],prerelease:myVersionMatch[4]};if(ownVersionParsed.
prerelease!=null)return function(globalVersion){return globalVersion===ownVersion};function _reject(v){return rejectedVersions.add(v),!1}function _accept(v){return acceptedVersions.
add(v),!0}return function(globalVersion){if(acceptedVersions.has(globalVersion))return!0;if(rejectedVersions.has(globalVersion))return!1;let globalVersionMatch=globalVersion.
match(re);if(!globalVersionMatch)return _reject(globalVersion);let globalVersionParsed={major:+globalVersionMatch[1],minor:+globalVersionMatch[2],patch:+globalVersionMatch[3],
prerelease:globalVersionMatch[4]};return globalVersionParsed.prerelease!=null||ownVersionParsed.major!==globalVersionParsed.major?_reject(globalVersion):ownVersionParsed.
major===0?ownVersionParsed.minor===globalVersionParsed.minor&&ownVersionParsed.patch<=globalVersionParsed.patch?_accept(globalVersion):_reject(globalVersion):ownVersionParsed.
minor<=globalVersionParsed.minor?_accept(globalVersion):_reject(globalVersion)}}var isCompatible=_makeCompatibilityCheck(require_version3.VERSION);exports._makeCompatibilityCheck=
_makeCompatibilityCheck;exports.isCompatible=isCompatible}});var require_global_utils=__commonJS({"node_modules/@opentelemetry/api/dist/internal/global-utils.cjs"(exports){var require_version3=require_version(),require_semver2=require_semver(),
major=require_version3.VERSION.split(".")[0],GLOBAL_OPENTELEMETRY_API_KEY=Symbol.for(`opentelemetry.js.api.${major}`),_global=typeof globalThis=="object"?globalThis:
typeof self=="object"?self:typeof window=="object"?window:typeof global=="object"?global:{};function _makeGlobalApi(){return Object.defineProperty({},"version",
{value:require_version3.VERSION,enumerable:!0,writable:!1,configurable:!1})}function registerGlobal(type,instance,diag,allowOverride=!1){var _global$GLOBAL_OPENTE;
let api=_global[GLOBAL_OPENTELEMETRY_API_KEY]=(_global$GLOBAL_OPENTE=_global[GLOBAL_OPENTELEMETRY_API_KEY])!==null&&_global$GLOBAL_OPENTE!==void 0?_global$GLOBAL_OPENTE:
_makeGlobalApi();if(!allowOverride&&api[type]){let err=new Error(`@opentelemetry/api: Attempted duplicate registration of API: ${type}`);return diag.error(err.stack||
err.message),!1}if(api.version!=="1.10.0"){let err=new Error(`@opentelemetry/api: Registration of version v${api.version} for ${type} does not match previously \
registered API v${require_version3.VERSION}`);return diag.error(err.stack||err.message),!1}return api[type]=instance,diag.debug(`@opentelemetry/api: Registered \
a global for ${type} v${require_version3.VERSION}.`),!0}var _compatibleGlobalApi;function getGlobal(type){let api=_global[GLOBAL_OPENTELEMETRY_API_KEY];if(api!=
null){if(api!==_compatibleGlobalApi){if(!api.version||!require_semver2.isCompatible(api.version))return;_compatibleGlobalApi=api}return api[type]}}function unregisterGlobal(type,diag){
diag.debug(`@opentelemetry/api: Unregistering a global for ${type} v${require_version3.VERSION}.`);let api=_global[GLOBAL_OPENTELEMETRY_API_KEY];api&&delete api[type]}
exports.getGlobal=getGlobal;exports.registerGlobal=registerGlobal;exports.unregisterGlobal=unregisterGlobal}});var require_ComponentLogger=__commonJS({"node_modules/@opentelemetry/api/dist/diag/ComponentLogger.cjs"(exports){var require_global_utils2=require_global_utils(),
DiagComponentLogger=class{constructor(props){this._namespace=props.namespace||"DiagComponentLogger"}debug(...args){return logProxy("debug",this._namespace,args)}error(...args){
return logProxy("error",this._namespace,args)}info(...args){return logProxy("info",this._namespace,args)}warn(...args){return logProxy("warn",this._namespace,args)}verbose(...args){
return logProxy("verbose",this._namespace,args)}};function logProxy(funcName,namespace,args){let logger=require_global_utils2.getGlobal("diag");if(logger)return logger[funcName](
namespace,...args)}exports.DiagComponentLogger=DiagComponentLogger}});var require_logLevelLogger=__commonJS({"node_modules/@opentelemetry/api/dist/diag/internal/logLevelLogger.cjs"(exports){require_types();function createLogLevelDiagLogger(maxLevel,logger){
maxLevel<0?maxLevel=0:maxLevel>9999&&(maxLevel=9999),logger=logger||{};function _filterFunc(funcName,theLevel){let theFunc=logger[funcName];return typeof theFunc==
"function"&&maxLevel>=theLevel?theFunc.bind(logger):function(){}}return{error:_filterFunc("error",30),warn:_filterFunc("warn",50),info:_filterFunc("info",60),debug:_filterFunc(
"debug",70),verbose:_filterFunc("verbose",80)}}exports.createLogLevelDiagLogger=createLogLevelDiagLogger}});var require_diag=__commonJS({"node_modules/@opentelemetry/api/dist/api/diag.cjs"(exports){var require_global_utils2=require_global_utils(),require_ComponentLogger2=require_ComponentLogger();
require_types();var require_logLevelLogger2=require_logLevelLogger(),API_NAME="diag",DiagAPI=class DiagAPI2{static instance(){return this._instance||(this._instance=
new DiagAPI2),this._instance}constructor(){function _logProxy(funcName){return function(...args){let logger=require_global_utils2.getGlobal("diag");if(logger)return logger[funcName](
...args)}}let self2=this,setLogger=(logger,optionsOrLogLevel={logLevel:60})=>{var _optionsOrLogLevel$lo;if(logger===self2){var _err$stack;let err=new Error("Can\
not use diag as the logger for itself. Please use a DiagLogger implementation like ConsoleDiagLogger or a custom implementation");return self2.error((_err$stack=
err.stack)!==null&&_err$stack!==void 0?_err$stack:err.message),!1}typeof optionsOrLogLevel=="number"&&(optionsOrLogLevel={logLevel:optionsOrLogLevel});let oldLogger=require_global_utils2.
getGlobal("diag"),newLogger=require_logLevelLogger2.createLogLevelDiagLogger((_optionsOrLogLevel$lo=optionsOrLogLevel.logLevel)!==null&&_optionsOrLogLevel$lo!==
void 0?_optionsOrLogLevel$lo:60,logger);if(oldLogger&&!optionsOrLogLevel.suppressOverrideMessage){var _Error$stack;let stack=(_Error$stack=new Error().stack)!==
null&&_Error$stack!==void 0?_Error$stack:"<failed to generate stacktrace>";oldLogger.warn(`Current logger will be overwritten from ${stack}`),newLogger.warn(`Cu\
rrent logger will overwrite one already registered from ${stack}`)}return require_global_utils2.registerGlobal("diag",newLogger,self2,!0)};self2.setLogger=setLogger,
self2.disable=()=>{require_global_utils2.unregisterGlobal(API_NAME,self2)},self2.createComponentLogger=options=>new require_ComponentLogger2.DiagComponentLogger(
options),self2.verbose=_logProxy("verbose"),self2.debug=_logProxy("debug"),self2.info=_logProxy("info"),self2.warn=_logProxy("warn"),self2.error=_logProxy("erro\
r")}};exports.DiagAPI=DiagAPI}});var require_baggage_impl=__commonJS({"node_modules/@opentelemetry/api/dist/baggage/internal/baggage-impl.cjs"(exports){var BaggageImpl=class BaggageImpl2{constructor(entries){
this._entries=entries?new Map(entries):new Map}getEntry(key){let entry=this._entries.get(key);if(entry)return Object.assign({},entry)}getAllEntries(){return Array.
from(this._entries.entries())}setEntry(key,entry){let newBaggage=new BaggageImpl2(this._entries);return newBaggage._entries.set(key,entry),newBaggage}removeEntry(key){
let newBaggage=new BaggageImpl2(this._entries);return newBaggage._entries.delete(key),newBaggage}removeEntries(...keys){let newBaggage=new BaggageImpl2(this._entries);
for(let key of keys)newBaggage._entries.delete(key);return newBaggage}clear(){return new BaggageImpl2}};exports.BaggageImpl=BaggageImpl}});var require_symbol=__commonJS({"node_modules/@opentelemetry/api/dist/baggage/internal/symbol.cjs"(exports){var baggageEntryMetadataSymbol=Symbol("BaggageEntryMe\
tadata");exports.baggageEntryMetadataSymbol=baggageEntryMetadataSymbol}});var require_utils=__commonJS({"node_modules/@opentelemetry/api/dist/baggage/utils.cjs"(exports){var require_diag2=require_diag(),require_baggage_impl2=require_baggage_impl(),
require_symbol2=require_symbol(),diag=require_diag2.DiagAPI.instance();function createBaggage(entries={}){return new require_baggage_impl2.BaggageImpl(new Map(Object.
entries(entries)))}function baggageEntryMetadataFromString(str){return typeof str!="string"&&(diag.error(`Cannot create baggage metadata from unknown type: ${typeof str}`),
str=""),{__TYPE__:require_symbol2.baggageEntryMetadataSymbol,toString(){return str}}}exports.baggageEntryMetadataFromString=baggageEntryMetadataFromString;exports.
createBaggage=createBaggage}});var require_context=__commonJS({"node_modules/@opentelemetry/api/dist/context/context.cjs"(exports){function createContextKey(description){return Symbol.for(description)}
var ROOT_CONTEXT=new class BaseContext{constructor(parentContext){let self2=this;self2._currentContext=parentContext?new Map(parentContext):new Map,self2.getValue=
key=>self2._currentContext.get(key),self2.setValue=(key,value)=>{let context=new BaseContext(self2._currentContext);return context._currentContext.set(key,value),
context},self2.deleteValue=key=>{let context=new BaseContext(self2._currentContext);return context._currentContext.delete(key),context}}};exports.ROOT_CONTEXT=ROOT_CONTEXT;
exports.createContextKey=createContextKey}});var require_consoleLogger=__commonJS({"node_modules/@opentelemetry/api/dist/diag/consoleLogger.cjs"(exports){var consoleMap=[{n:"error",c:"error"},{n:"warn",c:"\
warn"},{n:"info",c:"info"},{n:"debug",c:"debug"},{n:"verbose",c:"trace"}],_originalConsoleMethods={};if(typeof console<"u")for(let key of["error","warn","info",
"debug","trace","log"])typeof console[key]=="function"&&(_originalConsoleMethods[key]=console[key]);var DiagConsoleLogger=class{constructor(){function _consoleFunc(funcName){
return function(...args){let theFunc=_originalConsoleMethods[funcName];if(typeof theFunc!="function"&&(theFunc=_originalConsoleMethods.log),typeof theFunc!="fun\
ction"&&console&&(theFunc=console[funcName],typeof theFunc!="function"&&(theFunc=console.log)),typeof theFunc=="function")return theFunc.apply(console,args)}}for(let i=0;i<
consoleMap.length;i++)this[consoleMap[i].n]=_consoleFunc(consoleMap[i].c)}};exports.DiagConsoleLogger=DiagConsoleLogger;exports._originalConsoleMethods=_originalConsoleMethods}});var require_NoopMeter=__commonJS({"node_modules/@opentelemetry/api/dist/metrics/NoopMeter.cjs"(exports){var NoopMeter=class{constructor(){}createGauge(_name,_options){
return NOOP_GAUGE_METRIC}createHistogram(_name,_options){return NOOP_HISTOGRAM_METRIC}createCounter(_name,_options){return NOOP_COUNTER_METRIC}createUpDownCounter(_name,_options){
return NOOP_UP_DOWN_COUNTER_METRIC}createObservableGauge(_name,_options){return NOOP_OBSERVABLE_GAUGE_METRIC}createObservableCounter(_name,_options){return NOOP_OBSERVABLE_COUNTER_METRIC}createObservableUpDownCounter(_name,_options){
return NOOP_OBSERVABLE_UP_DOWN_COUNTER_METRIC}addBatchObservableCallback(_callback,_observables){}removeBatchObservableCallback(_callback){}},NoopMetric=class{},
NoopCounterMetric=class extends NoopMetric{add(_value,_attributes){}},NoopUpDownCounterMetric=class extends NoopMetric{add(_value,_attributes){}},NoopGaugeMetric=class extends NoopMetric{record(_value,_attributes){}},
NoopHistogramMetric=class extends NoopMetric{record(_value,_attributes){}},NoopObservableMetric=class{addCallback(_callback){}removeCallback(_callback){}},NoopObservableCounterMetric=class extends NoopObservableMetric{},
NoopObservableGaugeMetric=class extends NoopObservableMetric{},NoopObservableUpDownCounterMetric=class extends NoopObservableMetric{},NOOP_METER=new NoopMeter,NOOP_COUNTER_METRIC=new NoopCounterMetric,
NOOP_GAUGE_METRIC=new NoopGaugeMetric,NOOP_HISTOGRAM_METRIC=new NoopHistogramMetric,NOOP_UP_DOWN_COUNTER_METRIC=new NoopUpDownCounterMetric,NOOP_OBSERVABLE_COUNTER_METRIC=new NoopObservableCounterMetric,
NOOP_OBSERVABLE_GAUGE_METRIC=new NoopObservableGaugeMetric,NOOP_OBSERVABLE_UP_DOWN_COUNTER_METRIC=new NoopObservableUpDownCounterMetric;function createNoopMeter(){
return NOOP_METER}exports.NOOP_COUNTER_METRIC=NOOP_COUNTER_METRIC;exports.NOOP_GAUGE_METRIC=NOOP_GAUGE_METRIC;exports.NOOP_HISTOGRAM_METRIC=NOOP_HISTOGRAM_METRIC;
exports.NOOP_METER=NOOP_METER;exports.NOOP_OBSERVABLE_COUNTER_METRIC=NOOP_OBSERVABLE_COUNTER_METRIC;exports.NOOP_OBSERVABLE_GAUGE_METRIC=NOOP_OBSERVABLE_GAUGE_METRIC;
exports.NOOP_OBSERVABLE_UP_DOWN_COUNTER_METRIC=NOOP_OBSERVABLE_UP_DOWN_COUNTER_METRIC;exports.NOOP_UP_DOWN_COUNTER_METRIC=NOOP_UP_DOWN_COUNTER_METRIC;exports.NoopCounterMetric=
NoopCounterMetric;exports.NoopGaugeMetric=NoopGaugeMetric;exports.NoopHistogramMetric=NoopHistogramMetric;exports.NoopMeter=NoopMeter;exports.NoopMetric=NoopMetric;
exports.NoopObservableCounterMetric=NoopObservableCounterMetric;exports.NoopObservableGaugeMetric=NoopObservableGaugeMetric;exports.NoopObservableMetric=NoopObservableMetric;
exports.NoopObservableUpDownCounterMetric=NoopObservableUpDownCounterMetric;exports.NoopUpDownCounterMetric=NoopUpDownCounterMetric;exports.createNoopMeter=createNoopMeter}});var require_Metric=__commonJS({"node_modules/@opentelemetry/api/dist/metrics/Metric.cjs"(exports){var ValueType=(function(ValueType2){return ValueType2[ValueType2.
INT=0]="INT",ValueType2[ValueType2.DOUBLE=1]="DOUBLE",ValueType2})({});exports.ValueType=ValueType}});var require_NoopLogger=__commonJS({"node_modules/@opentelemetry/api/dist/logs/NoopLogger.cjs"(exports){var NoopLogger=class{emit(_logRecord){}enabled(){return!1}},
NOOP_LOGGER=new NoopLogger;function createNoopLogger(){return NOOP_LOGGER}exports.NOOP_LOGGER=NOOP_LOGGER;exports.NoopLogger=NoopLogger;exports.createNoopLogger=
createNoopLogger}});var require_LogRecord=__commonJS({"node_modules/@opentelemetry/api/dist/logs/LogRecord.cjs"(exports){var SeverityNumber=(function(SeverityNumber2){return SeverityNumber2[SeverityNumber2.
UNSPECIFIED=0]="UNSPECIFIED",SeverityNumber2[SeverityNumber2.TRACE=1]="TRACE",SeverityNumber2[SeverityNumber2.TRACE2=2]="TRACE2",SeverityNumber2[SeverityNumber2.
TRACE3=3]="TRACE3",SeverityNumber2[SeverityNumber2.TRACE4=4]="TRACE4",SeverityNumber2[SeverityNumber2.DEBUG=5]="DEBUG",SeverityNumber2[SeverityNumber2.DEBUG2=6]=
"DEBUG2",SeverityNumber2[SeverityNumber2.DEBUG3=7]="DEBUG3",SeverityNumber2[SeverityNumber2.DEBUG4=8]="DEBUG4",SeverityNumber2[SeverityNumber2.INFO=9]="INFO",SeverityNumber2[SeverityNumber2.
INFO2=10]="INFO2",SeverityNumber2[SeverityNumber2.INFO3=11]="INFO3",SeverityNumber2[SeverityNumber2.INFO4=12]="INFO4",SeverityNumber2[SeverityNumber2.WARN=13]="\
WARN",SeverityNumber2[SeverityNumber2.WARN2=14]="WARN2",SeverityNumber2[SeverityNumber2.WARN3=15]="WARN3",SeverityNumber2[SeverityNumber2.WARN4=16]="WARN4",SeverityNumber2[SeverityNumber2.
ERROR=17]="ERROR",SeverityNumber2[SeverityNumber2.ERROR2=18]="ERROR2",SeverityNumber2[SeverityNumber2.ERROR3=19]="ERROR3",SeverityNumber2[SeverityNumber2.ERROR4=
20]="ERROR4",SeverityNumber2[SeverityNumber2.FATAL=21]="FATAL",SeverityNumber2[SeverityNumber2.FATAL2=22]="FATAL2",SeverityNumber2[SeverityNumber2.FATAL3=23]="F\
ATAL3",SeverityNumber2[SeverityNumber2.FATAL4=24]="FATAL4",SeverityNumber2})({});exports.SeverityNumber=SeverityNumber}});var require_TextMapPropagator=__commonJS({"node_modules/@opentelemetry/api/dist/propagation/TextMapPropagator.cjs"(exports){var defaultTextMapGetter={get(carrier,key){
if(carrier!=null)return carrier[key]},keys(carrier){return carrier==null?[]:Object.keys(carrier)}},defaultTextMapSetter={set(carrier,key,value){carrier!=null&&(carrier[key]=
value)}};exports.defaultTextMapGetter=defaultTextMapGetter;exports.defaultTextMapSetter=defaultTextMapSetter}});var require_trace_flags=__commonJS({"node_modules/@opentelemetry/api/dist/trace/trace_flags.cjs"(exports){var TraceFlags=(function(TraceFlags2){return TraceFlags2[TraceFlags2.
NONE=0]="NONE",TraceFlags2[TraceFlags2.SAMPLED=1]="SAMPLED",TraceFlags2})({});exports.TraceFlags=TraceFlags}});var require_invalid_span_constants=__commonJS({"node_modules/@opentelemetry/api/dist/trace/invalid-span-constants.cjs"(exports){require_trace_flags();var INVALID_SPANID="\
0000000000000000",INVALID_TRACEID="00000000000000000000000000000000",INVALID_SPAN_CONTEXT={traceId:INVALID_TRACEID,spanId:INVALID_SPANID,traceFlags:0};exports.INVALID_SPANID=
INVALID_SPANID;exports.INVALID_SPAN_CONTEXT=INVALID_SPAN_CONTEXT;exports.INVALID_TRACEID=INVALID_TRACEID}});var require_NonRecordingSpan=__commonJS({"node_modules/@opentelemetry/api/dist/trace/NonRecordingSpan.cjs"(exports){var require_invalid_span_constants2=require_invalid_span_constants(),
NonRecordingSpan=class{constructor(spanContext=require_invalid_span_constants2.INVALID_SPAN_CONTEXT){this._spanContext=spanContext}spanContext(){return this._spanContext}setAttribute(_key,_value){
return this}setAttributes(_attributes){return this}addEvent(_name,_attributes){return this}addLink(_link){return this}addLinks(_links){return this}setStatus(_status){
return this}updateName(_name){return this}end(_endTime){}isRecording(){return!1}recordException(_exception,_time){}};exports.NonRecordingSpan=NonRecordingSpan}});var require_spancontext_utils=__commonJS({"node_modules/@opentelemetry/api/dist/trace/spancontext-utils.cjs"(exports){require_invalid_span_constants();var require_NonRecordingSpan2=require_NonRecordingSpan(),
isHex=new Uint8Array([0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,1,1,1,1,1,1,1,0,0,0,0,0,0,0,1,1,1,1,
1,1,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,0,1,1,1,1,1,1]);function isValidHex(id,length){if(typeof id!="string"||id.length!==length)return!1;let r=0;
for(let i=0;i<id.length;i+=4)r+=(isHex[id.charCodeAt(i)]|0)+(isHex[id.charCodeAt(i+1)]|0)+(isHex[id.charCodeAt(i+2)]|0)+(isHex[id.charCodeAt(i+3)]|0);return r===
length}function isValidTraceId(traceId){return isValidHex(traceId,32)&&traceId!=="00000000000000000000000000000000"}function isValidSpanId(spanId){return isValidHex(
spanId,16)&&spanId!=="0000000000000000"}function isSpanContextValid(spanContext){return isValidTraceId(spanContext.traceId)&&isValidSpanId(spanContext.spanId)}function wrapSpanContext(spanContext){
return new require_NonRecordingSpan2.NonRecordingSpan(spanContext)}exports.isSpanContextValid=isSpanContextValid;exports.isValidSpanId=isValidSpanId;exports.isValidTraceId=
isValidTraceId;exports.wrapSpanContext=wrapSpanContext}});var require_NoopContextManager=__commonJS({"node_modules/@opentelemetry/api/dist/context/NoopContextManager.cjs"(exports){var require_context3=require_context(),
NoopContextManager=class{active(){return require_context3.ROOT_CONTEXT}with(_context,fn,thisArg,...args){return fn.call(thisArg,...args)}bind(_context,target){return target}enable(){
return this}disable(){return this}attach(_context){return{dispose(){}}}};exports.NoopContextManager=NoopContextManager}});var require_context2=__commonJS({"node_modules/@opentelemetry/api/dist/api/context.cjs"(exports){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),
require_NoopContextManager2=require_NoopContextManager(),API_NAME="context",NOOP_CONTEXT_MANAGER=new require_NoopContextManager2.NoopContextManager,NOOP_TOKEN=Object.
freeze({dispose:()=>{}}),ContextAPI=class ContextAPI2{constructor(){this._attachUnsupportedWarned=!1}static getInstance(){return this._instance||(this._instance=
new ContextAPI2),this._instance}setGlobalContextManager(contextManager){return require_global_utils2.registerGlobal(API_NAME,contextManager,require_diag2.DiagAPI.
instance())}active(){return this._getContextManager().active()}with(context,fn,thisArg,...args){return this._getContextManager().with(context,fn,thisArg,...args)}bind(context,target){
return this._getContextManager().bind(context,target)}attach(context){let contextManager=this._getContextManager();return contextManager.attach?contextManager.attach(
context):(this._attachUnsupportedWarned||(this._attachUnsupportedWarned=!0,require_diag2.DiagAPI.instance().warn("The current ContextManager does not implement \
attach(). The context will not be attached. Use a ContextManager that supports attach() (e.g. AsyncLocalStorageContextManager) or use with()/bind() instead.")),
NOOP_TOKEN)}_getContextManager(){return require_global_utils2.getGlobal(API_NAME)||NOOP_CONTEXT_MANAGER}disable(){this._getContextManager().disable(),require_global_utils2.
unregisterGlobal(API_NAME,require_diag2.DiagAPI.instance())}};exports.ContextAPI=ContextAPI}});var require_context_utils=__commonJS({"node_modules/@opentelemetry/api/dist/trace/context-utils.cjs"(exports){var require_context3=require_context(),require_context$1=require_context2(),
require_NonRecordingSpan2=require_NonRecordingSpan(),SPAN_KEY=require_context3.createContextKey("OpenTelemetry Context Key SPAN");function getSpan(context){return context.
getValue(SPAN_KEY)||void 0}function getActiveSpan(){return getSpan(require_context$1.ContextAPI.getInstance().active())}function setSpan(context,span){return context.
setValue(SPAN_KEY,span)}function deleteSpan(context){return context.deleteValue(SPAN_KEY)}function setSpanContext(context,spanContext){return setSpan(context,new require_NonRecordingSpan2.
NonRecordingSpan(spanContext))}function getSpanContext(context){var _getSpan;return(_getSpan=getSpan(context))===null||_getSpan===void 0?void 0:_getSpan.spanContext()}
exports.deleteSpan=deleteSpan;exports.getActiveSpan=getActiveSpan;exports.getSpan=getSpan;exports.getSpanContext=getSpanContext;exports.setSpan=setSpan;exports.
setSpanContext=setSpanContext}});var require_NoopTracer=__commonJS({"node_modules/@opentelemetry/api/dist/trace/NoopTracer.cjs"(exports){var require_context3=require_context2(),require_NonRecordingSpan2=require_NonRecordingSpan(),
require_context_utils2=require_context_utils(),require_spancontext_utils2=require_spancontext_utils(),contextApi=require_context3.ContextAPI.getInstance(),NoopTracer=class{startSpan(name,options,context=contextApi.
active()){if(options?.root)return new require_NonRecordingSpan2.NonRecordingSpan;let parentFromContext=context&&require_context_utils2.getSpanContext(context);return isSpanContext(
parentFromContext)&&require_spancontext_utils2.isSpanContextValid(parentFromContext)?new require_NonRecordingSpan2.NonRecordingSpan(parentFromContext):new require_NonRecordingSpan2.
NonRecordingSpan}startActiveSpan(name,arg2,arg3,arg4){var _ctx;let opts,ctx,fn;if(arguments.length<2)return;arguments.length===2?fn=arg2:arguments.length===3?(opts=
arg2,fn=arg3):(opts=arg2,ctx=arg3,fn=arg4);let parentContext=(_ctx=ctx)!==null&&_ctx!==void 0?_ctx:contextApi.active(),span=this.startSpan(name,opts,parentContext),
contextWithSpanSet=require_context_utils2.setSpan(parentContext,span);return contextApi.with(contextWithSpanSet,fn,void 0,span)}};function isSpanContext(spanContext){
return spanContext!==null&&typeof spanContext=="object"&&"spanId"in spanContext&&typeof spanContext.spanId=="string"&&"traceId"in spanContext&&typeof spanContext.
traceId=="string"&&"traceFlags"in spanContext&&typeof spanContext.traceFlags=="number"}exports.NoopTracer=NoopTracer}});var require_ProxyTracer=__commonJS({"node_modules/@opentelemetry/api/dist/trace/ProxyTracer.cjs"(exports){var NOOP_TRACER=new(require_NoopTracer()).NoopTracer,ProxyTracer=class{constructor(provider,name,version2,options){
this._provider=provider,this.name=name,this.version=version2,this.options=options}startSpan(name,options,context){return this._getTracer().startSpan(name,options,
context)}startActiveSpan(_name,_options,_context,_fn){let tracer=this._getTracer();return Reflect.apply(tracer.startActiveSpan,tracer,arguments)}_getTracer(){if(this.
_delegate)return this._delegate;let tracer=this._provider.getDelegateTracer(this.name,this.version,this.options);return tracer?(this._delegate=tracer,this._delegate):
NOOP_TRACER}};exports.ProxyTracer=ProxyTracer}});var require_span_kind=__commonJS({"node_modules/@opentelemetry/api/dist/trace/span_kind.cjs"(exports){var SpanKind=(function(SpanKind2){return SpanKind2[SpanKind2.
INTERNAL=0]="INTERNAL",SpanKind2[SpanKind2.SERVER=1]="SERVER",SpanKind2[SpanKind2.CLIENT=2]="CLIENT",SpanKind2[SpanKind2.PRODUCER=3]="PRODUCER",SpanKind2[SpanKind2.
CONSUMER=4]="CONSUMER",SpanKind2})({});exports.SpanKind=SpanKind}});var require_status=__commonJS({"node_modules/@opentelemetry/api/dist/trace/status.cjs"(exports){var SpanStatusCode=(function(SpanStatusCode2){return SpanStatusCode2[SpanStatusCode2.
UNSET=0]="UNSET",SpanStatusCode2[SpanStatusCode2.OK=1]="OK",SpanStatusCode2[SpanStatusCode2.ERROR=2]="ERROR",SpanStatusCode2})({});exports.SpanStatusCode=SpanStatusCode}});var require_tracestate_validators=__commonJS({"node_modules/@opentelemetry/api/dist/trace/internal/tracestate-validators.cjs"(exports){var VALID_KEY_CHAR_RANGE="\
[_0-9a-z-*/]",VALID_KEY_REGEX=new RegExp(`^(?:${`[a-z]${VALID_KEY_CHAR_RANGE}{0,255}`}|${`[a-z0-9]${VALID_KEY_CHAR_RANGE}{0,240}@[a-z]${VALID_KEY_CHAR_RANGE}{0,\
13}`})$`),VALID_VALUE_BASE_REGEX=/^[ -~]{0,255}[!-~]$/,INVALID_VALUE_COMMA_EQUAL_REGEX=/,|=/;function validateKey(key){return VALID_KEY_REGEX.test(key)}function validateValue(value){
return VALID_VALUE_BASE_REGEX.test(value)&&!INVALID_VALUE_COMMA_EQUAL_REGEX.test(value)}exports.validateKey=validateKey;exports.validateValue=validateValue}});var require_tracestate_impl=__commonJS({"node_modules/@opentelemetry/api/dist/trace/internal/tracestate-impl.cjs"(exports){var require_tracestate_validators2=require_tracestate_validators(),
MAX_TRACE_STATE_ITEMS=32,MAX_TRACE_STATE_LEN=512,LIST_MEMBERS_SEPARATOR=",",LIST_MEMBER_KEY_VALUE_SPLITTER="=",TraceStateImpl=class TraceStateImpl2{constructor(rawTraceState){
this._internalState=new Map,rawTraceState&&this._parse(rawTraceState)}set(key,value){let currValue=this._internalState.get(key),newLength=this.serialize().length;
if(typeof currValue=="string")newLength+=value.length-currValue.length;else{if(this._internalState.size>=MAX_TRACE_STATE_ITEMS)return this;newLength+=key.length+
value.length+(this._internalState.size>0?2:1)}if(newLength>MAX_TRACE_STATE_LEN)return this;let traceState=this._clone();return traceState._internalState.has(key)&&
traceState._internalState.delete(key),traceState._internalState.set(key,value),traceState}unset(key){let traceState=this._clone();return traceState._internalState.
delete(key),traceState}get(key){return this._internalState.get(key)}serialize(){return Array.from(this._internalState.keys()).reduceRight((agg,key)=>(agg.push(key+
LIST_MEMBER_KEY_VALUE_SPLITTER+this.get(key)),agg),[]).join(LIST_MEMBERS_SEPARATOR)}_parse(rawTraceState){rawTraceState.length>MAX_TRACE_STATE_LEN||(this._internalState=
rawTraceState.split(LIST_MEMBERS_SEPARATOR).reduceRight((agg,part)=>{let listMember=part.trim(),i=listMember.indexOf(LIST_MEMBER_KEY_VALUE_SPLITTER);if(i!==-1){
let key=listMember.slice(0,i),value=listMember.slice(i+1,part.length);require_tracestate_validators2.validateKey(key)&&require_tracestate_validators2.validateValue(
value)&&agg.set(key,value)}return agg},new Map),this._internalState.size>MAX_TRACE_STATE_ITEMS&&(this._internalState=new Map(Array.from(this._internalState.entries()).
reverse().slice(0,MAX_TRACE_STATE_ITEMS))))}_keys(){return Array.from(this._internalState.keys()).reverse()}_clone(){let traceState=new TraceStateImpl2;return traceState.
_internalState=new Map(this._internalState),traceState}};exports.TraceStateImpl=TraceStateImpl}});var require_utils2=__commonJS({"node_modules/@opentelemetry/api/dist/trace/internal/utils.cjs"(exports){var require_tracestate_impl2=require_tracestate_impl();function createTraceState(rawTraceState){
return new require_tracestate_impl2.TraceStateImpl(rawTraceState)}exports.createTraceState=createTraceState}});var require_NoopTracerProvider=__commonJS({"node_modules/@opentelemetry/api/dist/trace/NoopTracerProvider.cjs"(exports){var require_NoopTracer2=require_NoopTracer(),
NoopTracerProvider=class{getTracer(_name,_version,_options){return new require_NoopTracer2.NoopTracer}};exports.NoopTracerProvider=NoopTracerProvider}});var require_ProxyTracerProvider=__commonJS({"node_modules/@opentelemetry/api/dist/trace/ProxyTracerProvider.cjs"(exports){var require_ProxyTracer2=require_ProxyTracer(),
NOOP_TRACER_PROVIDER=new(require_NoopTracerProvider()).NoopTracerProvider,ProxyTracerProvider=class{getTracer(name,version2,options){var _this$getDelegateTrac;return(_this$getDelegateTrac=
this.getDelegateTracer(name,version2,options))!==null&&_this$getDelegateTrac!==void 0?_this$getDelegateTrac:new require_ProxyTracer2.ProxyTracer(this,name,version2,
options)}getDelegate(){var _this$_delegate;return(_this$_delegate=this._delegate)!==null&&_this$_delegate!==void 0?_this$_delegate:NOOP_TRACER_PROVIDER}setDelegate(delegate){
this._delegate=delegate}getDelegateTracer(name,version2,options){var _this$_delegate2;return(_this$_delegate2=this._delegate)===null||_this$_delegate2===void 0?
void 0:_this$_delegate2.getTracer(name,version2,options)}};exports.ProxyTracerProvider=ProxyTracerProvider}});var require_SamplingResult=__commonJS({"node_modules/@opentelemetry/api/dist/trace/SamplingResult.cjs"(exports){var SamplingDecision=(function(SamplingDecision2){
return SamplingDecision2[SamplingDecision2.NOT_RECORD=0]="NOT_RECORD",SamplingDecision2[SamplingDecision2.RECORD=1]="RECORD",SamplingDecision2[SamplingDecision2.
RECORD_AND_SAMPLED=2]="RECORD_AND_SAMPLED",SamplingDecision2})({});exports.SamplingDecision=SamplingDecision}});var require_context_api=__commonJS({"node_modules/@opentelemetry/api/dist/context-api.cjs"(exports){var context=require_context2().ContextAPI.getInstance();exports.
context=context}});var require_diag_api=__commonJS({"node_modules/@opentelemetry/api/dist/diag-api.cjs"(exports){var diag=require_diag().DiagAPI.instance();exports.diag=diag}});var require_NoopLoggerProvider=__commonJS({"node_modules/@opentelemetry/api/dist/logs/NoopLoggerProvider.cjs"(exports){var require_NoopLogger2=require_NoopLogger(),
NoopLoggerProvider=class{getLogger(_name,_version,_options){return new require_NoopLogger2.NoopLogger}},NOOP_LOGGER_PROVIDER=new NoopLoggerProvider;exports.NOOP_LOGGER_PROVIDER=
NOOP_LOGGER_PROVIDER;exports.NoopLoggerProvider=NoopLoggerProvider}});var require_ProxyLogger=__commonJS({"node_modules/@opentelemetry/api/dist/logs/ProxyLogger.cjs"(exports){var require_NoopLogger2=require_NoopLogger(),ProxyLogger=class{constructor(provider,name,version2,options){
this._provider=provider,this.name=name,this.version=version2,this.options=options}emit(logRecord){this._getLogger().emit(logRecord)}enabled(options){return this.
_getLogger().enabled(options)}_getLogger(){if(this._delegate)return this._delegate;let logger=this._provider._getDelegateLogger(this.name,this.version,this.options);
return logger?(this._delegate=logger,this._delegate):require_NoopLogger2.NOOP_LOGGER}};exports.ProxyLogger=ProxyLogger}});var require_ProxyLoggerProvider=__commonJS({"node_modules/@opentelemetry/api/dist/logs/ProxyLoggerProvider.cjs"(exports){var require_NoopLoggerProvider2=require_NoopLoggerProvider(),
require_ProxyLogger2=require_ProxyLogger(),ProxyLoggerProvider=class{getLogger(name,version2,options){var _this$_getDelegateLog;return(_this$_getDelegateLog=this.
_getDelegateLogger(name,version2,options))!==null&&_this$_getDelegateLog!==void 0?_this$_getDelegateLog:new require_ProxyLogger2.ProxyLogger(this,name,version2,
options)}_getDelegate(){var _this$_delegate;return(_this$_delegate=this._delegate)!==null&&_this$_delegate!==void 0?_this$_delegate:require_NoopLoggerProvider2.
NOOP_LOGGER_PROVIDER}_setDelegate(delegate){this._delegate=delegate}_getDelegateLogger(name,version2,options){var _this$_delegate2;return(_this$_delegate2=this.
_delegate)===null||_this$_delegate2===void 0?void 0:_this$_delegate2.getLogger(name,version2,options)}};exports.ProxyLoggerProvider=ProxyLoggerProvider}});var require_logs=__commonJS({"node_modules/@opentelemetry/api/dist/api/logs.cjs"(exports){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),
require_ProxyLoggerProvider2=require_ProxyLoggerProvider(),API_NAME="logs",LogsAPI=class LogsAPI2{constructor(){this._proxyLoggerProvider=new require_ProxyLoggerProvider2.
ProxyLoggerProvider}static getInstance(){return this._instance||(this._instance=new LogsAPI2),this._instance}setGlobalLoggerProvider(provider){let success=require_global_utils2.
registerGlobal(API_NAME,provider,require_diag2.DiagAPI.instance());return success&&this._proxyLoggerProvider._setDelegate(provider),success}getLoggerProvider(){
return require_global_utils2.getGlobal(API_NAME)||this._proxyLoggerProvider}getLogger(name,version2,options){return this.getLoggerProvider().getLogger(name,version2,
options)}disable(){require_global_utils2.unregisterGlobal(API_NAME,require_diag2.DiagAPI.instance()),this._proxyLoggerProvider=new require_ProxyLoggerProvider2.
ProxyLoggerProvider}};exports.LogsAPI=LogsAPI}});var require_logs_api=__commonJS({"node_modules/@opentelemetry/api/dist/logs-api.cjs"(exports){var logs=require_logs().LogsAPI.getInstance();exports.logs=logs}});var require_NoopMeterProvider=__commonJS({"node_modules/@opentelemetry/api/dist/metrics/NoopMeterProvider.cjs"(exports){var require_NoopMeter2=require_NoopMeter(),
NoopMeterProvider=class{getMeter(_name,_version,_options){return require_NoopMeter2.NOOP_METER}},NOOP_METER_PROVIDER=new NoopMeterProvider;exports.NOOP_METER_PROVIDER=
NOOP_METER_PROVIDER;exports.NoopMeterProvider=NoopMeterProvider}});var require_metrics=__commonJS({"node_modules/@opentelemetry/api/dist/api/metrics.cjs"(exports){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),
require_NoopMeterProvider2=require_NoopMeterProvider(),API_NAME="metrics",MetricsAPI=class MetricsAPI2{constructor(){}static getInstance(){return this._instance||
(this._instance=new MetricsAPI2),this._instance}setGlobalMeterProvider(provider){return require_global_utils2.registerGlobal(API_NAME,provider,require_diag2.DiagAPI.
instance())}getMeterProvider(){return require_global_utils2.getGlobal(API_NAME)||require_NoopMeterProvider2.NOOP_METER_PROVIDER}getMeter(name,version2,options){
return this.getMeterProvider().getMeter(name,version2,options)}disable(){require_global_utils2.unregisterGlobal(API_NAME,require_diag2.DiagAPI.instance())}};exports.
MetricsAPI=MetricsAPI}});var require_metrics_api=__commonJS({"node_modules/@opentelemetry/api/dist/metrics-api.cjs"(exports){var metrics=require_metrics().MetricsAPI.getInstance();exports.
metrics=metrics}});var require_NoopTextMapPropagator=__commonJS({"node_modules/@opentelemetry/api/dist/propagation/NoopTextMapPropagator.cjs"(exports){var NoopTextMapPropagator=class{inject(_context,_carrier){}extract(context,_carrier){
return context}fields(){return[]}};exports.NoopTextMapPropagator=NoopTextMapPropagator}});var require_context_helpers=__commonJS({"node_modules/@opentelemetry/api/dist/baggage/context-helpers.cjs"(exports){var require_context3=require_context(),require_context$1=require_context2(),
BAGGAGE_KEY=require_context3.createContextKey("OpenTelemetry Baggage Key");function getBaggage(context){return context.getValue(BAGGAGE_KEY)||void 0}function getActiveBaggage(){
return getBaggage(require_context$1.ContextAPI.getInstance().active())}function setBaggage(context,baggage){return context.setValue(BAGGAGE_KEY,baggage)}function deleteBaggage(context){
return context.deleteValue(BAGGAGE_KEY)}exports.deleteBaggage=deleteBaggage;exports.getActiveBaggage=getActiveBaggage;exports.getBaggage=getBaggage;exports.setBaggage=
setBaggage}});var require_propagation=__commonJS({"node_modules/@opentelemetry/api/dist/api/propagation.cjs"(exports){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),
require_utils3=require_utils(),require_TextMapPropagator2=require_TextMapPropagator(),require_NoopTextMapPropagator2=require_NoopTextMapPropagator(),require_context_helpers2=require_context_helpers(),
API_NAME="propagation",NOOP_TEXT_MAP_PROPAGATOR=new require_NoopTextMapPropagator2.NoopTextMapPropagator,PropagationAPI=class PropagationAPI2{constructor(){this.
createBaggage=require_utils3.createBaggage,this.getBaggage=require_context_helpers2.getBaggage,this.getActiveBaggage=require_context_helpers2.getActiveBaggage,this.
setBaggage=require_context_helpers2.setBaggage,this.deleteBaggage=require_context_helpers2.deleteBaggage}static getInstance(){return this._instance||(this._instance=
new PropagationAPI2),this._instance}setGlobalPropagator(propagator){return require_global_utils2.registerGlobal(API_NAME,propagator,require_diag2.DiagAPI.instance())}inject(context,carrier,setter=require_TextMapPropagator2.
defaultTextMapSetter){return this._getGlobalPropagator().inject(context,carrier,setter)}extract(context,carrier,getter=require_TextMapPropagator2.defaultTextMapGetter){
return this._getGlobalPropagator().extract(context,carrier,getter)}fields(){return this._getGlobalPropagator().fields()}disable(){require_global_utils2.unregisterGlobal(
API_NAME,require_diag2.DiagAPI.instance())}_getGlobalPropagator(){return require_global_utils2.getGlobal(API_NAME)||NOOP_TEXT_MAP_PROPAGATOR}};exports.PropagationAPI=
PropagationAPI}});var require_propagation_api=__commonJS({"node_modules/@opentelemetry/api/dist/propagation-api.cjs"(exports){var propagation=require_propagation().PropagationAPI.
getInstance();exports.propagation=propagation}});var require_trace=__commonJS({"node_modules/@opentelemetry/api/dist/api/trace.cjs"(exports){var require_global_utils2=require_global_utils(),require_diag2=require_diag(),
require_context_utils2=require_context_utils(),require_spancontext_utils2=require_spancontext_utils(),require_ProxyTracerProvider2=require_ProxyTracerProvider(),
API_NAME="trace",TraceAPI=class TraceAPI2{constructor(){this._proxyTracerProvider=new require_ProxyTracerProvider2.ProxyTracerProvider,this.wrapSpanContext=require_spancontext_utils2.
wrapSpanContext,this.isSpanContextValid=require_spancontext_utils2.isSpanContextValid,this.deleteSpan=require_context_utils2.deleteSpan,this.getSpan=require_context_utils2.
getSpan,this.getActiveSpan=require_context_utils2.getActiveSpan,this.getSpanContext=require_context_utils2.getSpanContext,this.setSpan=require_context_utils2.setSpan,
this.setSpanContext=require_context_utils2.setSpanContext}static getInstance(){return this._instance||(this._instance=new TraceAPI2),this._instance}setGlobalTracerProvider(provider){
let success=require_global_utils2.registerGlobal(API_NAME,this._proxyTracerProvider,require_diag2.DiagAPI.instance());return success&&this._proxyTracerProvider.
setDelegate(provider),success}getTracerProvider(){return require_global_utils2.getGlobal(API_NAME)||this._proxyTracerProvider}getTracer(name,version2){return this.
getTracerProvider().getTracer(name,version2)}disable(){require_global_utils2.unregisterGlobal(API_NAME,require_diag2.DiagAPI.instance()),this._proxyTracerProvider=
new require_ProxyTracerProvider2.ProxyTracerProvider}};exports.TraceAPI=TraceAPI}});var require_trace_api=__commonJS({"node_modules/@opentelemetry/api/dist/trace-api.cjs"(exports){var trace=require_trace().TraceAPI.getInstance();exports.trace=trace}});var require_dist2=__commonJS({"node_modules/@opentelemetry/api/dist/index.cjs"(exports){Object.defineProperties(exports,{__esModule:{value:!0},[Symbol.toStringTag]:{
value:"Module"}});var require_types2=require_types(),require_utils3=require_utils(),require_context3=require_context(),require_consoleLogger2=require_consoleLogger(),
require_NoopMeter2=require_NoopMeter(),require_Metric2=require_Metric(),require_NoopLogger2=require_NoopLogger(),require_LogRecord2=require_LogRecord(),require_TextMapPropagator2=require_TextMapPropagator(),
require_trace_flags2=require_trace_flags(),require_invalid_span_constants2=require_invalid_span_constants(),require_spancontext_utils2=require_spancontext_utils(),
require_ProxyTracer2=require_ProxyTracer(),require_span_kind2=require_span_kind(),require_status2=require_status(),require_utils$1=require_utils2(),require_ProxyTracerProvider2=require_ProxyTracerProvider(),
require_SamplingResult2=require_SamplingResult(),require_context_api2=require_context_api(),require_diag_api2=require_diag_api(),require_logs_api2=require_logs_api(),
require_metrics_api2=require_metrics_api(),require_propagation_api2=require_propagation_api(),require_trace_api2=require_trace_api(),src_default={context:require_context_api2.
context,diag:require_diag_api2.diag,logs:require_logs_api2.logs,metrics:require_metrics_api2.metrics,propagation:require_propagation_api2.propagation,trace:require_trace_api2.
trace};exports.DiagConsoleLogger=require_consoleLogger2.DiagConsoleLogger;exports.DiagLogLevel=require_types2.DiagLogLevel;exports.INVALID_SPANID=require_invalid_span_constants2.
INVALID_SPANID;exports.INVALID_SPAN_CONTEXT=require_invalid_span_constants2.INVALID_SPAN_CONTEXT;exports.INVALID_TRACEID=require_invalid_span_constants2.INVALID_TRACEID;
exports.ProxyTracer=require_ProxyTracer2.ProxyTracer;exports.ProxyTracerProvider=require_ProxyTracerProvider2.ProxyTracerProvider;exports.ROOT_CONTEXT=require_context3.
ROOT_CONTEXT;exports.SamplingDecision=require_SamplingResult2.SamplingDecision;exports.SeverityNumber=require_LogRecord2.SeverityNumber;exports.SpanKind=require_span_kind2.
SpanKind;exports.SpanStatusCode=require_status2.SpanStatusCode;exports.TraceFlags=require_trace_flags2.TraceFlags;exports.ValueType=require_Metric2.ValueType;exports.
baggageEntryMetadataFromString=require_utils3.baggageEntryMetadataFromString;exports.context=require_context_api2.context;exports.createContextKey=require_context3.
createContextKey;exports.createNoopLogger=require_NoopLogger2.createNoopLogger;exports.createNoopMeter=require_NoopMeter2.createNoopMeter;exports.createTraceState=
require_utils$1.createTraceState;exports.default=src_default;exports.defaultTextMapGetter=require_TextMapPropagator2.defaultTextMapGetter;exports.defaultTextMapSetter=
require_TextMapPropagator2.defaultTextMapSetter;exports.diag=require_diag_api2.diag;exports.isSpanContextValid=require_spancontext_utils2.isSpanContextValid;exports.
isValidSpanId=require_spancontext_utils2.isValidSpanId;exports.isValidTraceId=require_spancontext_utils2.isValidTraceId;exports.logs=require_logs_api2.logs;exports.
metrics=require_metrics_api2.metrics;exports.propagation=require_propagation_api2.propagation;exports.trace=require_trace_api2.trace}});var require_processCpuTotal=__commonJS({"node_modules/prom-client/lib/metrics/processCpuTotal.js"(exports,module){"use strict";var OtelApi=require_dist2(),Counter2=require_counter(),
PROCESS_CPU_USER_SECONDS="process_cpu_user_seconds_total",PROCESS_CPU_SYSTEM_SECONDS="process_cpu_system_seconds_total",PROCESS_CPU_SECONDS="process_cpu_seconds\
_total";module.exports=(registry,config={})=>{let registers=registry?[registry]:void 0,namePrefix=config.prefix?config.prefix:"",labels=config.labels?config.labels:
{},exemplars=config.enableExemplars?config.enableExemplars:!1,labelNames=Object.keys(labels),lastCpuUsage=process.cpuUsage(),cpuUserUsageCounter=new Counter2({name:namePrefix+
PROCESS_CPU_USER_SECONDS,help:"Total user CPU time spent in seconds.",enableExemplars:exemplars,registers,labelNames,collect(){let cpuUsage=process.cpuUsage(),userUsageMicros=cpuUsage.
user-lastCpuUsage.user,systemUsageMicros=cpuUsage.system-lastCpuUsage.system;if(lastCpuUsage=cpuUsage,this.enableExemplars){let exemplarLabels={},currentSpan=OtelApi.
trace.getSpan(OtelApi.context.active());currentSpan&&(exemplarLabels={traceId:currentSpan.spanContext().traceId,spanId:currentSpan.spanContext().spanId}),cpuUserUsageCounter.
inc({labels,value:userUsageMicros/1e6,exemplarLabels}),cpuSystemUsageCounter.inc({labels,value:systemUsageMicros/1e6,exemplarLabels}),cpuUsageCounter.inc({labels,
value:(userUsageMicros+systemUsageMicros)/1e6,exemplarLabels})}else cpuUserUsageCounter.inc(labels,userUsageMicros/1e6),cpuSystemUsageCounter.inc(labels,systemUsageMicros/
1e6),cpuUsageCounter.inc(labels,(userUsageMicros+systemUsageMicros)/1e6)}}),cpuSystemUsageCounter=new Counter2({name:namePrefix+PROCESS_CPU_SYSTEM_SECONDS,help:"\
Total system CPU time spent in seconds.",enableExemplars:exemplars,registers,labelNames}),cpuUsageCounter=new Counter2({name:namePrefix+PROCESS_CPU_SECONDS,help:"\
Total user and system CPU time spent in seconds.",enableExemplars:exemplars,registers,labelNames})};module.exports.metricNames=[PROCESS_CPU_USER_SECONDS,PROCESS_CPU_SYSTEM_SECONDS,
PROCESS_CPU_SECONDS]}});var require_processStartTime=__commonJS({"node_modules/prom-client/lib/metrics/processStartTime.js"(exports,module){"use strict";var Gauge2=require_gauge(),startInSeconds=Math.
round(Date.now()/1e3-process.uptime()),PROCESS_START_TIME="process_start_time_seconds";module.exports=(registry,config={})=>{let namePrefix=config.prefix?config.
prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+PROCESS_START_TIME,help:"Start time of the process si\
nce unix epoch in seconds.",registers:registry?[registry]:void 0,labelNames,aggregator:"omit",collect(){this.set(labels,startInSeconds)}})};module.exports.metricNames=
[PROCESS_START_TIME]}});var require_osMemoryHeapLinux=__commonJS({"node_modules/prom-client/lib/metrics/osMemoryHeapLinux.js"(exports,module){"use strict";var Gauge2=require_gauge(),fs4=__require("fs"),
values=["VmSize","VmRSS","VmData"],PROCESS_RESIDENT_MEMORY="process_resident_memory_bytes",PROCESS_VIRTUAL_MEMORY="process_virtual_memory_bytes",PROCESS_HEAP="p\
rocess_heap_bytes";function structureOutput(input){return input.split(`
`).reduce((acc,string2)=>{if(!values.some(value2=>string2.startsWith(value2)))return acc;let split=string2.split(":"),value=split[1].trim();return value=value.substr(
0,value.length-3),value=Number(value)*1024,acc[split[0]]=value,acc},{})}module.exports=(registry,config={})=>{let registers=registry?[registry]:void 0,namePrefix=config.
prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels),residentMemGauge=new Gauge2({name:namePrefix+PROCESS_RESIDENT_MEMORY,
help:"Resident memory size in bytes.",registers,labelNames,collect(){try{let stat=fs4.readFileSync("/proc/self/status","utf8"),structuredOutput=structureOutput(
stat);residentMemGauge.set(labels,structuredOutput.VmRSS),virtualMemGauge.set(labels,structuredOutput.VmSize),heapSizeMemGauge.set(labels,structuredOutput.VmData)}catch{}}}),
virtualMemGauge=new Gauge2({name:namePrefix+PROCESS_VIRTUAL_MEMORY,help:"Virtual memory size in bytes.",registers,labelNames}),heapSizeMemGauge=new Gauge2({name:namePrefix+
PROCESS_HEAP,help:"Process heap size in bytes.",registers,labelNames})};module.exports.metricNames=[PROCESS_RESIDENT_MEMORY,PROCESS_VIRTUAL_MEMORY,PROCESS_HEAP]}});var require_safeMemoryUsage=__commonJS({"node_modules/prom-client/lib/metrics/helpers/safeMemoryUsage.js"(exports,module){"use strict";function safeMemoryUsage(){
try{return process.memoryUsage()}catch{return}}module.exports=safeMemoryUsage}});var require_osMemoryHeap=__commonJS({"node_modules/prom-client/lib/metrics/osMemoryHeap.js"(exports,module){"use strict";var Gauge2=require_gauge(),linuxVariant=require_osMemoryHeapLinux(),
safeMemoryUsage=require_safeMemoryUsage(),PROCESS_RESIDENT_MEMORY="process_resident_memory_bytes";function notLinuxVariant(registry,config={}){let namePrefix=config.
prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+PROCESS_RESIDENT_MEMORY,help:"Resident \
memory size in bytes.",registers:registry?[registry]:void 0,labelNames,collect(){let memUsage=safeMemoryUsage();memUsage&&this.set(labels,memUsage.rss)}})}module.
exports=(registry,config)=>process.platform==="linux"?linuxVariant(registry,config):notLinuxVariant(registry,config);module.exports.metricNames=process.platform===
"linux"?linuxVariant.metricNames:[PROCESS_RESIDENT_MEMORY]}});var require_processOpenFileDescriptors=__commonJS({"node_modules/prom-client/lib/metrics/processOpenFileDescriptors.js"(exports,module){"use strict";var Gauge2=require_gauge(),
fs4=__require("fs"),process2=__require("process"),PROCESS_OPEN_FDS="process_open_fds";module.exports=(registry,config={})=>{if(process2.platform!=="linux")return;
let namePrefix=config.prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+PROCESS_OPEN_FDS,
help:"Number of open file descriptors.",registers:registry?[registry]:void 0,labelNames,collect(){try{let fds=fs4.readdirSync("/proc/self/fd");this.set(labels,fds.
length-1)}catch{}}})};module.exports.metricNames=[PROCESS_OPEN_FDS]}});var require_processMaxFileDescriptors=__commonJS({"node_modules/prom-client/lib/metrics/processMaxFileDescriptors.js"(exports,module){"use strict";var Gauge2=require_gauge(),
fs4=__require("fs"),PROCESS_MAX_FDS="process_max_fds",maxFds;module.exports=(registry,config={})=>{if(maxFds===void 0)try{let lines=fs4.readFileSync("/proc/self\
/limits","utf8").split(`
`);for(let line of lines)if(line.startsWith("Max open files")){let parts=line.split(/  +/);maxFds=Number(parts[1]);break}}catch{return}if(maxFds===void 0)return;
let namePrefix=config.prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+PROCESS_MAX_FDS,help:"\
Maximum number of open file descriptors.",registers:registry?[registry]:void 0,labelNames,collect(){maxFds!==void 0&&this.set(labels,maxFds)}})};module.exports.
metricNames=[PROCESS_MAX_FDS]}});var require_eventLoopLag=__commonJS({"node_modules/prom-client/lib/metrics/eventLoopLag.js"(exports,module){"use strict";var Gauge2=require_gauge(),perf_hooks;try{
perf_hooks=__require("perf_hooks")}catch{}var NODEJS_EVENTLOOP_LAG="nodejs_eventloop_lag_seconds",NODEJS_EVENTLOOP_LAG_MIN="nodejs_eventloop_lag_min_seconds",NODEJS_EVENTLOOP_LAG_MAX="\
nodejs_eventloop_lag_max_seconds",NODEJS_EVENTLOOP_LAG_MEAN="nodejs_eventloop_lag_mean_seconds",NODEJS_EVENTLOOP_LAG_STDDEV="nodejs_eventloop_lag_stddev_seconds",
NODEJS_EVENTLOOP_LAG_P50="nodejs_eventloop_lag_p50_seconds",NODEJS_EVENTLOOP_LAG_P90="nodejs_eventloop_lag_p90_seconds",NODEJS_EVENTLOOP_LAG_P99="nodejs_eventlo\
op_lag_p99_seconds";function reportEventloopLag(start,gauge,labels){let delta=process.hrtime(start),seconds=(delta[0]*1e9+delta[1])/1e9;gauge.set(labels,seconds)}
module.exports=(registry,config={})=>{let namePrefix=config.prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels),registers=registry?
[registry]:void 0,collect=()=>{let start=process.hrtime();setImmediate(reportEventloopLag,start,lag,labels)};if(perf_hooks&&perf_hooks.monitorEventLoopDelay)try{
let histogram=perf_hooks.monitorEventLoopDelay({resolution:config.eventLoopMonitoringPrecision});histogram.enable(),collect=()=>{let start=process.hrtime();setImmediate(
reportEventloopLag,start,lag,labels),lagMin.set(labels,histogram.min/1e9),lagMax.set(labels,histogram.max/1e9),lagMean.set(labels,histogram.mean/1e9),lagStddev.
set(labels,histogram.stddev/1e9),lagP50.set(labels,histogram.percentile(50)/1e9),lagP90.set(labels,histogram.percentile(90)/1e9),lagP99.set(labels,histogram.percentile(
99)/1e9),histogram.reset()}}catch(e){if(e.code==="ERR_NOT_IMPLEMENTED")return;throw e}let lag=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG,help:"Lag of even\
t loop in seconds.",registers,labelNames,aggregator:"average",collect}),lagMin=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_MIN,help:"The minimum recorded e\
vent loop delay.",registers,labelNames,aggregator:"min"}),lagMax=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_MAX,help:"The maximum recorded event loop dela\
y.",registers,labelNames,aggregator:"max"}),lagMean=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_MEAN,help:"The mean of the recorded event loop delays.",registers,
labelNames,aggregator:"average"}),lagStddev=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_STDDEV,help:"The standard deviation of the recorded event loop dela\
ys.",registers,labelNames,aggregator:"average"}),lagP50=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_P50,help:"The 50th percentile of the recorded event loo\
p delays.",registers,labelNames,aggregator:"average"}),lagP90=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_P90,help:"The 90th percentile of the recorded eve\
nt loop delays.",registers,labelNames,aggregator:"average"}),lagP99=new Gauge2({name:namePrefix+NODEJS_EVENTLOOP_LAG_P99,help:"The 99th percentile of the record\
ed event loop delays.",registers,labelNames,aggregator:"average"})};module.exports.metricNames=[NODEJS_EVENTLOOP_LAG,NODEJS_EVENTLOOP_LAG_MIN,NODEJS_EVENTLOOP_LAG_MAX,
NODEJS_EVENTLOOP_LAG_MEAN,NODEJS_EVENTLOOP_LAG_STDDEV,NODEJS_EVENTLOOP_LAG_P50,NODEJS_EVENTLOOP_LAG_P90,NODEJS_EVENTLOOP_LAG_P99]}});var require_processMetricsHelpers=__commonJS({"node_modules/prom-client/lib/metrics/helpers/processMetricsHelpers.js"(exports,module){"use strict";function aggregateByObjectName(list){
let data={};for(let i=0;i<list.length;i++){let listElement=list[i];!listElement||typeof listElement.constructor>"u"||(Object.hasOwnProperty.call(data,listElement.
constructor.name)?data[listElement.constructor.name]+=1:data[listElement.constructor.name]=1)}return data}function updateMetrics(gauge,data,labels){gauge.reset();
for(let key in data)gauge.set(Object.assign({type:key},labels||{}),data[key])}module.exports={aggregateByObjectName,updateMetrics}}});var require_processHandles=__commonJS({"node_modules/prom-client/lib/metrics/processHandles.js"(exports,module){"use strict";var{aggregateByObjectName}=require_processMetricsHelpers(),
{updateMetrics}=require_processMetricsHelpers(),Gauge2=require_gauge(),NODEJS_ACTIVE_HANDLES="nodejs_active_handles",NODEJS_ACTIVE_HANDLES_TOTAL="nodejs_active_\
handles_total";module.exports=(registry,config={})=>{if(typeof process._getActiveHandles!="function")return;let registers=registry?[registry]:void 0,namePrefix=config.
prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+NODEJS_ACTIVE_HANDLES,help:"Number of a\
ctive libuv handles grouped by handle type. Every handle type is C++ class name.",labelNames:["type",...labelNames],registers,collect(){let handles=process._getActiveHandles();
updateMetrics(this,aggregateByObjectName(handles),labels)}}),new Gauge2({name:namePrefix+NODEJS_ACTIVE_HANDLES_TOTAL,help:"Total number of active handles.",registers,
labelNames,collect(){let handles=process._getActiveHandles();this.set(labels,handles.length)}})};module.exports.metricNames=[NODEJS_ACTIVE_HANDLES,NODEJS_ACTIVE_HANDLES_TOTAL]}});var require_processRequests=__commonJS({"node_modules/prom-client/lib/metrics/processRequests.js"(exports,module){"use strict";var Gauge2=require_gauge(),{aggregateByObjectName}=require_processMetricsHelpers(),
{updateMetrics}=require_processMetricsHelpers(),NODEJS_ACTIVE_REQUESTS="nodejs_active_requests",NODEJS_ACTIVE_REQUESTS_TOTAL="nodejs_active_requests_total";module.
exports=(registry,config={})=>{if(typeof process._getActiveRequests!="function")return;let namePrefix=config.prefix?config.prefix:"",labels=config.labels?config.
labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+NODEJS_ACTIVE_REQUESTS,help:"Number of active libuv requests grouped by request type. Every\
 request type is C++ class name.",labelNames:["type",...labelNames],registers:registry?[registry]:void 0,collect(){let requests=process._getActiveRequests();updateMetrics(
this,aggregateByObjectName(requests),labels)}}),new Gauge2({name:namePrefix+NODEJS_ACTIVE_REQUESTS_TOTAL,help:"Total number of active requests.",registers:registry?
[registry]:void 0,labelNames,collect(){let requests=process._getActiveRequests();this.set(labels,requests.length)}})};module.exports.metricNames=[NODEJS_ACTIVE_REQUESTS,
NODEJS_ACTIVE_REQUESTS_TOTAL]}});var require_processResources=__commonJS({"node_modules/prom-client/lib/metrics/processResources.js"(exports,module){"use strict";var Gauge2=require_gauge(),{updateMetrics}=require_processMetricsHelpers(),
NODEJS_ACTIVE_RESOURCES="nodejs_active_resources",NODEJS_ACTIVE_RESOURCES_TOTAL="nodejs_active_resources_total";module.exports=(registry,config={})=>{if(typeof process.
getActiveResourcesInfo!="function")return;let namePrefix=config.prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels);new Gauge2(
{name:namePrefix+NODEJS_ACTIVE_RESOURCES,help:"Number of active resources that are currently keeping the event loop alive, grouped by async resource type.",labelNames:[
"type",...labelNames],registers:registry?[registry]:void 0,collect(){let resources=process.getActiveResourcesInfo(),data={};for(let i=0;i<resources.length;i++){
let resource=resources[i];Object.hasOwn(data,resource)?data[resource]+=1:data[resource]=1}updateMetrics(this,data,labels)}}),new Gauge2({name:namePrefix+NODEJS_ACTIVE_RESOURCES_TOTAL,
help:"Total number of active resources.",registers:registry?[registry]:void 0,labelNames,collect(){let resources=process.getActiveResourcesInfo();this.set(labels,
resources.length)}})};module.exports.metricNames=[NODEJS_ACTIVE_RESOURCES,NODEJS_ACTIVE_RESOURCES_TOTAL]}});var require_heapSizeAndUsed=__commonJS({"node_modules/prom-client/lib/metrics/heapSizeAndUsed.js"(exports,module){"use strict";var Gauge2=require_gauge(),safeMemoryUsage=require_safeMemoryUsage(),
NODEJS_HEAP_SIZE_TOTAL="nodejs_heap_size_total_bytes",NODEJS_HEAP_SIZE_USED="nodejs_heap_size_used_bytes",NODEJS_EXTERNAL_MEMORY="nodejs_external_memory_bytes";
module.exports=(registry,config={})=>{if(typeof process.memoryUsage!="function")return;let labels=config.labels?config.labels:{},labelNames=Object.keys(labels),
registers=registry?[registry]:void 0,namePrefix=config.prefix?config.prefix:"",collect=()=>{let memUsage=safeMemoryUsage();memUsage&&(heapSizeTotal.set(labels,memUsage.
heapTotal),heapSizeUsed.set(labels,memUsage.heapUsed),memUsage.external!==void 0&&externalMemUsed.set(labels,memUsage.external))},heapSizeTotal=new Gauge2({name:namePrefix+
NODEJS_HEAP_SIZE_TOTAL,help:"Process heap size from Node.js in bytes.",registers,labelNames,collect}),heapSizeUsed=new Gauge2({name:namePrefix+NODEJS_HEAP_SIZE_USED,
help:"Process heap size used from Node.js in bytes.",registers,labelNames}),externalMemUsed=new Gauge2({name:namePrefix+NODEJS_EXTERNAL_MEMORY,help:"Node.js ext\
ernal memory size in bytes.",registers,labelNames})};module.exports.metricNames=[NODEJS_HEAP_SIZE_TOTAL,NODEJS_HEAP_SIZE_USED,NODEJS_EXTERNAL_MEMORY]}});var require_heapSpacesSizeAndUsed=__commonJS({"node_modules/prom-client/lib/metrics/heapSpacesSizeAndUsed.js"(exports,module){"use strict";var Gauge2=require_gauge(),
v8=__require("v8"),METRICS=["total","used","available"],NODEJS_HEAP_SIZE={};METRICS.forEach(metricType=>{NODEJS_HEAP_SIZE[metricType]=`nodejs_heap_space_size_${metricType}\
_bytes`});module.exports=(registry,config={})=>{try{v8.getHeapSpaceStatistics()}catch(e){if(e.code==="ERR_NOT_IMPLEMENTED")return;throw e}let registers=registry?
[registry]:void 0,namePrefix=config.prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=["space",...Object.keys(labels)],gauges={};METRICS.
forEach(metricType=>{gauges[metricType]=new Gauge2({name:namePrefix+NODEJS_HEAP_SIZE[metricType],help:`Process heap space size ${metricType} from Node.js in byt\
es.`,labelNames,registers})}),gauges.total.collect=()=>{for(let space of v8.getHeapSpaceStatistics()){let spaceName=space.space_name.substr(0,space.space_name.indexOf(
"_space"));gauges.total.set({space:spaceName,...labels},space.space_size),gauges.used.set({space:spaceName,...labels},space.space_used_size),gauges.available.set(
{space:spaceName,...labels},space.space_available_size)}}};module.exports.metricNames=Object.values(NODEJS_HEAP_SIZE)}});var require_version2=__commonJS({"node_modules/prom-client/lib/metrics/version.js"(exports,module){"use strict";var Gauge2=require_gauge(),version2=process.version,
versionSegments=version2.slice(1).split(".").map(Number),NODE_VERSION_INFO="nodejs_version_info";module.exports=(registry,config={})=>{let namePrefix=config.prefix?
config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels);new Gauge2({name:namePrefix+NODE_VERSION_INFO,help:"Node.js version info.",
labelNames:["version","major","minor","patch",...labelNames],registers:registry?[registry]:void 0,aggregator:"first",collect(){this.labels(version2,versionSegments[0],
versionSegments[1],versionSegments[2],...Object.values(labels)).set(1)}})};module.exports.metricNames=[NODE_VERSION_INFO]}});var require_gc=__commonJS({"node_modules/prom-client/lib/metrics/gc.js"(exports,module){"use strict";var Histogram2=require_histogram(),perf_hooks;try{perf_hooks=
__require("perf_hooks")}catch{}var NODEJS_GC_DURATION_SECONDS="nodejs_gc_duration_seconds",DEFAULT_GC_DURATION_BUCKETS=[.001,.01,.1,1,2,5],kinds=[];perf_hooks&&
perf_hooks.constants&&(kinds[perf_hooks.constants.NODE_PERFORMANCE_GC_MAJOR]="major",kinds[perf_hooks.constants.NODE_PERFORMANCE_GC_MINOR]="minor",kinds[perf_hooks.
constants.NODE_PERFORMANCE_GC_INCREMENTAL]="incremental",kinds[perf_hooks.constants.NODE_PERFORMANCE_GC_WEAKCB]="weakcb");module.exports=(registry,config={})=>{
if(!perf_hooks)return;let namePrefix=config.prefix?config.prefix:"",labels=config.labels?config.labels:{},labelNames=Object.keys(labels),buckets=config.gcDurationBuckets?
config.gcDurationBuckets:DEFAULT_GC_DURATION_BUCKETS,gcHistogram=new Histogram2({name:namePrefix+NODEJS_GC_DURATION_SECONDS,help:"Garbage collection duration by\
 kind, one of major, minor, incremental or weakcb.",labelNames:["kind",...labelNames],enableExemplars:!1,buckets,registers:registry?[registry]:void 0});new perf_hooks.
PerformanceObserver(list=>{let entry=list.getEntries()[0],kind=entry.detail?kinds[entry.detail.kind]:kinds[entry.kind];gcHistogram.observe(Object.assign({kind},
labels),entry.duration/1e3)}).observe({entryTypes:["gc"]})};module.exports.metricNames=[NODEJS_GC_DURATION_SECONDS]}});var require_defaultMetrics=__commonJS({"node_modules/prom-client/lib/defaultMetrics.js"(exports,module){"use strict";var{isObject}=require_util(),processCpuTotal=require_processCpuTotal(),
processStartTime=require_processStartTime(),osMemoryHeap=require_osMemoryHeap(),processOpenFileDescriptors=require_processOpenFileDescriptors(),processMaxFileDescriptors=require_processMaxFileDescriptors(),
eventLoopLag=require_eventLoopLag(),processHandles=require_processHandles(),processRequests=require_processRequests(),processResources=require_processResources(),
heapSizeAndUsed=require_heapSizeAndUsed(),heapSpacesSizeAndUsed=require_heapSpacesSizeAndUsed(),version2=require_version2(),gc=require_gc(),metrics={processCpuTotal,
processStartTime,osMemoryHeap,processOpenFileDescriptors,processMaxFileDescriptors,eventLoopLag,...typeof process.getActiveResourcesInfo=="function"?{processResources}:
{},processHandles,processRequests,heapSizeAndUsed,heapSpacesSizeAndUsed,version:version2,gc},metricsList=Object.keys(metrics);module.exports=function(config){if(config!=
null&&!isObject(config))throw new TypeError("config must be null, undefined, or an object");config={eventLoopMonitoringPrecision:10,...config};for(let metric of Object.
values(metrics))metric(config.register,config)};module.exports.metricsList=metricsList}});var require_metricAggregators=__commonJS({"node_modules/prom-client/lib/metricAggregators.js"(exports){"use strict";var{Grouper,hashObject}=require_util();function AggregatorFactory(aggregatorFn){
return metrics=>{if(metrics.length===0)return;let result={help:metrics[0].help,name:metrics[0].name,type:metrics[0].type,values:[],aggregator:metrics[0].aggregator},
byLabels=new Grouper;return metrics.forEach(metric=>{metric.values.forEach(value=>{let key=hashObject(value.labels);byLabels.add(`${value.metricName}_${key}`,value)})}),
byLabels.forEach(values=>{if(values.length===0)return;let valObj={value:aggregatorFn(values),labels:values[0].labels};values[0].metricName&&(valObj.metricName=values[0].
metricName),result.values.push(valObj)}),result}}exports.AggregatorFactory=AggregatorFactory;exports.aggregators={sum:AggregatorFactory(v=>v.reduce((p,c)=>p+c.value,
0)),first:AggregatorFactory(v=>v[0].value),omit:()=>{},average:AggregatorFactory(v=>v.reduce((p,c)=>p+c.value,0)/v.length),min:AggregatorFactory(v=>v.reduce((p,c)=>Math.
min(p,c.value),1/0)),max:AggregatorFactory(v=>v.reduce((p,c)=>Math.max(p,c.value),-1/0))}}});var require_cluster=__commonJS({"node_modules/prom-client/lib/cluster.js"(exports,module){"use strict";var Registry2=require_registry(),{Grouper}=require_util(),
{aggregators}=require_metricAggregators(),cluster=()=>{let data=__require("cluster");return cluster=()=>data,data},GET_METRICS_REQ="prom-client:getMetricsReq",GET_METRICS_RES="\
prom-client:getMetricsRes",registries=[Registry2.globalRegistry],requestCtr=0,listenersAdded=!1,requests=new Map,AggregatorRegistry=class extends Registry2{constructor(regContentType=Registry2.
PROMETHEUS_CONTENT_TYPE){super(regContentType),addListeners()}clusterMetrics(){let requestId=requestCtr++;return new Promise((resolve,reject)=>{let settled=!1;function done(err,result){
settled||(settled=!0,err?reject(err):resolve(result))}let request={responses:[],pending:0,done,errorTimeout:setTimeout(()=>{let err=new Error("Operation timed o\
ut.");request.done(err)},5e3)};requests.set(requestId,request);let message={type:GET_METRICS_REQ,requestId};for(let id in cluster().workers)cluster().workers[id].
isConnected()&&(cluster().workers[id].send(message),request.pending++);request.pending===0&&(clearTimeout(request.errorTimeout),process.nextTick(()=>done(null,"")))})}get contentType(){
return super.contentType}static aggregate(metricsArr,registryType=Registry2.PROMETHEUS_CONTENT_TYPE){let aggregatedRegistry=new Registry2,metricsByName=new Grouper;
return aggregatedRegistry.setContentType(registryType),metricsArr.forEach(metrics=>{metrics.forEach(metric=>{metricsByName.add(metric.name,metric)})}),metricsByName.
forEach(metrics=>{let aggregatorName=metrics[0].aggregator,aggregatorFn=aggregators[aggregatorName];if(typeof aggregatorFn!="function")throw new Error(`'${aggregatorName}\
' is not a defined aggregator.`);let aggregatedMetric=aggregatorFn(metrics);if(aggregatedMetric){let aggregatedMetricWrapper=Object.assign({get:()=>aggregatedMetric},
aggregatedMetric);aggregatedRegistry.registerMetric(aggregatedMetricWrapper)}}),aggregatedRegistry}static setRegistries(regs){Array.isArray(regs)||(regs=[regs]),
regs.forEach(reg=>{if(!(reg instanceof Registry2))throw new TypeError(`Expected Registry, got ${typeof reg}`)}),registries=regs}};function addListeners(){listenersAdded||
(listenersAdded=!0,cluster().isMaster&&cluster().on("message",(worker,message)=>{if(message.type===GET_METRICS_RES){let request=requests.get(message.requestId);
if(message.error){request.done(new Error(message.error));return}if(message.metrics.forEach(registry=>request.responses.push(registry)),request.pending--,request.
pending===0){requests.delete(message.requestId),clearTimeout(request.errorTimeout);let promString=AggregatorRegistry.aggregate(request.responses).metrics();request.
done(null,promString)}}}),cluster().isWorker&&process.on("message",message=>{message.type===GET_METRICS_REQ&&Promise.all(registries.map(r=>r.getMetricsAsJSON())).
then(metrics=>{process.send({type:GET_METRICS_RES,requestId:message.requestId,metrics})}).catch(error=>{process.send({type:GET_METRICS_RES,requestId:message.requestId,
error:error.message})})}))}module.exports=AggregatorRegistry}});var require_prom_client=__commonJS({"node_modules/prom-client/index.js"(exports){"use strict";exports.register=require_registry().globalRegistry;exports.Registry=
require_registry();Object.defineProperty(exports,"contentType",{configurable:!1,enumerable:!0,get(){return exports.register.contentType},set(value){exports.register.
setContentType(value)}});exports.prometheusContentType=exports.Registry.PROMETHEUS_CONTENT_TYPE;exports.openMetricsContentType=exports.Registry.OPENMETRICS_CONTENT_TYPE;
exports.validateMetricName=require_validation().validateMetricName;exports.Counter=require_counter();exports.Gauge=require_gauge();exports.Histogram=require_histogram();
exports.Summary=require_summary();exports.Pushgateway=require_pushgateway();exports.linearBuckets=require_bucketGenerators().linearBuckets;exports.exponentialBuckets=
require_bucketGenerators().exponentialBuckets;exports.collectDefaultMetrics=require_defaultMetrics();exports.aggregators=require_metricAggregators().aggregators;
exports.AggregatorRegistry=require_cluster()}});import{EventEmitter,once as once3}from"node:events";import fs3 from"node:fs/promises";import{setTimeout as sleep}from"node:timers/promises";import{Probot,ProbotOctokit}from"probot";var TIMEOUT_MS=3e4,ATTEMPTS=5,MAX_PAUSE_SECONDS=5,TOKEN_USE_MS=45*6e4,Token=object({token:string()}),Identity=object({slug:string()}),Attempt=object({id:union([
bigint(),number()]),guid:string(),delivered_at:coerce_exports.date(),status_code:number()}),UninstalledError=class extends Error{},PlainOctokit=ProbotOctokit.defaults(
options=>({...options,throttle:{enabled:!1},retry:{enabled:!1}})),GitHubApp=class{constructor({appId,privateKey,webhookSecret:secret},baseUrl,signal){this.signal=
signal;this.#probot=new Probot({appId,privateKey,secret,baseUrl,Octokit:PlainOctokit,logLevel:"fatal"})}#probot;#remembered=new Map;#identity;async verify(body,signature){
return(await this.#probot.ready()).webhooks.verify(body,signature)}async identity(){return this.#identity??this.lookUpIdentity()}async lookUpIdentity(){return this.#identity=
`${Identity.parse((await this.#call("GET /app")).data).slug}[bot]`,this.#identity}token(installation){return this.#remember(installation,async()=>{try{return Token.
parse((await this.#call(`POST /app/installations/${installation}/access_tokens`)).data).token}catch(error){throw hasStatus(error,404)?new UninstalledError(`GitH\
ub knows no installation ${installation}`):error}})}discardToken(installation){this.#remembered.delete(installation)}async*attempts(){for(let query="per_page=10\
0";query;){let{data,headers}=await this.#insist(`GET /app/hook/deliveries?${query}`);yield array(Attempt).parse(data),query=/\?([^>]+)>;\s*rel="next"/.exec(headers.
link??"")?.[1]}}async redeliver({id}){await this.#insist(`POST /app/hook/deliveries/${String(id)}/attempts`)}async#insist(route2){for(let attempt2=1;;attempt2++)
try{return await this.#call(route2)}catch(error){let seconds=pauseAskedBy(error)??(isTransient(error)?attempt2/4:1/0);if(attempt2===ATTEMPTS||seconds>MAX_PAUSE_SECONDS)
throw error;await sleep(seconds*1e3,void 0,{signal:this.signal})}}async#call(route2){let signal=deadline(TIMEOUT_MS,this.signal);return(await this.#probot.auth()).
request(route2,{headers:{"x-github-api-version":"2022-11-28"},request:{signal,fetch:fetchWhole}})}#remember(key,ask){for(let[other,{until}]of this.#remembered){
if(until>Date.now())break;this.#remembered.delete(other)}let known=this.#remembered.get(key);if(known)return known.value;let value=ask();return this.#remembered.
set(key,{value,until:Date.now()+TOKEN_USE_MS}),value.catch(()=>this.#remembered.delete(key)),value}};import{once}from"node:events";import http from"node:http";var WEBHOOK_PATH="/api/github/webhooks",CLOSE_GRACE_MS=2e3,TIMEOUTS={requestTimeout:3e4,headersTimeout:3e4,connectionsCheckingInterval:5e3,keepAliveTimeout:75e3};
async function listen(routes2,{host,port},log){let server=http.createServer(TIMEOUTS,(request,response)=>{route(routes2,request,log).then(({status,body,headers})=>{
let closing=server.listening?{}:{connection:"close"},plain={"content-type":"text/plain; charset=utf-8","x-content-type-options":"nosniff"};response.writeHead(status,
{...plain,...closing,...headers}).end(`${body}
`)})});try{await once(server.listen(port,host),"listening")}catch(error){throw new UsageError(`Cannot listen on ${host}:${port} (${describeError(error)})`,"Set \
another PORT or HOST")}return{url:`http://${host.includes(":")?`[${host}]`:host}:${server.address().port}`,async close(){let deadline2=setTimeout(()=>server.closeAllConnections(),
CLOSE_GRACE_MS);await new Promise(resolve=>server.close(resolve)),clearTimeout(deadline2)}}}async function route(routes2,request,log){let url2=URL.parse(request.
url??"","http://server");if(!url2)return{status:400,body:"The address is not valid."};let method=request.method==="HEAD"?"GET":String(request.method),handler=routes2[`${method}\
 ${url2.pathname.replace(/(?<=.)\/$/,"")}`];try{return await handler?.(request,url2)??{status:404,body:"Not found."}}catch(error){return log("error","A request \
failed",{path:url2.pathname,error:describeError(error)}),{status:503,body:"Not available now. The server's log says why."}}}var import_prom_client=__toESM(require_prom_client(),1);function createMetrics(queue){let registry=new import_prom_client.Registry;(0,import_prom_client.collectDefaultMetrics)(
{register:registry});let named=(name,help)=>({name:`assay_${name}`,help,registers:[registry]}),depth=new import_prom_client.Gauge({...named("queue_tasks","Tasks\
 in the queue, for all processes."),labelNames:["state"]}),lag=new import_prom_client.Gauge(named("queue_lag_seconds","How long the oldest task that is due has \
waited."));return{deliveries:new import_prom_client.Counter({...named("deliveries_total","Webhook requests."),labelNames:["result"]}),acknowledgement:new import_prom_client.Histogram(
{...named("acknowledgement_seconds","Time to answer a webhook request."),buckets:[.005,.025,.1,.25,1,10]}),tasks:new import_prom_client.Histogram({...named("tas\
k_seconds","Attempts at tasks."),labelNames:["kind","result"],buckets:[.25,1,5,30,300]}),calls:new import_prom_client.Counter({...named("github_calls_total","Ca\
lls that tasks made to GitHub."),labelNames:["status"]}),contentType:registry.contentType,async render(){let size=await queue.measure().catch(()=>{});for(let state of[
"waiting","delayed","running"])depth.set({state},size?.[state]??NaN);return lag.set(size?.lag??NaN),registry.metrics()}}}import{setTimeout as sleep2}from"node:timers/promises";var Ids=array(object({id:string()})),Marks=tuple([object({until:date()})]);async function unseenDeliveries({query},ids){let rows=Ids.parse(await query("SELECT i\
d FROM assay.delivery WHERE id = ANY($1)",[ids])),seen=new Set(rows.map(({id})=>id));return ids.filter(id=>!seen.has(id))}async function recordDelivery({query},id){
await query("INSERT INTO assay.delivery (id) VALUES ($1) ON CONFLICT DO NOTHING",[id])}async function forgetDelivery({query},id){await query("DELETE FROM assay.\
delivery WHERE id = $1",[id])}async function pruneDeliveries({query}){await query("DELETE FROM assay.delivery WHERE received_at < now() - interval '4 days'")}async function caughtUpAt({
query}){return Marks.parse(await query("SELECT until FROM assay.catch_up"))[0].until.getTime()}async function setCaughtUp({query},time){await query("UPDATE assa\
y.catch_up SET until = $1",[new Date(time)])}var Repositories=array(object({path:string(),isInUse:boolean()}));async function pause({query},installation,seconds){await query("UPDATE assay.installation SET \
paused_until = GREATEST(paused_until, now() + make_interval(secs => $2)) WHERE id = $1",[installation,seconds])}async function forget({query},installation,repositories){
let isTheirs="(data->>'installation')::bigint = $1 AND ($2::text[] IS NULL OR data->>'repository' = ANY($2))",values=[installation,repositories?.map(name=>name.
toLowerCase())??null];for(let table of["job","archive"])await query(`DELETE FROM pgboss.${table} WHERE name = 'assay' AND ${isTheirs}`,values);repositories?await query(
"DELETE FROM assay.repository WHERE installation = $1 AND name = ANY($2)",values):await query("DELETE FROM assay.installation WHERE id = $1",[installation])}async function knownRepositories({
query}){let rows=await query(`
    SELECT installation || '/' || name AS path,
      name IN (SELECT data->>'repository' FROM pgboss.job job WHERE job.name = 'assay' AND state = 'active') AS "isInUse"
    FROM assay.repository`);return new Map(Repositories.parse(rows).map(repository=>[repository.path,repository]))}import{createHash,randomUUID}from"node:crypto";var CLAIM=`
  WITH running AS (
    SELECT singleton_key, (data->>'installation')::bigint AS installation
    FROM pgboss.job WHERE name = 'assay' AND state = 'active'
  ), next AS (
    SELECT job.id
    FROM pgboss.job job
    CROSS JOIN LATERAL (SELECT (job.data->>'installation')::bigint AS id) owner
    LEFT JOIN assay.installation turn ON turn.id = owner.id
    WHERE job.name = 'assay' AND job.state < 'active' AND job.start_after <= now()
      AND job.singleton_key NOT IN (SELECT singleton_key FROM running)
      AND owner.id <> ALL($2::bigint[])
      AND COALESCE(turn.paused_until <= now(), true)
    ORDER BY cardinality(array_positions(ARRAY(SELECT installation FROM running), owner.id)),
      GREATEST(job.start_after, turn.served_at) - job.priority * interval '1 second',
      job.created_on
    LIMIT 1
    FOR UPDATE OF job SKIP LOCKED
  ), claimed AS (
    UPDATE pgboss.job
    SET state = 'active', started_on = now(), retry_count = retry_count + (started_on IS NOT NULL)::int,
      output = jsonb_build_object('claim', $1::text)
    WHERE name = 'assay' AND id = (SELECT id FROM next)
    RETURNING id, data, retry_count + 1 AS attempt, retry_count < retry_limit AS "hasRetries"
  ), served AS (
    INSERT INTO assay.installation (id, served_at) SELECT (data->>'installation')::bigint, now() FROM claimed
    ON CONFLICT (id) DO UPDATE SET served_at = now()
    RETURNING id
  ), known AS (
    INSERT INTO assay.repository SELECT served.id, data->>'repository' FROM claimed, served ON CONFLICT DO NOTHING
  )
  SELECT * FROM claimed`;var ENQUEUE=`
  WITH noted AS (
    INSERT INTO assay.delivery (id) SELECT $1::text WHERE $1 IS NOT NULL ON CONFLICT DO NOTHING RETURNING id
  ), wanted AS (
    SELECT *, now() + make_interval(secs => delay) AS due
    FROM jsonb_to_recordset($2::jsonb) AS given (id uuid, data jsonb, serial text, priority int, delay float8)
    WHERE $1 IS NULL OR EXISTS (SELECT FROM noted)
  ), replaced AS (
    UPDATE pgboss.job job
    SET data = wanted.data, retry_count = 0, started_on = NULL, start_after = LEAST(start_after, due)
    FROM wanted
    WHERE name = 'assay' AND state < 'active' AND job.data->'supersedes' = wanted.data->'supersedes'
      AND job.data->'supersedes' = ANY(ARRAY(SELECT data->'supersedes' FROM wanted))
    RETURNING wanted.id
  ), added AS (
    INSERT INTO pgboss.job
      (id, name, data, singleton_key, priority, start_after, policy, retry_limit, retry_delay, retry_backoff, expire_in)
    SELECT id, name, data, serial, priority, due, policy, retry_limit, retry_delay, retry_backoff,
      make_interval(secs => expire_seconds)
    FROM wanted, pgboss.queue
    WHERE name = 'assay' AND id NOT IN (SELECT id FROM replaced)
    ON CONFLICT DO NOTHING
  )
  SELECT id FROM noted`;var MIGRATIONS=[`CREATE TABLE assay.delivery (id text PRIMARY KEY, received_at timestamptz NOT NULL DEFAULT now());
   CREATE INDEX ON assay.delivery (received_at);
   CREATE TABLE assay.catch_up (until timestamptz NOT NULL);
   INSERT INTO assay.catch_up VALUES ('epoch');
   CREATE TABLE assay.installation (id bigint PRIMARY KEY, served_at timestamptz NOT NULL, paused_until timestamptz);
   CREATE TABLE assay.repository (
     installation bigint REFERENCES assay.installation ON DELETE CASCADE,
     name text,
     PRIMARY KEY (installation, name)
   );
   CREATE TABLE assay.entry (
     installation bigint,
     repository text,
     kind text,
     key text,
     json text NOT NULL,
     written_at timestamptz NOT NULL DEFAULT now(),
     PRIMARY KEY (installation, repository, kind, key),
     FOREIGN KEY (installation, repository) REFERENCES assay.repository ON DELETE CASCADE
   );
   CREATE INDEX assay_supersedes ON pgboss.job ((data->'supersedes')) WHERE state < 'active';`],TAKE_TURNS="SELECT pg_advisory_xact_lock(hashtext('assay.version\
'));",Versions=tuple([object({version:int()})]);async function migrate({query}){let steps=MIGRATIONS.map((sql,from)=>`
      IF (SELECT version FROM assay.version) = ${from} THEN
        ${sql}
        UPDATE assay.version SET version = ${from+1};
      END IF;`);await query(`
    ${TAKE_TURNS}
    CREATE SCHEMA IF NOT EXISTS assay;
    CREATE TABLE IF NOT EXISTS assay.version AS SELECT 0 AS version;
    DO $$ BEGIN ${steps.join("")} END $$;`);let[{version:version2}]=Versions.parse(await query("SELECT version FROM assay.version"));if(version2>MIGRATIONS.length)
throw new UsageError(`The database has schema ${version2}, from a newer Assay; this one knows schema ${MIGRATIONS.length}`,"Upgrade Assay, or give it another da\
tabase")}var LEASE_SECONDS=15,QUEUE="assay",POLICY={policy:"singleton",retryLimit:16,retryDelay:1,retryBackoff:!0,expireInSeconds:LEASE_SECONDS},UNIQUE_VIOLATION="23505",
IS_OURS="name = 'assay' AND id = $1 AND state = 'active' AND output->>'claim' = $2",AS_IF_UNCLAIMED="state = 'retry', started_on = NULL",Stored=object({installation:int(),
repository:string(),delivery:string(),task:string()}),Claimed=array(object({id:string(),data:Stored,attempt:int(),hasRetries:boolean()})),Sizes=tuple([object({waiting:int(),
delayed:int(),running:int(),lag:number()})]);function describeJob({delivery,installation,repository,task,attempt:attempt2}){return{delivery,installation,repository,
task:task?.kind,number:task&&"number"in task?task.number:void 0,attempt:attempt2}}var Queue=class _Queue{constructor(database){this.database=database}static async open(database){
await database.query(`${TAKE_TURNS} SELECT pgboss.create_queue('${QUEUE}', '${JSON.stringify(POLICY)}')`),database.isExclusive&&await database.query(`UPDATE pgb\
oss.job SET ${AS_IF_UNCLAIMED} WHERE state = 'active'`);let queue=new _Queue(database);return await Promise.all(Array.from({length:database.standingConnections},
()=>queue.#enqueue(null,[]))),queue}async add(source,tasks){tasks.length>0&&await this.#enqueue(null,jobsFor(source,tasks))}async accept(delivery,installation,tasks){
let timed=tasks.map(task=>({task,delaySeconds:0}));return(await this.#enqueue(delivery,jobsFor({id:delivery,delivery,installation},timed))).length>0}#enqueue(delivery,jobs){
return this.database.query(ENQUEUE,[delivery,JSON.stringify(jobs)])}async claim(exceptInstallations){let claim=randomUUID();try{let[row]=Claimed.parse(await this.
database.query(CLAIM,[claim,exceptInstallations]));if(!row)return;let{data,...job}=row;return{...job,...data,claim,task:Task.safeParse(JSON.parse(data.task)).data}}catch(error){
if(hasCode(error,UNIQUE_VIOLATION))return this.claim(exceptInstallations);throw error}}async renew({id,claim}){let sql=`UPDATE pgboss.job SET started_on = now()\
 WHERE ${IS_OURS} RETURNING id`;return(await this.database.query(sql,[id,claim])).length>0}async remove({id,claim}){await this.database.query(`DELETE FROM pgbos\
s.job WHERE ${IS_OURS}`,[id,claim])}async retryLater({id},message){await this.database.boss.fail(QUEUE,id,{error:JSON.stringify(message)})}async handBack({id,claim}){
await this.database.query(`UPDATE pgboss.job SET ${AS_IF_UNCLAIMED} WHERE ${IS_OURS}`,[id,claim])}async recoverAbandoned(){await this.database.boss.expire()}async measure(){
let rows=await this.database.query(`
      SELECT count(*) FILTER (WHERE state < 'active' AND start_after <= now())::int AS waiting,
        count(*) FILTER (WHERE state < 'active' AND start_after > now())::int AS delayed,
        count(*) FILTER (WHERE state = 'active')::int AS running,
        GREATEST(extract(epoch FROM now() - min(start_after) FILTER (WHERE state < 'active')), 0)::float8 AS lag
      FROM pgboss.job WHERE name = 'assay'`);return Sizes.parse(rows)[0]}};function jobsFor({id,delivery,installation},tasks){return tasks.map(({task,delaySeconds:delay},index)=>{
let{serial,supersedes,priority}=schedulingOf(task),repository=`${task.repo.owner}/${task.repo.repo}`.toLowerCase(),data={installation,repository,delivery,task:JSON.
stringify(task),supersedes:supersedes&&hash(supersedes)};return{id:hash(`${id} ${index}`),data,serial,priority,delay}})}function hash(text){return createHash("s\
ha256").update(text).digest("hex").slice(0,32)}async function attempt(lease,worker,services){let{job}=lease,stopTimer=services.metrics.tasks.startTimer({kind:job.task?.kind??"unknown"}),problem,result=await complete(
lease,worker,services).catch(error=>(problem=describeError(error),recover(error,lease,worker,services))).catch(error=>(problem=describeError(error),"lost")),seconds=Number(
stopTimer({result}).toFixed(3)),level=result==="done"?"info":result==="failed"?"error":"warn";services.log(level,"Task ended",{...describeJob(job),result,seconds,
error:problem})}async function complete(lease,worker,{queue}){let followUps=await worker.perform(lease);return await lease.confirm(),await queue.add(lease.job,followUps),
await queue.remove(lease.job),"done"}async function recover(error,lease,worker,services){let{database,queue,settings}=services,{job}=lease;if(await lease.confirm(),
error instanceof UninstalledError)return await forget(database,job.installation),services.events.emit("removed"),"dropped";let seconds=error instanceof RateLimitError?
error.seconds:pauseAskedBy(error);if(seconds!==void 0&&await pause(database,job.installation,seconds),seconds!==void 0||lease.ending==="surrendered")return await queue.
handBack(job),"postponed";let message=redact(describeError(error)),isReported=job.attempt>=settings.attempts&&await worker.reportFailure(lease,message).then(()=>!0,
()=>!1);return await lease.confirm(),!isReported&&job.hasRetries?(await queue.retryLater(job,message),"retried"):(await forgetDelivery(database,job.delivery),await queue.
remove(job),"failed")}var MARGIN_MS=8e3,Lease=class{constructor(job,queue,renewedAt){this.job=job;this.queue=queue;this.renewedAt=renewedAt;this.#controller=new AbortController;this.
signal=this.#controller.signal}#controller;async renew(){let askedAt=performance.now();await this.queue.renew(this.job)?this.renewedAt=askedAt:this.#end("lost")}async confirm(){
if(performance.now()-this.renewedAt>LEASE_SECONDS*1e3-MARGIN_MS&&await this.renew(),this.ending==="lost")throw new Error("The task is no longer this process's")}surrender(){
this.#end("surrendered")}#end(reason){this.ending=reason,this.#controller.abort()}};function repeat(name,pauseMs,chore,log){let dueAt=1/0,failures=0,isStopped=!1,running,timer;function schedule(ms){dueAt=Math.min(dueAt,performance.now()+ms),clearTimeout(
timer),!running&&!isStopped&&(timer=setTimeout(start,Math.max(dueAt-performance.now(),0)))}function start(){dueAt=1/0,running=Promise.resolve().then(chore).then(
succeeded,failed).then(ms=>{running=void 0,schedule(ms)})}function succeeded(){return failures=0,pauseMs}function failed(error){return isStopped||log("error",`C\
ould not ${name}`,{error:describeError(error)}),dueAt=1/0,Math.max(Math.min(1e3*2**failures++,Math.max(pauseMs,1e3)),(pauseAskedBy(error)??0)*1e3)}return start(),
{within(ms){(running||failures===0)&&schedule(ms)},async stop(){isStopped=!0,clearTimeout(timer),await running}}}import{fork}from"node:child_process";import{once as once2}from"node:events";import os from"node:os";import fs from"node:fs/promises";import path from"node:path";var gitFolder=(dataFolder,installation="")=>path.join(dataFolder,"git",String(installation)),children=async folder=>(await fs.readdir(folder).catch(()=>[])).map(
name=>path.join(folder,name)),GitCache=class{constructor(dataFolder,maxBytes,database){this.dataFolder=dataFolder;this.maxBytes=maxBytes;this.database=database}#sizes=new Map;async sweep(){
let root=gitFolder(this.dataFolder),installations=await children(root),owners=(await Promise.all(installations.map(children))).flat(),folders=(await Promise.all(
owners.map(children))).flat();await this.#measure(folders);let known=await knownRepositories(this.database),kept=0;for(let[folder,{bytes,usedAt}]of[...this.#sizes].
sort(([,a],[,b])=>b.usedAt-a.usedAt)){let repository=known.get(path.relative(root,folder).replaceAll(path.sep,"/").slice(0,-4).toLowerCase()),isSpare=kept+bytes>
this.maxBytes&&!repository?.isInUse&&await lastUse(folder)===usedAt;!repository||isSpare?await removeFolder(folder):kept+=bytes}for(let folder of[...owners,...installations])
await fs.rmdir(folder).catch(()=>{})}async#measure(folders){let before=this.#sizes;this.#sizes=new Map;for(let folder of folders){let usedAt=await lastUse(folder),
size=before.get(folder);this.#sizes.set(folder,size?.usedAt===usedAt?size:{usedAt,bytes:await sizeOf(folder)})}}};async function lastUse(folder){return(await fs.
stat(folder).catch(()=>{}))?.mtimeMs??0}async function sizeOf(file){let stats=await fs.lstat(file).catch(()=>{}),bytes=stats?.size??0;if(stats?.isDirectory())for(let child of await children(
file))bytes+=await sizeOf(child);return bytes}import{createHash as createHash2}from"node:crypto";var MAX_ENTRY_BYTES=8*2**20,ROW_BYTES=300,Rows=array(object({json:string()}));function primaryKey({installation,repository},kind,key){return[installation,repository,
kind,createHash2("sha256").update(key).digest("base64")]}async function readEntry({query},scope,kind,key){return Rows.parse(await query("SELECT json FROM assay.\
entry WHERE installation = $1 AND repository = $2 AND kind = $3 AND key = $4",primaryKey(scope,kind,key)))[0]?.json}async function writeEntry({query},scope,kind,key,json){
if(Buffer.byteLength(json)>MAX_ENTRY_BYTES)throw new Error("An entry of over 8 MB cannot be stored");await query(`INSERT INTO assay.entry (installation, reposit\
ory, kind, key, json) VALUES ($1, $2, $3, $4, $5)
     ON CONFLICT (installation, repository, kind, key) DO UPDATE SET json = $5, written_at = now()`,[...primaryKey(scope,kind,key),json])}async function pruneEntries({
query},cacheBytes){await query(`DELETE FROM assay.entry
     WHERE written_at < now() - CASE kind WHEN 'record' THEN interval '7 days' ELSE interval '90 days' END
        OR kind = 'cache' AND written_at <= (
          SELECT max(written_at) FROM (
            SELECT written_at, sum(octet_length(json) + ${ROW_BYTES}) OVER (ORDER BY written_at DESC) AS bytes
            FROM assay.entry WHERE kind = 'cache'
          ) newest_first WHERE bytes > $1::bigint)`,[cacheBytes])}var TIME_LIMIT_MINUTES=20,ABORT_GRACE_MS=3e4,STOP_GRACE_MS=1e3,Worker=class{constructor(services){this.services=services;this.#process=this.#start()}#leases=new Map;#process;perform(lease){
return this.#run(lease,(channel,assignment)=>channel.call("perform",assignment))}reportFailure(lease,message){return this.#run(lease,(channel,assignment)=>channel.
call("reportFailure",assignment,message))}async stop(){let child=this.#process?.child;if(!child)return;let deadline2=setTimeout(()=>child.kill("SIGKILL"),STOP_GRACE_MS);
child.connected&&child.disconnect(),await once2(child,"exit"),clearTimeout(deadline2)}async#run(lease,call){let assignment=await this.#assign(lease),{child,channel}=this.#process??=
this.#start(),timers=[],abort=()=>{channel.call("abort",assignment.claim).catch(()=>{}),timers.push(setTimeout(()=>child.kill("SIGKILL"),ABORT_GRACE_MS))},overrun,
giveUp=()=>{overrun=new Error(`The task took over ${TIME_LIMIT_MINUTES} minutes`),abort()};timers.push(setTimeout(giveUp,TIME_LIMIT_MINUTES*6e4)),lease.signal.addEventListener(
"abort",abort),this.#leases.set(assignment.claim,lease);try{return await call(channel,assignment)}catch(error){throw overrun??error}finally{this.#leases.delete(
assignment.claim),lease.signal.removeEventListener("abort",abort),timers.forEach(clearTimeout)}}async#assign({job:{claim,task,installation},signal}){let{app,settings}=this.
services;if(!task)throw new Error("This version of Assay does not know the task");signal.throwIfAborted();let access=Promise.all([app.identity(),app.token(installation)]);
await Promise.race([access,once2(signal,"abort")]),signal.throwIfAborted();let[identity]=await access;return{claim,task,identity,apiUrl:settings.apiUrl,gitFolder:gitFolder(
settings.dataFolder,installation)}}#start(){let child=fork(assetPath("app-worker.js"),{env:this.services.settings.workerEnv,serialization:"advanced"}),channel=new Channel(
message=>child.send(message,()=>{}),this.#methods()),ended=reason=>{this.#process?.child===child&&(this.#process=void 0),channel.close(new Error(`The worker pro\
cess ended (${String(reason)})`))};return child.on("message",message=>channel.receive(message)),child.on("exit",(code,signal)=>ended(signal??code)).on("error",ended),
child.pid&&yieldToServer(child.pid),this.services.log("debug","Worker started",{pid:child.pid}),{child,channel}}#methods(){let{app,database,log,metrics}=this.services,
leaseOf=claim=>{let lease=this.#leases.get(claim);if(!lease)throw new Error("The task has ended");return lease};return{async token(claim){let token=await app.token(
leaseOf(claim).job.installation);return await leaseOf(claim).confirm(),token},read:(claim,kind,key)=>readEntry(database,leaseOf(claim).job,kind,key),write:(claim,kind,key,json)=>writeEntry(
database,leaseOf(claim).job,kind,key,json),log:(claim,message)=>log("info",message,describeJob(leaseOf(claim).job)),called(claim,status){metrics.calls.inc({status}),
status===401&&app.discardToken(leaseOf(claim).job.installation)}}}};function yieldToServer(pid){try{os.setPriority(pid,Math.min(os.getPriority()+2,os.constants.
priority.PRIORITY_LOW))}catch{}}var POLL_MS=500,HEARTBEAT_MS=3e3,STOP_GRACE_MS2=5e3,Scheduler=class{constructor(services){this.services=services;this.#worker=new Worker(services),this.#claims=
repeat("take a task",POLL_MS,()=>this.#claim(),services.log),this.#heartbeat=repeat("renew the leases",HEARTBEAT_MS,()=>this.#beat(),services.log),services.events.
on("queued",()=>this.#claims.within(0)).on("removed",()=>this.#heartbeat.within(0))}#running=new Map;#worker;#claims;#heartbeat;#isStopping=!1;async stop(){this.#isStopping=
!0,await this.#claims.stop();let ended=Promise.all(this.#running.values());await Promise.race([ended,sleep2(STOP_GRACE_MS2,void 0,{ref:!1})]);for(let lease of this.#running.
keys())lease.surrender();await this.#worker.stop(),await ended,await this.#heartbeat.stop()}async#claim(){let{queue,settings}=this.services;if(this.#isStopping||
this.#running.size>=settings.concurrency)return;let askedAt=performance.now(),job=await queue.claim(this.#installationsAtLimit());if(!job)return;let lease=new Lease(
job,queue,askedAt),ended=attempt(lease,this.#worker,this.services).finally(()=>{this.#running.delete(lease),this.#claims.within(0)});this.#running.set(lease,ended),
this.#claims.within(0)}#installationsAtLimit(){let limit=Math.max(this.services.settings.concurrency-1,1),running=[...this.#running.keys()].map(({job})=>job.installation);
return running.filter(installation=>running.filter(other=>other===installation).length>=limit)}async#beat(){await Promise.all([...this.#running.keys()].map(lease=>lease.
renew())),await this.services.queue.recoverAbandoned()}};var import_yaml=__toESM(require_dist(),1);import{randomBytes}from"node:crypto";import fs2 from"node:fs/promises";import{ProbotOctokit as ProbotOctokit2}from"probot";var Manifest=looseObject({default_events:array(string()),default_permissions:record(string(),string())}),HEADERS={"content-type":"text/html; charset=utf-8","con\
tent-security-policy":"default-src 'none'; style-src 'unsafe-inline'; frame-ancestors 'none'","referrer-policy":"no-referrer","cache-control":"no-store"},STYLE=`\

  :root { color-scheme: light dark; font: 1rem/1.5 system-ui }
  body { max-width: 40rem; margin: 3rem auto; padding: 0 1rem }
  label, input { display: block; width: 100%; margin-bottom: 1rem }
  input, button { font: inherit; padding: .4rem .8rem; box-sizing: border-box }
  pre { overflow: auto }`;function html(parts,...values){let escape=text=>text.replace(/[&<>"']/g,character=>`&#${character.charCodeAt(0)};`);return String.raw(
{raw:parts},...values.map(escape))}function page(title,content,status=200){let head=`<meta name="viewport" content="width=device-width"><title>${title}</title><\
style>${STYLE}</style>`;return{status,headers:HEADERS,body:`<!doctype html><html lang="en">${head}<h1>${title}</h1>${content}</html>`}}function startPage(manifest,problem=""){
let permissions=Object.entries(manifest.default_permissions).map(([scope,level])=>`${scope}: ${level}`),content=html`
    <p>Assay needs a GitHub App of your own. GitHub creates it from a manifest and hands this server its keys.</p>
    <p>It asks for ${permissions.join(", ")}, and hears of ${manifest.default_events.join(", ")}.</p>
    <p role="alert"><strong>${problem}</strong></p>
    <form action="/setup/confirm">
      <label
        >The address at which GitHub can reach this server
        <input name="url" type="url" placeholder="https://assay.example.com" required
      /></label>
      <label
        >The organization that will own the App, or nothing for your own account <input name="organization"
      /></label>
      <button>Continue</button>
    </form>
  `;return page("Register Assay",content,problem?400:200)}function confirmPage(action,manifest){let content=html`
    <p>This goes to GitHub, where you choose the App's name.</p>
    <pre>${JSON.stringify(manifest,null,2)}</pre>
    <form action="${action}" method="post">
      <input type="hidden" name="manifest" value="${JSON.stringify(manifest)}" />
      <button>Create the App on GitHub</button>
    </form>
  `;return page("Register Assay",content)}function donePage(installUrl,file){let content=html`
    <p>The App's keys are in <code>${file}</code>. Keep that file private. The server is starting with them now.</p>
    <p><a href="${installUrl}">Install the App on your repositories</a></p>
  `;return page("Assay is registered",content)}var LOOPBACK_HOST=/^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/,Choices=object({url:url({protocol:/^https?$/,error:"Give the server's whole address, such as https\
://assay.example.com."}),organization:string().trim().regex(/^[\w-]{0,100}$/,"Give the organization's login, as in its address.").default("")}),Registered=object(
{id:int(),pem:string(),webhook_secret:string().min(1),html_url:url({protocol:/^https?$/})});async function register(settings,log,stopped){let manifest=Manifest.
parse((0,import_yaml.parse)(await fs2.readFile(assetPath(IS_BUNDLED?"app.yml":"../app.yml"),"utf8"))),state=randomBytes(16).toString("hex"),finish,finished=new Promise(
resolve=>finish=resolve);function confirm(query,origin){let{data:choices,error}=Choices.safeParse(Object.fromEntries(query));if(!choices)return startPage(manifest,
error.issues[0]?.message);let url2=choices.url.replace(WEBHOOK_PATH,"").replace(/\/+$/,""),account=choices.organization&&`/organizations/${choices.organization}`;
return confirmPage(`${webUrl(settings.apiUrl)}${account}/settings/apps/new?state=${state}`,{...manifest,url:url2,hook_attributes:{url:url2+WEBHOOK_PATH},redirect_url:`${origin}\
/setup/done`})}async function done(query){if(query.get("state")!==state)return{status:403,body:"This registration was not started here. Start again at /."};let app=await exchange(
settings.apiUrl,query.get("code")??"").catch(describeError);if(typeof app=="string")return{status:502,body:`GitHub gave no credentials (${app}). Reload, or star\
t again at /.`};let credentials={appId:app.id,privateKey:app.pem,webhookSecret:app.webhook_secret};return saveCredentials(settings.dataFolder,credentials),finish(
credentials),donePage(`${app.html_url}/installations/new`,credentialsFile(settings.dataFolder))}let unregistered=()=>({status:503,body:"No GitHub App is registe\
red yet."}),routes2={"GET /":localOnly(()=>startPage(manifest)),"GET /setup/confirm":localOnly(confirm),"GET /setup/done":localOnly(done),"GET /healthz":()=>({status:200,
body:"ok"}),"GET /readyz":unregistered,[`POST ${WEBHOOK_PATH}`]:unregistered},listener=await listen(routes2,{host:"127.0.0.1",port:settings.port},log);return log(
"warn",`No credentials are set. Open ${listener.url} to register a GitHub App`,{url:listener.url}),Promise.race([finished,stopped.then(()=>{})]).finally(listener.
close)}function localOnly(answer){return({headers},url2)=>{let{host=""}=headers;return Object.keys(headers).some(name=>/^(forwarded|via|x-forwarded-.*|x-real-ip)$/.
test(name))||!LOOPBACK_HOST.test(host)?{status:403,body:"Open this page on the server's own machine."}:answer(url2.searchParams,`http://${host}`)}}async function exchange(baseUrl,code){
let octokit=new ProbotOctokit2({baseUrl,authStrategy:void 0,throttle:{enabled:!1}});return Registered.parse((await octokit.rest.apps.createFromManifest({code})).
data)}function webUrl(apiUrl){return apiUrl.endsWith("/api/v3")?apiUrl.slice(0,-7):apiUrl.replace("://api.","://")}import PgBoss from"pg-boss";var TIMEOUTS2={connectionTimeoutMillis:8e3,query_timeout:3e4},POOL={min:6,max:10,keepAlive:!0,keepAliveInitialDelayMillis:3e4,application_name:"assay"};async function openDatabase(settings,log){
let{databaseUrl,dataFolder}=settings,database=databaseUrl?connect(databaseUrl):await(await import("./embedded-ZFUDVT4L.js")).openEmbedded(dataFolder,log);database.
boss.on("error",error=>log("warn","A database connection failed",{error:describeError(error)}));try{return await database.boss.start(),await migrate(database),database}catch(error){
if(await database.close(),error instanceof UsageError||!databaseUrl)throw error;let reason=describeError(error instanceof AggregateError?error.errors[0]:error);
throw new UsageError(`Cannot use the database (${reason})`,"Check DATABASE_URL, and that its user may create schemas")}}function connect(connectionString){let boss=new PgBoss(
{...BOSS_OPTIONS,...POOL,...TIMEOUTS2,connectionString}),pool=boss.getDb();return{boss,isExclusive:!1,standingConnections:POOL.min,query:async(sql,values=[])=>(await pool.
executeSql(sql,values)).rows,async close(){await boss.stop({graceful:!1}),pool.opened&&await pool.close()}}}async function queueDashboards({database,queue,events}){let hour=new Date().toISOString().slice(0,13);for(let path2 of(await knownRepositories(database)).keys()){
let[installation,...name]=path2.split("/"),id=`dashboard ${path2} ${hour}`,task={version:1,kind:"dashboard",repo:parseRepoName(name.join("/"))};await queue.add(
{id,delivery:id,installation:Number(installation)},[{task,delaySeconds:0}])}events.emit("queued")}var WINDOW_MS=72*36e5,OVERLAP_MS=10*6e4;async function catchUp({app,database,log},maxFailures){let startedAt=Date.now(),since=Math.max(startedAt-WINDOW_MS,await caughtUpAt(
database)-OVERLAP_MS),failures=await findFailures(app.attempts(),since),missed=await unseenDeliveries(database,[...failures.keys()]),errors=[];for(let guid of missed.
reverse()){let[latest,...earlier]=failures.get(guid)??[];if(!(!latest||earlier.length+1>=maxFailures)){log("info","Asking for a missed delivery",{delivery:guid});
try{await app.redeliver(latest)}catch(error){if(pauseAskedBy(error)!==void 0)throw error;isTransient(error)&&errors.push(error)}}}if(errors.length>0)throw errors[0];
missed.length===0&&await setCaughtUp(database,startedAt)}async function findFailures(pages,since){let failures=new Map,arrived=new Set;for await(let page2 of pages){
for(let attempt2 of page2)attempt2.status_code>=200&&attempt2.status_code<300?arrived.add(attempt2.guid):failures.set(attempt2.guid,[...failures.get(attempt2.guid)??
[],attempt2]);if(page2.some(attempt2=>attempt2.delivered_at.getTime()<since))break}return new Map([...failures].filter(([guid])=>!arrived.has(guid)))}var MINUTE=6e4,MAX_DELIVERY_FAILURES=5,AFTER_MISS_MS=5e3;function startUpkeep(services){let{app,database,settings,log}=services,gitCache=new GitCache(settings.dataFolder,
settings.gitCacheBytes,database),sweep=repeat("sweep the git cache",MINUTE,()=>gitCache.sweep(),log);services.events.on("removed",()=>sweep.within(0));let maxFailures=1/0;
async function askForMissed(){await catchUp(services,maxFailures),maxFailures=MAX_DELIVERY_FAILURES}let redelivery=repeat("ask for missed deliveries",10*MINUTE,
askForMissed,log);services.events.on("missed",()=>redelivery.within(AFTER_MISS_MS));async function tidy(){await pruneDeliveries(database),await pruneEntries(database,
settings.cacheBytes),await database.boss.maintain(),await database.compact?.()}let dashboards=repeat("queue the dashboards",360*MINUTE,()=>queueDashboards(services),
log),identity=repeat("look up the App's name",10*MINUTE,()=>app.lookUpIdentity(),log);return[sweep,identity,redelivery,dashboards,repeat("tidy the database",5*MINUTE,
tidy,log)]}var Envelope=object({action:string().optional(),installation:object({id:int()}),repositories_removed:array(object({full_name:string()})).default([])});async function accept({
id,event,payload},services){let envelope=Envelope.safeParse(payload).data;if(!envelope)return"ignored";let installation=envelope.installation.id,repositories=envelope.
repositories_removed.map(repository=>repository.full_name);if(event==="installation"&&envelope.action==="deleted")return remove(id,services,installation);if(repositories.
length>0)return remove(id,services,installation,repositories);let tasks=tasksFor(event,payload,id);return tasks.length===0?"ignored":await services.queue.accept(
id,installation,tasks)?(services.events.emit("queued"),"queued"):"duplicate"}async function remove(id,{database,events},installation,repositories){return(await unseenDeliveries(
database,[id])).length===0?"duplicate":(await forget(database,installation,repositories),events.emit("removed"),await recordDelivery(database,id),"removed")}var MAX_BODY_BYTES=25*2**20,MAX_HELD_BYTES=8*MAX_BODY_BYTES,Headers=object({"x-github-event":string().max(100).min(1),"x-github-delivery":string().max(200).min(
1)}),Payload=looseObject({}),Refusal=class extends Error{constructor(status,message){super(message);this.status=status}},tooLarge=()=>new Refusal(413,"The body \
is over 25 MB."),unsigned=()=>new Refusal(401,"The signature does not match WEBHOOK_SECRET.");async function receiveWebhook(request,services){let{log,metrics}=services,
stopTimer=metrics.acknowledgement.startTimer(),headers=Headers.safeParse(request.headers).data,about={delivery:headers?.["x-github-delivery"],event:headers?.["x\
-github-event"]};try{let body=await readVerified(request,services);if(!about.delivery||!about.event)throw new Refusal(400,"X-GitHub-Event or X-GitHub-Delivery i\
s missing.");let result=await accept({id:about.delivery,event:about.event,payload:parsePayload(body)},services);return metrics.deliveries.inc({result}),log(result===
"ignored"?"debug":"info","Delivery accepted",{...about,result}),{status:202,body:result}}catch(error){let isRefusal=error instanceof Refusal;return metrics.deliveries.
inc({result:isRefusal?"refused":"failed"}),isRefusal||services.events.emit("missed"),log(isRefusal?"warn":"error","Delivery not accepted",{...about,error:describeError(
error)}),isRefusal?{status:error.status,body:error.message}:{status:503,body:"The queue is not available."}}finally{stopTimer()}}async function readVerified(request,{
app}){if(Number(request.headers["content-length"])>MAX_BODY_BYTES)throw tooLarge();let signature=String(request.headers["x-hub-signature-256"]);if(!/^sha256=[0-9a-f]{64}$/.
test(signature))throw unsigned();let body=await readBody(request);if(!body)throw new Refusal(400,"The body is empty.");if(!await app.verify(body,signature))throw unsigned();
return body}var heldBytes=0;async function readBody(request){let chunks=[],size=0;try{for await(let chunk of request.iterator({destroyOnReturn:!1})){if(chunks.push(
chunk),size+=chunk.length,heldBytes+=chunk.length,size>MAX_BODY_BYTES)throw tooLarge();if(heldBytes>MAX_HELD_BYTES)throw new Refusal(429,"Too many large bodies \
are arriving at once.")}return Buffer.concat(chunks).toString()}catch(error){throw request.resume(),error instanceof Refusal?error:new Refusal(400,"The body was\
 cut short.")}finally{heldBytes-=size}}function parsePayload(body){try{return Payload.parse(JSON.parse(body))}catch{throw new Refusal(400,"The body is not a JSO\
N object.")}}async function runServer(settings){let log=createLog(settings.logLevel),stop=new AbortController,stopped=once3(stop.signal,"abort");for(let name of["SIGTERM","S\
IGINT"])process.once(name,()=>stop.abort());await prepareFolder(settings.dataFolder);let credentials=settings.credentials??await register(settings,log,stopped);
credentials&&await serve(settings,credentials,log,stopped),log("info","Stopped")}async function serve(settings,credentials,log,stopped){let database=await openDatabase(
settings,log),closing=new AbortController;try{let queue=await Queue.open(database),app=new GitHubApp(credentials,settings.apiUrl,closing.signal),services={settings,
app,database,queue,log,metrics:createMetrics(queue),events:new EventEmitter},listener=await listen(routes(services),settings,log),scheduler=new Scheduler(services),
chores=startUpkeep(services);log("info","Listening",{url:listener.url,store:settings.databaseUrl?"PostgreSQL":"PGlite",version:version()}),await stopped,log("in\
fo","Stopping");let choresEnded=Promise.all(chores.map(chore=>chore.stop()));await Promise.all([listener.close(),scheduler.stop()]),closing.abort(),await choresEnded}finally{
await database.close()}}function routes(services){let{database,metrics}=services;return{[`POST ${WEBHOOK_PATH}`]:request=>receiveWebhook(request,services),"GET \
/healthz":()=>({status:200,body:"ok"}),"GET /readyz":async()=>(await database.query("SELECT 1"),{status:200,body:"ready"}),"GET /metrics":async()=>({status:200,
body:(await metrics.render()).trimEnd(),headers:{"content-type":metrics.contentType}})}}async function prepareFolder(folder){try{await fs3.mkdir(folder,{recursive:!0,
mode:448}),await fs3.access(folder,fs3.constants.W_OK)}catch(error){throw new UsageError(`Cannot write in ${folder} (${describeError(error)})`,"Set DATA_DIR to \
a folder of this user")}}export{runServer};
