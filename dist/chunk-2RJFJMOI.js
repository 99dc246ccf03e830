import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var LIST_PRICES=new Map([["claude-opus-5-5",{input:4,output:20}],["claude-sonnet-5-5",{input:2,output:10}],["claude-haiku-5-5",{input:.1,output:.5}]]),LONG_PROMPT={
model:"claude-haiku-5-5",tokens:1e5,price:{input:.5,output:2.5}},UNKNOWN_PRICE={input:25,output:125},CACHE_WRITE=1.25,CACHE_READ=.1,NO_TOKENS={inputTokens:0,outputTokens:0,
cacheReadTokens:0,cacheWriteTokens:0};function promptTokens({inputTokens,cacheReadTokens,cacheWriteTokens}){return inputTokens+cacheReadTokens+cacheWriteTokens}
function hasPrice(model,{prices}){return Object.hasOwn(prices,model)||LIST_PRICES.has(model)}function costOf(model,tokens,{prices}){let isLong=model===LONG_PROMPT.
model&&promptTokens(tokens)>LONG_PROMPT.tokens,price=(Object.hasOwn(prices,model)?prices[model]:void 0)??(isLong?LONG_PROMPT.price:LIST_PRICES.get(model))??UNKNOWN_PRICE;
return((tokens.inputTokens+tokens.cacheWriteTokens*CACHE_WRITE+tokens.cacheReadTokens*CACHE_READ)*price.input+tokens.outputTokens*price.output)/1e6}function dollars(amount){
return`$${amount.toFixed(amount>0&&amount<.01?4:2)}`}export{NO_TOKENS,promptTokens,hasPrice,costOf,dollars};
