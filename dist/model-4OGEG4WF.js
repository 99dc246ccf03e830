import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{plainText}from"./chunk-O7ZLJ45U.js";import{ToolRefusal}from"./chunk-QMZLXAQJ.js";import{NO_TOKENS,costOf,dollars,promptTokens}from"./chunk-2RJFJMOI.js";
import{ModelError}from"./chunk-EME7LON5.js";import{APIConnectionError,APIConnectionTimeoutError,APIError,APIUserAbortError,Anthropic,AnthropicError,transformJSONSchema}from"./chunk-BID6WEF7.js";
import"./chunk-73ZH7IMC.js";import{pLimit}from"./chunk-VTVAX26Q.js";import{describeError}from"./chunk-S5QPUEZJ.js";import{redact}from"./chunk-G2VMG7RT.js";
import"./chunk-MTIAWP34.js";import{sum}from"./chunk-OEOKBICX.js";import{int,object,prettifyError,toJSONSchema}from"./chunk-2RBON33D.js";import{
plural,quote,truncate}from"./chunk-D5ADY23Y.js";import"./chunk-UALAOYTQ.js";function zodToJSONSchema(schema){if(!schema._zod)throw new TypeError("Expected a Zod 4 schema. If this is a Zod 3 schema, import `z` from 'zod/v4' instead.");return toJSONSchema(
schema,{reused:"ref"})}function zodOutputFormat(zodObject){return{type:"json_schema",schema:{...transformJSONSchema(zodToJSONSchema(zodObject))},parse:content=>{let parsed;try{parsed=
JSON.parse(content)}catch(error){throw new AnthropicError(`Failed to parse structured output as JSON: ${error instanceof Error?error.message:String(error)}`)}let output=zodObject.
safeParse(parsed);if(!output.success){let formattedIssues=output.error.issues.slice(0,5).map(issue=>`  - ${issue.path.join(".")}: ${issue.message}`).join(`
`),issueCount=output.error.issues.length,suffix=issueCount>5?`
  ... and ${issueCount-5} more issue(s)`:"";throw new AnthropicError(`Failed to parse structured output: ${output.error.message}
Validation issues:
${formattedIssues}${suffix}`)}return output.data}}}var STATUS_BY_TYPE=new Map([["invalid_request_error",400],["authentication_error",401],["billing_error",402],["permission_error",403],["not_found_error",404],["\
rate_limit_error",429],["overloaded_error",529]]),NO_CREDIT=/credit balance|(spend|usage) limit/i,SPENT_CODE=/_spend_limit_reached$/,ACCOUNT_CODE=/^(organization_on_hold|inference_geo_required|cmek_key_(disabled|network_blocked))$/;
function explainApiError(error,model,silenceSeconds){if(error instanceof APIUserAbortError)return new ModelError("cancelled","The call was cancelled.");if(error instanceof
APIConnectionTimeoutError)return new ModelError("silence",`The Anthropic API timed out after ${silenceSeconds} s of silence. Try again.`);let said=plainText(describeError(
error),160);return error instanceof APIConnectionError?new ModelError("outage",`Cannot reach the Anthropic API (${said}). Check the network and ANTHROPIC_BASE_U\
RL.`):error instanceof APIError?explainStatus(error,model):new ModelError("outage",`The Anthropic API's reply broke off or is invalid (${said}). Try again.`)}function explainStatus(error,model){
let status=error.status??STATUS_BY_TYPE.get(error.type??"")??500,said=plainText(typeof error.apiMessage=="string"?error.apiMessage:"no reason given",160),code=error.
errorCode??"",outage=message=>new ModelError("outage",message,retryAfterMs(error.headers));if(status===401)return new ModelError("account","Anthropic refused th\
e API key (401). Check ANTHROPIC_API_KEY.");if(status===402||SPENT_CODE.test(code)||NO_CREDIT.test(said))return new ModelError("account","The Anthropic account \
has no credit left. Add credit, or raise its spend limit.");if(status===403)return new ModelError("account",`Anthropic denied the API key access (403: ${said}).\
 Check its permissions.`);if(ACCOUNT_CODE.test(code))return new ModelError("account",`Anthropic refuses this account's calls (${said}). Check the account's sett\
ings.`);if(status===404){let cure="Check `model.roles` and ANTHROPIC_BASE_URL";return new ModelError("request",`The Anthropic API knows no model ${quote(model)}\
 (404). ${cure}.`)}return status===429?outage("Anthropic's rate limit was reached (429). Wait, or lower `model.concurrency`."):status===529?outage("The Anthropi\
c API is overloaded (529). Try again later."):status>=500||status===408||status===409||error.headers?.get("x-should-retry")==="true"?outage(`The Anthropic API f\
ailed (${status}: ${said}). Try again later.`):new ModelError("request",`The Anthropic API rejected the request (${status}: ${said}).`)}function retryAfterMs(headers){
if(headers?.get("x-should-retry")==="false")return 1/0;let exact=Number.parseFloat(headers?.get("retry-after-ms")??"");if(exact>=0)return exact;let value=headers?.
get("retry-after");if(!value)return;let wait=Number.isNaN(Number(value))?Date.parse(value)-Date.now():Number(value)*1e3;return wait>=0?wait:void 0}var Count=int().nonnegative().catch(0),Usage=object({input_tokens:Count,output_tokens:Count,cache_read_input_tokens:Count,cache_creation_input_tokens:Count}).transform(
usage=>({inputTokens:usage.input_tokens,outputTokens:usage.output_tokens,cacheReadTokens:usage.cache_read_input_tokens,cacheWriteTokens:usage.cache_creation_input_tokens}));
function connect(connection){let silenceMs=Math.ceil(connection.silenceSeconds*1e3),client=new Anthropic({apiKey:connection.apiKey,baseURL:connection.baseUrl??null,
maxRetries:0,timeout:silenceMs,streamIdleTimeout:silenceMs,logLevel:"off"});return async(request,signal)=>{let tokens;try{let stream=client.messages.stream(request,
{signal});stream.on("streamEvent",(event,message2)=>{event.type.startsWith("message_")&&(tokens=Usage.safeParse(message2.usage).data)});let message=await stream.
finalMessage();return{reply:replyOf(message),tokens:Usage.parse(message.usage)}}catch(error){return{error:explainApiError(error,request.model,connection.silenceSeconds),
tokens}}}}function replyOf({stop_reason:stopReason,content}){return{stopReason,text:content.map(block=>block.type==="text"?block.text:"").join(""),toolCalls:content.
filter(block=>block.type==="tool_use"),content}}import{setTimeout as sleep}from"node:timers/promises";var Budget=class{constructor(limit){this.limit=limit}#spent=0;#reservations=new Set;#markup=1;async reserve(worstCase){for(;;){let amount=worstCase*this.#markup,
left=this.limit-this.#spent;if(amount>left)throw this.#exhausted();let running=[...this.#reservations];if(amount<=running.reduce((free,held)=>free-held.amount,left))
return this.#hold(amount,worstCase);await Promise.race(running.map(({settled})=>settled))}}requireShare(share){if(this.#spent>this.limit*share)throw this.#exhausted()}#exhausted(){
let cure="Raise `model.max-cost`, or ask for less";return new ModelError("budget",`The budget of ${dollars(this.limit)} does not cover all the work. ${cure}.`)}#hold(amount,worstCase){
let release,reservation={amount,settled:new Promise(resolve=>release=resolve)};return this.#reservations.add(reservation),cost=>{this.#spent+=cost,worstCase>0&&
(this.#markup=Math.max(this.#markup,cost/worstCase)),this.#reservations.delete(reservation),release()}}};var RETRY_DELAYS_MS=[500,1500],LONGEST_WAIT_MS=2e4,STRIKES={account:6,silence:3,outage:1,request:1},STRIKES_TO_STOP=6,Meter=class{constructor(sendOnce,settings,cancelled){
this.sendOnce=sendOnce;this.settings=settings;this.cancelled=cancelled;this.#budget=new Budget(settings["max-cost"]),this.#inTurn=pLimit(settings.concurrency)}#budget;#inTurn;#stopper=new AbortController;#bills=[];#deadline;#strikes=0;get signal(){
return this.#deadline??=AbortSignal.timeout(Math.ceil(this.settings["max-minutes"]*6e4)),AbortSignal.any([this.cancelled,this.#deadline,this.#stopper.signal])}inTurn(converse){
return this.#inTurn(converse)}requireShare(share){this.#budget.requireShare(share)}async send(request,mostPromptTokens){for(let retries=0;;retries++){let outcome=await this.#sendWithinBudget(
request,mostPromptTokens);if("reply"in outcome)return this.#strikes=0,outcome;this.#throwIfStopped();let wait=retryDelay(outcome.error,retries);if(wait===void 0)
throw this.#strike(outcome.error);await sleep(wait,void 0,{signal:this.signal}).catch(()=>this.#throwIfStopped())}}usage(){let total=field=>sum(this.#bills.map(
({tokens})=>tokens[field])),cost=sum(this.#bills.map(({model,tokens})=>costOf(model,tokens,this.settings)));return{models:[...new Set(this.#bills.map(({model})=>model))].
sort(),calls:this.#bills.length,inputTokens:total("inputTokens"),outputTokens:total("outputTokens"),cacheReadTokens:total("cacheReadTokens"),cacheWriteTokens:total(
"cacheWriteTokens"),costUsd:Number(cost.toFixed(6)),budgetUsd:this.#budget.limit}}async#sendWithinBudget(request,mostPromptTokens){let{model,max_tokens:outputTokens}=request,
cost=tokens2=>costOf(model,tokens2,this.settings);this.#throwIfStopped();let settle=await this.#budget.reserve(cost({...NO_TOKENS,cacheWriteTokens:mostPromptTokens,
outputTokens})),outcome=await this.sendOnce(request,this.signal),{tokens}=outcome;return tokens&&this.#bills.push({model,tokens}),settle(tokens?cost("error"in outcome?
{...tokens,outputTokens}:tokens):0),outcome}#strike(error){return this.#strikes+=STRIKES[error.fault]??0,this.#strikes>=STRIKES_TO_STOP&&this.#stopper.abort(error),
error}#throwIfStopped(){if(this.#stopper.signal.throwIfAborted(),this.cancelled.aborted)throw new ModelError("cancelled","The run was cancelled.");if(this.#deadline?.
aborted){let limit=plural(this.settings["max-minutes"],"minute");throw new ModelError("budget",`The time budget of ${limit} ran out. Raise \`model.max-minutes\`.`)}}};
function retryDelay({fault,retryAfterMs:retryAfterMs2},retries){let usual=RETRY_DELAYS_MS[retries];if(fault!=="outage"||usual===void 0)return;let wait=retryAfterMs2??
usual*(.75+Math.random()/2);return wait<=LONGEST_WAIT_MS?wait:void 0}var MAX_TOKENS=16e3,MAX_TOOL_ROUNDS=8,MAX_TOOL_RESULT=4e4,HIDDEN_PROMPT_TOKENS=2e3,SHORTEST_KEY=16,CACHED={cache_control:{type:"ephemeral"}},LAST_ROUND="You hav\
e used all your tool calls. Give your answer now.",STOPS=new Map([["refusal","The model refused to answer."],["max_tokens","The model's answer was cut off at it\
s token limit."],["model_context_window_exceeded","The model's answer was cut off: the prompt filled its context window."],["tool_use","The model kept calling t\
ools and gave no answer."]]),Model=class{constructor(connection,settings,signal){this.settings=settings;this.#meter=new Meter(connect(connection),settings,signal),
this.#apiKey=connection.apiKey}#meter;#apiKey;ask(question){return this.#meter.inTurn(async()=>parseAnswer(await this.#converse(question),question.answer))}usage(){
return this.#meter.usage()}async#converse(question){let{tools=[],maxToolRounds=MAX_TOOL_ROUNDS}=question;this.#meter.requireShare(question.budgetShare??1);let fixed=this.#fixedPart(
question),history=[],content=[{type:"text",text:this.#outgoing(question.prompt)}],tokensSoFar=mostTokens(fixed);for(let round=1;;round++){let marked=content.map(
(block,index)=>index===content.length-1?{...block,...CACHED}:block),{reply,tokens}=await this.#meter.send({...fixed,messages:[...history,{role:"user",content:marked}]},
tokensSoFar+mostTokens(content)+HIDDEN_PROMPT_TOKENS);if(reply.stopReason!=="tool_use"||reply.toolCalls.length===0||round>maxToolRounds)return reply;history.push(
{role:"user",content},{role:"assistant",content:reply.content}),tokensSoFar=promptTokens(tokens)+tokens.outputTokens,content=[];for(let call of reply.toolCalls)
content.push(await this.#runTool(tools,call));round===maxToolRounds&&content.push({type:"text",text:LAST_ROUND})}}#fixedPart(question){let{role,instructions,answer,
tools=[],maxTokens=MAX_TOKENS,effort="medium"}=question,{type,schema}=zodOutputFormat(answer);return{model:this.settings.roles[role],max_tokens:maxTokens,system:[
{type:"text",text:this.#outgoing(instructions),...CACHED}],output_config:{effort,format:{type,schema}},...tools.length>0&&{tools:tools.map(declare)}}}async#runTool(tools,call){
let result=text=>({type:"tool_result",tool_use_id:call.id,content:truncate(this.#outgoing(text),MAX_TOOL_RESULT)||"(empty)"});try{let tool=tools.find(({name})=>name===
call.name);if(!tool)throw new ToolRefusal("There is no such tool.");let input=tool.input.safeParse(call.input);if(!input.success)throw new ToolRefusal(prettifyError(
input.error));return result(await tool.run(input.data,this.#meter.signal))}catch(error){if(error instanceof ToolRefusal)return{...result(error.message),is_error:!0};
throw error}}#outgoing(text){let keyless=this.#apiKey.length<SHORTEST_KEY?text:text.replaceAll(this.#apiKey,"***");return Buffer.from(redact(keyless)).toString()}};
function mostTokens(value){return Buffer.byteLength(JSON.stringify(value))}function declare({name,description,input}){return{name,description,input_schema:{...toJSONSchema(
input,{io:"input"}),type:"object"}}}function parseAnswer({stopReason,text},schema){if(stopReason!=="end_turn")throw new ModelError("answer",STOPS.get(stopReason??
"")??"The model stopped before its answer was complete.");let json;try{json=JSON.parse(text)}catch{throw new ModelError("answer","The model's answer is invalid:\
 it is not JSON.")}let result=schema.safeParse(json);if(result.success)return result.data;let[issue]=result.error.issues,problem=[issue?.path.join("."),issue?.message].
filter(Boolean).join(": ");throw new ModelError("answer",`The model's answer is invalid (${plainText(problem,160)}).`)}export{Model};
