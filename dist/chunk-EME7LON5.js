import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var ModelError=class extends Error{constructor(fault,message,retryAfterMs){super(message);this.fault=fault;this.retryAfterMs=retryAfterMs;this.name="ModelError"}};
async function attempt(asked){try{return await asked}catch(error){if(error instanceof ModelError)return error;throw error}}export{ModelError,attempt};
