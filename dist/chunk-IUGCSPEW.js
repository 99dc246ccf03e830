import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{_enum,array,int,number,object,partialRecord,string}from"./chunk-2RBON33D.js";var Count=int().nonnegative(),Tokens=object({inputTokens:Count,outputTokens:Count,cacheReadTokens:Count,cacheWriteTokens:Count}),ModelUsage=Tokens.extend({models:array(
string()),calls:Count,costUsd:number(),budgetUsd:number()}),DropReason=_enum(["quote-not-found","outside-scope","unsupported","duplicate","silenced","refuted"]),
ModelChecks=object({claimed:Count,kept:Count,moved:Count,dropped:partialRecord(DropReason,Count)}),Estimate=object({calls:Count,inputTokens:Count,outputTokens:Count,
costUsd:number(),budgetUsd:number()}),WorkItem=object({fingerprint:string(),priority:_enum(["P0","P1","P2","P3"]),specialists:array(string()),problem:string(),fix:string(),
test:string()}),modelDetails={usage:ModelUsage.optional(),modelChecks:ModelChecks.optional(),estimate:Estimate.optional(),workItems:array(WorkItem).optional()};export{Tokens,modelDetails};
