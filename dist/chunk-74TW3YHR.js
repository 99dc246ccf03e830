import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
import{dollars,hasPrice,promptTokens}from"./chunk-2RJFJMOI.js";import{plural,quote}from"./chunk-D5ADY23Y.js";function usageParts(model,notes=[]){let usage=model.usage(),count=tokens=>tokens.toLocaleString("en"),spent=`${dollars(usage.costUsd)} of a ${dollars(usage.budgetUsd)}\
 budget, in ${plural(usage.calls,"call")}: ${count(promptTokens(usage))} tokens in (${count(usage.cacheReadTokens)} cached), ${count(usage.outputTokens)} out.`,
unpriced=usage.models.filter(name=>!hasPrice(name,model.settings)).map(name=>`The price of ${quote(name)} is unknown, so a high one is assumed. Set it in \`model\
.prices\`.`),items=[...notes,...unpriced],isIdle=usage.calls===0&&items.length===0;return{usage,sections:isIdle?[]:[{title:"Model cost",text:spent,items,folded:!0}]}}export{usageParts};
