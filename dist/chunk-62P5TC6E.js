import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{_enum,array,int,number,object,record,string}from"./chunk-2RBON33D.js";var DEPTHS=["shallow","standard","deep","regression"],Share=object({covered:int(),total:int()}),FileCoverage=object({path:string(),lines:Share,branches:Share,before:number().
optional(),after:number().optional()}),Survivor=object({id:string(),path:string(),line:int(),start:int(),end:int(),replacement:string()}),Proof=object({depth:object(
{level:_enum(DEPTHS),reason:string()}),base:string().optional(),coverage:array(FileCoverage).optional(),mutation:object({counts:record(string(),int()),survivors:array(
Survivor),durationMs:int()}).optional()}),proveDetails={proof:Proof.optional()};export{DEPTHS,proveDetails};
