import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{iso_exports}from"./chunk-MTIAWP34.js";import{Finding}from"./chunk-3U7AYERB.js";import{_enum,array,boolean,int,literal,number,object,string}from"./chunk-2RBON33D.js";var Failure=object({group:string(),kind:_enum(["test","compile","typecheck","lint","format","dependency","infrastructure","timeout","resource","configuration","\
other"]),cause:_enum(["this-change","outdated-test","test-bug","pre-existing","missing-dependency","environment","flaky","inconclusive"]),reasons:array(string()),
tool:string().optional(),test:string().optional(),path:string().optional(),line:int().nonnegative().optional(),message:string(),excerpt:string(),expected:string().
optional(),actual:string().optional(),rerun:string().optional(),step:string().optional(),jobs:array(string()).optional()});var Alarm=object({id:string(),subject:string(),finding:Finding.optional(),failure:Failure.optional()}),CheckResult=object({name:string(),url:string(),attempts:int(),
obstacle:string().optional(),isDown:boolean(),alarms:array(Alarm),unsettled:array(string()),unchecked:array(string()),checked:array(string()).optional()}),MonitorDetails=object(
{checkedAt:iso_exports.datetime(),checks:array(CheckResult)});var Count=int().nonnegative(),Latency=object({operation:string(),requests:Count,errors:Count,p50:number().optional(),p95:number().optional(),p99:number().optional()}),
ApiDetails=object({url:string(),operations:array(object({operation:string(),status:_enum(["checked","partly","access-only","skipped","failed"]),reason:string().
optional(),requests:Count,findings:array(string())})),latency:array(Latency).optional()}),apiDetails={api:ApiDetails.optional(),monitor:MonitorDetails.optional()};var Scenarios=object({features:array(object({name:string(),description:string()})),personas:array(object({name:string(),goal:string(),account:string()})),tried:array(
object({feature:string(),persona:string(),title:string(),given:string(),when:string(),then:string(),status:_enum(["passed","failed","refused","dropped"]),reason:string().
optional()}))}),scenarioDetails={scenarios:Scenarios.optional()};var SiteForm=object({name:string(),method:string(),action:string(),fields:array(object({label:string(),name:string(),type:string(),required:boolean()})),submit:string().
optional()}),SiteControl=object({role:string(),name:string(),testId:string().optional()}),SitePage=object({url:string(),persona:string().optional(),from:string().
optional(),status:int(),title:string(),viewports:array(string()),headings:array(string()),links:array(object({url:string(),text:string()})),forms:array(SiteForm),
controls:array(SiteControl),findings:array(string())}),SiteMap=object({version:literal(1),url:string(),pages:array(SitePage),features:array(object({name:string(),
kind:_enum(["form","control"]),pages:array(string())})),notVisited:array(object({url:string(),reason:string(),from:string().optional(),persona:string().optional()}))}),
exploreDetails={siteMap:SiteMap.optional(),...apiDetails,...scenarioDetails};export{Failure,SiteForm,SiteControl,exploreDetails};
