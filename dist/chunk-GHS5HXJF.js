import{createRequire as __cr}from'node:module';const require=__cr(import.meta.url);
var RateLimitError=class extends Error{constructor(seconds){super(`GitHub's rate limit is used up. Try again in ${Math.ceil(seconds/60)} min.`);this.seconds=seconds;
this.name="RateLimitError"}},DEFAULT_PAUSE_SECONDS=60;function isHttpError(error){return error instanceof Error&&"status"in error&&typeof error.status=="number"}
function hasStatus(error,...statuses){return isHttpError(error)&&statuses.includes(error.status)}function isTransient(error){return isHttpError(error)&&error.status>=
500}function isForbidden(error){return hasStatus(error,403)}function pauseAskedBy(error){if(!isHttpError(error)||!hasStatus(error,403,429))return;let headers=error.
response?.headers??{},retryAfter=Number(headers["retry-after"]);if(retryAfter>=0)return retryAfter;if(headers["x-ratelimit-remaining"]==="0"){let untilReset=Number(
headers["x-ratelimit-reset"])-Date.now()/1e3;return Number.isNaN(untilReset)?DEFAULT_PAUSE_SECONDS:Math.max(untilReset,0)+1}return error.status===429||/rate limit/i.
test(error.message)?DEFAULT_PAUSE_SECONDS:void 0}async function optional(call){try{return await call}catch(error){if(isHttpError(error)?!isTransient(error)||error.
status===501:isUnexpectedAnswer(error))return;throw error}}function isUnexpectedAnswer(error){return error instanceof Error&&["GraphqlResponseError","ZodError"].
includes(error.name)}export{RateLimitError,hasStatus,isTransient,isForbidden,pauseAskedBy,optional};
