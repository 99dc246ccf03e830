import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{confirmFailure,conventions,describeProblems,failsSteadily,instructionsFor,outputOf}from"./chunk-7MDFV5C5.js";import{askModel}from"./chunk-BOK2NJKM.js";
import{RUNS,isResultOf,labelOf,readEdits,readNewTests,trialOf}from"./chunk-TEARWF5M.js";import{listSection,runPipeline}from"./chunk-MNCEUTYJ.js";import"./chunk-6VIUCWGJ.js";
import"./chunk-KHWAZKT7.js";import{plainText}from"./chunk-O7ZLJ45U.js";import"./chunk-AWQ3GV2O.js";import"./chunk-UXNEBL63.js";import"./chunk-TCNF6QEW.js";
import"./chunk-XBT5XVLK.js";import"./chunk-RB72JDLB.js";import"./chunk-ID73QPZS.js";import"./chunk-74TW3YHR.js";import{material}from"./chunk-4KFEALGV.js";
import"./chunk-QMZLXAQJ.js";import"./chunk-2RJFJMOI.js";import"./chunk-EME7LON5.js";import"./chunk-LSDOS2HB.js";import"./chunk-GZLYAC7E.js";
import"./chunk-C52CIJLE.js";import"./chunk-JM5I2RD6.js";import"./chunk-R7FQ7L7T.js";import"./chunk-EKOT5FV7.js";import"./chunk-BSI3JHQJ.js";
import"./chunk-AKUKOHBG.js";import"./chunk-66ZGD3L6.js";import"./chunk-UIAMMBRV.js";import"./chunk-YEI7WCXT.js";import"./chunk-FOEGBB62.js";
import"./chunk-BWYVW24Q.js";import"./chunk-OYEBPTPS.js";import"./chunk-ZXHU3I7M.js";import"./chunk-QALY7YAG.js";import"./chunk-V7JW5GO3.js";
import"./chunk-KHROBHMH.js";import"./chunk-ZPW4RQLC.js";import"./chunk-Q7B36POT.js";import"./chunk-MX54ONTT.js";import"./chunk-JDR3Y4GC.js";
import"./chunk-V2WZY4LG.js";import"./chunk-YLN6PRM7.js";import"./chunk-5SPLTAJ2.js";import"./chunk-AYX6HUNF.js";import"./chunk-LMIHQTRP.js";
import"./chunk-CDHFBZEX.js";import"./chunk-UJSUDIY6.js";import"./chunk-B2FLOOPP.js";import"./chunk-PFKCENML.js";import"./chunk-SISOH2OB.js";
import"./chunk-IMPKJALE.js";import"./chunk-KKLPWZJH.js";import"./chunk-ABJNU6NJ.js";import"./chunk-574FVUW2.js";import"./chunk-O6Z4ZETU.js";
import"./chunk-MMB47IDZ.js";import"./chunk-KV2Q5ERM.js";import"./chunk-S5QPUEZJ.js";import"./chunk-3NMKU6XS.js";import"./chunk-TC5DZRMB.js";
import"./chunk-G2VMG7RT.js";import"./chunk-U25473VN.js";import{isTestCode}from"./chunk-TOD2GIXV.js";import"./chunk-ADNIHHYY.js";import"./chunk-6DSNWU76.js";
import"./chunk-UQ35MD5S.js";import"./chunk-REW6PN3F.js";import"./chunk-62P5TC6E.js";import"./chunk-MTIAWP34.js";import"./chunk-OEOKBICX.js";
import"./chunk-J3WFURRX.js";import"./chunk-3U7AYERB.js";import{array,boolean,object,string}from"./chunk-2RBON33D.js";import{plural,quote}from"./chunk-D5ADY23Y.js";
import"./chunk-UALAOYTQ.js";var ATTEMPTS=4,Outcome=object({reproduced:boolean().describe("Whether you leave a test that fails for the reported reason."),tried:array(string()).describe("Eac\
h thing that you tried and what came of it, a sentence each."),missing:array(string()).describe("If you could not reproduce it: each question for the reporter.")});
function reproduceBug(report,options,context){let reproduction=new Reproduction(report),job={command:"reproduce",topic:report.topic,title:`qa(reproduce): a fail\
ing test for "${plainText(report.title)}"`,stages:[{name:"reproduce",run:workshop=>reproduction.write(workshop)}],mayEdit:isTestCode,prove:evidence=>reproduction.
prove(evidence),isRedOnPurpose:result=>reproduction.found!==void 0&&isResultOf(reproduction.found.test,result),parts:({isAccepted})=>({sections:reproduction.sections(
isAccepted,!!context.github)})};return runPipeline(job,options,context)}var Reproduction=class{constructor(report){this.report=report}#tried=[];#missing=[];async write(workshop){
let prompt=`${await conventions(workshop)}

${material("the bug report",this.report.text)}`,feedback="";for(let attempt=1;attempt<=ATTEMPTS;attempt++){workshop.progress(`Writing a failing test, attempt ${attempt}\
 of ${ATTEMPTS}`);let{reproduced,tried,missing}=await askModel(workshop,{role:"patch",instructions:instructionsFor("reproduce/assets/reproduce"),prompt:prompt+feedback,
answer:Outcome});if(this.#tried.push(...tried.map(text=>plainText(text))),this.#missing=missing.map(text=>plainText(text)),!reproduced)break;let problems=await this.#examine(
workshop);if(this.found)return proposalOf(this.found);this.#tried.push(...problems.map(({text})=>text)),feedback=`

A test is written, and has these problems. Mend it, or say that you cannot.

${describeProblems(problems)}`}return{status:"failed",reason:"no test failed for the reported reason"}}async prove({workshop,change,after}){let refuse=objection=>({
shown:[],objections:[objection]}),[test]=(await readNewTests(change)).tests;if(!test||!this.found)return refuse("It adds no test.");if(!after.some(result=>trialOf(
test,result).status==="failed"))return refuse(`${labelOf(test)} does not fail in the whole suite.`);let fault=await failsSteadily(workshop,test,this.report);return"\
text"in fault?refuse(fault.text):fault.signature!==this.found.fault.signature?refuse(`${labelOf(test)} now fails in another way.`):{shown:[`${labelOf(test)} fai\
led ${RUNS} times in the same way, and not in its set-up.`],objections:[]}}sections(isAccepted,isOnGitHub){if(!this.found||!isAccepted){let missing=this.#missing.
length>0?this.#missing:[USUAL_QUESTION],tried=listSection("What was tried",this.#tried);return tried.length+this.#missing.length>0?[...tried,...listSection("Wha\
t is missing",missing)]:[]}let{test,fault,reason}=this.found,next=isOnGitHub?"`/qa fix` adds the fix as the next commit.":"`assay fix` on its branch writes the \
fix.",rerun=fault.failure.rerun?[`Run it: ${quote(fault.failure.rerun,400)}`]:[];return[{title:"Reproduced: this test is red on purpose",text:`${labelOf(test)} \
fails until the bug is fixed. ${reason}`,items:[...rerun,next],code:{language:"text",text:outputOf(fault)}}]}async#examine(workshop){let{tests,problems}=await readEdits(
workshop),[test]=tests;if(problems.length>0)return problems;if(!test||tests.length>1)return[{text:`It adds ${plural(tests.length,"test")}, and one is wanted.`}];
let verdict=await confirmFailure(workshop,test,this.report);return"text"in verdict?[verdict]:(this.found={...verdict,test},[])}},USUAL_QUESTION="The exact input\
 or steps, the result that was expected, the one that came, and the version.";function proposalOf({test,fault,reason}){return{subject:`add the failing test "${test.
test.name}"`,evidence:`${labelOf(test)} is red on purpose. It failed ${RUNS} times with ${quote(fault.failure.message,300)}.

${reason}`}}export{reproduceBug};
