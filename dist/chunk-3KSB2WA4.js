import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{_enum,array,boolean,int,literal,number,object,partialRecord,string}from"./chunk-2RBON33D.js";var DIMENSIONS=["coverage","test quality","acceptance criteria","end-to-end gaps","security","static analysis"],Score=number().min(0).max(100),Measurement=object(
{name:string(),value:number(),unit:literal("%").optional(),min:number().optional(),max:number().optional()}),DimensionResult=object({name:_enum(DIMENSIONS),weight:number(),
score:Score.optional(),measurements:array(Measurement)}),Advice=object({dimension:_enum(DIMENSIONS),text:string(),path:string().optional(),line:int().optional()}),
Hotspot=object({path:string(),risk:Score,critical:boolean(),churn:int().optional(),complexity:int(),coverage:number().optional()}),TrendPoint=object({date:string(),
commit:string().optional(),score:Score.optional(),dimensions:partialRecord(_enum(DIMENSIONS),Score),lineCoverage:number().optional()}),Audit=object({dimensions:array(
DimensionResult),advice:array(Advice),hotspots:array(Hotspot),untested:array(object({path:string(),critical:boolean()})),flaky:array(object({test:string(),path:string().
optional()})),trend:array(TrendPoint)}),TracedCriterion=object({id:string().optional(),text:string(),source:string(),line:int(),status:_enum(["covered","partial",
"missing"]),matchedBy:_enum(["id","name","model"]).optional(),note:string().optional(),tests:array(object({test:string(),path:string(),line:int()}))}),auditDetails={
audit:Audit.optional(),criteria:array(TracedCriterion).optional()};export{DIMENSIONS,TrendPoint,auditDetails};
