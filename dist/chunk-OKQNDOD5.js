import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
async function openModel({env,config,modelRefusal,signal}){let apiKey=env.ANTHROPIC_API_KEY?.trim(),baseUrl=env.ANTHROPIC_BASE_URL?.trim()||void 0;if(modelRefusal)
return{status:"skipped",reason:modelRefusal};if(!apiKey)return{status:"skipped",reason:"ANTHROPIC_API_KEY is not set"};if(/[^!-~]/.test(apiKey))return{status:"f\
ailed",reason:"ANTHROPIC_API_KEY holds a character that no key has. Copy the key again."};if(baseUrl&&!(/^https?:\/\//i.test(baseUrl)&&URL.canParse(baseUrl)))return{
status:"failed",reason:"ANTHROPIC_BASE_URL is not an http or https URL. Correct it, or unset it."};let{Model}=await import("./model-4OGEG4WF.js");return new Model(
{apiKey,baseUrl,silenceSeconds:config.model["silence-seconds"]},config.model,signal)}export{openModel};
